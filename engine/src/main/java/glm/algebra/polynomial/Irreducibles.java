package glm.algebra.polynomial;

import glm.algebra.number.Longs;
import glm.algebra.number.Modulus;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits the parts that {@link SquareFree} gives. The easy cases spare the loading of Rings. */
final class Irreducibles {
  /** Rational roots are sought while the divisors of the outer coefficients are quick to list. */
  private static final int MOST_BITS_FOR_ROOTS = 28;

  private static final int MOST_DEGREE_FOR_ROOTS = 100;

  private static final int LARGEST_PRIME = 1000;

  private Irreducibles() {}

  /** The irreducible factors, each of either sign. */
  static List<Polynomial> of(Polynomial part) {
    List<Polynomial> easy = ifEasy(part);
    return easy != null ? easy : RingsBridge.factors(part);
  }

  /** The same, or null if the library is needed. */
  static @Nullable List<Polynomial> ifEasy(Polynomial part) {
    Kernel kernel = Contents.kernelOfLeastDegree(part);
    int degree = part.degree(kernel);
    if (degree <= 2) {
      return degree == 1 ? List.of(part) : quadratic(part, kernel);
    }
    if (part.kernels().length == 1
        && (isEisenstein(part, degree, 0) || isEisenstein(part, 0, degree))) {
      return List.of(part);
    }
    if (part.kernels().length == 1 && degree <= MOST_DEGREE_FOR_ROOTS) {
      BigInteger first = part.coefficientOf(kernel, degree).constant().abs();
      BigInteger last = part.coefficientOf(kernel, 0).constant().abs();
      if (first.max(last).bitLength() <= MOST_BITS_FOR_ROOTS) {
        return byRoots(part, kernel, divisors(last.longValue()), divisors(first.longValue()));
      }
    }
    return null;
  }

  /** Whether a small prime divides all terms but that at one end, and the other end only once. */
  private static boolean isEisenstein(Polynomial part, int spared, int opposite) {
    Kernel kernel = part.kernels()[0];
    Polynomial end = part.coefficientOf(kernel, spared).times(Monomial.of(kernel, spared));
    BigInteger common = part.minus(end).contentWith(BigInteger.ZERO);
    BigInteger last = part.coefficientOf(kernel, opposite).constant();
    for (long divisor = 2; divisor < LARGEST_PRIME && common.bitLength() > 1; divisor++) {
      BigInteger prime = BigInteger.valueOf(divisor);
      while (common.mod(prime).signum() == 0) {
        if (last.mod(prime.pow(2)).signum() != 0) {
          return true;
        }
        common = common.divide(prime);
      }
    }
    return false;
  }

  private static List<Polynomial> quadratic(Polynomial part, Kernel kernel) {
    Polynomial[] c = part.coefficientsIn(kernel);
    Polynomial root = SquareFree.root(c[1].times(c[1]).minus(c[2].times(c[0]).times(4)));
    if (root == null) {
      return List.of(part);
    }
    Polynomial multiple = c[2].times(2).times(Monomial.of(kernel, 1)).plus(c[1]).plus(root);
    CommonFactor linear = Gcd.split(part, multiple);
    return List.of(linear.factor(), linear.first());
  }

  private static @Nullable List<Polynomial> byRoots(
      Polynomial part, Kernel kernel, List<Long> tops, List<Long> bottoms) {
    List<Polynomial> factors = new ArrayList<>();
    long[] residues = new long[part.degree(kernel) + 1];
    for (int i = 0; i < part.size(); i++) {
      residues[part.monomial(i).degree(kernel)] = Modulus.FIRST.reduce(part.coefficient(i));
    }
    Polynomial rest = part;
    for (long bottom : bottoms) {
      Interruption.check();
      long inverse = Modulus.FIRST.inverse(bottom);
      for (int i = 0; i < 2 * tops.size(); i++) {
        long top = i % 2 == 0 ? tops.get(i / 2) : -tops.get(i / 2);
        long root = Modulus.FIRST.times(Modulus.FIRST.reduce(top), inverse);
        if (ModularPolynomials.valueAt(root, residues, Modulus.FIRST) == 0
            && Longs.gcd(top, bottom) == 1) {
          Polynomial linear =
              Polynomial.term(bottom, Monomial.of(kernel, 1)).minus(Polynomial.of(top));
          Polynomial quotient = ExactDivision.quotient(rest, linear);
          if (quotient != null) {
            factors.add(linear);
            rest = quotient;
          }
        }
      }
    }
    if (!rest.isConstant()) {
      factors.add(rest);
    }
    // With no root, a cubic has no factor either.
    return rest.degree(kernel) <= 3 ? factors : null;
  }

  private static List<Long> divisors(long number) {
    List<Long> divisors = new ArrayList<>();
    for (long divisor = 1; divisor * divisor <= number; divisor++) {
      if (number % divisor == 0) {
        divisors.add(divisor);
        if (divisor * divisor < number) {
          divisors.add(number / divisor);
        }
      }
    }
    return divisors;
  }
}

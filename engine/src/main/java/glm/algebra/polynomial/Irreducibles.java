package glm.algebra.polynomial;

import glm.algebra.factor.DensePolynomials;
import glm.algebra.factor.Zassenhaus;
import glm.algebra.number.Longs;
import glm.algebra.number.Modulus;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Renaming;
import glm.algebra.term.TermTable;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits the parts that {@link SquareFree} gives. */
final class Irreducibles {
  /** Rational roots are sought while the divisors of the outer coefficients are quick to list. */
  private static final int MOST_BITS_FOR_ROOTS = 28;

  private static final int MOST_DEGREE_FOR_ROOTS = 100;

  private static final int MOST_ROOTS_TRIED = 4000;
  private static final int LARGEST_PRIME = 1000;
  private static final int HIGHEST_DEGREE = 1_000_000;

  private Irreducibles() {}

  /** The irreducible factors, each of either sign. */
  static List<Polynomial> of(Polynomial part) {
    List<Polynomial> easy = ifEasy(part);
    if (easy != null) {
      return easy;
    }
    if (part.size() == 2) {
      return ofBinomial(part);
    }
    if (part.kernels().length == 1) {
      return inOneKernel(part, part.kernels()[0]);
    }
    return isHomogeneous(part) ? ofHomogeneous(part) : LiftedFactors.of(part);
  }

  /** For a primitive square-free polynomial. */
  static List<Polynomial> inOneKernel(Polynomial a, Kernel kernel) {
    return byZassenhaus(dense(a, kernel), Monomial.of(kernel, 1), Monomial.ONE);
  }

  /** A sum of two terms is a polynomial in the highest root of their ratio. */
  private static List<Polynomial> ofBinomial(Polynomial part) {
    long degree = 0;
    for (long each : part.degrees(part.kernels())) {
      degree = Longs.gcd(each, degree);
    }
    Monomial[] roots = {Monomial.ONE, Monomial.ONE};
    for (int i = 0; i < roots.length; i++) {
      Monomial term = part.monomial(i);
      for (int j = 0; j < term.size(); j++) {
        roots[i] = roots[i].times(Monomial.of(term.kernel(j), (int) (term.exponent(j) / degree)));
      }
    }
    BigInteger[] coefficients = zeros((int) degree);
    coefficients[0] = part.coefficient(0);
    coefficients[(int) degree] = part.coefficient(1);
    return byZassenhaus(coefficients, roots[1], roots[0]);
  }

  private static List<Polynomial> byZassenhaus(BigInteger[] a, Monomial top, Monomial bottom) {
    List<Polynomial> factors = new ArrayList<>();
    for (BigInteger[] factor : Zassenhaus.factors(a)) {
      factors.add(sparse(factor, top, bottom));
    }
    return factors;
  }

  private static BigInteger[] zeros(int degree) {
    if (degree > HIGHEST_DEGREE) {
      throw new GlmError("cannot factorise a polynomial of degree " + degree);
    }
    return DensePolynomials.zeros(degree + 1);
  }

  /** The coefficients of a polynomial in one kernel, from the constant term up. */
  static BigInteger[] dense(Polynomial a, Kernel kernel) {
    BigInteger[] coefficients = zeros(a.degree(kernel));
    for (int i = 0; i < a.size(); i++) {
      coefficients[a.monomial(i).degree(kernel)] = a.coefficient(i);
    }
    return coefficients;
  }

  /** The polynomial with these coefficients at {@code top/bottom}, cleared of its denominator. */
  static Polynomial sparse(BigInteger[] coefficients, Monomial top, Monomial bottom) {
    TermTable terms = new TermTable();
    for (int i = 0; i < coefficients.length; i++) {
      if (coefficients[i].signum() != 0) {
        terms.addTerm(coefficients[i], top.pow(i).times(bottom.pow(coefficients.length - 1 - i)));
      }
    }
    return terms.build();
  }

  private static boolean isHomogeneous(Polynomial a) {
    for (int i = 1; i < a.size(); i++) {
      if (a.monomial(i).totalDegree() != a.monomial(0).totalDegree()) {
        return false;
      }
    }
    return true;
  }

  /** One kernel is set to 1, and put back into each factor. */
  private static List<Polynomial> ofHomogeneous(Polynomial part) {
    Kernel spare = part.kernels()[0];
    Renaming toOne = new Renaming(new Kernel[] {spare}, new Monomial[] {Monomial.ONE});
    List<Polynomial> factors = new ArrayList<>();
    for (Polynomial factor : of(toOne.applyTo(part))) {
      long degree = factor.totalDegree();
      TermTable terms = new TermTable();
      for (int i = 0; i < factor.size(); i++) {
        Monomial term = factor.monomial(i);
        terms.addTerm(
            factor, i, term.times(Monomial.of(spare, (int) (degree - term.totalDegree()))));
      }
      factors.add(terms.build());
    }
    return factors;
  }

  /** The same, or null if that takes a search. */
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
        List<Long> tops = divisors(last.longValue());
        List<Long> bottoms = divisors(first.longValue());
        return tops.size() * bottoms.size() <= MOST_ROOTS_TRIED
            ? byRoots(part, kernel, tops, bottoms)
            : null;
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
    BigInteger atOne = ExactDivision.sumOfCoefficients(part);
    long sum = Longs.fits(atOne) ? atOne.longValue() : 0;
    Polynomial rest = part;
    for (long bottom : bottoms) {
      Interruption.check();
      long inverse = Modulus.FIRST.inverse(bottom);
      for (int i = 0; i < 2 * tops.size(); i++) {
        long top = i % 2 == 0 ? tops.get(i / 2) : -tops.get(i / 2);
        // The value of a factor at 1 divides that of the whole.
        if (top != bottom && sum % (bottom - top) != 0) {
          continue;
        }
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

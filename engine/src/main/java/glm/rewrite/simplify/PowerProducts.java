package glm.rewrite.simplify;

import glm.algebra.number.Longs;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Products of fractional powers, in which those of one base merge. */
final class PowerProducts {
  private PowerProducts() {}

  /** A product with its fractional powers of one base merged and reduced; null if they are. */
  static @Nullable Quotient merged(Monomial product, Simplifier simplifier) {
    Arithmetic arithmetic = simplifier.arithmetic();
    boolean mayHaveKin = maySharePowerBases(product);
    Quotient simpler = mayHaveKin ? null : withoutSquaredSurds(product);
    if (simpler != null) {
      return simpler;
    }
    for (int i = 0; i < product.size(); i++) {
      Kernel first = product.kernel(i);
      int order =
          first.isCallOf(Powers.EXPT) && first.commutes() ? Powers.order(first.argument(1)) : 1;
      int power = product.exponent(i);
      boolean reducible = power > order || Longs.gcd(power, order) > 1;
      if (order <= 1 || !reducible && !(mayHaveKin && hasKinAfter(i, product, arithmetic))) {
        continue;
      }
      Quotient total = arithmetic.multiply(first.argument(1), Quotient.of(power));
      Monomial rest = product.without(first);
      for (int j = i + 1; j < product.size(); j++) {
        Kernel other = product.kernel(j);
        if (sharesBaseAndUnit(first, other, arithmetic)
            && !((order + Powers.order(other.argument(1))) % 2 == 1
                && hasNegativeBase(first, simplifier))) {
          total =
              arithmetic.add(
                  total, arithmetic.multiply(other.argument(1), Quotient.of(product.exponent(j))));
          rest = rest.without(other);
          reducible = true;
        }
      }
      if (reducible) {
        boolean turns =
            order % 2 == 0
                && Powers.order(total) % 2 == 1
                && Powers.order(total) > 1
                && hasNegativeBase(first, simplifier);
        Quotient whole =
            turns
                ? Powers.principalPower(first.argument(0), total, simplifier)
                : simplifier.rawPower(first.argument(0), total);
        // A number brings no new power, so the rest need not be remembered half done.
        Quotient further = whole.isNumber() ? merged(rest, simplifier) : null;
        return arithmetic.multiply(whole, further == null ? Quotient.of(rest) : further);
      }
    }
    return null;
  }

  private static boolean hasNegativeBase(Kernel power, Simplifier simplifier) {
    return simplifier.signOf(power.argument(0)) == Sign.NEGATIVE;
  }

  /** With the squares of all roots of integers taken out at once; null if there are none. */
  private static @Nullable Quotient withoutSquaredSurds(Monomial product) {
    BigInteger number = BigInteger.ONE;
    Monomial rest = product;
    for (int i = product.commutingSize() - 1; i >= 0; i--) {
      int power = product.exponent(i);
      if ((power == 2 || power == 3) && Powers.isSurd(product.kernel(i))) {
        number = number.multiply(product.kernel(i).argument(0).numerator().constant());
        rest = rest.withExponent(i, power - 2);
      }
    }
    return rest == product ? null : Quotient.of(Polynomial.term(number, rest));
  }

  /** By the hashes of the bases, since a product of many surds has too many pairs to compare. */
  private static boolean maySharePowerBases(Monomial product) {
    int[] hashes = new int[product.size()];
    int count = 0;
    for (int i = 0; i < hashes.length; i++) {
      if (product.kernel(i).isCallOf(Powers.EXPT)) {
        hashes[count] = product.kernel(i).arguments().get(0).hashCode();
        for (int earlier = 0; earlier < count; earlier++) {
          if (hashes[earlier] == hashes[count]) {
            return true;
          }
        }
        count++;
      }
    }
    return false;
  }

  private static boolean hasKinAfter(int index, Monomial product, Arithmetic arithmetic) {
    for (int j = index + 1; j < product.size(); j++) {
      if (sharesBaseAndUnit(product.kernel(index), product.kernel(j), arithmetic)) {
        return true;
      }
    }
    return false;
  }

  private static boolean sharesBaseAndUnit(Kernel first, Kernel other, Arithmetic arithmetic) {
    return other.isCallOf(Powers.EXPT)
        && other.argument(0).equals(first.argument(0))
        && Arrays.equals(other.argument(1).kernels(), first.argument(1).kernels())
        && Powers.order(other.argument(1)) > 1
        && arithmetic.divide(other.argument(1), first.argument(1)).isNumber();
  }
}

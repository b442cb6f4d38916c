package glm.algebra.term;

import glm.algebra.number.BigIntegers;
import glm.algebra.number.Integers;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Powers of sums in which no two products of terms coincide, written down term by term. */
final class Multinomial {
  private final Polynomial base;
  private final List<Monomial> monomials = new ArrayList<>();
  private final Integers coefficients = new Integers(16);

  private Multinomial(Polynomial base) {
    this.base = base;
  }

  /** For a sum of commuting terms; null unless it is evident that no products coincide. */
  static @Nullable Polynomial power(Polynomial base, int exponent) {
    if (base.size() == 2) {
      return binomial(base, exponent);
    }
    if (!hasIndependentTerms(base)) {
      return null;
    }
    Multinomial power = new Multinomial(base);
    power.add(Monomial.ONE, BigInteger.ONE, 0, exponent);
    return Polynomial.of(power.monomials.toArray(new Monomial[0]), power.coefficients);
  }

  /** Whether all terms but one have a kernel of their own, whose power then counts them. */
  private static boolean hasIndependentTerms(Polynomial base) {
    KernelPositions positions = new KernelPositions(base.kernels());
    int[] holders = new int[base.kernels().length];
    for (Monomial term : base.monomials) {
      for (Kernel kernel : term.kernels) {
        holders[positions.of(kernel)]++;
      }
    }
    int others = 0;
    for (Monomial term : base.monomials) {
      boolean hasOwn = false;
      for (Kernel kernel : term.kernels) {
        hasOwn |= holders[positions.of(kernel)] == 1;
      }
      others += hasOwn ? 0 : 1;
    }
    return others <= 1;
  }

  /** Adds a term times a power of the sum of the base's terms from one on. */
  private void add(Monomial monomial, BigInteger coefficient, int first, int exponent) {
    if (exponent == 0) {
      monomials.add(monomial);
      coefficients.add(coefficient);
      return;
    }
    Interruption.check();
    int last = base.size() - 1;
    for (int term = first; term < last; term++) {
      Monomial product = monomial;
      BigInteger number = coefficient;
      for (int k = 1; k <= exponent; k++) {
        product = product.times(base.monomials[term]);
        number = number.multiply(base.coefficient(term));
        number =
            exponent == 1
                ? number
                : BigIntegers.divideExactly(
                    number.multiply(BigInteger.valueOf(exponent - k + 1L)), BigInteger.valueOf(k));
        add(product, number, term + 1, exponent - k);
      }
    }
    add(
        monomial.times(base.monomials[last].pow(exponent)),
        coefficient.multiply(base.coefficient(last).pow(exponent)),
        last,
        0);
  }

  /** Each coefficient comes from the one before, which spares products of two long numbers. */
  private static Polynomial binomial(Polynomial base, int exponent) {
    Monomial[] monomials = new Monomial[exponent + 1];
    BigInteger[] coefficients = new BigInteger[exponent + 1];
    coefficients[0] = base.coefficient(0).pow(exponent);
    for (int k = 0; k <= exponent; k++) {
      Interruption.check();
      monomials[k] = base.monomials[0].pow(exponent - k).times(base.monomials[1].pow(k));
      if (k > 0) {
        coefficients[k] =
            coefficients[k - 1]
                .multiply(base.coefficient(1).multiply(BigInteger.valueOf(exponent - k + 1L)))
                .divide(base.coefficient(0).multiply(BigInteger.valueOf(k)));
      }
    }
    return Polynomial.of(monomials, coefficients);
  }
}

package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.polynomial.Uncancelled;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelPositions;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import org.jspecify.annotations.Nullable;

/** The sum, product and quotient rules for one variable, given the derivatives of the kernels. */
final class Differentiation {
  /** What is known of the kernels. */
  interface Rates {
    /** The derivative of each kernel, or null where that is 0, and then one spare place. */
    @Nullable Quotient[] of(Polynomial polynomial);
  }

  private final Kernel variable;
  private final Rates kernelRates;
  private final Arithmetic arithmetic;

  Differentiation(Kernel variable, Rates kernelRates, Arithmetic arithmetic) {
    this.variable = variable;
    this.kernelRates = kernelRates;
    this.arithmetic = arithmetic;
  }

  /** The raw derivative. */
  Quotient of(Quotient value) {
    Polynomial top = value.numerator();
    Polynomial bottom = value.denominator();
    Quotient change = of(bottom, Polynomial.ONE);
    if (change.isZero()) {
      return of(top, bottom);
    }
    if (!bottom.commutes()) {
      throw new GlmError("cannot differentiate a quotient whose denominator does not commute");
    }
    if (bottom.size() == 1 && !arithmetic.truncation().concerns(bottom) && change.commutes()) {
      // With d'/d = s/r, the derivative of n/d is (n'*r - n*s)/(d*r), which cancels just once.
      Quotient relative = arithmetic.divide(change, Quotient.of(bottom));
      if (relative.denominator().size() == 1
          && !arithmetic.truncation().concerns(relative.denominator())) {
        return byProductRule(top, kernelRates.of(top), relative, bottom);
      }
    }
    Quotient difference =
        arithmetic.subtract(of(top, Polynomial.ONE), arithmetic.multiply(value, change));
    return arithmetic.divide(difference, Quotient.of(bottom));
  }

  /** The derivative of a polynomial, over a constant divisor. */
  private Quotient of(Polynomial polynomial, Polynomial divisor) {
    @Nullable Quotient[] rates = kernelRates.of(polynomial);
    Quotient some = null;
    int varying = 0;
    for (Quotient rate : rates) {
      some = rate == null ? some : rate;
      varying += rate == null ? 0 : 1;
    }
    if (some == null) {
      return Quotient.ZERO;
    }
    Monomial only = polynomial.asMonomial();
    if (only != null && only.size() == 1 && only.exponent(0) == 1 && divisor.isOne()) {
      return some;
    }
    if (varying == 1 && variable.commutes() && polynomial.contains(variable)) {
      return Uncancelled.quotient(polynomial.derivative(variable), divisor, arithmetic);
    }
    return byProductRule(polynomial, rates, Quotient.ZERO, divisor);
  }

  /** {@code (p' - p*relative)/divisor}, where {@code relative} has one term below its bar. */
  private Quotient byProductRule(
      Polynomial polynomial, @Nullable Quotient[] rates, Quotient relative, Polynomial divisor) {
    Kernel[] kernels = polynomial.kernels();
    Monomial raising = relative.denominator().monomial(0);
    if (!relative.isZero()) {
      rates[kernels.length] =
          Quotient.cancelled(relative.numerator().negate(), relative.denominator().over(raising));
    }
    KernelPositions position = new KernelPositions(kernels);
    LinearCombination sum =
        new LinearCombination(
            arithmetic, rates, uses(polynomial, rates, position), polynomial.size());
    Sum ordered = null;
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      if (!relative.isZero()) {
        sum.add(kernels.length, polynomial, term, 1, monomial);
      }
      for (int i = 0; i < monomial.size(); i++) {
        int k = position.of(monomial.kernel(i));
        Quotient rate = rates[k];
        if (rate == null) {
          continue;
        }
        int exponent = monomial.exponent(i);
        if (monomial.commutes() || kernels[k].commutes() && rate.commutes()) {
          sum.add(
              k, polynomial, term, exponent, monomial.withExponent(i, exponent - 1).times(raising));
        } else {
          ordered = ordered == null ? new Sum(arithmetic) : ordered;
          addInPlace(polynomial, term, i, rate, ordered);
        }
      }
    }
    Quotient total = sum.total(divisor.times(raising));
    return ordered == null
        ? total
        : arithmetic.add(total, arithmetic.divide(ordered.total(), Quotient.of(divisor)));
  }

  /** How many terms hold each kernel; only worth counting if some derivative is long. */
  private static int[] uses(
      Polynomial polynomial, @Nullable Quotient[] rates, KernelPositions position) {
    int[] uses = new int[rates.length];
    boolean anyLong = false;
    for (Quotient rate : rates) {
      anyLong |= rate != null && rate.numerator().size() >= LinearCombination.TERMS_FOR_PRODUCT;
    }
    for (int term = 0; anyLong && term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        uses[position.of(monomial.kernel(i))]++;
      }
    }
    return uses;
  }

  /** Differentiates each copy of a non-commuting factor where it stands. */
  private void addInPlace(Polynomial polynomial, int term, int factor, Quotient rate, Sum sum) {
    Monomial monomial = polynomial.monomial(term);
    Kernel kernel = monomial.kernel(factor);
    int exponent = monomial.exponent(factor);
    for (int copy = 0; copy < exponent; copy++) {
      Monomial before = monomial.slice(0, factor).times(Monomial.of(kernel, copy));
      Monomial after =
          Monomial.of(kernel, exponent - 1 - copy)
              .times(monomial.slice(factor + 1, monomial.size()));
      Quotient left = arithmetic.multiply(Quotient.of(polynomial.termWith(term, before)), rate);
      sum.add(arithmetic.multiply(left, Quotient.of(after)));
    }
  }
}

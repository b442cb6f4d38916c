package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts numbers for kernels of a long polynomial, one kernel at a time and in integers. Terms merge
 * at each step, so the later steps cost little, and only the result is cancelled.
 */
public final class NumericSubstitution {
  private static final int FEWEST_TERMS = 30;
  private static final int MOST_KERNELS = 8;

  /** The longest power of a value, in bits, for which all the lower powers are worth having. */
  private static final int MOST_BITS = 20_000;

  private NumericSubstitution() {}

  /** Null unless every value that the polynomial needs is a number, and this method suits them. */
  public static @Nullable Quotient of(
      Polynomial polynomial, Map<Kernel, Quotient> values, Arithmetic arithmetic) {
    return polynomial.size() < FEWEST_TERMS ? null : ofAnyLength(polynomial, values, arithmetic);
  }

  /** The same for a polynomial that may be too short for this to be the fastest method. */
  public static @Nullable Quotient ofAnyLength(
      Polynomial polynomial, Map<Kernel, Quotient> values, Arithmetic arithmetic) {
    if (!suits(polynomial, values)) {
      return null;
    }
    Kernel[] kernels = polynomial.kernels();
    long[] degrees = polynomial.degrees(kernels);
    Polynomial top = polynomial;
    BigInteger bottom = BigInteger.ONE;
    for (int k = 0; k < kernels.length; k++) {
      Quotient value = values.get(kernels[k]);
      if (value != null) {
        BigInteger[] weights = weights(value, (int) degrees[k]);
        top = weighted(top, kernels[k], weights);
        bottom = bottom.multiply(weights[0]);
      }
    }
    return arithmetic.quotient(top, Polynomial.of(bottom));
  }

  private static boolean suits(Polynomial polynomial, Map<Kernel, Quotient> values) {
    Kernel[] kernels = polynomial.kernels();
    int count = 0;
    for (Kernel kernel : kernels) {
      Quotient value = values.get(kernel);
      if (value != null && (!value.isNumber() || ++count > MOST_KERNELS)) {
        return false;
      }
    }
    if (count == 0 || !polynomial.commutes()) {
      return false;
    }
    long[] degrees = polynomial.degrees(kernels);
    for (int k = 0; k < kernels.length; k++) {
      Quotient value = values.get(kernels[k]);
      if (value != null
          && degrees[k]
                  * (value.numerator().coefficientBits() + value.denominator().coefficientBits())
              > MOST_BITS) {
        return false;
      }
    }
    return true;
  }

  /** Each power of the value, times the highest power of its denominator. */
  private static BigInteger[] weights(Quotient value, int degree) {
    BigInteger top = value.numerator().constant();
    BigInteger bottom = value.denominator().constant();
    BigInteger[] weights = new BigInteger[degree + 1];
    weights[0] = bottom.pow(degree);
    for (int power = 1; power <= degree; power++) {
      weights[power] = weights[power - 1].divide(bottom).multiply(top);
    }
    return weights;
  }

  private static Polynomial weighted(Polynomial a, Kernel kernel, BigInteger[] weights) {
    Interruption.check();
    Polynomial[] factors = new Polynomial[weights.length];
    for (int power = 0; power < factors.length; power++) {
      factors[power] = Polynomial.of(weights[power]);
    }
    TermTable sum = new TermTable();
    for (int i = 0; i < a.size(); i++) {
      Monomial monomial = a.monomial(i);
      Polynomial factor = factors[monomial.degree(kernel)];
      if (!factor.isZero()) {
        sum.add(factor, a, i, 1, monomial.without(kernel));
      }
    }
    return sum.build();
  }
}

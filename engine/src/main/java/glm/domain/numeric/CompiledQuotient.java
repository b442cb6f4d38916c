package glm.domain.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Evaluates a quotient from the values of its kernels. Where the terms of an expanded polynomial
 * overflow or cancel, it works again with as many digits as the coefficients call for.
 */
final class CompiledQuotient implements ToDoubleFunction<double[]> {
  /** A sum below this share of its largest term has lost too many digits. */
  private static final double CANCELLED = 1e-9;

  private final Terms top;
  private final Terms bottom;

  CompiledQuotient(Quotient quotient, ToIntFunction<Kernel> slotOf) {
    top = new Terms(quotient.numerator(), slotOf);
    bottom = new Terms(quotient.denominator(), slotOf);
  }

  @Override
  public double applyAsDouble(double[] values) {
    double above = top.roughly(values);
    double below = bottom.roughly(values);
    if (Double.isFinite(above) && Double.isFinite(below)
        || !top.isFiniteAt(values)
        || !bottom.isFiniteAt(values)) {
      return above / below;
    }
    BigDecimal divisor = bottom.closely(values);
    return divisor.signum() == 0
        ? Double.NaN
        : top.closely(values).divide(divisor, MathContext.DECIMAL64).doubleValue();
  }

  private static final class Terms {
    private final Polynomial polynomial;
    private final double[] coefficients;
    private final int[][] slots;
    private final MathContext context;

    Terms(Polynomial polynomial, ToIntFunction<Kernel> slotOf) {
      this.polynomial = polynomial;
      coefficients = new double[polynomial.size()];
      slots = new int[polynomial.size()][];
      int bits = 0;
      for (int term = 0; term < slots.length; term++) {
        BigInteger coefficient = polynomial.coefficient(term);
        bits = Math.max(bits, coefficient.bitLength());
        coefficients[term] = coefficient.doubleValue();
        Monomial monomial = polynomial.monomial(term);
        slots[term] = new int[monomial.size()];
        for (int i = 0; i < monomial.size(); i++) {
          slots[term][i] = slotOf.applyAsInt(monomial.kernel(i));
        }
      }
      context = new MathContext(40 + bits);
    }

    /** The sum in double precision, or NaN if that is too little. */
    double roughly(double[] values) {
      double sum = 0;
      double largest = 0;
      for (int term = 0; term < slots.length; term++) {
        double product = coefficients[term];
        for (int i = 0; i < slots[term].length; i++) {
          product *= power(values[slots[term][i]], polynomial.monomial(term).exponent(i));
        }
        sum += product;
        largest = Math.max(largest, Math.abs(product));
      }
      return Math.abs(sum) < CANCELLED * largest ? Double.NaN : sum;
    }

    private static double power(double base, int exponent) {
      return exponent == 1 ? base : exponent == 2 ? base * base : Math.pow(base, exponent);
    }

    boolean isFiniteAt(double[] values) {
      for (int[] factors : slots) {
        for (int slot : factors) {
          if (!Double.isFinite(values[slot])) {
            return false;
          }
        }
      }
      return true;
    }

    BigDecimal closely(double[] values) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int term = 0; term < slots.length; term++) {
        BigDecimal product = new BigDecimal(polynomial.coefficient(term));
        for (int i = 0; i < slots[term].length; i++) {
          BigDecimal factor = BigDecimal.valueOf(values[slots[term][i]]);
          product =
              product.multiply(factor.pow(polynomial.monomial(term).exponent(i), context), context);
        }
        sum = sum.add(product, context);
      }
      return sum;
    }
  }
}

package glm.library.elementary;

import ch.obermuhlner.math.big.BigComplex;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Approximates exact constants such as {@code pi-sqrt(10)}, chiefly to find their signs. */
final class Constants {
  private static final int FEWEST_DIGITS = 30;
  private static final int MOST_DIGITS = 480;
  private static final MathContext AGREEMENT = new MathContext(10);

  private final int digits;
  private final MathContext context;

  Constants(int digits) {
    this.digits = digits;
    this.context = new MathContext(digits);
  }

  /** 1 or -1 for a constant that is real and clearly not zero, or else 0. */
  static int sign(Quotient x) {
    BigComplex value = settled(x);
    return value != null && value.isReal() ? value.re.signum() : 0;
  }

  /** Whether a constant is clearly not real. */
  static boolean isComplex(Quotient x) {
    BigComplex value = settled(x);
    return value != null && !value.isReal();
  }

  /** A value that two precisions agree on, or null. */
  private static @Nullable BigComplex settled(Quotient x) {
    BigComplex previous = null;
    try {
      for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits *= 2) {
        BigComplex value = new Constants(digits).value(x);
        if (value != null && previous != null && agree(value, previous)) {
          return value;
        }
        previous = value;
      }
    } catch (ArithmeticException overflow) {
      return null;
    }
    return null;
  }

  private static boolean agree(BigComplex a, BigComplex b) {
    return size(a.subtract(b, AGREEMENT)).compareTo(size(a).movePointLeft(10)) < 0;
  }

  private static BigDecimal size(BigComplex z) {
    return z.re.abs().max(z.im.abs());
  }

  /** The value, or null if a kernel has none or cancellation leaves too few digits. */
  @Nullable BigComplex value(Quotient x) {
    BigComplex top = value(x.numerator());
    BigComplex bottom = top == null ? null : value(x.denominator());
    if (top == null || bottom == null) {
      return null;
    }
    return bottom.isReal() ? top.divide(bottom.re, context) : top.divide(bottom, context);
  }

  private @Nullable BigComplex value(Polynomial p) {
    BigComplex sum = BigComplex.ZERO;
    BigDecimal largest = BigDecimal.ZERO;
    for (int term = 0; term < p.size(); term++) {
      BigComplex product = BigComplex.valueOf(new BigDecimal(p.coefficient(term)));
      Monomial monomial = p.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        BigComplex factor = value(monomial.kernel(i));
        if (factor == null || size(factor).signum() == 0) {
          return null;
        }
        product = product.multiply(power(factor, monomial.exponent(i)), context);
      }
      largest = largest.max(size(product));
      sum = sum.add(product, context);
    }
    return size(sum).compareTo(largest.scaleByPowerOfTen(-digits / 2)) < 0 ? null : sum;
  }

  private BigComplex power(BigComplex base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    BigComplex half = power(base, exponent / 2);
    BigComplex square = half.multiply(half, context);
    return exponent % 2 == 0 ? square : square.multiply(base, context);
  }

  private @Nullable BigComplex value(Kernel kernel) {
    if (FormulaPieces.isName(kernel, "i")) {
      return BigComplex.I;
    }
    List<BigComplex> arguments = new ArrayList<>();
    for (Value argument : kernel.arguments()) {
      BigComplex value = argument instanceof Quotient scalar ? value(scalar) : null;
      if (value == null) {
        return null;
      }
      arguments.add(value);
    }
    return new Numerics(digits, digits - 3, false).value(kernel.name(), arguments);
  }
}

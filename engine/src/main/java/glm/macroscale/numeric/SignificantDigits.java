package glm.macroscale.numeric;

import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Computed numbers, rounded to the few digits that they deserve. */
public final class SignificantDigits {
  private static final MathContext DIGITS = new MathContext(4);

  private SignificantDigits() {}

  public static Quotient of(double value) {
    return of(new BigDecimal(value, DIGITS));
  }

  /** Rounded down to two digits, for a lower bound. */
  public static Quotient below(double value) {
    return of(new BigDecimal(value, new MathContext(2, RoundingMode.FLOOR)));
  }

  private static Quotient of(BigDecimal rounded) {
    return Quotient.of(
        Rational.of(rounded.unscaledValue()).times(Rational.of(10).pow(-rounded.scale())));
  }

  public static String text(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}

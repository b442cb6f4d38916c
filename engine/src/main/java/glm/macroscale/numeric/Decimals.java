package glm.macroscale.numeric;

import glm.num.Rational;
import glm.term.Quotient;
import java.math.BigDecimal;
import java.math.MathContext;

/** Computed numbers, rounded to the few digits that they deserve. */
public final class Decimals {
  private static final MathContext DIGITS = new MathContext(4);

  private Decimals() {}

  public static Quotient of(double value) {
    BigDecimal rounded = new BigDecimal(value, DIGITS);
    return Quotient.of(
        Rational.of(rounded.unscaledValue()).times(Rational.of(10).pow(-rounded.scale())));
  }

  public static String text(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}

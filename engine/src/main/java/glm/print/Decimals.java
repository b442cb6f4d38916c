package glm.print;

import glm.num.Rational;
import glm.term.Form;
import glm.term.Quotient;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as {@code on rounded} shows them. */
final class Decimals {
  /** The powers of ten between which a number is shown without an exponent. */
  private static final int SMALLEST_PLAIN = -10;

  private static final int LARGEST_PLAIN = 4;

  private Decimals() {}

  /** A positive number to so many significant digits. */
  static Form of(Rational number, int digits) {
    return new Form.Decimal(text(number, digits), Quotient.of(number));
  }

  static String text(Rational number, int digits) {
    BigDecimal rounded =
        new BigDecimal(number.numerator())
            .divide(
                new BigDecimal(number.denominator()), new MathContext(digits, RoundingMode.HALF_UP))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= SMALLEST_PLAIN && exponent <= LARGEST_PLAIN
        ? withPoint(rounded)
        : withPoint(rounded.scaleByPowerOfTen(-exponent)) + (exponent < 0 ? "e" : "e+") + exponent;
  }

  private static String withPoint(BigDecimal number) {
    return number.scale() > 0 ? number.toPlainString() : number.toPlainString() + ".0";
  }
}

package glm.print;

import glm.num.Rational;
import glm.term.Form;
import glm.term.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as {@code on rounded} shows them. */
final class Decimals {
  static final int DEFAULT_DIGITS = 12;

  /** The powers of ten between which a number is shown without an exponent. */
  private static final int SMALLEST_PLAIN = -10;

  private static final int LARGEST_PLAIN = 4;

  private Decimals() {}

  /**
   * Whether a positive number is shown as a decimal. Values do not record that they were rounded,
   * so a long integer that ends in 0 is taken to be, rather than shown with digits that may be
   * false.
   */
  static boolean mayBeRounded(Rational number, int digits) {
    BigInteger top = number.numerator();
    return !number.isInteger()
        || top.mod(BigInteger.TEN).signum() == 0
            && new BigDecimal(top).precision() > Math.max(digits, DEFAULT_DIGITS);
  }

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

package glm.output.print;

import glm.algebra.number.Rational;
import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Numbers as {@code on rounded} shows them. */
public final class DecimalText {
  static final int DEFAULT_DIGITS = 12;

  /** The powers of ten between which a number is shown without an exponent. */
  private static final int SMALLEST_PLAIN = -10;

  private static final int LARGEST_PLAIN = 4;

  private static final Set<String> HOLD_COEFFICIENTS = Set.of("plus", "minus", "times", "quotient");

  private DecimalText() {}

  /** A positive number to so many significant digits. */
  public static Form of(Rational number, int digits) {
    return new Form.Decimal(text(number, digits), Quotient.of(number));
  }

  /** Shows the whole coefficients above some size as decimals, but not exponents or arguments. */
  static Form withPoints(Form form, BigInteger plainUpTo, int digits) {
    if (form instanceof Form.Whole whole && whole.value().abs().compareTo(plainUpTo) > 0) {
      Form size = of(Rational.of(whole.value().abs(), BigInteger.ONE), digits);
      return whole.value().signum() < 0 ? Form.node("minus", size) : size;
    }
    if (!(form instanceof Form.Node node)
        || node.kernel() != null
        || !HOLD_COEFFICIENTS.contains(node.head())) {
      return form;
    }
    List<Form> parts = new ArrayList<>();
    for (Form part : node.arguments()) {
      parts.add(withPoints(part, plainUpTo, digits));
    }
    return Form.node(node.head(), parts);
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

  /** As for a fraction, but most integers need no rounding. */
  static String text(BigInteger number, int digits) {
    String plain =
        number.signum() > 0 && number.bitLength() < Long.SIZE
            ? Long.toString(number.longValue())
            : "";
    int exponent = plain.length() - 1;
    if (exponent < 0 || exponent >= digits) {
      return text(Rational.of(number), digits);
    }
    if (exponent <= LARGEST_PLAIN) {
      return plain.concat(".0");
    }
    int end = plain.length();
    while (end > 2 && plain.charAt(end - 1) == '0') {
      end--;
    }
    return plain.charAt(0) + "." + plain.substring(1, end) + "e+" + exponent;
  }

  private static String withPoint(BigDecimal number) {
    return number.scale() > 0 ? number.toPlainString() : number.toPlainString() + ".0";
  }
}

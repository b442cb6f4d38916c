package glm.macroscale.numeric;

import glm.algebra.term.Quotient;
import glm.domain.numeric.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Computed numbers, rounded to the few digits that they deserve. */
public final class SignificantDigits {
  /** What a rate, a wavenumber or an error is given to. */
  public static final int USUAL = 4;

  private SignificantDigits() {}

  /** How many of the usual digits stand after a relative change. */
  public static int agreed(double change) {
    return Double.isNaN(change)
        ? 0
        : (int) Math.max(0, Math.min(USUAL, -Math.log10(2 * Math.abs(change))));
  }

  public static Quotient of(double value) {
    return of(value, USUAL);
  }

  public static Quotient of(double value, int digits) {
    return Decimals.of(new BigDecimal(value, new MathContext(digits)));
  }

  /** Rounded down to two digits, for a lower bound. */
  public static Quotient below(double value) {
    return Decimals.of(new BigDecimal(value, new MathContext(2, RoundingMode.FLOOR)));
  }

  public static String text(double value) {
    return text(value, USUAL);
  }

  public static String text(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 10
        ? rounded.toString().toLowerCase(Locale.ROOT)
        : rounded.toPlainString();
  }
}

package glm.domain.number;

import glm.algebra.term.Quotient;
import glm.domain.numeric.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A number other than 0 as the sum of two doubles, which hold 31 digits between them. The
 * arithmetic is Dekker's and Knuth's, written out since the loops of a script spend their time
 * here.
 */
final class DoubleDouble implements Quotient.Approximation {
  /** The most digits that these numbers can be relied on for. */
  static final int DIGITS = 29;

  /** Between this and its reciprocal, no product overflows or loses its low part. */
  private static final double LARGEST = 1e140;

  private static final double SPLITTER = 0x1p27 + 1;

  /** The digits that a long holds, and the greatest power of ten that a double does. */
  private static final int LONG_DIGITS = 18;

  private static final int EXACT_POWERS = 22;

  /** The digits that tell any two doubles apart. */
  private static final int DOUBLE_DIGITS = 17;

  final double high;
  final double low;

  /** How many digits the fraction for this number has. */
  final int digits;

  final boolean isInRange;

  /** The sum of two doubles, of which the first is the larger. */
  DoubleDouble(double large, double small, int digits) {
    this.high = large + small;
    this.low = small - (high - large);
    this.digits = digits;
    double size = Math.abs(high);
    this.isInRange = size < LARGEST && size > 1 / LARGEST;
  }

  static DoubleDouble of(long value, int digits) {
    long lowBits = value & 0x7ff;
    return new DoubleDouble(value - lowBits, lowBits, digits);
  }

  static DoubleDouble ratio(int top, int bottom, int digits) {
    if (bottom == 1) {
      return new DoubleDouble(top, 0, digits);
    }
    double first = (double) top / bottom;
    double product = first * bottom;
    double rest = top - product - productError(first, bottom, product);
    return new DoubleDouble(first, rest / bottom, digits);
  }

  /** Null if the number is out of range. */
  static @Nullable DoubleDouble of(BigDecimal value, int digits) {
    double high = value.doubleValue();
    return isInRange(high)
        ? new DoubleDouble(high, value.subtract(new BigDecimal(high)).doubleValue(), digits)
        : null;
  }

  static boolean isInRange(double value) {
    return Math.abs(value) < LARGEST && Math.abs(value) > 1 / LARGEST;
  }

  DoubleDouble plus(DoubleDouble other) {
    double sum = high + other.high;
    double part = sum - high;
    double error = high - (sum - part) + (other.high - part);
    return new DoubleDouble(sum, error + low + other.low, digits);
  }

  DoubleDouble times(DoubleDouble other) {
    double product = high * other.high;
    double error = productError(high, other.high, product);
    return new DoubleDouble(product, error + high * other.low + low * other.high, digits);
  }

  DoubleDouble over(DoubleDouble other) {
    double first = high / other.high;
    double product = first * other.high;
    double rest = high - product - productError(first, other.high, product) + low;
    return new DoubleDouble(first, (rest - first * other.low) / other.high, digits);
  }

  /** The root of a positive number. */
  DoubleDouble squareRoot() {
    double root = Math.sqrt(high);
    double square = root * root;
    double rest = high - square - productError(root, root, square) + low;
    return new DoubleDouble(root, rest / (2 * root), digits);
  }

  /** What rounding took from the product of two doubles. */
  private static double productError(double a, double b, double product) {
    double scaledA = SPLITTER * a;
    double topA = scaledA - (scaledA - a);
    double scaledB = SPLITTER * b;
    double topB = scaledB - (scaledB - b);
    return topA * topB - product + topA * (b - topB) + (a - topA) * topB + (a - topA) * (b - topB);
  }

  @Override
  public int signum() {
    return high < 0 ? -1 : 1;
  }

  @Override
  public boolean mayBeWhole() {
    return digits < DOUBLE_DIGITS || Math.abs(high - Math.rint(high)) <= 1e-15 * Math.abs(high);
  }

  @Override
  public Quotient negate() {
    return Quotient.of(new DoubleDouble(-high, -low, digits));
  }

  @Override
  public Quotient value() {
    return Decimals.of(decimal());
  }

  BigDecimal decimal() {
    int places = digits - 1 - (int) Math.floor(StrictMath.log10(Math.abs(high)));
    if (digits > LONG_DIGITS || places < 0 || places > EXACT_POWERS) {
      return new BigDecimal(high).add(new BigDecimal(low), new MathContext(digits));
    }
    DoubleDouble scaled = times(new DoubleDouble(Math.pow(10, places), 0, digits));
    long whole = (long) scaled.high;
    return BigDecimal.valueOf(whole + Math.round(scaled.high - whole + scaled.low), places);
  }
}

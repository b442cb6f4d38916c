package glm.domain.number;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.numeric.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A number that has too many digits for doubles, or is beyond their range: an integer times a power
 * of two. It is binary since rounding is then a shift, where {@link BigDecimal} divides.
 */
final class LongFloat implements Quotient.Approximation {
  /** Beyond this power of two, a value is too long to hold as a fraction. */
  private static final int LARGEST_EXPONENT = 3_400_000;

  private static final int GUARD_BITS = 12;
  private static final int DOUBLE_BITS = 53;
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** How many digits the fraction for this number has. */
  final int digits;

  private final BigInteger mantissa;
  private final int exponent;

  private LongFloat(BigInteger whole, long power, int digits) {
    int excess = Math.max(0, whole.bitLength() - bitsFor(digits));
    this.mantissa = whole.shiftRight(excess);
    this.exponent = (int) (power + excess);
    this.digits = digits;
    if (Math.abs(power + whole.bitLength()) > LARGEST_EXPONENT) {
      throw new GlmError("this value is beyond the range of rounded numbers");
    }
  }

  private static int bitsFor(int digits) {
    return digits * 10 / 3 + GUARD_BITS;
  }

  static LongFloat of(BigInteger top, BigInteger bottom, int digits) {
    LongFloat whole = new LongFloat(top, 0, digits);
    return bottom.equals(BigInteger.ONE) ? whole : whole.over(new LongFloat(bottom, 0, digits));
  }

  static LongFloat of(DoubleDouble number) {
    int power = Math.getExponent(number.high) - 2 * DOUBLE_BITS;
    BigInteger high = BigInteger.valueOf((long) Math.scalb(number.high, -power - DOUBLE_BITS));
    BigInteger low = BigInteger.valueOf((long) Math.scalb(number.low, -power));
    return new LongFloat(high.shiftLeft(DOUBLE_BITS).add(low), power, number.digits);
  }

  /** The leading bits, rounded down. */
  double doubleValue() {
    int dropped = Math.max(0, mantissa.bitLength() - DOUBLE_BITS);
    return Math.scalb(mantissa.shiftRight(dropped).doubleValue(), exponent + dropped);
  }

  /** For a number with few enough digits; null if it is out of range. */
  @Nullable DoubleDouble asDoubles() {
    double high = Math.abs(magnitude()) < Double.MAX_EXPONENT ? doubleValue() : 0;
    if (!DoubleDouble.isInRange(high)) {
      return null;
    }
    int dropped = Math.max(0, mantissa.bitLength() - DOUBLE_BITS);
    BigInteger low = mantissa.subtract(mantissa.shiftRight(dropped).shiftLeft(dropped));
    return new DoubleDouble(high, Math.scalb(low.doubleValue(), exponent), digits);
  }

  /** The power of two that this number is just below in size. */
  private int magnitude() {
    return exponent + mantissa.bitLength();
  }

  /** The sum, or null if that is smaller than this number by over so many digits. */
  @Nullable LongFloat plus(LongFloat other, int sureDigits) {
    int lead = magnitude() - other.magnitude();
    if (Math.abs(lead) > bitsFor(digits)) {
      return lead > 0 ? this : other;
    }
    int power = Math.min(exponent, other.exponent);
    BigInteger sum =
        mantissa.shiftLeft(exponent - power).add(other.mantissa.shiftLeft(other.exponent - power));
    boolean noise = (magnitude() - power - sum.bitLength()) * Math.log10(2) > sureDigits;
    return noise || sum.signum() == 0 ? null : new LongFloat(sum, power, digits);
  }

  LongFloat times(LongFloat other) {
    return new LongFloat(mantissa.multiply(other.mantissa), exponent + other.exponent, digits);
  }

  LongFloat over(LongFloat other) {
    int shift = bitsFor(digits) + other.mantissa.bitLength() - mantissa.bitLength() + 1;
    BigInteger quotient = mantissa.shiftLeft(shift).divide(other.mantissa);
    return new LongFloat(quotient, exponent - other.exponent - shift, digits);
  }

  /** A positive power, formed with more digits since each step multiplies the error. */
  LongFloat power(long times) {
    LongFloat base = new LongFloat(mantissa, exponent, digits + Long.toString(times).length());
    LongFloat power = base;
    for (long bit = Long.highestOneBit(times) >> 1; bit > 0; bit >>= 1) {
      power = power.times(power);
      power = (times & bit) == 0 ? power : power.times(base);
    }
    return new LongFloat(power.mantissa, power.exponent, digits);
  }

  @Override
  public int signum() {
    return mantissa.signum();
  }

  @Override
  public boolean mayBeWhole() {
    int unsure = Math.max(0, mantissa.bitLength() - 3 * (digits - 1));
    int places = -exponent - unsure;
    BigInteger sure = mantissa.abs().shiftRight(unsure);
    // The sure bits after the point must be all 0 or all 1.
    return sure.getLowestSetBit() >= places || sure.add(BigInteger.ONE).getLowestSetBit() >= places;
  }

  @Override
  public Quotient negate() {
    return Quotient.of(new LongFloat(mantissa.negate(), exponent, digits));
  }

  @Override
  public Quotient value() {
    return Decimals.of(decimal());
  }

  BigDecimal decimal() {
    MathContext context = new MathContext(digits);
    return exponent >= 0
        ? new BigDecimal(mantissa.shiftLeft(exponent), context)
        : new BigDecimal(mantissa.multiply(FIVE.pow(-exponent)), -exponent, context);
  }
}

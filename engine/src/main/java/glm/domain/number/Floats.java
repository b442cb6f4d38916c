package glm.domain.number;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.domain.numeric.Decimals;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on numbers at one precision. Short fractions stay exact, so that ten steps of 0.1 come
 * to 1; all others are floating-point numbers, with some digits more than are shown.
 */
final class Floats {
  private static final int GUARD_DIGITS = 5;

  /** How many of the guard digits a difference must reach into before it counts as 0. */
  private static final int SURE_DIGITS = 2;

  /** The most bits of a power of a fraction that is formed exactly. */
  private static final int EXACT_POWER_BITS = 62;

  private static final int RECENT = 256;

  private final @Nullable DoubleDouble[] recent = new DoubleDouble[RECENT];
  private final long[] recentKeys = new long[RECENT];

  /** The digits that are kept, and those of them in which a difference is more than noise. */
  final int digits;

  final int sureDigits;
  final MathContext context;
  private final double noise;
  private final Arithmetic arithmetic;
  private final Algebra algebra;

  /** The rounding of a number beyond this size reaches the first decimal places. */
  private final double large;

  Floats(int precision, Algebra algebra) {
    this.algebra = algebra;
    this.large = Math.pow(10, precision - 2);
    this.digits = precision + GUARD_DIGITS;
    this.sureDigits = precision + SURE_DIGITS;
    this.context = new MathContext(digits);
    this.noise = Math.pow(10, -sureDigits);
    this.arithmetic = algebra.arithmetic();
  }

  private static boolean isPlainInteger(Quotient a) {
    return !a.isRounded() && a.isInteger();
  }

  private static boolean arePlainIntegers(Quotient a, Quotient b) {
    return !a.isRounded() && !b.isRounded() && a.isInteger() && b.isInteger();
  }

  private static boolean areExact(Quotient a, Quotient b) {
    return a.approximation() == null && areExactIfFirstIs(a, b);
  }

  private static boolean areExactIfFirstIs(Quotient a, Quotient b) {
    return b.approximation() == null && (a.isShort() && b.isShort() || arePlainIntegers(a, b));
  }

  /** A whole number shows as a decimal unless it came of plain integers. */
  private static Quotient marked(Quotient result, Quotient a, Quotient b) {
    return result.isInteger() && !arePlainIntegers(a, b) ? result.asRounded() : result;
  }

  Quotient add(Quotient a, Quotient b) {
    if (areExact(a, b)) {
      return marked(arithmetic.add(a, b), a, b);
    }
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    DoubleDouble x = quick(a);
    DoubleDouble y = quick(b);
    if (x != null && y != null) {
      DoubleDouble sum = x.plus(y);
      if (Math.abs(x.high) > large * Math.max(1, Math.abs(sum.high))) {
        warnOfCancellation(a, b);
      }
      return Math.abs(sum.high) > noise * Math.abs(x.high) ? Quotient.of(sum) : Quotient.ZERO;
    }
    LongFloat sum = wide(a).plus(wide(b), sureDigits);
    if (sum == null && Math.abs(wide(a).doubleValue()) > large) {
      warnOfCancellation(a, b);
    }
    return sum == null ? Quotient.ZERO : Quotient.of(sum);
  }

  /** A number less itself is 0 whatever its rounding was. */
  private void warnOfCancellation(Quotient a, Quotient b) {
    if (!a.equals(b.negate())) {
      algebra.warn(
          "large rounded numbers cancel here, so the result has few correct digits or none;"
              + " raise the precision, or work exactly and round last");
    }
  }

  Quotient multiply(Quotient a, Quotient b) {
    if (areExact(a, b)) {
      return marked(arithmetic.multiply(a, b), a, b);
    }
    if (a.isZero() || b.isZero()) {
      return Quotient.ZERO;
    }
    DoubleDouble x = quick(a);
    DoubleDouble y = quick(b);
    return x != null && y != null ? Quotient.of(x.times(y)) : Quotient.of(wide(a).times(wide(b)));
  }

  Quotient divide(Quotient a, Quotient b) {
    if (a.isZero() || b.isZero()) {
      return b.isZero() ? arithmetic.invert(b) : a;
    }
    if (areExact(a, b)) {
      return marked(arithmetic.divide(a, b), a, b);
    }
    DoubleDouble x = quick(a);
    DoubleDouble y = quick(b);
    return x != null && y != null ? Quotient.of(x.over(y)) : Quotient.of(wide(a).over(wide(b)));
  }

  Quotient power(Quotient base, int exponent) {
    long times = Math.abs((long) exponent);
    if (times == 0
        || isPlainInteger(base) && exponent > 0
        || base.isShort() && (base.isZero() || bits(base) * times <= EXACT_POWER_BITS)) {
      return marked(arithmetic.power(base, exponent), base, base);
    }
    DoubleDouble x = quick(base);
    if (x != null && DoubleDouble.isInRange(Math.pow(x.high, times))) {
      DoubleDouble power = x;
      for (long bit = Long.highestOneBit(times) >> 1; bit > 0; bit >>= 1) {
        power = power.times(power);
        power = (times & bit) == 0 ? power : power.times(x);
      }
      return Quotient.of(exponent > 0 ? power : DoubleDouble.of(1, digits).over(power));
    }
    LongFloat power = wide(base).power(times);
    return Quotient.of(exponent > 0 ? power : wide(Quotient.ONE).over(power));
  }

  private static int bits(Quotient a) {
    return Math.max(a.numerator().coefficientBits(), a.denominator().coefficientBits());
  }

  /** A fraction that has outgrown a long becomes a floating-point number. */
  Quotient normalised(Quotient a) {
    boolean stays =
        a.isShort() || isPlainInteger(a) || a.numerator().isSmall() && a.denominator().isSmall();
    if (stays) {
      return a;
    }
    DoubleDouble quick = quick(a);
    return Quotient.of(quick != null ? quick : wide(a));
  }

  Quotient of(BigDecimal number) {
    if (number.signum() == 0) {
      return Quotient.ZERO;
    }
    DoubleDouble quick = digits <= DoubleDouble.DIGITS ? DoubleDouble.of(number, digits) : null;
    return Quotient.of(quick != null ? quick : wide(Decimals.of(number)));
  }

  /** A number other than 0 as two doubles, or null if they cannot serve. */
  @Nullable DoubleDouble quick(Quotient a) {
    if (a.approximation() instanceof DoubleDouble known && known.digits == digits) {
      return known.isInRange ? known : null;
    }
    return a.isShort() && digits <= DoubleDouble.DIGITS
        ? ofShort((int) a.top(), (int) a.bottom())
        : converted(a);
  }

  /** Loops meet the same few step sizes and coefficients over and over. */
  private DoubleDouble ofShort(int top, int bottom) {
    long key = (long) top << Integer.SIZE | bottom;
    int slot = top * 31 + bottom & RECENT - 1;
    DoubleDouble known = recent[slot];
    if (known == null || recentKeys[slot] != key) {
      known = DoubleDouble.ratio(top, bottom, digits);
      recent[slot] = known;
      recentKeys[slot] = key;
    }
    return known;
  }

  private @Nullable DoubleDouble converted(Quotient a) {
    if (digits > DoubleDouble.DIGITS) {
      return null;
    }
    if (a.approximation() instanceof LongFloat known && known.digits == digits) {
      return known.asDoubles();
    }
    if (a.approximation() != null || !a.numerator().isSmall() || !a.denominator().isSmall()) {
      return DoubleDouble.of(decimal(a), digits);
    }
    DoubleDouble top = DoubleDouble.of(a.numerator().smallCoefficient(0), digits);
    return a.isPolynomial()
        ? top
        : top.over(DoubleDouble.of(a.denominator().smallCoefficient(0), digits));
  }

  private LongFloat wide(Quotient a) {
    if (a.approximation() instanceof DoubleDouble known && known.digits == digits) {
      return LongFloat.of(known);
    }
    return a.approximation() instanceof LongFloat known && known.digits == digits
        ? known
        : LongFloat.of(a.numerator().constant(), a.denominator().constant(), digits);
  }

  private BigDecimal decimal(Quotient a) {
    if (a.approximation() instanceof LongFloat known) {
      return known.decimal();
    }
    if (a.approximation() instanceof DoubleDouble known) {
      return known.decimal();
    }
    BigDecimal top = new BigDecimal(a.numerator().constant());
    return a.isPolynomial()
        ? top.round(context)
        : top.divide(new BigDecimal(a.denominator().constant()), context);
  }
}

package glm.domain.ball;

import glm.algebra.number.Rational;
import glm.base.error.Interruption;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The reals within {@code radius * 2^exponent} of {@code middle * 2^exponent}. A ball carries its
 * working precision, and a result has the greater of its operands'.
 */
public final class RealBall {
  private static final int RADIUS_BITS = 30;
  private static final int DOUBLE_BITS = 52;
  private static final long LARGEST_EXPONENT = 1L << 48;

  /** Beyond this power of 2, a number is too long to write out in full. */
  private static final long LONGEST_WRITTEN = 3_400_000;

  /** The {@link #magnitude} of zero, which leaves room for sums and differences. */
  private static final long BOTTOM = Long.MIN_VALUE / 4;

  /** Errors are added up with this many bits, so that a few fit in a long. */
  private static final int ERROR_BITS = 60;

  private final BigInteger middle;

  /** At most a little over 2 to the {@link #RADIUS_BITS}. */
  private final long radius;

  private final long exponent;
  private final int bits;

  private RealBall(BigInteger middle, long radius, long exponent, int bits) {
    this.middle = middle;
    this.radius = radius;
    this.exponent = exponent;
    this.bits = bits;
  }

  private static RealBall rounded(BigInteger middle, long radius, long exponent, int bits) {
    return rounded(middle, radius, 0, exponent, bits);
  }

  private static RealBall rounded(BigInteger middle, BigInteger radius, long exponent, int bits) {
    int scale = dropped(radius);
    return rounded(middle, head(radius, scale), scale, exponent, bits);
  }

  /** For a radius of {@code error * 2^scale}, in the units of the middle. */
  private static RealBall rounded(
      BigInteger middle, long error, long scale, long exponent, int bits) {
    if (middle.signum() == 0 && error == 0) {
      return new RealBall(BigInteger.ZERO, 0, 0, bits);
    }
    if (Math.abs(exponent) > LARGEST_EXPONENT) {
      throw NoValue.outOfRange();
    }
    long ofError = error == 0 ? 0 : Math.max(0, length(error) + scale - RADIUS_BITS);
    long excess = Math.max(middle.bitLength() - bits, ofError);
    long radius = shiftedUp(error, scale - excess) + lost(middle, -excess);
    return new RealBall(shifted(middle, -excess), radius, exponent + excess, bits);
  }

  /** A number times a power of 2, rounded down. */
  private static BigInteger shifted(BigInteger number, long power) {
    return number.shiftLeft((int) Math.max(power, -Integer.MAX_VALUE));
  }

  /** A size times a power of 2, rounded up. The result must fit. */
  private static long shiftedUp(long size, long power) {
    return power >= 0 ? size << power : (size - 1 >> Math.min(-power, Long.SIZE - 1)) + 1;
  }

  /** A bound on what {@link #shifted} loses. */
  private static int lost(BigInteger number, long power) {
    return power < 0 && number.signum() != 0 && number.getLowestSetBit() < -power ? 1 : 0;
  }

  private static int length(long size) {
    return Long.SIZE - Long.numberOfLeadingZeros(size);
  }

  /** The bits of a number beyond those that matter in an error. */
  private static int dropped(BigInteger number) {
    return Math.max(0, number.bitLength() - RADIUS_BITS);
  }

  /** A bound on the size of a number without its last bits. */
  private static long head(BigInteger number, int dropped) {
    return Math.abs(number.shiftRight(dropped).longValue()) + (dropped > 0 ? 1 : 0);
  }

  private BigInteger greatestSize() {
    return middle.abs().add(BigInteger.valueOf(radius));
  }

  public static RealBall of(long value, int bits) {
    return of(BigInteger.valueOf(value), bits);
  }

  public static RealBall of(BigInteger value, int bits) {
    return rounded(value, 0, 0, bits);
  }

  /** The middle and the radius are in units of {@code 2^exponent}. */
  static RealBall of(BigInteger middle, long radius, long exponent, int bits) {
    return rounded(middle, radius, exponent, bits);
  }

  public static RealBall of(Rational value, int bits) {
    RealBall top = of(value.numerator(), bits);
    return value.isInteger() ? top : top.over(of(value.denominator(), bits));
  }

  /** Exactly the given double, if the precision is at least a double's. */
  public static RealBall ofDouble(double value, int bits) {
    if (!Double.isFinite(value)) {
      throw NoValue.outOfRange();
    }
    int unit = Math.getExponent(value) - DOUBLE_BITS;
    return rounded(BigInteger.valueOf((long) Math.scalb(value, -unit)), 0, unit, bits);
  }

  /** The working precision. */
  public int bits() {
    return bits;
  }

  public RealBall withBits(int precision) {
    return precision == bits ? this : rounded(middle, radius, exponent, precision);
  }

  /** An integer at this ball's precision. */
  public RealBall integer(long value) {
    return of(value, bits);
  }

  /** 1 or -1 if all of the ball has that sign, otherwise 0. */
  public int signum() {
    return middle.bitLength() > Integer.SIZE || Math.abs(middle.longValue()) > radius
        ? middle.signum()
        : 0;
  }

  public boolean isExact() {
    return radius == 0;
  }

  /** Whether this is zero and nothing else. */
  public boolean isZero() {
    return middle.signum() == 0 && isExact();
  }

  /** Whether this is one integer and nothing else. */
  public boolean isInteger() {
    return isExact() && (isZero() || middle.getLowestSetBit() + exponent >= 0);
  }

  /** An n for which every member is below {@code 2^n} in size. */
  public long magnitude() {
    return isZero() ? BOTTOM : exponent + greatestSize().bitLength();
  }

  /** An n for which the radius is below {@code 2^n}. */
  public long errorMagnitude() {
    return isExact() ? BOTTOM : exponent + length(radius);
  }

  /** Whether the error is below this many bits of the value. */
  public boolean isGoodTo(int wanted) {
    return isExact() || middle.bitLength() - length(radius) > wanted;
  }

  public RealBall midpoint() {
    return isExact() ? this : rounded(middle, 0, exponent, bits);
  }

  /** The ball of this one's radius about zero. */
  public RealBall error() {
    return rounded(BigInteger.ZERO, radius, exponent, bits);
  }

  /** The least member, exactly. */
  public RealBall lowest() {
    return new RealBall(middle.subtract(BigInteger.valueOf(radius)), 0, exponent, bits);
  }

  /** The greatest member, exactly. */
  public RealBall highest() {
    return new RealBall(middle.add(BigInteger.valueOf(radius)), 0, exponent, bits);
  }

  /** With the greatest size in another ball added to the radius. */
  public RealBall widened(RealBall bound) {
    return plus(rounded(BigInteger.ZERO, bound.greatestSize(), bound.exponent, bits));
  }

  /** With {@code 2^power} added to the radius. */
  public RealBall widened(long power) {
    return plus(rounded(BigInteger.ZERO, 1, Math.max(power, -LARGEST_EXPONENT / 4), bits));
  }

  /** A ball that holds both. */
  public RealBall union(RealBall other) {
    return plus(other).scaled(-1).widened(minus(other).scaled(-1));
  }

  public RealBall negate() {
    return new RealBall(middle.negate(), radius, exponent, bits);
  }

  public RealBall abs() {
    return middle.signum() < 0 ? negate() : this;
  }

  /** Times a power of 2. */
  public RealBall scaled(long power) {
    return rounded(middle, radius, exponent + power, bits);
  }

  public RealBall plus(RealBall other) {
    int precision = Math.max(bits, other.bits);
    if (isZero() || other.isZero()) {
      return (isZero() ? other : this).withBits(precision);
    }
    long top = Math.max(top(), other.top());
    long unit = Math.max(Math.min(exponent, other.exponent), top - precision - RADIUS_BITS);
    long shift = exponent - unit;
    long otherShift = other.exponent - unit;
    long scale =
        Math.max(0, Math.max(errorMagnitude(), other.errorMagnitude()) - unit - ERROR_BITS);
    long error =
        shiftedUp(radius, shift - scale)
            + lost(middle, shift)
            + shiftedUp(other.radius, otherShift - scale)
            + lost(other.middle, otherShift);
    BigInteger sum = shifted(middle, shift).add(shifted(other.middle, otherShift));
    return rounded(sum, error, scale, unit, precision);
  }

  private long top() {
    return exponent + Math.max(middle.bitLength(), length(radius));
  }

  public RealBall plus(long other) {
    return plus(integer(other));
  }

  public RealBall minus(RealBall other) {
    return plus(other.negate());
  }

  public RealBall times(RealBall other) {
    int mine = other.isExact() ? 0 : dropped(middle);
    int theirs = isExact() ? 0 : dropped(other.middle);
    int scale = Math.max(mine, theirs);
    long error = shiftedUp(radius * other.radius, -scale);
    error += other.isExact() ? 0 : shiftedUp(head(middle, mine) * other.radius, mine - scale);
    error += isExact() ? 0 : shiftedUp(head(other.middle, theirs) * radius, theirs - scale);
    BigInteger product = middle.multiply(other.middle);
    return rounded(product, error, scale, exponent + other.exponent, Math.max(bits, other.bits));
  }

  public RealBall times(long other) {
    return times(integer(other));
  }

  public RealBall squared() {
    return times(this);
  }

  /**
   * @throws NoValue if the divisor holds zero
   */
  public RealBall over(RealBall other) {
    if (other.signum() == 0) {
      throw NoValue.singular(other.isZero());
    }
    if (isZero()) {
      return this;
    }
    int precision = Math.max(bits, other.bits);
    if (other.isExact() && other.middle.abs().equals(BigInteger.ONE)) {
      return (other.signum() < 0 ? negate() : this).scaled(-other.exponent).withBits(precision);
    }
    int shift = Math.max(0, precision + 2 + other.middle.bitLength() - (int) (top() - exponent));
    BigInteger[] parts = middle.shiftLeft(shift).divideAndRemainder(other.middle);
    BigInteger error = parts[1].signum() == 0 ? BigInteger.ZERO : BigInteger.ONE;
    if (!isExact() || !other.isExact()) {
      BigInteger spread = parts[0].abs().add(error).multiply(BigInteger.valueOf(other.radius));
      BigInteger least = other.abs().lowest().middle;
      error =
          BigInteger.valueOf(radius).shiftLeft(shift).add(spread).divide(least).add(BigInteger.TWO);
    }
    return rounded(parts[0], error, exponent - other.exponent - shift, precision);
  }

  public RealBall over(long other) {
    return over(integer(other));
  }

  /** The root of the members that are not negative, of which there must be some. */
  public RealBall sqrt() {
    if (signum() <= 0) {
      return isZero() ? this : integer(0).widened((magnitude() + 1) >> 1);
    }
    long unit = Math.min(exponent, top() - 2L * bits - 2) & ~1L;
    BigInteger square = middle.shiftLeft((int) (exponent - unit));
    BigInteger root = floorRoot(square);
    int error = root.multiply(root).equals(square) ? 0 : 1;
    RealBall centre = rounded(root, error, unit / 2, bits);
    return isExact() ? centre : centre.plus(error().over(centre));
  }

  /** By one step of Newton's method from the root of the leading half. */
  private static BigInteger floorRoot(BigInteger square) {
    if (square.bitLength() < DOUBLE_BITS) {
      return BigInteger.valueOf((long) Math.sqrt(square.doubleValue()));
    }
    Interruption.check();
    int shift = square.bitLength() / 4 - 1;
    BigInteger guess = floorRoot(square.shiftRight(2 * shift)).shiftLeft(shift);
    BigInteger root = guess.add(square.divide(guess)).shiftRight(1);
    while (root.multiply(root).compareTo(square) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  /** The floor of the midpoint. */
  public BigInteger floor() {
    return exponent >= 0
        ? middle.shiftLeft(writtenExponent())
        : middle.shiftRight((int) Math.min(-exponent, Integer.MAX_VALUE));
  }

  /** The integer nearest to the midpoint. */
  public BigInteger nearestInteger() {
    return scaled(1).floor().add(BigInteger.ONE).shiftRight(1);
  }

  private int writtenExponent() {
    if (Math.abs(top()) > LONGEST_WRITTEN) {
      throw NoValue.outOfRange();
    }
    return (int) exponent;
  }

  /** The midpoint, exactly. */
  public Rational rational() {
    int power = writtenExponent();
    return power >= 0
        ? Rational.of(middle.shiftLeft(power))
        : Rational.of(middle, BigInteger.ONE.shiftLeft(-power));
  }

  /** The midpoint to some significant digits. */
  public BigDecimal decimal(int digits) {
    int tens = (int) ((top() - exponent + writtenExponent()) * Math.log10(2)) - digits - 10;
    RealBall scale = of(BigInteger.TEN.pow(Math.abs(tens)), bits + 4 * digits + 64);
    RealBall whole = tens >= 0 ? midpoint().over(scale) : midpoint().times(scale);
    return new BigDecimal(whole.nearestInteger(), -tens).round(new MathContext(digits));
  }

  /** The midpoint, which overflows and underflows as a double does. */
  public double doubleValue() {
    int dropped = Math.max(0, middle.bitLength() - Long.SIZE);
    long power = Math.max(-10_000, Math.min(10_000, exponent + dropped));
    return Math.scalb(middle.shiftRight(dropped).doubleValue(), (int) power);
  }

  @Override
  public String toString() {
    return doubleValue() + (isExact() ? "" : " +- 2^" + errorMagnitude());
  }
}

package glm.algebra.number;

import glm.base.error.GlmError;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms with a positive denominator: two longs while they suffice, a
 * {@link BigFraction} beyond.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private final long top;
  private final long bottom;
  private final @Nullable BigFraction big;

  private Rational(long top, long bottom, @Nullable BigFraction big) {
    this.top = top;
    this.bottom = bottom;
    this.big = big;
  }

  public static Rational of(long value) {
    return value == Long.MIN_VALUE ? of(value, 1) : new Rational(value, 1, null);
  }

  public static Rational of(BigInteger value) {
    return of(value, BigInteger.ONE);
  }

  public static Rational of(long top, long bottom) {
    if (top == Long.MIN_VALUE || bottom == Long.MIN_VALUE || bottom == 0) {
      return of(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }
    long common = Longs.gcd(top, bottom) * Long.signum(bottom);
    return new Rational(Longs.quotient(top, common), Longs.quotient(bottom, common), null);
  }

  public static Rational of(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new GlmError("division by zero");
    }
    if (Longs.fits(top) && Longs.fits(bottom)) {
      return of(top.longValue(), bottom.longValue());
    }
    return of(BigFraction.of(top, bottom));
  }

  private static Rational of(BigFraction value) {
    BigInteger top = value.getNumerator();
    BigInteger bottom = value.getDenominator();
    if (Longs.fits(top) && Longs.fits(bottom)) {
      return of(top.longValue(), bottom.longValue());
    }
    // BigFraction lets the sign sit in either part.
    return new Rational(
        0, 0, bottom.signum() > 0 ? value : BigFraction.of(top.negate(), bottom.negate()));
  }

  private BigFraction widened() {
    return big != null ? big : BigFraction.of(top, bottom);
  }

  public BigInteger numerator() {
    return big != null ? big.getNumerator() : BigInteger.valueOf(top);
  }

  public BigInteger denominator() {
    return big != null ? big.getDenominator() : BigInteger.valueOf(bottom);
  }

  public int signum() {
    return big != null ? big.getNumerator().signum() : Long.signum(top);
  }

  public boolean isInteger() {
    return big != null ? big.getDenominator().equals(BigInteger.ONE) : bottom == 1;
  }

  public Rational plus(Rational other) {
    if (big == null
        && other.big == null
        && Longs.productFits(top, other.bottom)
        && Longs.productFits(other.top, bottom)
        && Longs.productFits(bottom, other.bottom)
        && Longs.sumFits(top * other.bottom, other.top * bottom)) {
      return of(top * other.bottom + other.top * bottom, bottom * other.bottom);
    }
    return of(widened().add(other.widened()));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    if (big == null
        && other.big == null
        && Longs.productFits(top, other.top)
        && Longs.productFits(bottom, other.bottom)) {
      return of(top * other.top, bottom * other.bottom);
    }
    return of(widened().multiply(other.widened()));
  }

  public Rational over(Rational other) {
    return times(other.reciprocal());
  }

  public Rational reciprocal() {
    return big == null ? of(bottom, top) : of(denominator(), numerator());
  }

  public Rational negate() {
    return big == null ? new Rational(-top, bottom, null) : of(big.negate());
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? reciprocal() : this;
    int times = Math.abs(exponent);
    return of(
        LongOperations.power(base.numerator(), times),
        LongOperations.power(base.denominator(), times));
  }

  /** The greatest integer not above this number. */
  public BigInteger floor() {
    BigInteger[] parts = numerator().divideAndRemainder(denominator());
    return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  public double doubleValue() {
    return widened().doubleValue();
  }

  /** By cross products, since BigFraction's own order is wrong for two negatives. */
  @Override
  public int compareTo(Rational other) {
    return big == null
            && other.big == null
            && Longs.productFits(top, other.bottom)
            && Longs.productFits(other.top, bottom)
        ? Long.compare(top * other.bottom, other.top * bottom)
        : numerator()
            .multiply(other.denominator())
            .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rational other
        && top == other.top
        && bottom == other.bottom
        && (big == null || big.equals(other.big));
  }

  @Override
  public int hashCode() {
    return big != null ? big.hashCode() : Long.hashCode(top * 31 + bottom);
  }

  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}

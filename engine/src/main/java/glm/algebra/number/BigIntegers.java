package glm.algebra.number;

import java.math.BigInteger;

/** Faster routes to the gcds and exact quotients that cancellation needs. */
public final class BigIntegers {
  private BigIntegers() {}

  /** The non-negative gcd. BigInteger's own removes one bit a step; this uses Lehmer's method. */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    if (first.bitLength() < 63 && second.bitLength() < 63) {
      return BigInteger.valueOf(Longs.gcd(first.longValue(), second.longValue()));
    }
    return first.signum() == 0 ? second.abs() : gcd(new BigInteger[] {first}, second);
  }

  /** The non-negative gcd of a number and some others, none of which is zero. */
  public static BigInteger gcd(BigInteger[] others, BigInteger number) {
    BigInteger start = number.signum() == 0 ? others[0] : number;
    // Denominators are often powers of two, for which this takes no division.
    int twos = start.getLowestSetBit();
    BigInteger odd = start.abs().shiftRight(twos);
    // Neighbours tend to share factors, so a scattered order reaches 1 sooner.
    int count = others.length;
    int stride = (int) (count * 0.618) + 1;
    while (Longs.gcd(stride, count) != 1) {
      stride--;
    }
    for (int i = 0, at = count - 1; i < count && (twos > 0 || odd.bitLength() > 1); i++) {
      twos = twos == 0 ? 0 : Math.min(twos, others[at].getLowestSetBit());
      odd = odd.bitLength() > 1 ? reduced(odd, others[at]) : odd;
      at = at < stride ? at + count - stride : at - stride;
    }
    return odd.shiftLeft(twos);
  }

  private static BigInteger reduced(BigInteger common, BigInteger other) {
    if (common.bitLength() < 63 && other.bitLength() < 63) {
      long gcd = Longs.gcd(other.longValue(), common.longValue());
      return gcd == common.longValue() ? common : BigInteger.valueOf(gcd);
    }
    return euclid(common, other.remainder(common).abs());
  }

  private static BigInteger euclid(BigInteger larger, BigInteger smaller) {
    BigInteger a = larger;
    BigInteger b = smaller;
    while (b.bitLength() > Lehmer.LEADING_BITS) {
      Lehmer pair = new Lehmer(a, b);
      pair.reduce();
      a = pair.smaller();
      b = pair.larger().remainder(a);
    }
    return b.signum() == 0
        ? a
        : BigInteger.valueOf(Longs.gcd(b.longValue(), a.remainder(b).longValue()));
  }

  /** The least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger first, BigInteger second) {
    if (first.equals(second)) {
      return first;
    }
    BigInteger shared = gcd(first, second);
    return shared.equals(second) ? first : first.multiply(divideExactly(second, shared));
  }

  /** The quotient by a divisor that leaves no remainder. */
  public static BigInteger divideExactly(BigInteger dividend, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    if (divisor.signum() > 0 && divisor.bitLength() == twos + 1) {
      return dividend.shiftRight(twos);
    }
    return dividend.bitLength() < 63 && divisor.bitLength() < 63
        ? BigInteger.valueOf(Longs.quotient(dividend.longValue(), divisor.longValue()))
        : dividend.divide(divisor);
  }
}

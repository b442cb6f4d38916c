package glm.num;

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
    for (int i = 0; i < others.length && twos > 0; i++) {
      twos = Math.min(twos, others[i].getLowestSetBit());
    }
    for (int i = 0; i < others.length && odd.bitLength() > 1; i++) {
      odd = euclid(odd, others[i].remainder(odd).abs());
    }
    return odd.shiftLeft(twos);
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

  /** The quotient by a divisor that leaves no remainder. */
  public static BigInteger divideExactly(BigInteger dividend, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    if (divisor.signum() > 0 && divisor.bitLength() == twos + 1) {
      return dividend.shiftRight(twos);
    }
    return dividend.bitLength() < 63 && divisor.bitLength() < 63
        ? BigInteger.valueOf(dividend.longValue() / divisor.longValue())
        : dividend.divide(divisor);
  }
}

package glm.num;

import java.math.BigInteger;

/** Faster routes to the gcds and exact quotients that cancellation needs. */
public final class BigIntegers {
  private BigIntegers() {}

  /** The non-negative gcd. BigInteger's own removes one bit a step; this uses Lehmer's method. */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    if (first.signum() == 0 || second.signum() == 0) {
      return first.add(second).abs();
    }
    int firstTwos = first.getLowestSetBit();
    int secondTwos = second.getLowestSetBit();
    BigInteger a = first.abs().shiftRight(firstTwos);
    BigInteger b = second.abs().shiftRight(secondTwos);
    return oddGcd(a.max(b), a.min(b)).shiftLeft(Math.min(firstTwos, secondTwos));
  }

  private static BigInteger oddGcd(BigInteger larger, BigInteger smaller) {
    BigInteger a = larger;
    BigInteger b = smaller;
    while (b.bitLength() > 62) {
      int shift = a.bitLength() - 62;
      long[] step = lehmerStep(a.shiftRight(shift).longValue(), b.shiftRight(shift).longValue());
      BigInteger next = step[1] == 0 ? a.mod(b) : combine(a, step[2], b, step[3]);
      a = step[1] == 0 ? b : combine(a, step[0], b, step[1]);
      b = next;
    }
    if (b.signum() == 0 || b.equals(BigInteger.ONE)) {
      return b.signum() == 0 ? a : b;
    }
    return BigInteger.valueOf(Longs.gcd(b.longValue(), a.mod(b).longValue()));
  }

  /** The matrix of those Euclidean steps that the leading words alone decide. */
  private static long[] lehmerStep(long leadingA, long leadingB) {
    long x = leadingA;
    long y = leadingB;
    long[] m = {1, 0, 0, 1};
    while (y + m[2] > 0 && y + m[3] > 0) {
      long quotient = (x + m[0]) / (y + m[2]);
      if (quotient != (x + m[1]) / (y + m[3])) {
        break;
      }
      long nextC = m[0] - quotient * m[2];
      long nextD = m[1] - quotient * m[3];
      m[0] = m[2];
      m[1] = m[3];
      m[2] = nextC;
      m[3] = nextD;
      long rest = x - quotient * y;
      x = y;
      y = rest;
    }
    return m;
  }

  private static BigInteger combine(BigInteger a, long timesA, BigInteger b, long timesB) {
    return a.multiply(BigInteger.valueOf(timesA)).add(b.multiply(BigInteger.valueOf(timesB)));
  }

  /** The quotient by a divisor that leaves no remainder. */
  public static BigInteger divideExactly(BigInteger dividend, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    BigInteger odd = divisor.shiftRight(twos);
    BigInteger shifted = dividend.shiftRight(twos);
    return odd.equals(BigInteger.ONE) ? shifted : shifted.divide(odd);
  }
}

package glm.algebra.number;

import java.math.BigInteger;

/** Integer arithmetic on machine words. */
public final class Longs {
  private Longs() {}

  /** The non-negative gcd. Neither argument may be {@code Long.MIN_VALUE}. */
  public static long gcd(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Whether {@code a*b} is a long that can also be negated. */
  public static boolean productFits(long a, long b) {
    // Only the optimising compiler has an instruction for the high word.
    if (a == (int) a && b == (int) b) {
      return true;
    }
    long low = a * b;
    return Math.multiplyHigh(a, b) == low >> 63 && low != Long.MIN_VALUE;
  }

  /** Whether {@code a+b} is a long that can also be negated. */
  public static boolean sumFits(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) >= 0 && sum != Long.MIN_VALUE;
  }

  /** Whether the number is a long that can also be negated. */
  public static boolean fits(BigInteger value) {
    int bits = value.bitLength();
    return bits < 63 || bits == 63 && value.longValue() != Long.MIN_VALUE;
  }

  /** Scrambles the bits, so that neighbouring inputs give unrelated hashes. */
  public static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}

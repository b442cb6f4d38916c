package glm.algebra.number;

import java.math.BigInteger;

/** Integer arithmetic on machine words. */
public final class Longs {
  private Longs() {}

  /** The non-negative gcd. Neither argument may be {@code Long.MIN_VALUE}. */
  public static long gcd(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    while (b != 0 && (a | b) > Integer.MAX_VALUE) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return b == 0 ? a : gcd((int) a, (int) b);
  }

  /** The quick compiler divides ints in one instruction, but longs through a call. */
  private static int gcd(int first, int second) {
    int a = first;
    int b = second;
    while (b > 1) {
      int rest = a % b;
      a = b;
      b = rest;
    }
    return b == 0 ? a : 1;
  }

  /** {@code a/b}, in ints if they suffice. */
  public static long quotient(long a, long b) {
    return a == (int) a && b == (int) b && b > 0 ? (int) a / (int) b : a / b;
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

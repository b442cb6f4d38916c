package glm.algebra.number;

import glm.base.error.Interruption;
import java.math.BigInteger;

/** Euclid's algorithm in place, many steps at a time, as far as the leading bits decide them. */
final class Lehmer {
  static final int LEADING_BITS = 62;
  private static final long WORD = 0xffffffffL;

  /** Words of 32 bits, the lowest first. */
  private final int[] larger;

  private final int[] smaller;
  private int length;

  /** For positive numbers, the larger first. */
  Lehmer(BigInteger a, BigInteger b) {
    length = (a.bitLength() + 31) / 32;
    larger = words(a, length);
    smaller = words(b, length);
  }

  /** Stops, short of zero, when the numbers are short or a quotient cannot be guessed. */
  void reduce() {
    while (length > 2 && step()) {
      Interruption.check();
      while (larger[length - 1] == 0) {
        length--;
      }
    }
  }

  private boolean step() {
    int zeros = Integer.numberOfLeadingZeros(larger[length - 1]);
    long x = leading(larger, zeros);
    long y = leading(smaller, zeros);
    // x = u0*larger + v0*smaller and y = u1*larger + v1*smaller, with alternating signs.
    long u0 = 1;
    long v0 = 0;
    long u1 = 0;
    long v1 = 1;
    while (y != 0) {
      long quotient = x / y;
      long rest = x - quotient * y;
      long u2 = u0 - quotient * u1;
      long v2 = v0 - quotient * v1;
      // Collins's condition. It also keeps the cofactors below 2^31.
      if (rest < Math.abs(v2) || y - rest < Math.abs(v2 - v1)) {
        break;
      }
      x = y;
      y = rest;
      u0 = u1;
      v0 = v1;
      u1 = u2;
      v1 = v2;
    }
    if (v0 != 0) {
      combine(u0, v0, u1, v1);
    }
    return v0 != 0;
  }

  private long leading(int[] words, int zeros) {
    long top = (long) words[length - 1] << 32 | words[length - 2] & WORD;
    return (top << zeros | (words[length - 3] & WORD) >>> 32 - zeros) >>> 64 - LEADING_BITS;
  }

  private void combine(long u0, long v0, long u1, long v1) {
    long first = 0;
    long second = 0;
    for (int i = 0; i < length; i++) {
      long a = larger[i] & WORD;
      long b = smaller[i] & WORD;
      first = (first >> 32) + u0 * a + v0 * b;
      second = (second >> 32) + u1 * a + v1 * b;
      larger[i] = (int) first;
      smaller[i] = (int) second;
    }
  }

  BigInteger larger() {
    return number(larger);
  }

  BigInteger smaller() {
    return number(smaller);
  }

  private static int[] words(BigInteger number, int count) {
    byte[] bytes = number.toByteArray();
    int[] words = new int[count];
    for (int at = Math.min(bytes.length, 4 * count) - 1; at >= 0; at--) {
      words[at >> 2] |= (bytes[bytes.length - 1 - at] & 0xff) << (at << 3);
    }
    return words;
  }

  private BigInteger number(int[] words) {
    byte[] bytes = new byte[4 * length];
    for (int at = 0; at < bytes.length; at++) {
      bytes[bytes.length - 1 - at] = (byte) (words[at >> 2] >> (at << 3));
    }
    return new BigInteger(1, bytes);
  }
}

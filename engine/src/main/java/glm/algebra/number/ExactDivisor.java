package glm.algebra.number;

import static glm.algebra.number.LimbList.MASK;

import java.math.BigInteger;

/**
 * Divides members of a {@link LimbList} by one number, from the lowest limb up as Jebelean does.
 * That takes only multiplications, and shows whether the division was exact.
 */
final class ExactDivisor {
  private final int twos;
  private final LimbList odd;

  /** The inverse of the odd part, modulo 2^64. */
  private final long inverse;

  private int[] rest = {};

  /** For a positive number. */
  ExactDivisor(BigInteger divisor) {
    twos = divisor.getLowestSetBit();
    odd = LimbList.of(divisor.shiftRight(twos));
    long low = odd.longValue(0);
    long guess = low;
    // Newton's method doubles the three bits that are right at first.
    for (int step = 0; step < 5; step++) {
      guess *= 2 - low * guess;
    }
    inverse = guess;
  }

  /** Appends the quotient of one member to another list, unless there is a remainder. */
  boolean divide(LimbList values, int index, LimbList quotients) {
    int length = withoutTwos(values, index);
    int count = length - odd.starts[1] + 1;
    if (count <= 0) {
      return false;
    }
    if (odd.longest == 1) {
      return divideByLimb(length, quotients, values.negative[index]);
    }
    int at = quotients.open(count + 1);
    int[] left = rest;
    for (int k = 0; k < count; k += 2) {
      long pair = (left[k] & MASK | (long) left[k + 1] << Integer.SIZE) * inverse;
      long high = k + 1 < count ? pair >>> Integer.SIZE : 0;
      quotients.limbs[at + k] = (int) pair;
      quotients.limbs[at + k + 1] = (int) high;
      if (odd.addMultiple(0, pair & MASK, high, LimbList.SUBTRACT, left, k, length)) {
        return false;
      }
    }
    for (int k = count; k < length; k++) {
      if (left[k] != 0) {
        return false;
      }
    }
    quotients.close(count, values.negative[index]);
    return true;
  }

  private boolean divideByLimb(int length, LimbList quotients, boolean negative) {
    int at = quotients.open(length);
    int[] own = quotients.limbs;
    int[] left = rest;
    long divisor = odd.limbs[0] & MASK;
    long borrow = 0;
    for (int k = 0; k < length; k++) {
      long difference = (left[k] & MASK) - borrow;
      long limb = difference * inverse & MASK;
      own[at + k] = (int) limb;
      borrow = (limb * divisor >>> Integer.SIZE) - (difference >> Integer.SIZE);
    }
    if (borrow == 0) {
      quotients.close(length, negative);
    }
    return borrow == 0;
  }

  /**
   * Copies a magnitude to {@link #rest} without the power of two. Its length, or 0 if bits are
   * lost.
   */
  private int withoutTwos(LimbList values, int index) {
    int[] limbs = values.limbs;
    int from = values.starts[index] + twos / Integer.SIZE;
    int length = values.starts[index + 1] - from;
    if (length <= 0) {
      return 0;
    }
    int shift = twos % Integer.SIZE;
    int lost = limbs[from] & (1 << shift) - 1;
    for (int k = values.starts[index]; k < from; k++) {
      lost |= limbs[k];
    }
    rest = length > rest.length ? new int[length] : rest;
    int[] shifted = rest;
    long window = 0;
    for (int k = length - 1; k >= 0; k--) {
      window = window << Integer.SIZE | limbs[from + k] & MASK;
      shifted[k] = (int) (window >>> shift);
    }
    return lost == 0 ? length : 0;
  }
}

package glm.algebra.number;

import java.math.BigInteger;

/**
 * Divides members of a {@link LimbList} by one number, from the lowest limb up as Jebelean does.
 * That takes only multiplications, and shows whether the division was exact.
 */
final class ExactDivisor {
  private final int twos;
  private final LimbList odd;

  /** The inverse of the lowest limb of the odd part, modulo 2^32. */
  private final int inverse;

  private int[] rest = {};

  /** For a positive number. */
  ExactDivisor(BigInteger divisor) {
    twos = divisor.getLowestSetBit();
    odd = LimbList.of(divisor.shiftRight(twos));
    int low = odd.limbs[0];
    int guess = low;
    // Newton's method doubles the three bits that are right at first.
    for (int step = 0; step < 4; step++) {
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
    int at = quotients.open(count);
    int[] left = rest;
    for (int k = 0; k < count; k++) {
      int limb = left[k] * inverse;
      quotients.limbs[at + k] = limb;
      if (odd.subtractMultiple(0, limb & LimbList.MASK, left, k, length)) {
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
    for (int k = 0; k < length; k++) {
      long above = k + 1 < length ? (long) limbs[from + k + 1] << Integer.SIZE : 0;
      rest[k] = (int) ((above | limbs[from + k] & LimbList.MASK) >>> shift);
    }
    return lost == 0 ? length : 0;
  }
}

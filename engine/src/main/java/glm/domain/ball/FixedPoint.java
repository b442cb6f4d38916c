package glm.domain.ball;

import glm.base.error.Interruption;
import java.math.BigInteger;

/**
 * A small number with many places, changed in place. Its limbs are so short that a product needs no
 * carry until the end, which makes a series several times faster than in {@link BigInteger}.
 */
final class FixedPoint {
  static final int LIMB_BITS = 27;

  /** A column of more products than this could overflow, and Toom's method is then faster. */
  static final int MOST_LIMBS_BY_COLUMNS = 400;

  private static final long MASK = (1L << LIMB_BITS) - 1;

  /** The whole part, which has the sign, and then the places. */
  private final long[] limbs;

  /** An integer, with so many limbs of places. */
  FixedPoint(long whole, int count) {
    limbs = new long[count + 1];
    limbs[0] = whole;
  }

  /** A number of units in the last place. */
  static FixedPoint of(BigInteger units, int count) {
    FixedPoint number = new FixedPoint(0, count);
    byte[] bytes = units.toByteArray();
    int next = bytes.length - 1;
    long held = 0;
    for (int k = count, bits = 0; k >= 0; k--, bits -= LIMB_BITS) {
      for (; bits < LIMB_BITS && next >= 0; bits += Byte.SIZE, next--) {
        held += (long) (next == 0 ? bytes[0] : bytes[next] & 0xff) << bits;
      }
      number.limbs[k] = k == 0 ? held : held & MASK;
      held >>= LIMB_BITS;
    }
    return number;
  }

  /** The number of units in the last place. */
  BigInteger units() {
    carry();
    byte[] bytes = new byte[limbs.length * LIMB_BITS / Byte.SIZE + 1];
    int k = limbs.length - 1;
    long held = 0;
    for (int next = bytes.length - 1, bits = 0; next >= 0; next--, bits -= Byte.SIZE) {
      if (bits < Byte.SIZE && k >= 0) {
        held += limbs[k--] << bits;
        bits += LIMB_BITS;
      }
      bytes[next] = (byte) held;
      held >>= Byte.SIZE;
    }
    return new BigInteger(bytes);
  }

  /** The product, which is out by at most as many units as there are limbs. */
  FixedPoint times(FixedPoint other) {
    int count = limbs.length - 1;
    if (count > MOST_LIMBS_BY_COLUMNS) {
      Interruption.check();
      return of(units().multiply(other.units()).shiftRight(count * LIMB_BITS), count);
    }
    carry();
    other.carry();
    FixedPoint product = new FixedPoint(0, count);
    long[] mine = limbs;
    long[] theirs = other.limbs;
    long column = 0;
    for (int k = count + 1; k >= 0; k--) {
      for (int j = Math.max(0, k - count), last = Math.min(k, count); j <= last; j++) {
        column += mine[j] * theirs[k - j];
      }
      if (k <= count) {
        product.limbs[k] = k == 0 ? column : column & MASK;
      }
      column >>= LIMB_BITS;
    }
    return product;
  }

  /**
   * Multiplies by a fraction up to 1, losing less than a unit, and adds another number.
   *
   * @param bottom below {@code 2^35}
   */
  void scaleAndAdd(long top, long bottom, FixedPoint other) {
    if (top > 1) {
      carry();
    }
    long rest = 0;
    for (int k = 0; k < limbs.length; k++) {
      long dividend = (rest << LIMB_BITS) + limbs[k] * top;
      long quotient = dividend / bottom;
      rest = dividend - quotient * bottom;
      limbs[k] = quotient + other.limbs[k];
    }
  }

  private void carry() {
    for (int k = limbs.length - 1; k > 0; k--) {
      limbs[k - 1] += limbs[k] >> LIMB_BITS;
      limbs[k] &= MASK;
    }
  }
}

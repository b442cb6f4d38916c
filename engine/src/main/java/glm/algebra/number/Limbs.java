package glm.algebra.number;

import java.math.BigInteger;

/** Conversions between integers and their digits in base {@code 2^width}, the lowest first. */
final class Limbs {
  private Limbs() {}

  static int count(int bits, int width) {
    return Math.max(1, (bits + width - 1) / width);
  }

  /** So many limbs of each value, by limb and then by value. */
  static long[][] split(Integers values, int width, int count) {
    long[][] limbs = new long[count][values.size()];
    LimbList flat = values.limbsIfKnown();
    for (int j = 0; j < values.size(); j++) {
      if (values.isSmall()) {
        split(values.smallAt(j), width, limbs, j);
      } else if (flat != null) {
        for (int k = 0; k < count; k++) {
          long limb = flat.bitsAt(j, k * width, width);
          limbs[k][j] = flat.negative[j] ? -limb : limb;
        }
      } else {
        split(values.at(j), width, limbs, j);
      }
    }
    return limbs;
  }

  /** Writes the limbs of a value, each with its sign, to {@code limbs[k][index]}. */
  static void split(long value, int width, long[][] limbs, int index) {
    long rest = Math.abs(value);
    for (int k = 0; rest != 0; k++, rest >>>= width) {
      long limb = rest & (1L << width) - 1;
      limbs[k][index] = value < 0 ? -limb : limb;
    }
  }

  /** Writes the limbs of a value, each with its sign, to {@code limbs[k][index]}. */
  static void split(BigInteger value, int width, long[][] limbs, int index) {
    if (value.bitLength() < 63) {
      split(value.longValue(), width, limbs, index);
      return;
    }
    byte[] bytes = value.abs().toByteArray();
    long sign = value.signum();
    long limb = 0;
    int filled = 0;
    int k = 0;
    for (int at = bytes.length - 1; at >= 0; at--) {
      long next = bytes[at] & 0xff;
      limb |= next << filled;
      filled += Byte.SIZE;
      if (filled >= width && k < limbs.length) {
        limbs[k++][index] = sign * (limb & (1L << width) - 1);
        filled -= width;
        limb = next >>> Byte.SIZE - filled;
      }
    }
    if (limb != 0) {
      limbs[k][index] = sign * limb;
    }
  }

  /** The integer with the given 64-bit words in two's complement. */
  static BigInteger join(long[] words, int count) {
    byte[] bytes = new byte[count * Long.BYTES];
    for (int at = 0; at < bytes.length; at++) {
      bytes[bytes.length - 1 - at] = (byte) (words[at >> 3] >> (at << 3));
    }
    return new BigInteger(bytes);
  }
}

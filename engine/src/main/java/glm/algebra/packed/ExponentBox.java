package glm.algebra.packed;

import org.jspecify.annotations.Nullable;

/**
 * Numbers the lists of exponents up to some degrees, with one digit for each. Within the box, the
 * key of a product is the sum of its factors' keys, and keys are in lexicographic order.
 */
public final class ExponentBox {
  private final long[] strides;
  private final long size;

  private ExponentBox(long[] strides, long size) {
    this.strides = strides;
    this.size = size;
  }

  /** For the greatest exponents; null if the keys would not fit a long. */
  public static @Nullable ExponentBox of(long[] degrees) {
    long[] strides = new long[degrees.length];
    long size = 1;
    for (int k = degrees.length - 1; k >= 0; k--) {
      if (degrees[k] > Integer.MAX_VALUE || size > (1L << 62) / (degrees[k] + 1)) {
        return null;
      }
      strides[k] = size;
      size *= degrees[k] + 1;
    }
    return new ExponentBox(strides, size);
  }

  public int digits() {
    return strides.length;
  }

  /** The number of keys. */
  public long size() {
    return size;
  }

  /** What one more in an exponent adds to a key. */
  public long stride(int digit) {
    return strides[digit];
  }

  /** Fills in the exponents of a key, and gives a bit for each of the first that is not zero. */
  public int decode(long key, int[] exponents) {
    int present = 0;
    long rest = key;
    for (int k = 0; k < exponents.length; k++) {
      // Division is much faster on ints, and in a larger box most exponents are 0.
      int exponent =
          size <= Integer.MAX_VALUE
              ? (int) rest / (int) strides[k]
              : rest < strides[k] ? 0 : (int) (rest / strides[k]);
      rest -= exponent * strides[k];
      exponents[k] = exponent;
      present |= -exponent >>> 31 << k;
    }
    return present;
  }
}

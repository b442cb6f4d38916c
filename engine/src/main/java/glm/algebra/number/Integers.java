package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;

/** A growing list of integers, held as longs until one of them does not fit. */
public final class Integers {
  private static final long[] NO_LONGS = {};
  private static final BigInteger[] NO_BIGS = {};

  private long[] small;
  private BigInteger[] big;
  private int size;

  /** What {@link #bits} gave when there were {@link #measured} values. */
  private int bits;

  private int measured;

  public Integers(int capacity) {
    small = new long[Math.max(1, capacity)];
    big = NO_BIGS;
  }

  /** A view of whichever array is not empty. */
  public Integers(long[] small, BigInteger[] big) {
    this.small = small;
    this.big = big;
    this.size = small.length + big.length;
  }

  public int size() {
    return size;
  }

  public boolean isSmall() {
    return big.length == 0;
  }

  public long smallAt(int index) {
    return small[index];
  }

  public BigInteger at(int index) {
    return isSmall() ? BigInteger.valueOf(small[index]) : big[index];
  }

  /** Appends any long but {@code Long.MIN_VALUE}. */
  public void add(long value) {
    if (!isSmall()) {
      add(BigInteger.valueOf(value));
      return;
    }
    if (size == small.length) {
      small = Arrays.copyOf(small, 2 * size + 1);
    }
    small[size++] = value;
  }

  public void add(BigInteger value) {
    if (isSmall()) {
      if (Longs.fits(value)) {
        add(value.longValue());
        return;
      }
      big = new BigInteger[Math.max(small.length, size + 1)];
      for (int i = 0; i < size; i++) {
        big[i] = BigInteger.valueOf(small[i]);
      }
      small = NO_LONGS;
    }
    if (size == big.length) {
      big = Arrays.copyOf(big, 2 * size);
    }
    big[size++] = value;
  }

  /** Appends one member of another list. */
  public void add(Integers source, int index) {
    if (source.isSmall()) {
      add(source.small[index]);
    } else {
      add(source.big[index]);
    }
  }

  public void addNegated(Integers source, int index) {
    if (source.isSmall()) {
      add(-source.small[index]);
    } else {
      add(source.big[index].negate());
    }
  }

  /** The values of a list that {@link #isSmall}. Do not change the array. */
  public long[] longs() {
    return small.length == size ? small : Arrays.copyOf(small, size);
  }

  /** The values. Do not change the array. */
  public BigInteger[] bigs() {
    if (big.length == size) {
      return big;
    }
    BigInteger[] all = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      all[i] = at(i);
    }
    return all;
  }

  /** A number of bits that holds the magnitude of every value. */
  public int bits() {
    if (measured != size) {
      bits = measure();
      measured = size;
    }
    return bits;
  }

  private int measure() {
    if (isSmall()) {
      long all = 0;
      for (int i = 0; i < size; i++) {
        all |= Math.abs(small[i]);
      }
      return Long.SIZE - Long.numberOfLeadingZeros(all);
    }
    int longest = 0;
    for (int i = 0; i < size; i++) {
      longest = Math.max(longest, big[i].bitLength());
    }
    // The length of a negative power of two is one less than that of its magnitude.
    return longest + 1;
  }
}

package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A growing list of integers of any length, in one array. Series have many thousands of
 * coefficients of a few words each, and as BigIntegers those take longer to allocate and collect
 * than to multiply.
 */
final class LimbList {
  static final long MASK = 0xffffffffL;

  /** The two ways in which a product goes into a sum. */
  static final int ADD = 0;

  static final int SUBTRACT = -1;

  /**
   * The magnitudes one after another, in base 2^32, the lowest limb first and the highest not 0.
   */
  int[] limbs;

  /** Where each magnitude starts, and then where the last ends. */
  int[] starts;

  boolean[] negative;
  int size;

  /** The most limbs of any member. */
  int longest;

  LimbList(int capacity, int limbsInAll) {
    this(new int[limbsInAll], new int[capacity + 1], new boolean[capacity]);
  }

  private LimbList(int[] limbs, int[] starts, boolean[] negative) {
    this.limbs = limbs;
    this.starts = starts;
    this.negative = negative;
  }

  static LimbList of(BigInteger value) {
    LimbList list = new LimbList(1, 0);
    list.add(value);
    return list;
  }

  int length(int index) {
    return starts[index + 1] - starts[index];
  }

  void clear() {
    size = 0;
    longest = 0;
  }

  /** Makes room for a member, whose limbs go from the place returned. {@link #close} ends it. */
  int open(int length) {
    if (size == negative.length) {
      negative = Arrays.copyOf(negative, 2 * size + 1);
      starts = Arrays.copyOf(starts, 2 * size + 2);
    }
    int at = starts[size];
    if (at + length > limbs.length) {
      limbs = Arrays.copyOf(limbs, at + length + at / 2);
    }
    return at;
  }

  void close(int length, boolean isNegative) {
    int start = starts[size];
    int used = length;
    while (used > 0 && limbs[start + used - 1] == 0) {
      used--;
    }
    longest = used > longest ? used : longest;
    negative[size] = isNegative && used > 0;
    starts[++size] = start + used;
  }

  /** Ends a member whose limbs were written in two's complement. */
  void closeSigned(int length) {
    int start = starts[size];
    addSigned(limbs, start, significant(limbs, start, length));
  }

  /** The length of a number in two's complement, with just one limb that only holds its sign. */
  static int significant(int[] number, int from, int length) {
    int sign = number[from + length - 1] >> Integer.SIZE - 1;
    int last = from + length - 1;
    while (last > from && number[last] == sign && number[last - 1] == sign) {
      last--;
    }
    return last - from + 1;
  }

  /** Appends a number in two's complement. */
  void addSigned(int[] number, int from, int length) {
    int at = open(length);
    int[] own = limbs;
    int sign = number[from + length - 1] >> Integer.SIZE - 1;
    long carry = -sign;
    for (int k = 0; k < length; k++) {
      carry += (number[from + k] ^ sign) & MASK;
      own[at + k] = (int) carry;
      carry >>>= Integer.SIZE;
    }
    close(length, sign != 0);
  }

  void add(long value) {
    int at = open(2);
    long magnitude = value < 0 ? -value : value;
    limbs[at] = (int) magnitude;
    limbs[at + 1] = (int) (magnitude >>> Integer.SIZE);
    close(2, value < 0);
  }

  void add(BigInteger value) {
    byte[] bytes = value.toByteArray();
    int length = bytes.length / Integer.BYTES + 1;
    int at = open(length);
    int[] own = limbs;
    int from = bytes.length;
    for (; from >= Integer.BYTES; from -= Integer.BYTES) {
      own[at++] =
          bytes[from - 4] << 24
              | (bytes[from - 3] & 0xff) << 16
              | (bytes[from - 2] & 0xff) << 8
              | bytes[from - 1] & 0xff;
    }
    int top = bytes[0] < 0 ? -1 : 0;
    for (int k = 0; k < from; k++) {
      top = top << Byte.SIZE | bytes[k] & 0xff;
    }
    own[at] = top;
    closeSigned(length);
  }

  void add(LimbList source, int index, boolean negated) {
    int from = source.starts[index];
    int length = source.starts[index + 1] - from;
    int at = open(length);
    System.arraycopy(source.limbs, from, limbs, at, length);
    close(length, source.negative[index] != negated);
  }

  /** Appends all the members of another list. */
  void addAll(LimbList source) {
    if (size + source.size > negative.length) {
      negative = Arrays.copyOf(negative, size + source.size);
      starts = Arrays.copyOf(starts, size + source.size + 1);
    }
    int at = starts[size];
    int length = source.starts[source.size];
    limbs = at + length > limbs.length ? Arrays.copyOf(limbs, at + length) : limbs;
    System.arraycopy(source.limbs, 0, limbs, at, length);
    System.arraycopy(source.negative, 0, negative, size, source.size);
    for (int i = 1; i <= source.size; i++) {
      starts[size + i] = at + source.starts[i];
    }
    size += source.size;
    longest = Math.max(longest, source.longest);
  }

  /** Appends the product of a member of one list and the first of another. */
  void addProduct(LimbList source, int index, LimbList factor) {
    int length = source.length(index) + factor.starts[1];
    int at = open(length);
    for (int k = at; k < at + length; k++) {
      limbs[k] = 0;
    }
    source.addProductTo(index, factor, 0, ADD, limbs, at, at + length);
    close(length, source.negative[index] != factor.negative[0]);
  }

  /** Appends a member times an int. */
  void addProduct(LimbList source, int index, int factor) {
    int from = source.starts[index];
    int length = source.starts[index + 1] - from;
    int at = open(length + 1);
    int[] own = limbs;
    int[] others = source.limbs;
    long size = Math.abs((long) factor);
    long carry = 0;
    for (int k = 0; k < length; k++) {
      carry += (others[from + k] & MASK) * size;
      own[at + k] = (int) carry;
      carry >>>= Integer.SIZE;
    }
    own[at + length] = (int) carry;
    close(length + 1, source.negative[index] != factor < 0);
  }

  /**
   * Adds or subtracts the product of two magnitudes, in the number in a range of an array. It is
   * fastest if this list has the longer.
   */
  void addProductTo(int index, LimbList other, int which, int way, int[] sum, int from, int to) {
    int[] factor = other.limbs;
    int at = from;
    for (int k = other.starts[which], end = other.starts[which + 1]; k < end; k += 2, at += 2) {
      long high = k + 1 < end ? factor[k + 1] & MASK : 0;
      addMultiple(index, factor[k] & MASK, high, way, sum, at, to);
    }
  }

  /**
   * The same for a factor of two limbs. Subtracting is adding to the complement.
   *
   * @return whether anything was carried beyond the range
   */
  boolean addMultiple(int index, long low, long high, int way, int[] sum, int from, int to) {
    int[] own = limbs;
    int at = from;
    long carry = 0;
    if (high == 0) {
      for (int k = starts[index], end = starts[index + 1]; k < end; k++) {
        carry += (own[k] & MASK) * low + ((sum[at] ^ way) & MASK);
        sum[at++] = (int) carry ^ way;
        carry >>>= Integer.SIZE;
      }
    } else {
      for (int k = starts[index], end = starts[index + 1]; k < end; k++) {
        long limb = own[k] & MASK;
        long column = limb * low + ((sum[at] ^ way) & MASK) + (carry & MASK);
        sum[at++] = (int) column ^ way;
        carry = limb * high + (column >>> Integer.SIZE) + (carry >>> Integer.SIZE);
      }
    }
    while (carry != 0 && at < to) {
      long column = (carry & MASK) + ((sum[at] ^ way) & MASK);
      sum[at++] = (int) column ^ way;
      carry = (carry >>> Integer.SIZE) + (column >>> Integer.SIZE);
    }
    return carry != 0;
  }

  /** The negatives, which share these magnitudes. Neither list may grow afterwards. */
  LimbList negated() {
    LimbList list = new LimbList(limbs, starts, new boolean[size]);
    for (int i = 0; i < size; i++) {
      list.negative[i] = !negative[i] && starts[i + 1] > starts[i];
    }
    list.size = size;
    list.longest = longest;
    return list;
  }

  int signum(int index) {
    return negative[index] ? -1 : starts[index + 1] > starts[index] ? 1 : 0;
  }

  /** Up to 63 bits of a magnitude, from some place on. */
  long bitsAt(int index, int place, int count) {
    int at = starts[index] + (place >>> 5);
    int left = starts[index + 1] - at;
    int shift = place & Integer.SIZE - 1;
    long low =
        left <= 0 ? 0 : limbs[at] & MASK | (left == 1 ? 0 : (long) limbs[at + 1] << Integer.SIZE);
    long high = left <= 2 ? 0 : (long) limbs[at + 2] << Integer.SIZE << Integer.SIZE - shift;
    return (low >>> shift | high) & (1L << count) - 1;
  }

  /** As {@link BigInteger#longValue}. */
  long longValue(int index) {
    int at = starts[index];
    int length = starts[index + 1] - at;
    long low =
        length == 0
            ? 0
            : limbs[at] & MASK | (length == 1 ? 0 : (long) limbs[at + 1] << Integer.SIZE);
    return negative[index] ? -low : low;
  }

  BigInteger at(int index) {
    byte[] bytes = new byte[length(index) * Integer.BYTES];
    for (int k = starts[index], at = bytes.length; at > 0; k++) {
      int limb = limbs[k];
      bytes[--at] = (byte) limb;
      bytes[--at] = (byte) (limb >>> 8);
      bytes[--at] = (byte) (limb >>> 16);
      bytes[--at] = (byte) (limb >>> 24);
    }
    return new BigInteger(negative[index] ? -1 : 1, bytes);
  }

  /** The bits of the greatest magnitude. */
  int bits() {
    int tops = 0;
    for (int i = 0; i < size && longest > 0; i++) {
      tops |= starts[i + 1] - starts[i] == longest ? limbs[starts[i + 1] - 1] : 0;
    }
    return longest == 0 ? 0 : longest * Integer.SIZE - Integer.numberOfLeadingZeros(tops);
  }

  /** Lets go of spare room, if there is much. */
  void trim() {
    int used = starts[size];
    limbs = used < limbs.length - limbs.length / 4 ? Arrays.copyOf(limbs, used) : limbs;
  }
}

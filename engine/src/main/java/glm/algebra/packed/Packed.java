package glm.algebra.packed;

import glm.algebra.number.Integers;
import glm.algebra.number.ProductSums;
import java.util.Arrays;

/**
 * A polynomial whose monomials are the keys of some {@link ExponentBox}, in no particular order.
 */
public final class Packed {
  public final long[] keys;
  public final Integers coefficients;

  /** A length that holds every coefficient. */
  public final int bits;

  /** From distinct keys and coefficients that are not zero. Neither may change afterwards. */
  public Packed(long[] keys, Integers coefficients) {
    this.keys = keys;
    this.coefficients = coefficients;
    this.bits = coefficients.bits();
  }

  /** From the first sums and their keys, leaving out those that are zero and one key. */
  static Packed ofSums(long[] allKeys, ProductSums sums, int count, long droppedKey) {
    long[] keys = new long[count];
    Integers coefficients = new Integers(count);
    for (int slot = 0; slot < count; slot++) {
      long value = allKeys[slot] == droppedKey ? 0 : sums.smallAt(slot);
      if (value != 0) {
        keys[coefficients.size()] = allKeys[slot];
        if (value == ProductSums.TOO_LARGE) {
          sums.addLastLargeTo(coefficients);
        } else {
          coefficients.add(value);
        }
      }
    }
    int size = coefficients.size();
    return new Packed(size == count ? keys : Arrays.copyOf(keys, size), coefficients);
  }

  /** The sum of some terms with keys below {@code box}, of which no three have the same key. */
  public static Packed merged(long[] keys, Integers coefficients, long box) {
    Slots slots = new Slots(box, keys.length);
    int[] targets = new int[keys.length];
    slots.find(0, keys, 0, keys.length, targets);
    ProductSums sums = ProductSums.create(1, coefficients.bits(), 2);
    sums.useRow(coefficients);
    sums.reserve(slots.size);
    sums.add(1, 0, targets, 0, keys.length);
    return ofSums(slots.keys, sums, slots.size, box);
  }

  /** The terms of several parts, which have no key in common. */
  static Packed joined(Packed[] parts) {
    int size = 0;
    for (Packed part : parts) {
      size += part.size();
    }
    long[] keys = new long[size];
    Integers coefficients = new Integers(size);
    for (Packed part : parts) {
      System.arraycopy(part.keys, 0, keys, coefficients.size(), part.size());
      for (int i = 0; i < part.size(); i++) {
        coefficients.add(part.coefficients, i);
      }
    }
    return new Packed(keys, coefficients);
  }

  /** The number of terms. */
  public int size() {
    return keys.length;
  }

  /** By ascending key. Each key times the number of terms must fit a long. */
  Packed sorted() {
    int size = keys.length;
    long[] sorted = new long[size];
    for (int i = 0; i < size; i++) {
      sorted[i] = keys[i] * size + i;
    }
    Arrays.sort(sorted);
    Integers ordered = new Integers(size);
    for (int i = 0; i < size; i++) {
      int source = (int) (sorted[i] % size);
      sorted[i] = keys[source];
      ordered.add(coefficients, source);
    }
    return new Packed(sorted, ordered);
  }
}

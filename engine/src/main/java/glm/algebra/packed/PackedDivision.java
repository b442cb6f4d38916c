package glm.algebra.packed;

import glm.algebra.number.Integers;
import glm.algebra.number.Longs;
import glm.algebra.number.ProductSums;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Exact division in packed form. It gives up at the first term that cannot be in a quotient. */
public final class PackedDivision {
  private final ExponentBox box;
  private final Packed divisor;
  private final long leadingKey;
  private final BigInteger leading;
  private final long[] quotientDegrees;
  private final int[] exponents;

  /** The remainder, negated. */
  private final ProductSums sums;

  private final Slots slots;
  private final int[] targets;

  /** The slots not yet visited, as a heap with the greatest key on top. */
  private int[] heap = new int[16];

  private int waiting;
  private long[] quotientKeys = new long[16];
  private final Integers quotient = new Integers(16);

  private PackedDivision(ExponentBox box, Packed dividend, Packed divisor, long[] quotientDegrees) {
    this.box = box;
    this.divisor = divisor;
    this.quotientDegrees = quotientDegrees;
    exponents = new int[quotientDegrees.length];
    int first = 0;
    for (int j = 1; j < divisor.size(); j++) {
      first = divisor.keys[j] > divisor.keys[first] ? j : first;
    }
    leadingKey = divisor.keys[first];
    leading = divisor.coefficients.at(first);
    sums = ProductSums.create(Math.max(64, dividend.bits), divisor.bits, divisor.size() + 1L);
    slots = new Slots(box.size(), (long) dividend.size() * Math.min(divisor.size(), 16));
    targets = new int[Math.max(dividend.size(), divisor.size())];
    sums.useRow(dividend.coefficients);
    locate(0, dividend);
    sums.add(-1, 0, targets, 0, dividend.size());
    sums.useRow(divisor.coefficients);
  }

  /**
   * The exact quotient, or null.
   *
   * @param box a box that just holds the dividend, and holds the divisor
   * @param quotientDegrees for each digit of the box, the difference of the two degrees
   */
  public static @Nullable Packed quotient(
      Packed dividend, Packed divisor, ExponentBox box, long[] quotientDegrees) {
    PackedDivision division = new PackedDivision(box, dividend, divisor, quotientDegrees);
    while (division.waiting > 0) {
      if (!division.removeTerm(division.pop())) {
        return null;
      }
    }
    long[] keys = Arrays.copyOf(division.quotientKeys, division.quotient.size());
    return new Packed(keys, division.quotient);
  }

  private boolean removeTerm(int slot) {
    long value = sums.smallAt(slot);
    if (value == 0) {
      return true;
    }
    Interruption.check();
    long key = slots.keys[slot] - leadingKey;
    if (!mayBeInQuotient(key)) {
      return false;
    }
    if (quotient.size() == quotientKeys.length) {
      quotientKeys = Arrays.copyOf(quotientKeys, 2 * quotient.size());
    }
    quotientKeys[quotient.size()] = key;
    if (value != ProductSums.TOO_LARGE && Longs.fits(leading)) {
      long coefficient = -value / leading.longValue();
      quotient.add(coefficient);
      locate(key, divisor);
      sums.add(coefficient, 0, targets, 0, divisor.size());
      return coefficient * leading.longValue() == -value;
    }
    BigInteger rest = value == ProductSums.TOO_LARGE ? sums.lastLarge() : BigInteger.valueOf(value);
    BigInteger coefficient = rest.negate();
    if (!leading.equals(BigInteger.ONE)) {
      BigInteger[] parts = coefficient.divideAndRemainder(leading);
      if (parts[1].signum() != 0) {
        return false;
      }
      coefficient = parts[0];
    }
    quotient.add(coefficient);
    locate(key, divisor);
    sums.add(coefficient, 0, targets, 0, divisor.size());
    return true;
  }

  /** Within these degrees, no product with the divisor carries from one digit to the next. */
  private boolean mayBeInQuotient(long key) {
    if (key < 0) {
      return false;
    }
    box.decode(key, exponents);
    for (int k = 0; k < exponents.length; k++) {
      if (exponents[k] > quotientDegrees[k]) {
        return false;
      }
    }
    return true;
  }

  private void locate(long shift, Packed row) {
    int known = slots.size;
    slots.find(shift, row.keys, 0, row.size(), targets);
    sums.reserve(slots.size);
    for (int slot = known; slot < slots.size; slot++) {
      push(slot);
    }
  }

  private void push(int slot) {
    if (waiting == heap.length) {
      heap = Arrays.copyOf(heap, 4 * waiting);
    }
    long[] keys = slots.keys;
    int at = waiting++;
    for (; at > 0 && keys[heap[at - 1 >> 1]] < keys[slot]; at = at - 1 >> 1) {
      heap[at] = heap[at - 1 >> 1];
    }
    heap[at] = slot;
  }

  private int pop() {
    long[] keys = slots.keys;
    int top = heap[0];
    int last = heap[--waiting];
    int at = 0;
    for (int child = 1; child < waiting; child = 2 * at + 1) {
      child += child + 1 < waiting && keys[heap[child + 1]] > keys[heap[child]] ? 1 : 0;
      if (keys[heap[child]] < keys[last]) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return top;
  }
}

package glm.term;

import glm.error.Interruption;
import glm.num.Integers;
import glm.num.ProductSums;
import java.util.Arrays;
import java.util.List;

/** Forms sums of products of packed polynomials, one after another, in one packing. */
public final class PackedSums {
  private final long box;
  private final Slots slots;
  private ProductSums sums = ProductSums.create(0, 0, 0);
  private int[] targets = {};

  /** For about so many pairs of terms in all. */
  public PackedSums(Packing packing, long pairs) {
    box = packing.box;
    slots = new Slots(box, pairs);
  }

  /** The sum of {@code factors[k]*others[k]}, fastest if the factors are the shorter. */
  public Packed sumOfProducts(List<Packed> factors, List<Packed> others) {
    int factorBits = 0;
    int otherBits = 0;
    long summands = 0;
    for (int k = 0; k < factors.size(); k++) {
      factorBits = Math.max(factorBits, factors.get(k).bits);
      otherBits = Math.max(otherBits, others.get(k).bits);
      summands += Math.min(factors.get(k).size(), others.get(k).size());
    }
    start(factorBits, otherBits, summands);
    for (int k = 0; k < factors.size(); k++) {
      Packed factor = factors.get(k);
      Packed other = others.get(k);
      useRow(other);
      for (int i = 0; i < factor.size(); i++) {
        addRow(factor, i, other.keys, other.size());
      }
    }
    return finish();
  }

  /** Begins a sum, with the bounds that {@link ProductSums#create} needs. */
  void start(int factorBits, int rowBits, long summands) {
    slots.clear();
    sums = ProductSums.create(factorBits, rowBits, summands);
  }

  void useRow(Packed row) {
    sums.useRow(row.coefficients);
    if (targets.length < row.size()) {
      targets = new int[row.size()];
    }
  }

  /**
   * Adds one term times the first terms of the row in use, which have the given keys. A product
   * whose key is the size of the box is dropped.
   */
  void addRow(Packed factor, int term, long[] keys, int count) {
    Interruption.check();
    slots.find(factor.keys[term], keys, count, targets);
    sums.reserve(slots.keys.length < 4096 ? slots.keys.length : slots.size);
    if (factor.coefficients.isSmall()) {
      sums.add(factor.coefficients.smallAt(term), targets, count);
    } else {
      sums.add(factor.coefficients.at(term), targets, count);
    }
  }

  /** Adds a sum that was begun with the same bounds. */
  void absorb(PackedSums twin) {
    int count = twin.slots.size;
    int[] places = new int[count];
    slots.find(0, twin.slots.keys, count, places);
    sums.reserve(slots.size);
    sums.absorb(twin.sums, places, count);
  }

  Packed finish() {
    long[] keys = new long[slots.size];
    Integers coefficients = new Integers(keys.length);
    for (int slot = 0; slot < keys.length; slot++) {
      long value = slots.keys[slot] == box ? 0 : sums.smallAt(slot);
      if (value != 0) {
        keys[coefficients.size()] = slots.keys[slot];
        if (value == ProductSums.TOO_LARGE) {
          coefficients.add(sums.lastLarge());
        } else {
          coefficients.add(value);
        }
      }
    }
    int size = coefficients.size();
    return new Packed(size == keys.length ? keys : Arrays.copyOf(keys, size), coefficients);
  }
}

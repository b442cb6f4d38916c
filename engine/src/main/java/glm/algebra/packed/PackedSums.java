package glm.algebra.packed;

import glm.algebra.number.ProductSums;
import glm.base.error.Interruption;
import java.util.List;

/** Forms sums of products of packed polynomials, one after another, in one box. */
public final class PackedSums {
  private final long box;
  private final Slots slots;
  private ProductSums sums = ProductSums.create(0, 0, 0);
  private int[] targets = {};

  /** For keys below {@code box}, and about so many pairs of terms in all. */
  public PackedSums(long box, long pairs) {
    this.box = box;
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
        addRow(factor, i, other.keys, 0, other.size());
      }
    }
    return finish();
  }

  /** Begins a sum, with the bounds that {@link ProductSums#create} needs. */
  public void start(int factorBits, int rowBits, long summands) {
    sums = sums.renewed(slots.size, factorBits, rowBits, summands);
    slots.clear();
  }

  public void useRow(Packed row) {
    sums.useRow(row.coefficients);
    if (targets.length < row.size()) {
      targets = new int[row.size()];
    }
  }

  /**
   * Adds one term times a range of the terms of the row in use, which have the given keys. A
   * product whose key is the size of the box is dropped.
   */
  public void addRow(Packed factor, int term, long[] keys, int from, int to) {
    Interruption.check();
    slots.find(factor.keys[term], keys, from, to, targets);
    sums.reserve(slots.keys.length < 4096 ? slots.keys.length : slots.size);
    sums.add(factor.coefficients, term, 0, targets, from, to);
  }

  /** Adds a sum that was begun with the same bounds. */
  public void absorb(PackedSums twin) {
    int count = twin.slots.size;
    int[] places = new int[count];
    slots.find(0, twin.slots.keys, 0, count, places);
    sums.reserve(slots.size);
    sums.absorb(twin.sums, places, count);
  }

  public Packed finish() {
    return Packed.ofSums(slots.keys, sums, slots.size, box);
  }
}

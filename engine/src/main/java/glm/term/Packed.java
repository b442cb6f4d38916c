package glm.term;

import glm.num.Integers;

/** A polynomial whose monomials are the keys of some {@link Packing}, in no particular order. */
public final class Packed {
  final long[] keys;
  final Integers coefficients;
  final int bits;

  Packed(long[] keys, Integers coefficients) {
    this.keys = keys;
    this.coefficients = coefficients;
    this.bits = coefficients.bits();
  }

  /** The number of terms. */
  public int size() {
    return keys.length;
  }
}

package glm.term;

/** A product, perhaps truncated, in packed form. */
final class PackedProduct {
  private final Packing packing;
  private final Packed left;
  private final Packed right;
  private final Pairing pairing;

  PackedProduct(Packing packing, Polynomial factor, Pairing pairing) {
    this.packing = packing;
    this.left = packing.pack(factor);
    this.right = packing.pack(pairing.right);
    this.pairing = pairing;
  }

  /** The split into halves depends on the factors alone, and so does the order of the terms. */
  Polynomial value() {
    int middle = pairing.pairs() < 2 * TwoThreads.FEWEST_PAIRS ? left.size() : pairing.middleRow();
    Rows first = new Rows(0, middle);
    if (middle == left.size()) {
      first.run();
    } else {
      Rows second = new Rows(middle, left.size());
      TwoThreads.run(first, second);
      first.sums.absorb(second.sums);
    }
    return packing.unpack(first.sums.finish());
  }

  /** The sum of some products in one packing, which keep so many pairs in all. */
  static Polynomial sum(PackedProduct[] products, Packing packing, long pairs) {
    int leftBits = 0;
    int rightBits = 0;
    long summands = 0;
    for (PackedProduct product : products) {
      leftBits = Math.max(leftBits, product.left.bits);
      rightBits = Math.max(rightBits, product.right.bits);
      summands += product.summands();
    }
    PackedSums sums = new PackedSums(packing, pairs);
    sums.start(leftBits, rightBits, summands);
    for (PackedProduct product : products) {
      product.addRows(sums, 0, product.left.size());
    }
    return packing.unpack(sums.finish());
  }

  private int summands() {
    return Math.min(left.size(), right.size());
  }

  private void addRows(PackedSums sums, int from, int to) {
    sums.useRow(right);
    long[] keys = pairing.reachDecides() ? right.keys : new long[right.size()];
    for (int i = from; i < to; i++) {
      if (!pairing.reachDecides()) {
        markDropped(i, keys);
      }
      if (pairing.reach[i] > 0) {
        sums.addRow(left, i, keys, pairing.reach[i]);
      }
    }
  }

  private void markDropped(int i, long[] keys) {
    for (int j = 0; j < pairing.reach[i]; j++) {
      keys[j] = pairing.keeps(i, j) ? right.keys[j] : packing.box - left.keys[i];
    }
  }

  private final class Rows implements Runnable {
    final PackedSums sums = new PackedSums(packing, pairing.pairs());
    private final int from;
    private final int to;

    Rows(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public void run() {
      sums.start(left.bits, right.bits, summands());
      addRows(sums, from, to);
    }
  }
}

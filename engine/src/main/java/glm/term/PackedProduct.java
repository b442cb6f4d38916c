package glm.term;

/** Some rows of a product, perhaps truncated, in packed form. */
final class PackedProduct implements Runnable {
  private final Packed left;
  private final Packed right;
  private final Pairing pairing;
  private final long box;
  private final PackedSums sums;
  private final int from;
  private final int to;

  private PackedProduct(
      Packing packing, Packed left, Packed right, Pairing pairing, int from, int to) {
    this.left = left;
    this.right = right;
    this.pairing = pairing;
    this.box = packing.box;
    this.sums = new PackedSums(packing, pairing.pairs());
    this.from = from;
    this.to = to;
  }

  /** The split into halves depends on the factors alone, and so does the order of the terms. */
  static Polynomial of(Packing packing, Polynomial factor, Pairing pairing) {
    Packed left = packing.pack(factor);
    Packed right = packing.pack(pairing.right);
    int middle = pairing.pairs() < 2 * TwoThreads.FEWEST_PAIRS ? left.size() : pairing.middleRow();
    PackedProduct first = new PackedProduct(packing, left, right, pairing, 0, middle);
    if (middle == left.size()) {
      first.run();
    } else {
      PackedProduct second = new PackedProduct(packing, left, right, pairing, middle, left.size());
      TwoThreads.run(first, second);
      first.sums.absorb(second.sums);
    }
    return packing.unpack(first.sums.finish());
  }

  @Override
  public void run() {
    sums.start(left.bits, right.bits, Math.min(left.size(), right.size()));
    sums.useRow(right);
    long[] keys = pairing.reachDecides() ? right.keys : new long[right.size()];
    for (int i = from; i < to; i++) {
      if (!pairing.reachDecides()) {
        markDropped(i, keys);
      }
      sums.addRow(left, i, keys, pairing.reach[i]);
    }
  }

  private void markDropped(int i, long[] keys) {
    for (int j = 0; j < pairing.reach[i]; j++) {
      keys[j] = pairing.keeps(i, j) ? right.keys[j] : box - left.keys[i];
    }
  }
}

package glm.term;

import glm.error.Interruption;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Some rows of one large, perhaps truncated, product in packed form. */
final class PackedProduct implements Runnable {
  /** Fewer pairs of terms than this do not repay a second thread. */
  private static final long PAIRS_FOR_TWO_THREADS = 3_000_000;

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
    int middle = pairing.pairs() < PAIRS_FOR_TWO_THREADS ? left.size() : pairing.middleRow();
    PackedProduct first = new PackedProduct(packing, left, right, pairing, 0, middle);
    if (middle == left.size()) {
      first.run();
    } else {
      PackedProduct second = new PackedProduct(packing, left, right, pairing, middle, left.size());
      runTogether(first, second);
      first.sums.absorb(second.sums);
    }
    return packing.unpack(first.sums.finish());
  }

  private static void runTogether(Runnable first, Runnable second) {
    FutureTask<Boolean> task = new FutureTask<>(second, true);
    Thread helper = new Thread(task, "glm-product");
    helper.setDaemon(true);
    helper.start();
    try {
      first.run();
      task.get();
    } catch (InterruptedException e) {
      throw new Interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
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

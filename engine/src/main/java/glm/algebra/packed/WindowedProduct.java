package glm.algebra.packed;

import glm.algebra.number.Integers;
import glm.algebra.number.Longs;
import glm.algebra.number.ProductSums;
import glm.base.error.Interruption;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A large product, formed one window of keys at a time. With both factors sorted, each left term
 * reaches a window through a run of right terms. A window's sums fit in the cache, and windows are
 * independent, so two threads can share them out without affecting the result.
 */
public final class WindowedProduct {
  private static final long FEWEST_PAIRS = 200_000;

  /** With a shorter factor than this, sorting the other costs more than the product. */
  private static final int FEWEST_TERMS = 40;

  private static final int WIDEST_DENSE = 1 << 14;
  private static final int FEWEST_SPARSE_PAIRS = 1 << 15;
  private static final int SAMPLES_A_WINDOW = 4;

  private static final Packed NOTHING = new Packed(new long[0], new Integers(0));

  private final long box;
  private final Packed left;
  private final Packed right;

  /** Whether the box is so full that a window has a sum for each of its keys. */
  private final boolean dense;

  /** Window {@code w} has the keys from {@code bounds[w]} up to the next bound. */
  private final long[] bounds;

  private final Packed[] parts;
  private final AtomicInteger taken = new AtomicInteger();

  private WindowedProduct(long box, Packed left, Packed right) {
    this.box = box;
    this.left = left;
    this.right = right;
    dense = box < Math.min(pairs() / 2, Integer.MAX_VALUE);
    bounds = dense ? evenBounds() : sampledBounds();
    parts = new Packed[bounds.length - 1];
  }

  /** Whether factors of these sizes are long enough, and their keys leave room to sort them. */
  public static boolean suits(ExponentBox box, int shorter, int longer) {
    return shorter >= FEWEST_TERMS
        && (long) shorter * longer >= FEWEST_PAIRS
        && box.size() <= Long.MAX_VALUE / longer;
  }

  public static Packed of(ExponentBox box, Packed shorter, Packed longer) {
    WindowedProduct product = new WindowedProduct(box.size(), shorter.sorted(), longer.sorted());
    if (product.pairs()
        < TwoThreads.LEAST_WORK / TwoThreads.packedCost(product.left.bits, product.right.bits)) {
      product.new Worker().run();
    } else {
      TwoThreads.run(product.new Worker(), product.new Worker());
    }
    return Packed.joined(product.parts);
  }

  private long pairs() {
    return (long) left.size() * right.size();
  }

  private long[] evenBounds() {
    long width = Math.min(WIDEST_DENSE, box / 8 + 1);
    long[] even = new long[(int) (box / width) + 2];
    for (int w = 0; w < even.length; w++) {
      even[w] = w * width;
    }
    return even;
  }

  /** Windows with about as many pairs each, enough to outweigh a pass over both factors. */
  private long[] sampledBounds() {
    long each = Math.max(FEWEST_SPARSE_PAIRS, 8L * (left.size() + right.size()));
    int windows = (int) (pairs() / each) + 1;
    long[] samples = new long[windows * SAMPLES_A_WINDOW];
    for (int k = 0; k < samples.length; k++) {
      long arbitrary = Longs.mix(k + 1);
      samples[k] =
          left.keys[(int) (arbitrary >>> 33) % left.size()]
              + right.keys[((int) arbitrary >>> 1) % right.size()];
    }
    Arrays.sort(samples);
    long[] sampled = new long[windows + 1];
    for (int w = 1; w < windows; w++) {
      sampled[w] = samples[w * SAMPLES_A_WINDOW];
    }
    sampled[windows] = box;
    return sampled;
  }

  private final class Worker implements Runnable {
    private final ProductSums sums = ProductSums.create(left.bits, right.bits, left.size());
    private final Slots slots = new Slots(box, 0);

    /** In a dense window, the right keys; otherwise the slots of the run in hand. */
    private final int[] targets = new int[right.size()];

    private final long[] denseKeys = new long[dense ? (int) bounds[1] : 0];

    @Override
    public void run() {
      sums.useRow(right.coefficients);
      sums.reserve(denseKeys.length);
      for (int j = 0; j < targets.length; j++) {
        targets[j] = (int) right.keys[j];
      }
      for (int w = taken.getAndIncrement(); w < parts.length; w = taken.getAndIncrement()) {
        parts[w] = fill(bounds[w], bounds[w + 1]) ? drain(bounds[w]) : NOTHING;
      }
    }

    /** Gives whether any pair falls in the window. */
    private boolean fill(long low, long high) {
      boolean any = false;
      int from = right.size();
      int to = from;
      for (int i = 0; i < left.size() && to > 0; i++) {
        from = firstAtLeast(low - left.keys[i], from);
        to = firstAtLeast(high - left.keys[i], to);
        if (from < to) {
          addRun(i, low, from, to);
          any = true;
        }
      }
      return any;
    }

    private int firstAtLeast(long key, int atMost) {
      int first = atMost;
      while (first > 0 && right.keys[first - 1] >= key) {
        first--;
      }
      return first;
    }

    private void addRun(int i, long low, int from, int to) {
      Interruption.check();
      if (!dense) {
        slots.find(left.keys[i], right.keys, from, to, targets);
        sums.reserve(slots.size);
      }
      sums.add(left.coefficients, i, dense ? (int) (left.keys[i] - low) : 0, targets, from, to);
    }

    private Packed drain(long low) {
      for (int k = 0; k < denseKeys.length; k++) {
        denseKeys[k] = low + k;
      }
      int count = dense ? denseKeys.length : slots.size;
      Packed part = Packed.ofSums(dense ? denseKeys : slots.keys, sums, count, box);
      sums.clear(count);
      slots.clear();
      return part;
    }
  }
}

package glm.algebra.term;

import glm.algebra.number.Integers;
import glm.algebra.number.Longs;
import glm.algebra.number.ProductSums;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A large product, formed one window of keys at a time. With both factors sorted, each left term
 * reaches a window through a run of right terms. A window's sums fit in the cache, and windows are
 * independent, so two threads can share them out without affecting the result.
 */
final class WindowedProduct {
  private static final long FEWEST_PAIRS = 200_000;

  /** With a shorter factor than this, sorting the other costs more than the product. */
  private static final int FEWEST_TERMS = 40;

  private static final int WIDEST_DENSE = 1 << 14;
  private static final int FEWEST_SPARSE_PAIRS = 1 << 15;
  private static final int SAMPLES_A_WINDOW = 4;

  private final Packing packing;
  private final Packed left;
  private final Packed right;

  /** Whether the box is so full that a window has a sum for each of its keys. */
  private final boolean dense;

  /** Window {@code w} has the keys from {@code bounds[w]} up to the next bound. */
  private final long[] bounds;

  private final Polynomial[] parts;
  private final AtomicInteger taken = new AtomicInteger();

  private WindowedProduct(Packing packing, Packed left, Packed right) {
    this.packing = packing;
    this.left = left;
    this.right = right;
    dense = packing.box < Math.min(pairs() / 2, Integer.MAX_VALUE);
    bounds = dense ? evenBounds() : sampledBounds();
    parts = new Polynomial[bounds.length - 1];
  }

  static boolean suits(Polynomial shorter, Polynomial longer) {
    return shorter.size() >= FEWEST_TERMS && (long) shorter.size() * longer.size() >= FEWEST_PAIRS;
  }

  /** Null if the keys leave no room to sort them. */
  static @Nullable Polynomial of(Packing packing, Polynomial shorter, Polynomial longer) {
    if (packing.box > Long.MAX_VALUE / longer.size()) {
      return null;
    }
    WindowedProduct product =
        new WindowedProduct(packing, packing.pack(shorter).sorted(), packing.pack(longer).sorted());
    if (product.pairs()
        < TwoThreads.LEAST_WORK / TwoThreads.packedCost(product.left.bits, product.right.bits)) {
      product.new Worker().run();
    } else {
      TwoThreads.run(product.new Worker(), product.new Worker());
    }
    return joined(product.parts);
  }

  private long pairs() {
    return (long) left.size() * right.size();
  }

  private long[] evenBounds() {
    long width = Math.min(WIDEST_DENSE, packing.box / 8 + 1);
    long[] even = new long[(int) (packing.box / width) + 2];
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
    sampled[windows] = packing.box;
    return sampled;
  }

  private static Polynomial joined(Polynomial[] parts) {
    int size = 0;
    boolean small = true;
    for (Polynomial part : parts) {
      size += part.size();
      small &= part.isSmall();
    }
    Monomial[] monomials = new Monomial[size];
    long[] longs = new long[small ? size : 0];
    BigInteger[] bigs = new BigInteger[small ? 0 : size];
    int at = 0;
    for (Polynomial part : parts) {
      System.arraycopy(part.monomials, 0, monomials, at, part.size());
      if (small) {
        System.arraycopy(part.small, 0, longs, at, part.size());
      } else {
        System.arraycopy(new Integers(part.small, part.big).bigs(), 0, bigs, at, part.size());
      }
      at += part.size();
    }
    return small ? new Polynomial(monomials, longs) : Polynomial.of(monomials, bigs);
  }

  private final class Worker implements Runnable {
    private final ProductSums sums = ProductSums.create(left.bits, right.bits, left.size());
    private final Slots slots = new Slots(packing.box, 0);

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
        parts[w] = fill(bounds[w], bounds[w + 1]) ? drain(bounds[w]) : Polynomial.ZERO;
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

    private Polynomial drain(long low) {
      for (int k = 0; k < denseKeys.length; k++) {
        denseKeys[k] = low + k;
      }
      int count = dense ? denseKeys.length : slots.size;
      Packed part = Packed.ofSums(dense ? denseKeys : slots.keys, sums, count, packing.box);
      sums.clear(count);
      slots.clear();
      return packing.unpack(part);
    }
  }
}

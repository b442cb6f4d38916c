package glm.algebra.term;

import glm.algebra.packed.TwoThreads;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds products of polynomials, where it pays without forming each one. */
public final class SumOfProducts {
  private static final int FEWEST_PAIRS = 200;

  /** Below this many pairs for each term that is read, packing them costs more than it saves. */
  private static final int FEWEST_PAIRS_A_TERM = 2;

  private static final long PAIRS_FOR_WINDOWS = 1_500_000;

  private static final int PAIRS_FOR_RARE_PARTS = 3000;

  /** In more kernels than this, a product is seldom dense enough. */
  private static final int MOST_KERNELS_FOR_TRANSFORM = 4;

  private final Polynomial[] factors;
  private final Polynomial[] others;
  private final Truncation truncation;
  private long pairs;
  private long terms;

  /** The sum of {@code factors[k].times(others[k], truncation)}. */
  public SumOfProducts(Polynomial[] factors, Polynomial[] others, Truncation truncation) {
    this.factors = factors;
    this.others = others;
    this.truncation = truncation;
    for (int k = 0; k < factors.length; k++) {
      long count = (long) factors[k].size() * others[k].size();
      pairs += count;
      terms += count == 0 ? 0 : Math.max(factors[k].size(), others[k].size());
    }
  }

  /** The sum of {@code factors[k]*others[k]}, with nothing truncated. */
  public static Polynomial of(Polynomial[] factors, Polynomial[] others) {
    return new SumOfProducts(factors, others, Truncation.NONE).total();
  }

  public Polynomial total() {
    Polynomial packed = packed();
    if (packed != null) {
      return packed;
    }
    TermTable sum = new TermTable((int) Math.min(terms, 1 << 9));
    addEach(sum);
    return sum.build();
  }

  public void addTo(TermTable sum) {
    Polynomial packed = packed();
    if (packed != null) {
      sum.add(packed);
    } else {
      addEach(sum);
    }
  }

  private void addEach(TermTable sum) {
    int[] unpacked = new int[factors.length];
    long[] workBefore = new long[factors.length + 1];
    int count = 0;
    for (int k = 0; k < factors.length; k++) {
      if (Product.packs(factors[k], others[k])) {
        sum.add(factors[k].times(others[k], truncation));
      } else {
        workBefore[count + 1] = workBefore[count] + work(factors[k], others[k]);
        unpacked[count++] = k;
      }
    }
    long work = workBefore[count];
    int middle = 0;
    while (workBefore[middle] < work / 2) {
      middle++;
    }
    if (work < TwoThreads.LEAST_WORK || middle == count || pairs < FEWEST_PAIRS) {
      new Share(sum, unpacked, 0, count).run();
    } else {
      TermTable other = new TermTable();
      TwoThreads.run(
          new Share(sum, unpacked, 0, middle), new Share(other, unpacked, middle, count));
      sum.add(other.build());
    }
  }

  private static long work(Polynomial a, Polynomial b) {
    long cost = TwoThreads.tableCost(a.coefficientBits(), b.coefficientBits());
    return (long) a.size() * b.size() * Math.min(cost, TwoThreads.LEAST_WORK);
  }

  /** Some of the products, which go term by term into one table. */
  private final class Share implements Runnable {
    private final TermTable sum;
    private final int[] indices;

    Share(TermTable sum, int[] indices, int from, int to) {
      this.sum = sum;
      this.indices = Arrays.copyOfRange(indices, from, to);
    }

    @Override
    public void run() {
      for (int k : indices) {
        Product.addTo(sum, factors[k], others[k], truncation);
      }
    }
  }

  /** Null if packing does not pay, or a product is so large that it is faster on its own. */
  private @Nullable Polynomial packed() {
    Packing packing =
        pairs >= Math.max(FEWEST_PAIRS, FEWEST_PAIRS_A_TERM * terms)
            ? Product.packingOfProducts(factors, others)
            : null;
    if (packing == null) {
      return byRareParts();
    }
    Pairing[] pairings = pairings();
    for (int k = 0; k < pairings.length; k++) {
      if (pairings[k].pairs() >= PAIRS_FOR_WINDOWS && pairings[k].keepsAll()
          || packing.kernels.length <= MOST_KERNELS_FOR_TRANSFORM
              && Product.mayTransform(factors[k], others[k], pairings[k])) {
        return null;
      }
    }
    return gathered(new PackedProducts(packing, null), pairings).total();
  }

  /** For products that fit no packing; null if {@link RareParts} do not pay either. */
  @Nullable Polynomial byRareParts() {
    return byParts(Math.max(PAIRS_FOR_RARE_PARTS, RareParts.PAIRS_TO_REPAY * terms), null);
  }

  /**
   * The total times {@link Waves#spread}, with each product of waves turned into a sum as it is
   * formed; null if that does not pay.
   */
  public @Nullable Polynomial spreadOut(Waves waves) {
    return byParts(Math.max(FEWEST_PAIRS, FEWEST_PAIRS_A_TERM * terms), waves);
  }

  private @Nullable Polynomial byParts(long pairsNeeded, @Nullable Waves waves) {
    if (pairs < pairsNeeded) {
      return null;
    }
    Pairing[] pairings = pairings();
    long kept = 0;
    for (Pairing pairing : pairings) {
      kept += pairing.pairs();
    }
    RareParts parts = kept < pairsNeeded ? null : RareParts.of(factors, others, waves);
    if (parts == null) {
      return null;
    }
    PackedProducts products = gathered(new PackedProducts(parts.packing, parts), pairings);
    return parts.numberProducts(kept) ? products.total() : null;
  }

  private Pairing[] pairings() {
    Pairing[] pairings = new Pairing[factors.length];
    for (int k = 0; k < pairings.length; k++) {
      boolean byNumber = factors[k].isConstant() || others[k].isConstant();
      pairings[k] = new Pairing(shorter(k), longer(k), byNumber ? Truncation.NONE : truncation);
    }
    return pairings;
  }

  private PackedProducts gathered(PackedProducts products, Pairing[] pairings) {
    for (int k = 0; k < pairings.length; k++) {
      products.add(shorter(k), longer(k), pairings[k]);
    }
    return products;
  }

  private Polynomial shorter(int k) {
    return factors[k].size() <= others[k].size() ? factors[k] : others[k];
  }

  private Polynomial longer(int k) {
    return factors[k].size() <= others[k].size() ? others[k] : factors[k];
  }
}

package glm.term;

import org.jspecify.annotations.Nullable;

/** Adds products of polynomials, where it pays without forming each one. */
public final class SumOfProducts {
  private static final int FEWEST_PAIRS = 200;

  /** Below this many pairs for each term that is read, packing them costs more than it saves. */
  private static final int FEWEST_PAIRS_A_TERM = 2;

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
    for (int k = 0; k < factors.length; k++) {
      Product.addTo(sum, factors[k], others[k], truncation);
    }
  }

  /** Null if packing does not pay, or a product is so large that it is faster on its own. */
  private @Nullable Polynomial packed() {
    Packing packing =
        pairs >= Math.max(FEWEST_PAIRS, FEWEST_PAIRS_A_TERM * terms)
            ? Product.packingOfProducts(factors, others)
            : null;
    if (packing == null) {
      return null;
    }
    PackedProduct[] products = new PackedProduct[factors.length];
    long kept = 0;
    for (int k = 0; k < products.length; k++) {
      boolean inOrder = factors[k].size() <= others[k].size();
      Polynomial shorter = inOrder ? factors[k] : others[k];
      Polynomial longer = inOrder ? others[k] : factors[k];
      boolean byNumber = shorter.isConstant() || longer.isConstant();
      Pairing pairing = new Pairing(shorter, longer, byNumber ? Truncation.NONE : truncation);
      if (pairing.pairs() >= (pairing.keepsAll() ? 1 : 2) * TwoThreads.FEWEST_PAIRS) {
        return null;
      }
      kept += pairing.pairs();
      products[k] = new PackedProduct(packing, shorter, pairing);
    }
    return PackedProduct.sum(products, packing, kept);
  }
}

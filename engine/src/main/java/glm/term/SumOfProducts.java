package glm.term;

import java.util.ArrayList;
import java.util.List;

/** Adds products of polynomials, where it pays without forming each one. */
public final class SumOfProducts {
  private static final int FEWEST_PAIRS = 200;

  /** Below this many pairs for each term that is read, packing them costs more than it saves. */
  private static final int FEWEST_PAIRS_A_TERM = 2;

  private SumOfProducts() {}

  /** The sum of {@code factors[k]*others[k]}, with nothing truncated. */
  public static Polynomial of(Polynomial[] factors, Polynomial[] others) {
    long pairs = 0;
    long most = 0;
    long terms = 0;
    for (int k = 0; k < factors.length; k++) {
      long count = (long) factors[k].size() * others[k].size();
      pairs += count;
      most = Math.max(most, count);
      terms += count == 0 ? 0 : Math.max(factors[k].size(), others[k].size());
    }
    boolean pays =
        pairs >= Math.max(FEWEST_PAIRS, FEWEST_PAIRS_A_TERM * terms)
            && most < TwoThreads.FEWEST_PAIRS;
    Packing packing = pays ? Product.packingOfProducts(factors, others) : null;
    return packing == null
        ? inTable(factors, others, terms)
        : packed(factors, others, packing, pairs);
  }

  private static Polynomial inTable(Polynomial[] factors, Polynomial[] others, long terms) {
    TermTable sum = new TermTable((int) Math.min(terms, 1 << 12));
    for (int k = 0; k < factors.length; k++) {
      if (factors[k].isZero() || others[k].isZero()) {
        continue;
      }
      if (others[k].size() == 1) {
        add(sum, factors[k], others[k]);
      } else if (factors[k].size() == 1 && factors[k].commutes()) {
        add(sum, others[k], factors[k]);
      } else {
        sum.add(factors[k].times(others[k]));
      }
    }
    return sum.build();
  }

  private static void add(TermTable sum, Polynomial polynomial, Polynomial term) {
    if (term.isSmall()) {
      sum.add(polynomial, term.small[0], term.monomials[0]);
    } else {
      sum.add(polynomial, term.big[0], term.monomials[0]);
    }
  }

  private static Polynomial packed(
      Polynomial[] factors, Polynomial[] others, Packing packing, long pairs) {
    List<Packed> shorter = new ArrayList<>();
    List<Packed> longer = new ArrayList<>();
    for (int k = 0; k < factors.length; k++) {
      boolean inOrder = factors[k].size() <= others[k].size();
      shorter.add(packing.pack(inOrder ? factors[k] : others[k]));
      longer.add(packing.pack(inOrder ? others[k] : factors[k]));
    }
    return packing.unpack(new PackedSums(packing, pairs).sumOfProducts(shorter, longer));
  }
}

package glm.algebra.term;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The terms of one polynomial in a kernel order: by descending power of the first kernel, then of
 * the next. Non-commuting factors keep their own order and stand where the first of them belongs.
 */
public final class SortedTerms {
  private final Polynomial polynomial;
  private final Kernel[] ranked;

  /** The factors of each term in order, each as a rank above its complemented exponent. */
  private final long[] factors;

  /** Where each term's factors start, and then where the last end. */
  private final int[] starts;

  public SortedTerms(Polynomial polynomial, Comparator<Kernel> order) {
    this(polynomial, ranked(polynomial.kernels(), order));
  }

  /** For an order that is given as a list, which may hold other kernels too. */
  public SortedTerms(Polynomial polynomial, Kernel[] ranked) {
    this.polynomial = polynomial;
    this.ranked = ranked;
    starts = new int[polynomial.size() + 1];
    for (int term = 0; term < polynomial.size(); term++) {
      starts[term + 1] = starts[term] + polynomial.monomials[term].size();
    }
    factors = new long[starts[polynomial.size()]];
    KernelPositions ranks = new KernelPositions(ranked);
    for (int term = 0; term < polynomial.size(); term++) {
      arrange(polynomial.monomials[term], starts[term], ranks);
    }
  }

  /** A copy of some kernels, in an order. */
  public static Kernel[] ranked(Kernel[] kernels, Comparator<Kernel> order) {
    Kernel[] ranked = KernelSet.copy(kernels);
    Arrays.sort(ranked, order);
    return ranked;
  }

  /** By insertion, in which no factor passes an earlier one that does not commute. */
  private void arrange(Monomial monomial, int start, KernelPositions ranks) {
    int earliest = start;
    for (int i = 0; i < monomial.kernels.length; i++) {
      Kernel kernel = monomial.kernels[i];
      long key = (long) ranks.of(kernel) << 32 | Integer.MAX_VALUE - monomial.exponents[i];
      int at = start + i;
      for (; at > earliest && factors[at - 1] > key; at--) {
        factors[at] = factors[at - 1];
      }
      factors[at] = key;
      earliest = kernel.commutes() ? earliest : at + 1;
    }
  }

  private int compareTerms(int a, int b) {
    int i = starts[a];
    int j = starts[b];
    for (; i < starts[a + 1] && j < starts[b + 1]; i++, j++) {
      if (factors[i] != factors[j]) {
        return factors[i] < factors[j] ? -1 : 1;
      }
    }
    return factorCount(b) - factorCount(a);
  }

  /** The index of the leading term. */
  public int first() {
    int first = 0;
    for (int term = 1; term < polynomial.size(); term++) {
      first = compareTerms(term, first) < 0 ? term : first;
    }
    return first;
  }

  /** The indices of all terms, the leading one first. */
  public int[] indices() {
    int[] indices = new int[polynomial.size()];
    for (int term = 0; term < indices.length; term++) {
      indices[term] = term;
    }
    mergeSort(indices.clone(), indices, 0, indices.length);
    return indices;
  }

  /** Java's own sort would need each index boxed. The two ranges start alike. */
  private void mergeSort(int[] spare, int[] sorted, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = from + to >>> 1;
    mergeSort(sorted, spare, from, middle);
    mergeSort(sorted, spare, middle, to);
    for (int at = from, i = from, j = middle; at < to; at++) {
      boolean takesLeft = j == to || i < middle && compareTerms(spare[i], spare[j]) < 0;
      sorted[at] = takesLeft ? spare[i++] : spare[j++];
    }
  }

  public int factorCount(int term) {
    return starts[term + 1] - starts[term];
  }

  /** The place in the order of the kernel of a term's factor, counting factors in this order. */
  public int rank(int term, int factor) {
    return (int) (factors[starts[term] + factor] >>> 32);
  }

  public Kernel kernel(int term, int factor) {
    return ranked[rank(term, factor)];
  }

  public int exponent(int term, int factor) {
    return Integer.MAX_VALUE - (int) factors[starts[term] + factor];
  }
}

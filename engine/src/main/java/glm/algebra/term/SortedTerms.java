package glm.algebra.term;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The terms of one polynomial in a kernel order: by descending power of the first kernel, then of
 * the next. Non-commuting factors keep their own order and stand where the first of them belongs.
 */
public final class SortedTerms {
  private final Kernel[] ranked;

  /** Per term, its factors in order, each as a rank above its complemented exponent. */
  private final long[][] factors;

  public SortedTerms(Polynomial polynomial, Comparator<Kernel> order) {
    Kernel[] kernels = polynomial.kernels();
    ranked = KernelSet.copy(kernels);
    Arrays.sort(ranked, order);
    int[] rankOf = new int[kernels.length];
    for (int rank = 0; rank < ranked.length; rank++) {
      rankOf[KernelSet.indexOf(kernels, ranked[rank])] = rank;
    }
    factors = new long[polynomial.size()][];
    for (int term = 0; term < factors.length; term++) {
      Monomial monomial = polynomial.monomials[term];
      long[] keys = new long[monomial.size()];
      for (int i = 0; i < keys.length; i++) {
        long rank = rankOf[KernelSet.indexOf(kernels, monomial.kernels[i])];
        keys[i] = rank << 32 | Integer.MAX_VALUE - monomial.exponents[i];
      }
      arrange(keys, monomial.commutingSize());
      factors[term] = keys;
    }
  }

  /** Sorts the commuting keys, then merges the others in without reordering them. */
  private static void arrange(long[] keys, int commuting) {
    Arrays.sort(keys, 0, commuting);
    int earliest = 0;
    for (int i = commuting; i < keys.length; i++) {
      long key = keys[i];
      int at = i;
      for (; at > earliest && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
      }
      keys[at] = key;
      earliest = at + 1;
    }
  }

  private int compareTerms(int a, int b) {
    long[] first = factors[a];
    long[] second = factors[b];
    for (int i = 0; i < first.length && i < second.length; i++) {
      if (first[i] != second[i]) {
        return first[i] < second[i] ? -1 : 1;
      }
    }
    return second.length - first.length;
  }

  /** The index of the leading term. */
  public int first() {
    int first = 0;
    for (int term = 1; term < factors.length; term++) {
      first = compareTerms(term, first) < 0 ? term : first;
    }
    return first;
  }

  /** The indices of all terms, the leading one first. */
  public int[] indices() {
    Integer[] boxed = new Integer[factors.length];
    for (int term = 0; term < boxed.length; term++) {
      boxed[term] = term;
    }
    Arrays.sort(
        boxed,
        new Comparator<Integer>() {
          @Override
          public int compare(Integer a, Integer b) {
            return compareTerms(a, b);
          }
        });
    int[] indices = new int[boxed.length];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = boxed[i];
    }
    return indices;
  }

  public int factorCount(int term) {
    return factors[term].length;
  }

  /** The kernel of a term's factor, counting factors in this order. */
  public Kernel kernel(int term, int factor) {
    return ranked[(int) (factors[term][factor] >>> 32)];
  }

  public int exponent(int term, int factor) {
    return Integer.MAX_VALUE - (int) factors[term][factor];
  }
}

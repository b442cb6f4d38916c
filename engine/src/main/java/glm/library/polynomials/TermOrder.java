package glm.library.polynomials;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.SortedTerms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The order in which Reduce lists polynomials: term by term, the higher power and then the greater
 * coefficient first, and the longer polynomial first on a tie.
 */
public final class TermOrder implements Comparator<Polynomial> {
  private final KernelOrder order;

  public TermOrder(KernelOrder order) {
    this.order = order;
  }

  @Override
  public int compare(Polynomial a, Polynomial b) {
    SortedTerms first = new SortedTerms(a, order);
    SortedTerms second = new SortedTerms(b, order);
    int[] ofFirst = first.indices();
    int[] ofSecond = second.indices();
    for (int k = 0; k < ofFirst.length && k < ofSecond.length; k++) {
      int result = compareMonomials(first, ofFirst[k], second, ofSecond[k]);
      if (result == 0) {
        result = b.coefficient(ofSecond[k]).compareTo(a.coefficient(ofFirst[k]));
      }
      if (result != 0) {
        return result;
      }
    }
    return b.size() - a.size();
  }

  private int compareMonomials(SortedTerms first, int a, SortedTerms second, int b) {
    for (int i = 0; i < first.factorCount(a) && i < second.factorCount(b); i++) {
      int result = order.compare(first.kernel(a, i), second.kernel(b, i));
      if (result == 0) {
        result = second.exponent(b, i) - first.exponent(a, i);
      }
      if (result != 0) {
        return result;
      }
    }
    return second.factorCount(b) - first.factorCount(a);
  }

  /** Factors as {@code factorize} lists them: by rising multiplicity, and then in this order. */
  public List<Factor> sorted(List<Factor> factors) {
    List<Factor> sorted = new ArrayList<>(factors);
    sorted.sort(
        new Comparator<Factor>() {
          @Override
          public int compare(Factor a, Factor b) {
            int result = a.multiplicity() - b.multiplicity();
            return result != 0 ? result : TermOrder.this.compare(a.base(), b.base());
          }
        });
    return sorted;
  }
}

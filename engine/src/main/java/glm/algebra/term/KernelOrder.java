package glm.algebra.term;

import glm.algebra.number.ProductSums;
import java.util.Comparator;
import java.util.List;

/**
 * Reduce's order of kernels, and the order of terms that follows from it. The kernels of a {@code
 * korder} or {@code order} list come first; then calls, by operator and arguments; then names.
 */
public final class KernelOrder implements Comparator<Kernel> {
  public static final KernelOrder DEFAULT = new KernelOrder(List.of());

  private static final int FEW_KERNELS = 32;

  private final List<Kernel> leading;

  public KernelOrder(List<Kernel> leading) {
    this.leading = List.copyOf(leading);
  }

  /** Negative if {@code a} comes before {@code b}. */
  @Override
  public int compare(Kernel a, Kernel b) {
    if (a == b) {
      return 0;
    }
    int byList = leading.isEmpty() ? 0 : position(a) - position(b);
    return byList != 0 ? byList : compareForms(a.form(), b.form());
  }

  private int position(Kernel kernel) {
    int at = leading.indexOf(kernel);
    return at < 0 ? leading.size() : at;
  }

  /** Calls come before names and names before numbers, which descend. */
  public static int compareForms(Form a, Form b) {
    if (a == b) {
      return 0;
    }
    if (a instanceof Form.Node x && b instanceof Form.Node y) {
      return compareNodes(x, y);
    }
    if (a instanceof Form.Name x && b instanceof Form.Name y) {
      return x.text().compareTo(y.text());
    }
    if (a instanceof Form.Whole x && b instanceof Form.Whole y) {
      return y.value().compareTo(x.value());
    }
    if (a instanceof Form.Text x && b instanceof Form.Text y) {
      return x.text().compareTo(y.text());
    }
    if (a instanceof Form.Decimal x && b instanceof Form.Decimal y) {
      return y.value().rational().compareTo(x.value().rational());
    }
    return tier(a) - tier(b);
  }

  private static int tier(Form form) {
    if (form instanceof Form.Node) {
      return 0;
    }
    return form instanceof Form.Name
        ? 1
        : form instanceof Form.Text ? 2 : form instanceof Form.Whole ? 3 : 4;
  }

  private static int compareNodes(Form.Node a, Form.Node b) {
    if (!a.head().equals(b.head())) {
      boolean commutes = commutes(a);
      return commutes == commutes(b) ? a.head().compareTo(b.head()) : commutes ? 1 : -1;
    }
    List<Form> first = a.arguments();
    List<Form> second = b.arguments();
    for (int i = 0; i < first.size() && i < second.size(); i++) {
      int order = compareForms(first.get(i), second.get(i));
      if (order != 0) {
        return order;
      }
    }
    return second.size() - first.size();
  }

  private static boolean commutes(Form.Node node) {
    Kernel kernel = node.kernel();
    return kernel == null || kernel.commutes();
  }

  /** The given kernels in this order, as a new array. */
  public Kernel[] sorted(Kernel[] kernels) {
    return SortedTerms.ranked(kernels, this);
  }

  /** The first kernel of a polynomial that is not constant. */
  public Kernel mainKernel(Polynomial polynomial) {
    Kernel[] kernels = polynomial.kernels();
    Kernel main = kernels[0];
    for (Kernel kernel : kernels) {
      main = compare(kernel, main) < 0 ? kernel : main;
    }
    return main;
  }

  /** The index of the leading term of a polynomial that is not zero. */
  public int leadingTerm(Polynomial polynomial) {
    if (polynomial.size() == 1) {
      return 0;
    }
    if (polynomial.kernels().length > FEW_KERNELS || !polynomial.commutes()) {
      return new SortedTerms(polynomial, this).first();
    }
    // Each kernel in turn leaves only the terms that have its highest power.
    Kernel[] ranked = sorted(polynomial.kernels());
    int[] left = ProductSums.inOrder(polynomial.size());
    for (int k = 0, count = left.length; count > 1; k++) {
      int highest = 0;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int power = polynomial.monomials[left[i]].degree(ranked[k]);
        if (power >= highest) {
          kept = power > highest ? 0 : kept;
          highest = power;
          left[kept++] = left[i];
        }
      }
      count = kept;
    }
    return left[0];
  }

  /** Whether the leading coefficient is negative. */
  public boolean isNegative(Polynomial polynomial) {
    int negatives = 0;
    for (int i = 0; i < polynomial.size(); i++) {
      negatives += polynomial.signum(i) < 0 ? 1 : 0;
    }
    if (negatives == 0 || negatives == polynomial.size()) {
      return negatives > 0;
    }
    return polynomial.signum(leadingTerm(polynomial)) < 0;
  }
}

package glm.algebra.polynomial;

import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.List;

/**
 * Multiplies many single terms two by two, so that thousands of kernels, or a number of a million
 * digits, are not copied at every factor.
 */
public final class TermProduct {
  private final Arithmetic arithmetic;

  /** As in a binary counter, these hold ever fewer of the factors, in order. */
  private final List<Quotient> partials = new ArrayList<>();

  private int count;

  public TermProduct(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  /** Whether a factor is one commuting term over another. */
  public static boolean takes(Quotient factor) {
    return factor.deferred() == null
        && factor.numerator().size() == 1
        && factor.hasOneTermBelow()
        && factor.commutes();
  }

  public void multiplyBy(Quotient factor) {
    partials.add(factor);
    for (int carries = Integer.numberOfTrailingZeros(++count); carries > 0; carries--) {
      mergeLast();
    }
  }

  private void mergeLast() {
    Quotient last = partials.remove(partials.size() - 1);
    partials.add(arithmetic.multiply(partials.remove(partials.size() - 1), last));
  }

  /** The product of at least one factor. */
  public Quotient total() {
    while (partials.size() > 1) {
      mergeLast();
    }
    return partials.get(0);
  }
}

package glm.algebra.polynomial;

import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.List;

/** Holds fractions for {@link Arithmetic#sum}, which is faster the more of them it sees at once. */
public final class OrderedSum {
  private static final int MOST_TERMS_HELD = 200_000;

  private final Arithmetic arithmetic;
  private final List<Quotient> fractions = new ArrayList<>();
  private long termsHeld;

  public OrderedSum(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  public void add(Quotient fraction) {
    if (termsHeld > MOST_TERMS_HELD) {
      Quotient total = total();
      fractions.clear();
      fractions.add(total);
      termsHeld = 0;
    }
    if (!fraction.isZero()) {
      fractions.add(fraction);
      termsHeld += fraction.numerator().size() + fraction.denominator().size();
    }
  }

  public Quotient total() {
    return arithmetic.sum(fractions);
  }
}

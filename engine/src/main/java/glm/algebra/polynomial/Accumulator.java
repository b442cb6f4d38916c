package glm.algebra.polynomial;

import glm.algebra.number.BigIntegers;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.SumOfProducts;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds polynomials, and products of two, each over its own number. They wait in batches until the
 * batch's common denominator is known, so each long coefficient is multiplied just once.
 */
final class Accumulator {
  private static final int MOST_WAITING = 256;
  private static final int MOST_TERMS_WAITING = 200_000;

  private static final class Summand {
    final Polynomial left;
    final Polynomial right;
    final BigInteger bottom;

    Summand(Polynomial left, Polynomial right, BigInteger bottom) {
      this.left = left;
      this.right = right;
      this.bottom = bottom;
    }
  }

  private final List<Summand> waiting = new ArrayList<>();
  private long termsWaiting;
  private Truncation truncation = Truncation.NONE;
  private @Nullable TermTable terms;
  private BigInteger common = BigInteger.ONE;

  void add(Polynomial top, Polynomial bottom) {
    if (top.isSmall()
        && bottom.isSmall()
        && common.bitLength() < 63
        && common.longValue() % bottom.smallCoefficient(0) == 0) {
      table().add(top, common.longValue() / bottom.smallCoefficient(0), Monomial.ONE);
    } else {
      hold(Polynomial.ONE, top, bottom.constant());
    }
  }

  void add(DeferredProduct product) {
    if (product.truncation != truncation) {
      pour();
      truncation = product.truncation;
    }
    hold(product.left.numerator(), product.right.numerator(), product.bottom());
  }

  private void hold(Polynomial left, Polynomial right, BigInteger bottom) {
    waiting.add(new Summand(left, right, bottom));
    termsWaiting += left.size() + right.size();
    if (waiting.size() == MOST_WAITING || termsWaiting > MOST_TERMS_WAITING) {
      pour();
    }
  }

  private TermTable table() {
    if (terms == null) {
      terms = new TermTable();
    }
    return terms;
  }

  private void pour() {
    if (!waiting.isEmpty()) {
      batch().addTo(table());
    }
  }

  /** Takes the waiting summands, and brings them and the table over one denominator. */
  private SumOfProducts batch() {
    BigInteger before = common;
    for (Summand summand : waiting) {
      Interruption.check();
      common = BigIntegers.lcm(common, summand.bottom);
    }
    if (terms != null && !common.equals(before)) {
      terms.scale(BigIntegers.divideExactly(common, before));
    }
    Polynomial[] lefts = new Polynomial[waiting.size()];
    Polynomial[] rights = new Polynomial[lefts.length];
    for (int k = 0; k < lefts.length; k++) {
      Summand summand = waiting.get(k);
      BigInteger widening = BigIntegers.divideExactly(common, summand.bottom);
      boolean leftIsShorter = summand.left.size() <= summand.right.size();
      lefts[k] = leftIsShorter ? summand.left.times(widening) : summand.left;
      rights[k] = leftIsShorter ? summand.right : summand.right.times(widening);
    }
    waiting.clear();
    termsWaiting = 0;
    return new SumOfProducts(lefts, rights, truncation);
  }

  /** The total so far, times {@link #common}. */
  Polynomial top() {
    if (terms == null) {
      Polynomial top = batch().total();
      waiting.add(new Summand(Polynomial.ONE, top, common));
      return top;
    }
    pour();
    return table().build();
  }

  /** The denominator that goes with the last {@link #top}. */
  BigInteger common() {
    return common;
  }
}

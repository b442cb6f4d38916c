package glm.algebra.polynomial;

import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.SumOfProducts;
import glm.algebra.term.Truncation;
import glm.algebra.term.Waves;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of products whose denominators are single terms, brought over one denominator, so that it
 * is formed in one pass and cancelled once. The terms must commute, and no truncation may concern
 * them.
 */
final class TermDenominators {
  private final Polynomial[] lefts;
  private final Polynomial[] rights;
  private final Polynomial common;
  private final Arithmetic arithmetic;

  TermDenominators(List<Quotient> factors, List<Quotient> others, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    Polynomial[] bottoms = new Polynomial[factors.size()];
    Polynomial multiple = Polynomial.ONE;
    for (int k = 0; k < bottoms.length; k++) {
      bottoms[k] = factors.get(k).denominator().times(others.get(k).denominator());
      multiple = multiple.times(CommonFactor.ofTerms(bottoms[k], multiple).first());
    }
    common = multiple;
    lefts = new Polynomial[bottoms.length];
    rights = new Polynomial[bottoms.length];
    for (int k = 0; k < bottoms.length; k++) {
      Polynomial a = factors.get(k).numerator();
      Polynomial b = others.get(k).numerator();
      Polynomial widening = common.over(bottoms[k].coefficient(0)).over(bottoms[k].monomial(0));
      lefts[k] = a.size() <= b.size() ? a.times(widening) : a;
      rights[k] = a.size() <= b.size() ? b : b.times(widening);
    }
  }

  /** Whether a value's denominator is of this kind. */
  static boolean suits(Quotient value, Truncation truncation) {
    Polynomial below = value.denominator();
    return below.size() == 1 && below.commutes() && !truncation.concerns(below);
  }

  Quotient total() {
    return arithmetic.quotient(arithmetic.sumOfProducts(lefts, rights), common);
  }

  /** The total with each product of waves turned into a sum; null if that does not pay. */
  @Nullable Quotient spreadOut(Waves waves) {
    for (int k = 0; k < lefts.length; k++) {
      if (!arithmetic.limit.surelyAllows(lefts[k], rights[k], arithmetic.truncation())) {
        return null;
      }
    }
    Polynomial top = new SumOfProducts(lefts, rights, arithmetic.truncation()).spreadOut(waves);
    return top == null ? null : arithmetic.quotient(top, common.times(waves.spread()));
  }
}

package glm.algebra.polynomial;

import glm.algebra.term.Content;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Two polynomials written as {@code first*factor} and {@code second*factor}. */
public record CommonFactor(Polynomial factor, Polynomial first, Polynomial second) {
  static CommonFactor none(Polynomial a, Polynomial b) {
    return new CommonFactor(Polynomial.ONE, a, b);
  }

  /** Null unless the candidate divides both. The second is tried first. */
  static @Nullable CommonFactor by(Polynomial candidate, Polynomial a, Polynomial b) {
    Polynomial second = ExactDivision.quotient(b, candidate);
    if (second == null) {
      return null;
    }
    Polynomial first = ExactDivision.quotient(a, candidate);
    return first == null ? null : new CommonFactor(candidate, first, second);
  }

  /** Takes out the greatest number and monomial that divide two polynomials, neither zero. */
  static CommonFactor ofTerms(Polynomial a, Polynomial b) {
    Polynomial shorter = a.size() < b.size() ? a : b;
    Polynomial longer = shorter == a ? b : a;
    Content content = new Content(longer, shorter.contentWith(BigInteger.ZERO));
    Monomial monomial = longer.commonMonomialWith(shorter.commonMonomial());
    Polynomial factor = Polynomial.term(content.number, monomial);
    Polynomial ofLonger = content.rest.over(monomial);
    Polynomial ofShorter = shorter.over(content.number).over(monomial);
    return shorter == a
        ? new CommonFactor(factor, ofShorter, ofLonger)
        : new CommonFactor(factor, ofLonger, ofShorter);
  }

  /**
   * The split when a side is one term or does not commute, which is the same with or without {@code
   * on gcd}; otherwise null. Neither may be zero.
   */
  static @Nullable CommonFactor unlessCommutingSums(Polynomial a, Polynomial b) {
    if (!a.commutes() && !b.commutes()) {
      return Noncommuting.split(a, b);
    }
    if (a.size() == 1 || b.size() == 1) {
      return ofTerms(a, b);
    }
    return a.commutes() && b.commutes() ? null : Noncommuting.split(a, b);
  }

  /** This split, continued by one of its two remaining parts. */
  CommonFactor then(CommonFactor further) {
    return new CommonFactor(further.factor.times(factor), further.first, further.second);
  }

  CommonFactor swapped() {
    return new CommonFactor(factor, second, first);
  }
}

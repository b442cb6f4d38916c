package glm.algebra;

import glm.term.Monomial;
import glm.term.Polynomial;
import java.math.BigInteger;

/** Two polynomials written as {@code first*factor} and {@code second*factor}. */
public record CommonFactor(Polynomial factor, Polynomial first, Polynomial second) {
  static CommonFactor none(Polynomial a, Polynomial b) {
    return new CommonFactor(Polynomial.ONE, a, b);
  }

  /** Takes out the greatest number and monomial that divide two polynomials, neither zero. */
  static CommonFactor ofTerms(Polynomial a, Polynomial b) {
    Polynomial shorter = a.size() < b.size() ? a : b;
    Polynomial longer = shorter == a ? b : a;
    BigInteger number = longer.contentWith(shorter.contentWith(BigInteger.ZERO));
    Monomial monomial = longer.commonMonomialWith(shorter.commonMonomial());
    return new CommonFactor(
        Polynomial.term(number, monomial),
        a.over(number).over(monomial),
        b.over(number).over(monomial));
  }

  /** The greatest number and monomial that divide every term of a polynomial that is not zero. */
  static Polynomial termContent(Polynomial a) {
    return Polynomial.term(a.contentWith(BigInteger.ZERO), a.commonMonomial());
  }

  /** This split, continued by one of its two remaining parts. */
  CommonFactor then(CommonFactor further) {
    return new CommonFactor(further.factor.times(factor), further.first, further.second);
  }

  CommonFactor swapped() {
    return new CommonFactor(factor, second, first);
  }
}

package glm.macroscale.result;

import glm.macroscale.exact.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;

/** Splits rational functions that share one denominator, a power of a monic polynomial. */
final class PartialFractions {
  /** {@code numerator/base^exponent}; the polynomial part has the exponent 0. */
  record Piece(UnivariatePolynomial numerator, UnivariatePolynomial base, int exponent) {}

  /** A power of a factor, the product of the later ones, and that product's inverse modulo it. */
  private record Stage(
      UnivariatePolynomial base,
      int exponent,
      UnivariatePolynomial later,
      UnivariatePolynomial inverse) {}

  private final List<Stage> stages = new ArrayList<>();
  private final UnivariatePolynomial one;

  PartialFractions(UnivariatePolynomial polynomial, int exponent) {
    one = UnivariatePolynomial.monomial(polynomial.field(), 0);
    UnivariatePolynomial later = one;
    for (UnivariatePolynomial.Power factor : polynomial.factors()) {
      UnivariatePolynomial inverse = later.inverseModulo(factor.base());
      if (inverse == null) {
        // A surd hid a common factor, so the polynomial is kept whole.
        stages.clear();
        stages.add(new Stage(polynomial, exponent, one, one));
        return;
      }
      stages.add(0, new Stage(factor.base(), factor.exponent() * exponent, later, inverse));
      later = later.times(factor.base().power(factor.exponent() * exponent));
    }
  }

  /** The pieces that are not zero. */
  List<Piece> of(UnivariatePolynomial numerator) {
    List<Piece> pieces = new ArrayList<>();
    UnivariatePolynomial rest = numerator;
    for (Stage stage : stages) {
      for (int exponent = stage.exponent(); exponent > 0; exponent--) {
        UnivariatePolynomial top =
            rest.modulo(stage.base()).times(stage.inverse()).modulo(stage.base());
        rest = rest.minus(top.times(stage.later())).over(stage.base());
        if (!top.isZero()) {
          pieces.add(new Piece(top, stage.base(), exponent));
        }
      }
    }
    if (!rest.isZero()) {
      pieces.add(new Piece(rest, one, 0));
    }
    return pieces;
  }
}

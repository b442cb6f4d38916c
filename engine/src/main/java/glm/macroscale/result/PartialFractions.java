package glm.macroscale.result;

import glm.macroscale.exact.ScalarPolynomial;
import java.util.ArrayList;
import java.util.List;

/** Splits rational functions that share one denominator, a power of a monic polynomial. */
final class PartialFractions {
  /** {@code numerator/base^exponent}; the polynomial part has the exponent 0. */
  record Piece(ScalarPolynomial numerator, ScalarPolynomial base, int exponent) {}

  /** A power of a factor, the product of the later ones, and that product's inverse modulo it. */
  private record Stage(
      ScalarPolynomial base, int exponent, ScalarPolynomial later, ScalarPolynomial inverse) {}

  private final List<Stage> stages = new ArrayList<>();
  private final ScalarPolynomial one;

  PartialFractions(ScalarPolynomial polynomial, int exponent) {
    one = ScalarPolynomial.monomial(polynomial.field(), 0);
    ScalarPolynomial later = one;
    for (ScalarPolynomial.Power factor : polynomial.factors()) {
      ScalarPolynomial inverse = later.inverseModulo(factor.base());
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
  List<Piece> of(ScalarPolynomial numerator) {
    List<Piece> pieces = new ArrayList<>();
    ScalarPolynomial rest = numerator;
    for (Stage stage : stages) {
      for (int exponent = stage.exponent(); exponent > 0; exponent--) {
        ScalarPolynomial top =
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

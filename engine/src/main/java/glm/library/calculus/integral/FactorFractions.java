package glm.library.calculus.integral;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.univariate.PartialFractions;
import glm.domain.univariate.QuotientPolynomial;
import glm.domain.univariate.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;

/** A rational function as a polynomial plus one proper fraction for each irreducible factor. */
record FactorFractions(
    ExactField space, Kernel variable, QuotientPolynomial polynomial, List<Fraction> fractions) {
  /** {@code numerator / base^power}. */
  record Fraction(QuotientPolynomial numerator, QuotientPolynomial base, int power) {}

  /** Other kernels count as constants. */
  static FactorFractions of(ExactField space, Quotient value, Kernel variable) {
    List<QuotientPolynomial.Power> factors = new ArrayList<>();
    for (Factorisation.Factor factor : space.factorise(value.denominator()).factors()) {
      if (factor.base().contains(variable)) {
        factors.add(
            QuotientPolynomial.of(space, factor.base(), variable).raised(factor.multiplicity()));
      }
    }
    QuotientPolynomial bottom = QuotientPolynomial.of(space, value.denominator(), variable);
    QuotientPolynomial polynomial = new QuotientPolynomial(space);
    List<Fraction> fractions = new ArrayList<>();
    for (PartialFractions.Piece<QuotientPolynomial> piece :
        new PartialFractions<>(bottom, UnivariatePolynomial.coprime(factors), 1)
            .byFactor(QuotientPolynomial.of(space, value.numerator(), variable))) {
      if (piece.exponent() == 0) {
        polynomial = piece.numerator();
      } else {
        fractions.add(new Fraction(piece.numerator(), piece.base(), piece.exponent()));
      }
    }
    return new FactorFractions(space, variable, polynomial, fractions);
  }

  /** The parts that are not zero. */
  List<Quotient> parts() {
    Quotient x = variable.value();
    List<Quotient> parts = new ArrayList<>(List.of(polynomial.at(x)));
    for (Fraction fraction : fractions) {
      parts.add(
          space.divide(
              fraction.numerator().at(x), space.power(fraction.base().at(x), fraction.power())));
    }
    parts.removeIf(Quotient::isZero);
    return parts;
  }
}

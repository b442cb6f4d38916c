package glm.library.calculus.integral;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rational function as a polynomial plus one proper fraction for each irreducible factor. */
record FactorFractions(
    ExactField space, Kernel variable, QuotientPolynomial polynomial, List<Fraction> fractions) {
  /** {@code numerator / base^power}. */
  record Fraction(QuotientPolynomial numerator, QuotientPolynomial base, int power) {}

  /** Other kernels count as constants. The fraction stays whole if its factors share a root. */
  static FactorFractions of(ExactField space, Quotient value, Kernel variable) {
    QuotientPolynomial top = QuotientPolynomial.of(space, value.numerator(), variable);
    QuotientPolynomial bottom = QuotientPolynomial.of(space, value.denominator(), variable);
    QuotientPolynomial proper = top.remainder(bottom);
    List<Fraction> fractions = new ArrayList<>();
    for (Factorisation.Factor factor : space.factorise(value.denominator()).factors()) {
      if (factor.base().contains(variable)) {
        Fraction part =
            part(
                proper,
                bottom,
                QuotientPolynomial.of(space, factor.base(), variable),
                factor.multiplicity());
        if (part == null) {
          fractions = List.of(new Fraction(proper, bottom, 1));
          break;
        }
        fractions.add(part);
      }
    }
    return new FactorFractions(space, variable, top.quotient(bottom), fractions);
  }

  /** The part of a proper fraction that lies over a factor of its denominator, or null. */
  static @Nullable Fraction part(
      QuotientPolynomial top, QuotientPolynomial bottom, QuotientPolynomial base, int power) {
    QuotientPolynomial factor = base.pow(power);
    QuotientPolynomial inverse = bottom.quotient(factor).inverse(factor);
    return inverse == null ? null : new Fraction(top.times(inverse).remainder(factor), base, power);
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

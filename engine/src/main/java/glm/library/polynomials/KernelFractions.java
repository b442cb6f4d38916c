package glm.library.polynomials;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.univariate.PartialFractions;
import glm.domain.univariate.QuotientPolynomial;
import glm.domain.univariate.UnivariatePolynomial;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;

/** {@code pf}: the partial fractions of a quotient in one kernel. */
final class KernelFractions {
  private KernelFractions() {}

  /** The polynomial part, then each factor's fractions by rising power. */
  static ListValue of(Quotient given, Kernel variable, Algebra algebra) {
    ExactField field = ExactField.of(algebra, given);
    Quotient value = field.lowestTerms(given);
    if (!value.numerator().commutes() || !value.denominator().commutes()) {
      throw new GlmError("pf cannot work with non-commuting kernels");
    }
    List<QuotientPolynomial.Power> factors = new ArrayList<>();
    KernelOrder order = new KernelOrder(List.of(variable));
    for (Factor factor : Factors.irreducibles(value.denominator(), order, algebra)) {
      if (factor.base().contains(variable)) {
        factors.add(
            QuotientPolynomial.of(field, factor.base(), variable).raised(factor.multiplicity()));
      }
    }
    QuotientPolynomial bottom = QuotientPolynomial.of(field, value.denominator(), variable);
    List<Value> fractions = new ArrayList<>();
    for (PartialFractions.Piece<QuotientPolynomial> piece :
        new PartialFractions<>(bottom, UnivariatePolynomial.coprime(factors), 1)
            .of(QuotientPolynomial.of(field, value.numerator(), variable))) {
      Quotient below = field.power(piece.base().value(variable), piece.exponent());
      fractions.add(0, algebra.simplify(field.divide(piece.numerator().value(variable), below)));
    }
    return value.isZero() ? ListValue.of(value) : new ListValue(fractions);
  }
}

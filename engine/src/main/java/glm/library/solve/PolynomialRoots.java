package glm.library.solve;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import glm.domain.numeric.Evaluator;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.polynomials.Operands;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The roots of a polynomial in one kernel. Which of them get a closed form follows Reduce: those of
 * linear and quadratic factors and of nested ones with numeric coefficients; under {@code on
 * fullroots}, also those of binomials, cubics, quartics and all nested ones.
 */
final class PolynomialRoots {
  private final SolveContext work;
  private final Kernel unknown;

  PolynomialRoots(SolveContext work, Kernel unknown) {
    this.work = work;
    this.unknown = unknown;
  }

  /** For a polynomial that is not zero. Other kernels count as constants. */
  List<Root> of(Polynomial given) {
    Polynomial polynomial = work.zeros.withoutZeroTerms(given, unknown::equals);
    if (polynomial.degree(unknown) < 2) {
      return polynomial.contains(unknown) ? ofIrreducible(polynomial) : List.of();
    }
    List<Root> roots = new ArrayList<>();
    for (Factor factor : work.factors(polynomial, unknown)) {
      if (factor.base().contains(unknown)) {
        Root.merge(ofIrreducible(factor.base()), factor.multiplicity(), roots);
      }
    }
    return roots;
  }

  List<Root> ofIrreducible(Polynomial polynomial) {
    Polynomial[] parts = Operands.coefficients(polynomial, unknown);
    int degree = parts.length - 1;
    work.assume(parts[degree]);
    boolean negative = work.exact.order().isNegative(parts[degree]);
    Quotient[] coefficients = new Quotient[parts.length];
    for (int power = 0; power <= degree; power++) {
      coefficients[power] = Quotient.of(negative ? parts[power].negate() : parts[power]);
    }
    RootFormulas formulas = new RootFormulas(work);
    boolean full = work.algebra.isOn(Switch.FULLROOTS) && !isNumericAndRounded(polynomial);
    if (degree <= 2) {
      return simple(
          degree == 1
              ? List.of(work.divide(coefficients[0].negate(), coefficients[1]))
              : formulas.quadratic(coefficients[2], coefficients[1], coefficients[0]));
    }
    if (full && isBinomial(parts)) {
      return simple(
          formulas.binomial(work.divide(coefficients[0].negate(), coefficients[degree]), degree));
    }
    List<Root> nested = full || isNumeric(polynomial) ? nested(coefficients, full ? 4 : 2) : null;
    if (nested != null) {
      return nested;
    }
    if (full && degree <= 4) {
      return simple(formulas.cubicOrQuartic(coefficients));
    }
    return List.of(new Root(RootOf.of(polynomial, unknown, work), 1));
  }

  private boolean isNumericAndRounded(Polynomial polynomial) {
    return work.rounds && isNumeric(polynomial);
  }

  private boolean isNumeric(Polynomial polynomial) {
    for (Kernel kernel : polynomial.kernels()) {
      if (!kernel.equals(unknown) && !Evaluator.isConstant(kernel.value())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBinomial(Polynomial[] coefficients) {
    for (int power = 1; power < coefficients.length - 1; power++) {
      if (!coefficients[power].isZero()) {
        return false;
      }
    }
    return true;
  }

  private static List<Root> simple(List<Quotient> values) {
    List<Root> roots = new ArrayList<>();
    for (Quotient value : values) {
      Root.merge(List.of(new Root(value, 1)), 1, roots);
    }
    return roots;
  }

  /** The roots of {@code outer(inner(x))}, if the polynomial is that and the outer one yields. */
  private @Nullable List<Root> nested(Quotient[] coefficients, int highestOuter) {
    int degree = coefficients.length - 1;
    QuotientPolynomial whole = new QuotientPolynomial(work.field, coefficients);
    for (int outerDegree = 2; outerDegree <= Math.min(highestOuter, degree / 2); outerDegree++) {
      if (degree % outerDegree != 0) {
        continue;
      }
      QuotientPolynomial inner = whole.possibleInner(degree / outerDegree);
      QuotientPolynomial outer = whole.inTermsOf(inner);
      if (outer == null) {
        continue;
      }
      List<Root> values = of(work.tidy(outer.value(unknown)).numerator());
      if (!Root.allExplicit(values)) {
        continue;
      }
      List<Root> roots = new ArrayList<>();
      for (Root value : values) {
        Root.merge(
            of(work.subtract(inner.value(unknown), value.value()).numerator()),
            value.multiplicity(),
            roots);
      }
      // As in Reduce, a binomial is not worth splitting into other unsolved binomials.
      if (Root.allExplicit(roots) || !outer.get(1).isZero()) {
        return roots;
      }
    }
    return null;
  }
}

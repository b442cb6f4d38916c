package glm.library.solve;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Division;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.domain.numeric.Evaluator;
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
    Polynomial polynomial = work.withoutZeroTerms(given, unknown::equals);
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
    for (int outerDegree = 2; outerDegree <= Math.min(highestOuter, degree / 2); outerDegree++) {
      if (degree % outerDegree != 0) {
        continue;
      }
      Quotient inner = inner(coefficients, degree / outerDegree);
      Quotient outer = outer(coefficients, inner);
      if (outer == null) {
        continue;
      }
      List<Root> values = of(work.tidy(outer).numerator());
      if (!Root.allExplicit(values)) {
        continue;
      }
      List<Root> roots = new ArrayList<>();
      for (Root value : values) {
        Root.merge(
            of(work.subtract(inner, value.value()).numerator()), value.multiplicity(), roots);
      }
      // As in Reduce, a binomial is not worth splitting into other unsolved binomials.
      if (Root.allExplicit(roots) || !outer.numerator().coefficientOf(unknown, 1).isZero()) {
        return roots;
      }
    }
    return null;
  }

  /** The only possible monic inner polynomial: the series of a root of the whole at infinity. */
  private Quotient inner(Quotient[] coefficients, int innerDegree) {
    Arithmetic exact = work.exact;
    int degree = coefficients.length - 1;
    long outerDegree = degree / innerDegree;
    Quotient[] series = new Quotient[innerDegree];
    series[0] = Quotient.ONE;
    Quotient inner = Operands.power(unknown, innerDegree);
    for (int k = 1; k < innerDegree; k++) {
      Interruption.check();
      Quotient sum = Quotient.ZERO;
      for (int j = 1; j <= k; j++) {
        if (coefficients[degree - j].isZero()) {
          continue;
        }
        Quotient weight = Quotient.of(Rational.of(j - outerDegree * (k - j), outerDegree * k));
        Quotient product = exact.multiply(coefficients[degree - j], series[k - j]);
        sum = exact.add(sum, exact.multiply(weight, product));
      }
      series[k] = exact.divide(sum, coefficients[degree]);
      inner = exact.add(inner, exact.multiply(series[k], Operands.power(unknown, innerDegree - k)));
    }
    return inner;
  }

  private @Nullable Quotient outer(Quotient[] coefficients, Quotient inner) {
    Arithmetic exact = work.exact;
    Sum whole = new Sum(exact);
    for (int power = 0; power < coefficients.length; power++) {
      whole.add(exact.multiply(coefficients[power], Operands.power(unknown, power)));
    }
    Quotient rest = whole.total();
    Quotient outer = Quotient.ZERO;
    for (int power = 0; !rest.isZero(); power++) {
      Division digit = Division.of(rest, inner, unknown, exact.order());
      if (digit.remainder().contains(unknown)) {
        return null;
      }
      outer = exact.add(outer, exact.multiply(digit.remainder(), Operands.power(unknown, power)));
      rest = digit.quotient();
    }
    return outer;
  }
}

package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The series of inverse and implicit functions. */
final class Reversion {
  private Reversion() {}

  /** The inverse function's series in a new variable, by Lagrange's formula. */
  static Quotient revert(ExactField space, TaylorKernel kernel, Kernel old, Kernel fresh) {
    TaylorKernel.Entry entry = kernel.template().get(0);
    Series series =
        kernel.variables().size() == 1 ? kernel.seriesIn(space, old, entry.point()) : null;
    if (series == null || Kernels.infinitySign(entry.point()) != 0 || entry.order() < 1) {
      throw new GlmError(
          "only a series in "
              + OneLine.of(old.value())
              + " alone, about a finite point, can be reverted");
    }
    Quotient value = series.coefficient(0);
    Series change = series.plus(value.negate()).trimmed();
    if (change.length() != entry.order() || !change.exponent(0).equals(Rational.ONE)) {
      throw new GlmError("only a series in whole powers that has a linear term can be reverted");
    }
    return kernel(space, lagrange(space, change, entry.point(), entry.order()), fresh, value);
  }

  /** The coefficients of the inverse of a series that starts with its linear term. */
  static Quotient[] lagrange(ExactField space, Series change, Quotient constant, int order) {
    Quotient[] coefficients = Series.zeros(order + 1L);
    coefficients[0] = constant;
    Series unit = change.unit(space.invert(change.get(0)));
    for (int n = 1; n <= order; n++) {
      Quotient term = unit.unitPower(Quotient.of(-n)).coefficient(n - 1);
      coefficients[n] = space.divide(space.divide(term, n), space.power(change.get(0), n));
    }
    return coefficients;
  }

  /** The series of y(x) where {@code f(x,y)=0}, through the point {@code (x0,y0)}. */
  static Quotient implicit(
      ExactField space, Quotient f, Kernel x, Kernel y, Quotient x0, Quotient y0, int order) {
    if (x == y) {
      throw new GlmError("implicit_taylor needs two different variables");
    }
    Kernel h = space.dummy();
    Kernel v = space.dummy();
    Quotient local = space.replace(f, Map.of(x, space.add(x0, h.value()), y, v.value()));
    Quotient start = space.replace(local, h, Quotient.ZERO);
    if (!space.isZero(space.replace(start, v, y0))) {
      throw new GlmError("the expression given to implicit_taylor is not zero at the point");
    }
    Quotient slope = space.replace(space.derivative(start, v), v, y0);
    if (space.isZero(slope)) {
      throw new GlmError(
          "the implicit function is not determined at the point: its tangent is vertical");
    }
    SeriesFunctions functions = SeriesFunctions.asymptotic(space, space.dummy(), lead -> false);
    SeriesExpansion expansion = new SeriesExpansion(space, functions, h, Quotient.ZERO, 1);
    Quotient[] coefficients = Series.zeros(order + 1L);
    coefficients[0] = y0;
    for (int n = 1; n <= order; n++) {
      Quotient residual =
          space.replace(local, v, new QuotientPolynomial(space, coefficients).at(h.value()));
      Series series = expansion.upTo(residual, Rational.of(n)).trimmed();
      if (series.exponent(0).compareTo(Rational.of(n)) < 0
          || !functions.isFixed(series.coefficient(n))) {
        throw new GlmError("the implicit function has no series in whole powers at the point");
      }
      coefficients[n] = space.divide(series.coefficient(n), slope).negate();
    }
    return kernel(space, coefficients, x, x0);
  }

  private static Quotient kernel(
      ExactField space, Quotient[] coefficients, Kernel variable, Quotient point) {
    List<TaylorKernel.Term> terms = new ArrayList<>();
    for (int n = 0; n < coefficients.length; n++) {
      terms.add(new TaylorKernel.Term(coefficients[n], List.of(Rational.of(n))));
    }
    TaylorKernel.Entry entry =
        new TaylorKernel.Entry(List.of(variable.value()), point, coefficients.length - 1);
    return new TaylorKernel(terms, List.of(entry), null).value(space.algebra());
  }
}

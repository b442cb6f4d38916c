package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Singularities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The series of any function of the table, from its slopes or its own coefficients. */
final class TableSeries {
  private final ExactField space;
  private final SeriesFunctions functions;

  TableSeries(ExactField space, SeriesFunctions functions) {
    this.space = space;
    this.functions = functions;
  }

  /** The series of a call whose last argument has a given trimmed series. */
  Series of(Kernel call, Series u) {
    if (u.isUnbounded() || !functions.isFixed(u.coefficient(0))) {
      throw singular(call);
    }
    MathFunction row = Objects.requireNonNull(FunctionTable.of(call));
    Quotient centre = u.coefficient(0);
    Series change = u.plus(centre.negate()).withLead();
    int count = change.errorExponent().over(change.exponent(0)).floor().intValue() + 1;
    Quotient[] coefficients = Series.zeros(count);
    if (centre.isZero() && row.coefficient(call, 0, space.algebra()) != null) {
      Arrays.setAll(
          coefficients, k -> Objects.requireNonNull(row.coefficient(call, k, space.algebra())));
      return change.into(coefficients);
    }
    Kernel t = space.dummy();
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(arguments.size() - 1, t.value());
    Quotient derivative = space.call(call.name(), arguments.toArray(new Value[0]));
    if (Singularities.isSingularAt(call, centre)) {
      return logarithmic(call, u, t, space.derivative(derivative, t));
    }
    for (int k = 0; k < count; k++) {
      derivative = k == 0 ? derivative : space.divide(space.derivative(derivative, t), k);
      Quotient coefficient = space.at(derivative, t, centre);
      if (coefficient == null && k == 1 && Kernels.isUnary(call)) {
        return change.into(integrated(coefficients[0], derivative, t, centre, count));
      }
      if (coefficient == null || Kernels.within(coefficient).contains(t)) {
        throw singular(call);
      }
      coefficients[k] = coefficient;
    }
    return change.into(coefficients);
  }

  /**
   * The exponential, cosine and hyperbolic cosine integrals start as {@code euler_gamma+log(u)}.
   */
  private Series logarithmic(Kernel call, Series u, Kernel t, Quotient slope) {
    if (!Kernels.isOneOf(call, Set.of("ei", "ci", "chi"))) {
      throw singular(call);
    }
    int count = u.errorExponent().over(u.exponent(0)).floor().intValue() + 1;
    Quotient regular = space.subtract(slope, space.invert(t.value()));
    Quotient[] coefficients =
        integrated(space.name("euler_gamma"), regular, t, Quotient.ZERO, count);
    boolean mirrored = call.isCallOf("ei") && !u.isComplex();
    return u.into(coefficients).plus(functions.log(mirrored ? functions.apply("abs", u) : u));
  }

  /** The coefficients of a function from its slope, whose singularity must be removable. */
  private Quotient[] integrated(
      Quotient value, Quotient slope, Kernel t, Quotient centre, int count) {
    Series series =
        new SeriesExpansion(space, functions, t, centre, 1)
            .upTo(slope, Rational.of(count))
            .trimmed();
    if (series.isUnbounded()
        || !series.hasWholePowers()
        || !functions.isFixed(series.coefficient(0))) {
      throw new Undecided("a slope is singular there");
    }
    Quotient[] coefficients = Series.zeros(count);
    Arrays.setAll(coefficients, k -> k == 0 ? value : space.divide(series.coefficient(k - 1), k));
    return coefficients;
  }

  private static Undecided singular(Kernel call) {
    return new Undecided(call.name() + " may be singular there");
  }
}

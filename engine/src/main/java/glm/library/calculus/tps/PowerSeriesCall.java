package glm.library.calculus.tps;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.library.calculus.series.FormalFunction;

/** One call of a function of the tps package, with its arguments as exact and expanded values. */
record PowerSeriesCall(ExactField space, Call call, ListValue arguments) {
  private Quotient scalar(int index) {
    return arguments.get(index) instanceof Quotient exact ? exact : call.scalar(index);
  }

  private Kernel variable(int index) {
    return Kernels.variable(call.name(), arguments.get(index));
  }

  /** An argument as a series. A number is one in any variable. */
  private PowerSeries series(int index) {
    Quotient value = scalar(index);
    PowerSeries series =
        value.isNumber()
            ? new PowerSeries(value, space.dummy(), Quotient.ZERO)
            : PowerSeries.in(space, value);
    if (series == null) {
      throw call.wrong(index, "a power series");
    }
    return series;
  }

  private Quotient point(int index, Kernel variable) {
    Quotient point = scalar(index);
    if (space.dependsOn(point, variable)
        || Kernels.holdsName(point, "infinity") && Kernels.infinitySign(point) <= 0) {
      throw call.wrong(index, "infinity, or finite and free of the variable");
    }
    return point;
  }

  Quotient expand() {
    PowerSeries series = PowerSeries.about(space, scalar(0), variable(1), point(2, variable(1)));
    Integer order = call.name().equals("pstaylor") ? series.expansion(space).order(0) : null;
    if (order != null && order < 0) {
      throw new Undecided("it has a pole");
    }
    return series.value(space);
  }

  Quotient sum() {
    if (!(arguments.get(0) instanceof Equation range
        && range.right() instanceof Quotient first
        && first.isInt())) {
      throw call.wrong(0, "an equation such as n=0");
    }
    Kernel index = Kernels.variable("pssum", range.left());
    Kernel x = variable(2);
    Value body = ListValue.of(scalar(1), scalar(4), first);
    Quotient point = point(3, x);
    if (index == x || space.dependsOn(body, x) || space.dependsOn(point, index)) {
      throw new GlmError(
          "the terms of pssum must be free of its variable, and its point of its index");
    }
    return new PowerSeries(
            FormalFunction.SUM.call(space.algebra(), body, index, point, x.value()), x, point)
        .value(space);
  }

  Quotient term() {
    return series(0).expansion(space).coefficient(call.integer(1));
  }

  Quotient truncate() {
    return series(0).expansion(space).sum(call.integer(1));
  }

  Quotient function() {
    return series(0).function();
  }

  Quotient copy() {
    return series(0).value(space);
  }

  Quotient order(int limit) {
    PowerSeries series = series(0);
    if (space.isZero(series.function())) {
      return space.name("undefined");
    }
    Integer order = series.expansion(space).order(limit);
    if (order == null) {
      throw new GlmError(
          "the series has no term up to the order " + limit + ", which psordlim sets");
    }
    return Quotient.of(order);
  }

  Quotient place() {
    if (scalar(0).isNumber()) {
      return space.name("undefined");
    }
    return call.name().equals("psdepvar") ? series(0).variable().value() : series(0).point();
  }

  Quotient reverse() {
    PowerSeries series = series(0);
    Kernel x = series.variable();
    Quotient inverse =
        FormalFunction.INVERSE.call(
            space.algebra(), series.function(), x, series.point(), x.value());
    return new PowerSeries(inverse, x, FormalFunction.image(series.expansion(space))).value(space);
  }

  Quotient compose() {
    PowerSeries outer = series(0);
    PowerSeries inner = series(1);
    Quotient distance =
        Kernels.infinitySign(outer.point()) != 0
            ? space.invert(inner.function())
            : space.subtract(inner.function(), outer.point());
    Integer order = inner.with(distance).expansion(space).order(0);
    if (order != null && order <= 0) {
      throw new Undecided("the second series does not start at the point of the first");
    }
    return inner
        .with(space.replace(outer.function(), outer.variable(), inner.function()))
        .value(space);
  }

  Quotient rename() {
    PowerSeries series = series(0);
    Kernel other = variable(1);
    if (other != series.variable() && space.dependsOn(scalar(0), other)) {
      throw call.wrong(1, "a name that the series does not hold");
    }
    return new PowerSeries(
            space.replace(series.function(), series.variable(), other.value()),
            other,
            series.point())
        .value(space);
  }
}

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
import glm.eval.Library;
import glm.library.calculus.series.FormalFunction;
import glm.library.calculus.series.Laurent;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code ps} and the other functions of the tps package. */
public final class PowerSeriesLibrary implements Library {
  /** The hidden variable that {@code psordlim} sets. */
  private static final String ORDER_LIMIT = "psordlim*";

  private static final int DEFAULT_ORDER_LIMIT = 100;

  @Override
  public Value call(Call call) {
    Algebra algebra = call.algebra();
    return switch (call.name()) {
      case "psexplim" -> setting(call, PowerSeries.LIMIT, PowerSeries.limit(algebra));
      case "psordlim" -> setting(call, ORDER_LIMIT, orderLimit(algebra));
      case "ps", "pstaylor" -> compute(call, 3, space -> expand(space, call));
      case "pssum" -> compute(call, 5, space -> sum(space, call));
      case "psterm" ->
          compute(
              call,
              2,
              space -> series(space, call, 0).expansion(space).coefficient(call.integer(1)));
      case "pstruncate" ->
          compute(call, 2, space -> series(space, call, 0).expansion(space).sum(call.integer(1)));
      case "psorder" -> compute(call, 1, space -> order(space, series(space, call, 0)));
      case "psfunction" -> compute(call, 1, space -> series(space, call, 0).function());
      case "pscopy" -> compute(call, 1, space -> series(space, call, 0).value(space));
      case "psdepvar", "psexpansionpt" -> compute(call, 1, space -> place(space, call));
      case "psreverse" -> compute(call, 1, space -> reverse(space, series(space, call, 0)));
      case "pscompose" ->
          compute(call, 2, space -> compose(space, series(space, call, 0), series(space, call, 1)));
      case "pschangevar" -> compute(call, 2, space -> rename(space, call));
      default -> throw new IllegalStateException("no function " + call.name());
    };
  }

  private static int orderLimit(Algebra algebra) {
    return PowerSeries.setting(algebra, ORDER_LIMIT, DEFAULT_ORDER_LIMIT);
  }

  private static Value setting(Call call, String name, int before) {
    call.expect(0, 1);
    if (call.count() == 1) {
      call.session().assign(name, Quotient.of(call.integer(0)));
    }
    return Quotient.of(before);
  }

  private static Quotient compute(Call call, int count, Function<ExactField, Quotient> task) {
    call.expect(count);
    return compute(call.algebra(), call.name(), call.values(), task);
  }

  private static Quotient compute(
      Algebra algebra, String name, List<Value> inputs, Function<ExactField, Quotient> task) {
    return Objects.requireNonNull(
        ExactField.compute(
            algebra,
            inputs,
            (space, in) -> {
              try {
                return task.apply(space);
              } catch (Undecided undecided) {
                throw new GlmError(name + " finds no power series: " + undecided.getMessage());
              }
            }));
  }

  /** An argument as a series. A number is one in any variable. */
  private static PowerSeries series(ExactField space, Call call, int index) {
    Quotient value = call.scalar(index);
    PowerSeries series =
        value.isNumber()
            ? new PowerSeries(value, space.dummy(), Quotient.ZERO)
            : PowerSeries.in(space, value);
    if (series == null) {
      throw call.wrong(index, "a power series");
    }
    return series;
  }

  private static Quotient point(Call call, int index, Kernel variable) {
    Quotient point = call.scalar(index);
    if (call.algebra().dependsOn(point, variable)
        || Kernels.holdsName(point, "infinity") && Kernels.infinitySign(point) <= 0) {
      throw call.wrong(index, "infinity, or finite and free of the variable");
    }
    return point;
  }

  private static Quotient expand(ExactField space, Call call) {
    Kernel variable = Kernels.variable(call.name(), call.value(1));
    Quotient function = space.algebra().simplify(call.scalar(0));
    PowerSeries series = PowerSeries.about(space, function, variable, point(call, 2, variable));
    Integer order = call.name().equals("pstaylor") ? series.expansion(space).order(0) : null;
    if (order != null && order < 0) {
      throw new Undecided("it has a pole");
    }
    return series.value(space);
  }

  private static Quotient sum(ExactField space, Call call) {
    if (!(call.value(0) instanceof Equation range
        && range.right() instanceof Quotient first
        && first.isInt())) {
      throw call.wrong(0, "an equation such as n=0");
    }
    Kernel index = Kernels.variable("pssum", range.left());
    Kernel variable = Kernels.variable("pssum", call.value(2));
    Value body = ListValue.of(call.scalar(1), call.scalar(4), first);
    Quotient point = point(call, 3, variable);
    if (index == variable || space.dependsOn(body, variable) || space.dependsOn(point, index)) {
      throw new GlmError(
          "the terms of pssum must be free of its variable, and its point of its index");
    }
    return new PowerSeries(
            FormalFunction.SUM.call(space.algebra(), body, index, point, variable.value()),
            variable,
            point)
        .value(space);
  }

  private static Quotient order(ExactField space, PowerSeries series) {
    if (space.isZero(series.function())) {
      return space.name("undefined");
    }
    int limit = orderLimit(space.algebra());
    Integer order = series.expansion(space).order(limit);
    if (order == null) {
      throw new GlmError(
          "the series has no term up to the order " + limit + ", which psordlim sets");
    }
    return Quotient.of(order);
  }

  private static Quotient place(ExactField space, Call call) {
    PowerSeries series = series(space, call, 0);
    if (call.scalar(0).isNumber()) {
      return space.name("undefined");
    }
    return call.name().equals("psdepvar") ? series.variable().value() : series.point();
  }

  private static Quotient reverse(ExactField space, PowerSeries series) {
    Kernel x = series.variable();
    Quotient image = FormalFunction.image(series.expansion(space));
    return new PowerSeries(
            FormalFunction.INVERSE.call(
                space.algebra(), series.function(), x, series.point(), x.value()),
            x,
            image)
        .value(space);
  }

  private static Quotient compose(ExactField space, PowerSeries outer, PowerSeries inner) {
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

  private static Quotient rename(ExactField space, Call call) {
    PowerSeries series = series(space, call, 0);
    Kernel other = Kernels.variable(call.name(), call.value(1));
    if (other != series.variable() && space.dependsOn(call.value(0), other)) {
      throw call.wrong(1, "a name that the series does not hold");
    }
    return new PowerSeries(
            space.replace(series.function(), series.variable(), other.value()),
            other,
            series.point())
        .value(space);
  }

  /**
   * With one argument the engine asks for a combination; otherwise the printed terms may be stale.
   */
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    PowerSeries stored = PowerSeries.of(call);
    if (!call.isCallOf(Laurent.OPERATOR) || stored != null && stored.isCurrent(call, algebra)) {
      return null;
    }
    return compute(
        algebra,
        "ps",
        call.arguments(),
        space -> {
          PowerSeries series = stored != null ? stored : PowerSeries.in(space, call.argument(0));
          return series == null ? call.argument(0) : series.value(space);
        });
  }

  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    PowerSeries series = PowerSeries.of(call);
    FormalFunction formal = FormalFunction.of(call);
    return ExactField.compute(
        algebra,
        List.of(call.value(), variable.value()),
        (space, in) -> {
          if (series != null) {
            return space.dependsOn(series.point(), variable)
                ? null
                : series.with(space.derivative(series.function(), variable)).value(space);
          }
          return formal != null && formal.hasFixedBody(space, call, variable)
              ? space.multiply(
                  formal.slope(space, call), space.derivative(call.argument(3), variable))
              : null;
        });
  }

  @Override
  public @Nullable Kernel dummy(Kernel call) {
    return FormalFunction.of(call) == null ? null : call.argument(1).asKernel();
  }

  @Override
  public boolean holdsSubstitution(Kernel call, Kernel variable) {
    return call.arguments().size() == 5 && call.arguments().get(1).equals(variable.value());
  }
}

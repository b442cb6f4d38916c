package glm.library.calculus.tps;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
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
      case "ps", "pstaylor" -> compute(call, 3, PowerSeriesCall::expand);
      case "pssum" -> compute(call, 5, PowerSeriesCall::sum);
      case "psterm" -> compute(call, 2, PowerSeriesCall::term);
      case "pstruncate" -> compute(call, 2, PowerSeriesCall::truncate);
      case "psorder" -> compute(call, 1, own -> own.order(orderLimit(algebra)));
      case "psfunction" -> compute(call, 1, PowerSeriesCall::function);
      case "pscopy" -> compute(call, 1, PowerSeriesCall::copy);
      case "psdepvar", "psexpansionpt" -> compute(call, 1, PowerSeriesCall::place);
      case "psreverse" -> compute(call, 1, PowerSeriesCall::reverse);
      case "pscompose" -> compute(call, 2, PowerSeriesCall::compose);
      case "pschangevar" -> compute(call, 2, PowerSeriesCall::rename);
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

  private static Quotient compute(Call call, int count, Function<PowerSeriesCall, Quotient> task) {
    call.expect(count);
    return compute(
        call.algebra(),
        call.name(),
        call.values(),
        (space, in) -> task.apply(new PowerSeriesCall(space, call, in)));
  }

  private static Quotient compute(
      Algebra algebra, String name, List<Value> inputs, ExactField.Task task) {
    return Objects.requireNonNull(
        ExactField.compute(
            algebra,
            inputs,
            (space, in) -> {
              try {
                return task.run(space, in);
              } catch (Undecided undecided) {
                throw new GlmError(name + " finds no power series: " + undecided.getMessage());
              }
            }));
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
        (space, in) -> {
          Quotient first = (Quotient) in.get(0);
          PowerSeries series =
              stored != null
                  ? new PowerSeries(first, stored.variable(), (Quotient) in.get(2))
                  : PowerSeries.in(space, first);
          return series == null ? first : series.value(space);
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

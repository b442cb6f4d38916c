package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a map, whose fields have the time as their last subscript. A step of length k forwards is
 * {@code 1+kD}, with D the forward difference. D then takes the place of the time derivative, so
 * the rest of the method sees equations of evolution.
 */
public final class TimeSteps {
  private static final int MOST_STEPS = 20;

  private final Algebra algebra;
  private final Arithmetic exact;
  private final Kernel time;
  private final Quotient step;
  private final List<Kernel> space;

  /** The operators that are fields; none if the equations are no map. */
  private final Set<Kernel> fields = new HashSet<>();

  /** Equations are a map if they have no time derivative, but do shift the time. */
  public TimeSteps(List<Equation> equations, NamedArguments options, Algebra algebra) {
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.time = options.time(algebra.kernels());
    this.space = options.names("space");
    List<Quotient> given = options.scalars("timestep");
    if (options.has("timestep") && given.size() != 1) {
      throw NamedArguments.wrong("timestep", "one length of time", ListValue.of(given));
    }
    this.step = given.isEmpty() ? Quotient.ONE : given.get(0);
    Set<Kernel> kernels = Kernels.within(ListValue.of(equations));
    List<Kernel> timed = kernels.stream().filter(this::hasTimeLast).toList();
    if (timed.stream().anyMatch(call -> !offset(call).isZero())) {
      if (kernels.stream()
          .anyMatch(kernel -> kernel.isCallOf("df") && Variables.of(kernel).contains(time))) {
        throw new GlmError(
            "the equations both shift the time and have a derivative in it; a map has only shifts, and a delay is not covered");
      }
      timed.forEach(call -> fields.add(call.head()));
    } else if (options.has("timestep")) {
      throw new GlmError(
          "the option timestep needs fields whose last subscript is the time, as in c(j,t+1)=c(j-1,t)");
    }
  }

  /** Declares each operator that is a whole left side at a later time. */
  public static void declareFields(Expr equations, String time, Algebra algebra) {
    if (equations instanceof Expr.ListOf list) {
      list.items().forEach(item -> declareFields(item, time, algebra));
    } else if (equations instanceof Expr.Binary equation
        && equation.operator() == Infix.EQUAL
        && equation.left() instanceof Expr.Call call
        && call.head() instanceof Expr.Name head
        && !call.arguments().isEmpty()
        && call.arguments().get(call.arguments().size() - 1) instanceof Expr.Sum last
        && last.terms().get(0) instanceof Expr.Name first
        && first.text().equals(time)) {
      algebra.declareOperator(algebra.kernels().name(head.text()));
    }
  }

  private boolean hasTimeLast(Kernel call) {
    return !call.isName()
        && Evaluator.unknowns(call.value()).contains(call)
        && !call.isCallOf("df")
        && call.arguments().get(call.arguments().size() - 1) instanceof Quotient last
        && last.contains(time)
        && space.stream().noneMatch(last::contains)
        && !Measurement.isWrittenAs(call)
        && space.stream()
            .noneMatch(x -> call.arguments().contains(x.value()) && offset(call).isZero());
  }

  private Quotient offset(Kernel call) {
    return exact.subtract(call.argument(call.arguments().size() - 1), time.value());
  }

  /** How many steps ahead a field is taken. */
  private int steps(Kernel field) {
    Quotient offset = offset(field);
    Quotient steps = offset.isInt() || step.isZero() ? offset : exact.divide(offset, step);
    if (!steps.isInt() || Math.abs(steps.intValue()) > MOST_STEPS) {
      throw new GlmError(
          NamedArguments.brief(field.value())
              + " must be a whole number of steps from the time "
              + time.name()
              + ", and at most "
              + MOST_STEPS);
    }
    return steps.intValue();
  }

  private boolean isField(Kernel kernel) {
    return !kernel.isName() && fields.contains(kernel.head()) && hasTimeLast(kernel);
  }

  /**
   * The option {@code timestep} as the rest of the method needs it: given just if this is a map.
   */
  public void addTo(Map<String, Value> options) {
    if (!fields.isEmpty()) {
      options.put("timestep", step);
      options.computeIfPresent("amplitude", (name, value) -> from(0).of(value));
      options.computeIfPresent(
          "boundary",
          (name, value) ->
              ListValue.of(((ListValue) value).parts().stream().map(this::inDifferences).toList()));
    }
  }

  /** Each counted from its own earliest time. */
  public List<Equation> inDifferences(List<Equation> equations) {
    return fields.isEmpty()
        ? equations
        : equations.stream().map(equation -> (Equation) inDifferences(equation)).toList();
  }

  private Value inDifferences(Value relation) {
    return from(Kernels.within(relation).stream()
            .filter(this::isField)
            .mapToInt(this::steps)
            .min()
            .orElse(0))
        .of(relation);
  }

  private KernelReplacement from(int earliest) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        if (!isField(kernel)) {
          return null;
        }
        if (steps(kernel) < earliest) {
          throw new GlmError(
              "an amplitude may not look back in time, as "
                  + NamedArguments.brief(kernel.value())
                  + " does");
        }
        List<Value> subscripts = kernel.arguments().subList(0, kernel.arguments().size() - 1);
        Kernel field =
            subscripts.isEmpty()
                ? kernel.head()
                : algebra.kernels().call(kernel.head(), List.copyOf(subscripts));
        return ahead(field.value(), steps(kernel) - earliest);
      }
    };
  }

  private Quotient ahead(Quotient field, int steps) {
    Quotient sum = field;
    for (int order = 1; order <= steps; order++) {
      Kernel difference =
          order == 1
              ? algebra.kernels().call("df", field, time.value())
              : algebra.kernels().call("df", field, time.value(), Quotient.of(order));
      Quotient weight =
          exact.multiply(
              Quotient.of(new MultiIndex(steps).choose(new MultiIndex(order))),
              exact.power(step, order));
      sum = exact.add(sum, exact.multiply(weight, difference.value()));
    }
    return sum;
  }
}

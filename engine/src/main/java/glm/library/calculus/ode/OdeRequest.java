package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Children;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The arguments of {@code odesolve}: equations, then any of unknowns, variable, conditions and
 * options.
 */
final class OdeRequest {
  private static final Set<String> EXPLICIT = Set.of("explicit", "full");

  /** Options that choose among Reduce's methods or traces, and change no solution here. */
  private static final Set<String> IDLE =
      Set.of(
          "expand",
          "implicit",
          "algint",
          "noint",
          "verbose",
          "trode",
          "trace",
          "tracing",
          "fast",
          "check");

  private final Call call;
  private final Algebra algebra;
  final List<Kernel> unknowns = new ArrayList<>();
  final Kernel x;
  final List<Quotient> equations = new ArrayList<>();

  /** Lists of a point and the expressions that vanish there. */
  final List<Value> conditions = new ArrayList<>();

  boolean explicit;
  boolean basis;

  OdeRequest(Call call) {
    this.call = call;
    this.algebra = call.algebra();
    explicit = algebra.isOn(Switch.ODESOLVE_EXPLICIT) || algebra.isOn(Switch.ODESOLVE_FULL);
    basis = algebra.isOn(Switch.ODESOLVE_BASIS);
    List<Integer> others = new ArrayList<>();
    List<Integer> given = new ArrayList<>();
    for (int index = 1; index < call.count(); index++) {
      if (isConditions(index)) {
        given.add(index);
      } else if (!takeOption(index)) {
        (others.size() < 2 ? others : given).add(index);
      }
    }
    Value functions = others.isEmpty() ? ListValue.EMPTY : call.value(others.get(0));
    Value variable = others.size() < 2 ? ListValue.EMPTY : call.value(others.get(1));

    items(leftOf(functions)).forEach(item -> unknowns.add(Kernels.variable("odesolve", item)));
    if (unknowns.isEmpty()) {
      unknowns.addAll(presumed(0));
    }
    x =
        variable.equals(ListValue.EMPTY)
            ? presumed(1).get(0)
            : Kernels.variable("odesolve", leftOf(variable));
    declareDependence();
    items(exact(0)).forEach(equation -> equations.add(residual(equation)));
    if (equations.size() != unknowns.size()) {
      throw new GlmError(
          "odesolve needs as many equations as unknowns, not "
              + equations.size()
              + " for "
              + unknowns.size());
    }
    if (functions instanceof Equation values && variable instanceof Equation places) {
      readPairs(items(values.right()), items(places.right()));
    } else if (functions instanceof Equation || variable instanceof Equation) {
      throw malformed();
    }
    given.forEach(index -> readConditions(exact(index)));
  }

  /** Conditions that are written out are not evaluated yet, since y may not depend on x so far. */
  private boolean isConditions(int index) {
    if (call.written(index) instanceof Expr.ListOf list
        && list.items().stream()
            .anyMatch(item -> item instanceof Expr.ListOf || item instanceof Expr.Binary)) {
      return true;
    }
    return call.value(index) instanceof ListValue list
        && list.parts().stream().anyMatch(item -> !(item instanceof Quotient));
  }

  /** Evaluated afresh, with the dependence declared and with no rounding to hide a resonance. */
  private Value exact(int index) {
    Supplier<Value> evaluation = () -> call.evaluate(call.written(index));
    return algebra.numbers().isRounded() ? algebra.exactly(evaluation) : evaluation.get();
  }

  /** A name that the equation holds is a variable, whatever it is called. */
  private boolean takeOption(int index) {

    Value value = call.value(index);
    Value option =
        value instanceof Equation equation && OneLine.of(equation.left()).equals("output")
            ? equation.right()
            : leftOf(value);
    Kernel kernel = option instanceof Quotient scalar ? scalar.asKernel() : null;
    String name = kernel != null && kernel.isName() ? kernel.name() : "";
    if (!EXPLICIT.contains(name) && !IDLE.contains(name) && !name.equals("basis")
        || Kernels.holdsName(call.value(0), name)) {
      return false;
    }
    explicit |= EXPLICIT.contains(name);
    basis |= name.equals("basis");
    return true;
  }

  private static Value leftOf(Value value) {
    return value instanceof Equation equation ? equation.left() : value;
  }

  private static List<Value> items(Value value) {
    return value instanceof ListValue list ? list.parts() : List.of(value);
  }

  private void addWritten(Expr expr, List<Kernel> pairs) {
    if (expr instanceof Expr.Call inner
        && inner.head() instanceof Expr.Name head
        && head.text().equals("df")
        && inner.arguments().size() > 1) {
      addPair(
          call.evaluate(inner.arguments().get(0)), call.evaluate(inner.arguments().get(1)), pairs);
    }
    Children.of(expr).forEach(child -> addWritten(child, pairs));
  }

  private static void addPair(Value function, Value variable, List<Kernel> pairs) {
    if (function instanceof Quotient scalar && scalar.asKernel() != null) {
      pairs.add(Kernels.variable("odesolve", function));
      pairs.add(Kernels.variable("odesolve", variable));
    }
  }

  /** The functions (0) or the variable (1) of the derivatives; undeclared ones evaluate to zero. */
  private List<Kernel> presumed(int position) {
    List<Kernel> pairs = new ArrayList<>();
    addWritten(call.written(0), pairs);
    for (Kernel kernel : pairs.isEmpty() ? Kernels.within(call.value(0)) : Set.<Kernel>of()) {
      if (kernel.isCallOf("df")) {
        addPair(kernel.argument(0), kernel.argument(1), pairs);
      }
    }
    List<Kernel> found =
        IntStream.range(0, pairs.size() / 2)
            .filter(k -> position == 0 || unknowns.contains(pairs.get(2 * k)))
            .mapToObj(k -> pairs.get(2 * k + position))
            .distinct()
            .toList();
    if (found.isEmpty()
        || found.size() > 1 && (position == 1 || found.size() != items(call.value(0)).size())) {
      throw new GlmError(
          "odesolve cannot tell the unknown and the variable; give them as arguments");
    }
    return found;
  }

  private void declareDependence() {
    for (Kernel y : unknowns) {
      if (!algebra.dependsOn(y, x)) {
        algebra.depend(y, x);
        algebra.warn(
            "odesolve declares that "
                + OneLine.of(y.value())
                + " depends on "
                + OneLine.of(x.value()));
      }
    }
  }

  private Quotient residual(Value equation) {
    if (equation instanceof Equation sides
        && sides.left() instanceof Quotient left
        && sides.right() instanceof Quotient right) {
      return algebra.arithmetic().subtract(left, right);
    }
    if (equation instanceof Quotient scalar) {
      return scalar;
    }
    throw new GlmError("odesolve takes scalar equations, not " + equation.kind());
  }

  private void readPairs(List<Value> values, List<Value> places) {
    if (values.size() != places.size()) {
      throw malformed();
    }
    for (int k = 0; k < values.size(); k++) {
      readConditions(
          ListValue.of(
              new Equation(x.value(), places.get(k)),
              new Equation(unknowns.get(0).value(), values.get(k))));
    }
  }

  /** A list may name its point anywhere, or name several, each before its own conditions. */
  private void readConditions(Value value) {
    if (!(value instanceof ListValue list)) {
      throw malformed();
    }
    Value point = list.parts().stream().filter(this::isPoint).findFirst().orElse(null);
    for (Value item : list.parts()) {
      if (item instanceof ListValue) {
        readConditions(item);
      } else if (isPoint(item)) {
        point = item;
      } else if (point instanceof Equation place
          && item instanceof Equation
          && !Collections.disjoint(Kernels.within(item), unknowns)) {
        conditions.add(ListValue.of(place.right(), residual(item)));
      } else {
        throw malformed();
      }
    }
  }

  private boolean isPoint(Value item) {
    return item instanceof Equation equation
        && equation.left().equals(x.value())
        && equation.right() instanceof Quotient;
  }

  private static GlmError malformed() {
    return new GlmError("the conditions of odesolve must be lists such as {x=0,y=1,df(y,x)=0}");
  }
}

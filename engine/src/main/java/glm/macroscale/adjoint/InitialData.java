package glm.macroscale.adjoint;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.EquationList;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.lattice.SiteValues;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The microscale fields at the start, read from a list such as {@code {p=g(x), df(p,t)=0}}. */
public final class InitialData {

  private final Problem problem;
  private final Algebra algebra;
  private final Map<FirstOrder.State, Quotient> values = new LinkedHashMap<>();

  private InitialData(FirstOrder system) {

    this.problem = system.problem();
    this.algebra = problem.variables().algebra();
  }

  /** From an argument or option of a call. */
  public static InitialData of(Call call, Expr written, FirstOrder system) {
    InitialData data = new InitialData(system);
    Problem problem = system.problem();
    boolean onLattice = problem.geometry().isLattice();
    Set<String> held = onLattice ? Set.of(Algebra.SUBSCRIPTS) : Set.of();
    List<Equation> given = equations(EquationList.evaluate(call, written, held), written);
    given = given.stream().map(data::withFieldNamed).toList();
    (onLattice ? SiteValues.of(given, problem) : given).forEach(data::add);
    data.requireAll();
    return data;
  }

  private static List<Equation> equations(Value value, Expr written) {
    if (value instanceof ListValue list) {
      return list.parts().stream().flatMap(item -> equations(item, written).stream()).toList();
    }
    if (!(value instanceof Equation given)
        || given.left() instanceof Quotient && !(given.right() instanceof Quotient)) {
      throw new GlmError(
          written.place(),
          "the initial data must be a list of equations such as c=g(x), one for each field");
    }
    return EquationList.of(value);
  }

  /**
   * A field {@code c(x,t)} may be written {@code c(x,0)}, and {@code c(j)} of a map {@code c(j,0)}.
   */
  private Equation withFieldNamed(Equation given) {
    Kernel left = ((Quotient) given.left()).asKernel();
    KernelReplacement atStart =
        KernelReplacement.replacing(Map.of(problem.variables().time(), Quotient.ZERO), algebra);
    for (Kernel field : problem.fields().kernels()) {
      if (left == null || left.head() != field.head()) {
        continue;
      }
      if (left.isName() && problem.geometry().isLattice()) {
        return new Equation(atAnySite(field), given.right());
      }
      List<Value> arguments = left.arguments();
      int last = field.arguments().size();
      if (problem.timestep() != null
          && arguments.size() == last + 1
          && arguments.get(last).equals(Quotient.ZERO)) {
        Kernel bare =
            last == 0 ? field : algebra.kernels().call(field.head(), arguments.subList(0, last));
        return new Equation(bare.value(), given.right());
      }
      if (arguments.equals(field.arguments().stream().map(atStart::of).toList())) {
        return new Equation(field.value(), given.right());
      }
    }
    return given;
  }

  /** The name alone of a field between the sites stands for such as {@code q(j+1/2)}. */
  private Quotient atAnySite(Kernel field) {
    List<Kernel> indices =
        List.copyOf(problem.request().options().pairs("sites", "{j=x}").keySet());
    if (field.arguments().size() != indices.size()
        || field.arguments().stream().allMatch(site -> ((Quotient) site).isInt())) {
      return field.head().value();
    }
    Quotient half = Quotient.of(Rational.of(1, 2));
    return algebra
        .kernels()
        .call(
            field.head(),
            IntStream.range(0, indices.size())
                .<Value>mapToObj(
                    i ->
                        problem
                            .variables()
                            .exact()
                            .add(
                                indices.get(i).value(),
                                field.argument(i).isInt() ? Quotient.ZERO : half))
                .toList())
        .value();
  }

  private void add(Equation given) {
    FirstOrder.State state = state((Quotient) given.left());
    Quotient value = (Quotient) given.right();
    Quotient earlier = values.put(state, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new GlmError(name(state) + " is given two different initial values");
    }
    for (Direction direction : problem.geometry().directions()) {
      if (direction.axis() == Direction.Axis.ACROSS
          && problem.isUniform(state.field(), direction)
          && value.asKernel() != problem.fields().kernels().get(state.field())
          && algebra.dependsOn(value, direction.variable())) {
        throw new GlmError(
            name(state)
                + " does not vary with "
                + direction.variable().name()
                + ", but its initial value does");
      }
    }
    if (state.time() >= order(state.field())) {
      values.remove(state);
      algebra.warnSeparately(
          "the equations fix " + name(state) + " at every time, so its initial value is not used");
    }
  }

  private FirstOrder.State state(Quotient left) {
    Variables variables = problem.variables();
    Kernel kernel = left.asKernel();
    int field = kernel == null ? -1 : problem.fields().numberOf(variables.differentiated(kernel));
    List<Kernel> steps =
        kernel != null && variables.isDerivative(kernel) ? Variables.of(kernel) : List.of();
    if (field < 0 || steps.stream().anyMatch(step -> step != variables.time())) {
      List<Quotient> fields = problem.fields().kernels().stream().map(Kernel::value).toList();
      throw new GlmError(
          "an initial value is given for "
              + NamedArguments.brief(left)
              + ", which is neither one of the fields "
              + NamedArguments.brief(ListValue.of(fields))
              + " nor a time derivative of one");
    }
    return new FirstOrder.State(field, steps.size());
  }

  /** The order of a field's highest derivative in time, which is how many values it needs. */
  private int order(int field) {
    return problem.forms().stream()
        .flatMap(form -> form.terms().keySet().stream())
        .filter(derivative -> derivative.field() == field)
        .mapToInt(Derivative::time)
        .max()
        .orElse(0);
  }

  private void requireAll() {
    for (int field = 0; field < problem.fields().kernels().size(); field++) {
      for (int time = order(field) - 1; time >= 0; time--) {
        FirstOrder.State state = new FirstOrder.State(field, time);
        if (!values.containsKey(state)) {
          throw new GlmError(
              "no initial value is given for " + name(state) + "; give one, even if it is 0");
        }
      }
    }
  }

  private String name(FirstOrder.State state) {
    Quotient field = problem.fields().kernels().get(state.field()).value();
    MultiIndex here = MultiIndex.zero(problem.dimensions());
    return NamedArguments.brief(problem.variables().derivative(field, state.time(), here));
  }

  /** For each field and lower time derivative that needs one. */
  public Map<FirstOrder.State, Quotient> values() {
    return values;
  }
}

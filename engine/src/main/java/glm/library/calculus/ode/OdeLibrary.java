package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Assumed;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code odesolve}. */
public final class OdeLibrary implements Library {
  /** The last number given to {@code arbconst}. */
  private int constants;

  @Override
  public Value call(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    // Each call numbers new constants, so its result must not be remembered.
    call.session().simplifier().tracker().sideEffect();
    OdeRequest request = new OdeRequest(call);
    List<Value> solutions = new ArrayList<>();
    ExactField.compute(
        call.algebra(),
        List.of(ListValue.of(request.equations), new ListValue(request.conditions)),
        (space, in) -> {
          solutions.addAll(solve(space, request, (ListValue) in.get(0), (ListValue) in.get(1)));
          Assumed.report(space, "solution");
          return null;
        });
    if (solutions.isEmpty()) {
      throw new GlmError(
          "odesolve finds no solution: none of its methods applies to this equation");
    }
    return new ListValue(solutions);
  }

  private List<Value> solve(
      ExactField space, OdeRequest request, ListValue given, ListValue places) {
    Jet jet = new Jet(space, request.x, request.unknowns);
    List<Quotient> equations =
        given.parts().stream().map(equation -> jet.equation((Quotient) equation)).toList();
    List<Condition> conditions = new ArrayList<>();
    for (Value place : places.parts()) {
      ListValue pair = (ListValue) place;
      conditions.add(new Condition((Quotient) pair.get(0), jet.formal((Quotient) pair.get(1))));
    }
    Map<Kernel, Quotient> names = new LinkedHashMap<>();
    request.unknowns.forEach(y -> names.put(jet.of(y).get(0), y.value()));
    if (equations.size() > 1) {
      OdeSystem system =
          new OdeSystem(space, request.x, request.unknowns.stream().map(jet::of).toList());
      List<Value> values = shown(space, met(system.solve(equations, conditions)), names);
      return values.isEmpty() ? values : List.of(new ListValue(values));
    }
    Ode ode = new Ode(space, equations.get(0), request.x, jet.of(request.unknowns.get(0)));
    if (ode.order() < 1) {
      throw new GlmError(
          "the equation holds no derivative of " + OneLine.of(request.unknowns.get(0).value()));
    }
    List<Branch> branches = met(OdeSolver.solve(ode, conditions));
    if (request.basis
        && conditions.isEmpty()
        && !branches.isEmpty()
        && LinearOde.operatorOf(space, ode.residual(), ode.derivatives()) != null) {
      return basis(space, branches.get(0));
    }
    return shown(space, request.explicit ? explicit(ode, branches, conditions) : branches, names);
  }

  private static List<Branch> met(@Nullable List<Branch> branches) {
    if (branches != null && branches.isEmpty()) {
      throw new GlmError("odesolve finds no solution that meets the conditions");
    }
    return branches == null ? List.of() : branches;
  }

  private static List<Branch> explicit(Ode ode, List<Branch> branches, List<Condition> conditions) {
    List<Branch> all = new ArrayList<>();
    for (Branch branch : branches) {
      all.addAll(
          Objects.requireNonNullElse(
              new Isolation(ode).explicit(branch, conditions), List.of(branch)));
    }
    return all;
  }

  /** The list of the homogeneous solutions, and then a particular one unless it is zero. */
  private static List<Value> basis(ExactField space, Branch general) {
    List<Value> modes = new ArrayList<>();
    Quotient particular = general.right();
    for (Kernel constant : general.constants()) {
      modes.add(space.derivative(general.right(), constant));
      particular = space.replace(particular, constant, Quotient.ZERO);
    }
    return particular.isZero()
        ? List.of(new ListValue(modes))
        : List.of(new ListValue(modes), particular);
  }

  /** Names the dummies, also those that a waiting {@code sub} has bound. */
  private static Quotient named(ExactField space, Quotient value, Map<Kernel, Quotient> names) {
    Map<Kernel, Quotient> images = new LinkedHashMap<>(names);
    for (Kernel kernel : Kernels.within(value)) {
      if (kernel.isCallOf("sub")
          && kernel.arguments().size() == 2
          && kernel.arguments().get(0) instanceof Equation place
          && place.left() instanceof Quotient dummy
          && names.containsKey(dummy.asKernel())) {
        Quotient name = space.replace(dummy, names);
        Quotient body = space.replace(kernel.argument(1), names);
        Quotient point = space.replace((Quotient) place.right(), names);
        images.put(
            kernel, space.algebra().atPoint(body, Objects.requireNonNull(name.asKernel()), point));
      }
    }
    return space.replace(value, images);
  }

  private List<Value> shown(ExactField space, List<Branch> branches, Map<Kernel, Quotient> names) {
    List<Value> equations = new ArrayList<>();
    for (Branch branch : branches) {
      for (Kernel constant : branch.constants()) {
        names.computeIfAbsent(constant, key -> space.call("arbconst", Quotient.of(++constants)));
      }
      Equation equation =
          new Equation(named(space, branch.left(), names), named(space, branch.right(), names));
      if (!equations.contains(equation)) {
        equations.add(equation);
      }
    }
    return equations;
  }

  @Override
  public boolean needsExactNumbers(String function) {
    return true;
  }
}

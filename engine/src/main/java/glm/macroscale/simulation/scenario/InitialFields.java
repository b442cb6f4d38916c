package glm.macroscale.simulation.scenario;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.adjoint.TwoScales;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The initial formulas, with names of their own for the variables of space where those are slow.
 */
public final class InitialFields {
  private final Problem problem;
  private final Variables variables;
  private final Map<State, Quotient> formulas;
  private final List<Kernel> slow;

  public InitialFields(Scenario scenario) {
    problem = scenario.problem();
    variables = problem.variables();
    formulas = new HashMap<>(scenario.initial());
    if (!problem.walls().areAbsent()) {
      KernelReplacement atStart =
          KernelReplacement.replacing(Map.of(variables.time(), Quotient.ZERO), variables.algebra());
      formulas.replaceAll(
          (state, formula) -> atStart.of(scenario.withFormulas(problem.walls().mapped(formula))));
    }
    slow =
        variables.space().stream()
            .map(x -> variables.algebra().kernels().name("slow " + x.name()))
            .toList();
    for (Quotient formula : formulas.values()) {
      if (problem.fields().occurIn(formula)) {
        throw new GlmError("the initial value " + NamedArguments.brief(formula) + " holds a field");
      }
    }
  }

  public List<Kernel> slowVariables() {
    return slow;
  }

  /**
   * In the slow variables and those of the cross-section; 0 for a field that only a constraint
   * fixes.
   */
  public Quotient of(State state) {
    TwoScales scales = new TwoScales(problem);
    Map<Kernel, Quotient> names = new HashMap<>();
    variables.space().forEach(x -> names.put(x, slow.get(names.size()).value()));
    return scales.asProfile(
        KernelReplacement.replacing(names, variables.algebra())
            .of(scales.marked(formulas.getOrDefault(state, Quotient.ZERO))));
  }

  /** A state as the option names it. */
  public String describe(State state) {
    Quotient field = problem.fields().kernels().get(state.field()).value();
    return NamedArguments.brief(
        variables.derivative(field, state.time(), MultiIndex.zero(problem.dimensions())));
  }
}

package glm.macroscale.simulation;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.Problem;
import glm.macroscale.simulation.GridFormulas.Formula;
import glm.macroscale.simulation.GridFormulas.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The equations and conditions as they were typed, in the rows of a discretisation. */
final class MicroscaleEquations {
  /** Half as many points again as functions, so that products are not aliased. */
  private static final double SPARE_POINTS = 0.5;

  private final Discretisation discrete;
  private final SectionGrid section;
  private final List<State> states;
  private final List<Formula> equations = new ArrayList<>();
  private final List<Formula> conditions = new ArrayList<>();
  private final List<Formula> amplitudes;

  MicroscaleEquations(Scenario scenario, Discretisation discrete, WaveGrid grid) {
    this.discrete = discrete;
    this.section = new SectionGrid(discrete, SPARE_POINTS);
    this.states = discrete.system().states();
    Problem problem = scenario.problem();
    GridFormulas formulas = new GridFormulas(scenario, problem.fields().kernels(), grid, section);
    for (Quotient equation : problem.typed().equations()) {
      equations.add(
          formulas.of(
              scenario.withValues(
                  problem
                      .variables()
                      .exact()
                      .multiply(discrete.clearing(equations.size()), equation))));
    }
    problem
        .typed()
        .conditions()
        .forEach(condition -> conditions.add(formulas.of(scenario.withValues(condition))));
    for (Quotient continuous :
        problem.geometry().layered() == null ? List.<Quotient>of() : problem.typed().continuous()) {
      Formula formula = formulas.of(scenario.withValues(continuous));
      problem.geometry().jumps().forEach(jump -> conditions.add(formulas.measured(jump, formula)));
    }
    if (states.size() + conditions.size()
        != discrete.rows().stream().mapToInt(Block::owner).distinct().count()) {
      throw new GlmError(
          "simulate cannot tell which conditions join the layers of these nonlinear equations");
    }
    amplitudes =
        scenario.model().derivation().definitions().stream()
            .map(scenario::withValues)
            .map(formulas::of)
            .toList();
  }

  private Sample sample(ComplexVector[] unknowns, ComplexVector[] rates) {
    Map<State, ComplexVector[]> known = new HashMap<>();
    return new Sample(
        (field, time) ->
            known.computeIfAbsent(
                new State(field, time),
                state ->
                    states.contains(state)
                        ? values(state, unknowns)
                        : values(new State(field, time - 1), rates)));
  }

  private ComplexVector[] values(State state, ComplexVector[] unknowns) {
    if (!states.contains(state)) {
      throw new GlmError(
          "simulate needs the highest time derivative of each field in the linear terms");
    }
    return section.values(discrete.unknowns(), states.indexOf(state), unknowns);
  }

  ComplexVector[] residuals(ComplexVector[] unknowns, ComplexVector[] rates) {
    Sample sample = sample(unknowns, rates);
    ComplexVector[] residuals = new ComplexVector[unknowns.length];
    List<ComplexVector[]> all = new ArrayList<>();
    equations.forEach(equation -> all.add(equation.at(sample)));
    states
        .subList(all.size(), states.size())
        .forEach(state -> all.add(link(state, unknowns, rates)));
    conditions.forEach(condition -> all.add(condition.at(sample)));
    for (int owner = 0; owner < all.size(); owner++) {
      section.weigh(discrete.rows(), owner, all.get(owner), residuals);
    }
    return residuals;
  }

  /** A state is the rate of the one before. */
  private ComplexVector[] link(State state, ComplexVector[] unknowns, ComplexVector[] rates) {
    ComplexVector[] own = values(state, unknowns);
    ComplexVector[] rate = values(new State(state.field(), state.time() - 1), rates);
    return IntStream.range(0, own.length)
        .mapToObj(at -> own[at].copy().add(-1, rate[at]))
        .toArray(ComplexVector[]::new);
  }

  ComplexVector[] amplitudes(ComplexVector[] unknowns) {
    Sample sample = sample(unknowns, unknowns);
    return amplitudes.stream()
        .map(amplitude -> amplitude.at(sample)[0])
        .toArray(ComplexVector[]::new);
  }
}

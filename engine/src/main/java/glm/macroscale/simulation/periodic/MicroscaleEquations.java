package glm.macroscale.simulation.periodic;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.simulation.periodic.GridFormulas.Formula;
import glm.macroscale.simulation.periodic.GridFormulas.Sample;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.SectionGrid;
import glm.macroscale.simulation.scenario.WaveGrid;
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
  private final List<Formula> amplitudes = new ArrayList<>();

  /** The number of the coordinate that is the phase of a period in time, or -1. */
  private final int phase;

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
    Direction period = problem.geometry().along(problem.variables().time());
    phase = period == null ? -1 : problem.geometry().directions().indexOf(period);
    if (!problem.typed().hasCarriers()) {
      addAmplitudes(scenario, formulas);
    }
  }

  /** And then any time derivatives of them that the model starts from. */
  private void addAmplitudes(Scenario scenario, GridFormulas formulas) {
    Derivation derivation = scenario.model().derivation();
    Variables variables = derivation.problem().variables();
    List<Quotient> definitions =
        derivation.definitions().stream().map(scenario::withValues).toList();
    for (int time = 0; time < derivation.system().timeOrder(); time++) {
      definitions.forEach(definition -> amplitudes.add(formulas.of(definition)));
      definitions =
          definitions.stream()
              .map(definition -> HeldCalls.derivative(definition, variables.time(), variables))
              .toList();
    }
  }

  private Sample sample(ComplexVector[] unknowns, ComplexVector[] rates, Moment moment) {
    Map<State, ComplexVector[]> known = new HashMap<>();
    return new Sample(
        moment,
        (field, time) ->
            known.computeIfAbsent(
                new State(field, time),
                state ->
                    states.contains(state)
                        ? values(state, unknowns)
                        : rate(new State(field, time - 1), unknowns, rates)));
  }

  private ComplexVector[] values(State state, ComplexVector[] unknowns) {
    if (!states.contains(state)) {
      throw new GlmError(
          "simulate needs the highest time derivative of each field in the linear terms");
    }
    return section.values(discrete.unknowns(), states.indexOf(state), unknowns);
  }

  /** With a period in time, a state changes along the phase too. */
  private ComplexVector[] rate(State state, ComplexVector[] unknowns, ComplexVector[] rates) {
    ComplexVector[] slow = values(state, rates);
    if (phase < 0) {
      return slow;
    }
    ComplexVector[] fast = section.derivative(values(state, unknowns), phase);
    IntStream.range(0, fast.length).forEach(point -> fast[point].add(1, slow[point]));
    return fast;
  }

  ComplexVector[] residuals(ComplexVector[] unknowns, ComplexVector[] rates, Moment moment) {
    Sample sample = sample(unknowns, rates, moment);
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
    ComplexVector[] rate = rate(new State(state.field(), state.time() - 1), unknowns, rates);
    return IntStream.range(0, own.length)
        .mapToObj(at -> own[at].copy().add(-1, rate[at]))
        .toArray(ComplexVector[]::new);
  }

  ComplexVector[] amplitudes(ComplexVector[] unknowns, double time) {
    Sample sample = sample(unknowns, unknowns, Moment.at(time));
    return amplitudes.stream()
        .map(amplitude -> amplitude.at(sample)[0])
        .toArray(ComplexVector[]::new);
  }
}

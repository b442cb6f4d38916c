package glm.macroscale.simulation.bounded;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.SlowProjection;
import glm.macroscale.numeric.SlowSpace;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.InitialFields;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.SectionGrid;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** The amplitude that a linear model of one starts from, point by point and with no period. */
final class ProjectedStart implements Strip.Start {
  /** A slow derivative of a state's initial value, in one cell of the section. */
  private record Slope(State state, MultiIndex orders, int cell) {}

  private final Scenario scenario;
  private final FirstOrder system;
  private final InitialFields fields;
  private final SectionGrid section;
  private final List<MultiIndex> indices;
  private final boolean isProjected;

  /** For each derivative, the weights of each state's values at the points of the section. */
  private final Map<MultiIndex, List<ComplexVector>> weights = new LinkedHashMap<>();

  private final Map<MultiIndex, Complex> evolution = new LinkedHashMap<>();
  private final Map<Slope, ComplexFunction> slopes = new HashMap<>();

  ProjectedStart(Scenario scenario, InitialFields fields, Discretisation station) {
    this.scenario = scenario;
    this.system = station.system();
    this.fields = fields;
    this.section = new SectionGrid(station, 0);
    Problem problem = scenario.problem();
    this.indices = MultiIndex.upTo(problem.dimensions(), problem.order());
    List<List<LinearFunctional>> amplitude = scenario.model().derivation().amplitudes().probes();
    isProjected = areSmooth(scenario.initial().keySet());
    if (isProjected) {
      SlowProjection projection =
          new SlowProjection(
              station, amplitude, SlowSpace.near(station, List.of(Complex.ZERO), null));
      indices.forEach(n -> weights.put(n, section.onValues(station, projection.row(n, 0))));
    } else {
      weights.put(
          indices.get(0),
          section.onValues(station, station.measure(amplitude).rough().rows().get(0)));
    }
    for (MultiIndex n : isProjected ? indices : List.<MultiIndex>of()) {
      Quotient rate = scenario.model().coefficient(n).get(0, 0);
      if (!rate.isZero()) {
        evolution.put(n, new ComplexFunction(rate, List.of(), problem.variables().algebra()).at());
      }
    }
  }

  /** Whether the engine can take the derivatives that the projection needs. */
  private boolean areSmooth(Set<State> states) {
    return states.stream()
        .allMatch(
            state ->
                IntStream.range(0, section.size())
                    .map(section::cellOf)
                    .distinct()
                    .allMatch(
                        cell ->
                            indices.stream()
                                .noneMatch(
                                    n ->
                                        Variables.hasCall(
                                            formula(new Slope(state, n, cell)), "df"))));
  }

  /** If not, the data have jumps or corners, and the start is the amplitude's definition. */
  boolean isProjected() {
    return isProjected;
  }

  @Override
  public Complex at(State state, double[] point) {
    return at(state.time(), indices.get(0), point);
  }

  /** A derivative in time that the data do not give follows from the model. */
  private Complex at(int time, MultiIndex orders, double[] point) {
    Complex sum = Complex.ZERO;
    if (time >= system.timeOrder()) {
      for (Map.Entry<MultiIndex, Complex> term : evolution.entrySet()) {
        sum =
            sum.add(
                term.getValue()
                    .multiply(at(time - system.timeOrder(), orders.plus(term.getKey()), point)));
      }
      return sum;
    }
    for (Map.Entry<MultiIndex, List<ComplexVector>> term : weights.entrySet()) {
      for (int number = 0; number < system.states().size(); number++) {
        State own = system.states().get(number);
        ComplexVector values =
            across(new State(own.field(), own.time() + time), orders.plus(term.getKey()), point);
        sum = sum.add(term.getValue().get(number).dot(values));
      }
    }
    return sum;
  }

  private ComplexVector across(State state, MultiIndex orders, double[] point) {
    ComplexVector values = new ComplexVector(section.size());
    for (int at = 0; at < section.size(); at++) {
      ComplexFunction slope =
          slopes.computeIfAbsent(new Slope(state, orders, section.cellOf(at)), this::compiled);
      values.set(at, slope.at(section.position(point, at)));
    }
    return values;
  }

  private ComplexFunction compiled(Slope slope) {
    return new ComplexFunction(
        formula(slope),
        section.variablesAfter(fields.slowVariables()),
        scenario.problem().variables().algebra());
  }

  private Quotient formula(Slope slope) {
    return scenario
        .problem()
        .variables()
        .differentiate(
            section.inCell(fields.of(slope.state()), slope.cell()),
            slope.orders().spelled(fields.slowVariables()));
  }
}

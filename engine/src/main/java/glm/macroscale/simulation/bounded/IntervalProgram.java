package glm.macroscale.simulation.bounded;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.PythonTemplate;
import glm.macroscale.simulation.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Python program that solves a model between two walls. */
final class IntervalProgram {
  private final Variables variables;
  private final BoundedInterval interval;
  private final List<Kernel> amplitude;

  private IntervalProgram(Scenario scenario, BoundedInterval interval) {
    this.variables = scenario.problem().variables();
    this.interval = interval;
    this.amplitude = scenario.model().derivation().amplitudes().names();
  }

  /**
   * @param start for each wave along the walls, the weights of Legendre's polynomials in each state
   */
  static String of(
      Scenario scenario, BoundedInterval interval, Map<Harmonic, List<ComplexVector>> start) {
    return new IntervalProgram(scenario, interval).source(scenario, start);
  }

  private String source(Scenario scenario, Map<Harmonic, List<ComplexVector>> start) {
    List<String> conditions = new ArrayList<>();
    List<Quotient> data = new ArrayList<>();
    for (int side : BoundedInterval.SIDES) {
      for (Quotient condition : interval.conditions(side)) {
        conditions.add("(" + -side + ", " + terms(condition) + ")");
        data.add(interval.datum(condition, side, amplitude, variables));
      }
    }
    double least =
        PythonTemplate.NEGLIGIBLE
            * start.values().stream()
                .flatMap(List::stream)
                .mapToDouble(ComplexVector::largest)
                .max()
                .orElse(0);
    Extents along = scenario.domain().without(interval.normal());
    return new PythonTemplate(IntervalProgram.class)
        .with("WALLS", List.of(interval.end(1), interval.end(-1)))
        .with("NORMAL", interval.normal())
        .with("STARTS", along.starts())
        .with("ENDS", along.ends())
        .with("POLYNOMIALS", start.values().iterator().next().get(0).size())
        .with("DURATION", scenario.duration())
        .with("EQUATION", terms(ModelWalls.equation(scenario)))
        .withLines("CONDITIONS", conditions.stream())
        .withLines(
            "INITIAL",
            start.entrySet().stream()
                .map(
                    wave ->
                        "("
                            + wave.getKey().numbers()
                            + ", "
                            + wave.getValue().stream().map(state -> head(state, least)).toList()
                            + ")"))
        .withFunction(
            "DATA",
            data,
            Stream.concat(Stream.of(variables.time()), interval.along(variables.space()).stream())
                .toList(),
            variables)
        .text();
  }

  /** Up to the last weight that matters. */
  private static String head(ComplexVector weights, double least) {
    int last =
        IntStream.range(0, weights.size())
            .filter(i -> weights.get(i).norm() > least)
            .max()
            .orElse(0);
    return PythonTemplate.list(weights.range(0, last + 1));
  }

  /** Each derivative of the amplitude in a linear expression, by its coefficient and orders. */
  private List<String> terms(Quotient linear) {
    List<String> terms = new ArrayList<>();
    for (Kernel jet : linear.kernels()) {
      if (amplitude.contains(variables.differentiated(jet))) {
        List<Kernel> steps = jet.isCallOf("df") ? Variables.of(jet) : List.of();
        List<Integer> orders =
            variables.space().stream().map(x -> Collections.frequency(steps, x)).toList();
        Quotient coefficient =
            variables
                .exact()
                .quotient(linear.numerator().coefficientOf(jet, 1), linear.denominator());
        terms.add(
            "(%s, %s, %s, %s)"
                .formatted(
                    PythonTemplate.number(
                        new ComplexFunction(coefficient, List.of(), variables.algebra()).at()),
                    Collections.frequency(steps, variables.time()),
                    orders.get(interval.normal()),
                    interval.along(orders)));
      }
    }
    return terms;
  }
}

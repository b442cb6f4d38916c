package glm.macroscale.simulation.periodic;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Periodicity;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.WaveGrid;
import glm.macroscale.simulation.stepping.Times;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * What varies slowly in a problem and is known beforehand: its given functions, and beside carriers
 * any sines and exponentials of space and time.
 */
final class KnownFunctions {
  private final Scenario scenario;
  private final Problem problem;
  private final WaveGrid grid;

  KnownFunctions(Scenario scenario, WaveGrid grid) {
    this.scenario = scenario;
    this.problem = scenario.problem();
    this.grid = grid;
  }

  /** Checks the formulas, at some points and times, against what the model takes to be positive. */
  static void requireSigns(Scenario scenario) {
    Problem problem = scenario.problem();
    Variables variables = problem.variables();
    WaveGrid grid =
        new WaveGrid(
            scenario.domain(),
            variables.space().stream().mapToInt(x -> 32).toArray(),
            WaveGrid.IRREGULAR);
    Times times = new Times(scenario.duration(), 1);
    for (Quotient condition :
        Stream.concat(
                problem.signs().conditions().stream(), scenario.model().gapConditions().stream())
            .toList()) {
      Quotient formula = scenario.withValues(scenario.withFormulas(condition));
      if (Collections.disjoint(Kernels.within(condition), scenario.given().keySet())
          || !Collections.disjoint(Kernels.within(formula), problem.amplitudeNames())) {
        continue;
      }
      ComplexFunction function = ComplexFunction.inTime(formula, variables.space(), variables);
      for (int sample = 0; sample < Math.max(64, grid.size()); sample++) {
        double value =
            function.at(times.irregular(sample), grid.point(sample % grid.size())).getReal();
        if (value <= 0) {
          throw new GlmError(
              "the model needs "
                  + NamedArguments.brief(condition)
                  + " to be positive, but with these formulas it reaches "
                  + SignificantDigits.text(value, 2));
        }
      }
    }
  }

  boolean has(Kernel kernel) {
    return scenario.given().containsKey(kernel)
        || problem.typed().hasCarriers()
            && (Kernels.isExponential(kernel) || Kernels.isOneOf(kernel, Set.of("sin", "cos")))
            && !problem.fields().occurIn(kernel)
            && problem.amplitudeNames().stream().noneMatch(name -> Kernels.mentions(kernel, name))
            && !problem.variables().isConstant(kernel.value());
  }

  /** One of them or a derivative of it, on the grid at any time. */
  DoubleFunction<ComplexVector> of(Kernel kernel, List<Kernel> steps) {
    Variables variables = problem.variables();
    Quotient formula =
        variables.differentiate(scenario.withValues(scenario.withFormulas(kernel.value())), steps);
    ComplexFunction function = ComplexFunction.inTime(formula, variables.space(), variables);
    Times times = new Times(scenario.duration(), 1);
    Periodicity.require(
        (scenario.given().containsKey(kernel) ? "the formula for " : "the carrier ")
            + NamedArguments.brief(kernel.value()),
        sample -> point -> function.at(times.irregular(sample), point),
        scenario.domain(),
        variables.space());
    DoubleFunction<ComplexVector> sampled = time -> grid.sampled(point -> function.at(time, point));
    if (Kernels.mentions(formula, variables.time())) {
      return sampled;
    }
    ComplexVector steady = sampled.apply(0);
    return time -> steady;
  }
}

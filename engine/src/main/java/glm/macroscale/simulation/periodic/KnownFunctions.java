package glm.macroscale.simulation.periodic;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Periodicity;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.WaveGrid;
import glm.macroscale.simulation.stepping.Times;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;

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

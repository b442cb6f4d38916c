package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Linear equations on an interval, with data at its ends. They are posed as a problem whose
 * cross-section is that interval and which has no large direction, and are discretised as any
 * other.
 */
final class IntervalSystem {
  private static final int COEFFICIENT_DIGITS = 15;

  private final Algebra algebra;
  private final FirstOrder system;
  private final Resolutions resolutions;

  /** For each condition, its terms with no unknown, as a function of the time. */
  private final List<ComplexFunction> data = new ArrayList<>();

  /**
   * @param equations each a held expression in some unknowns that must vanish
   */
  IntervalSystem(
      Scenario scenario,
      List<Kernel> unknowns,
      List<Quotient> equations,
      List<WallCondition> conditions) {
    Variables variables = scenario.problem().variables();
    algebra = variables.algebra();
    Kernel x = variables.space().get(0);
    List<Value> boundary = new ArrayList<>();
    for (WallCondition condition : conditions) {
      Quotient datum = withoutUnknowns(unknowns).of(condition.difference());
      Quotient there =
          KernelReplacement.replacing(Map.of(x, condition.position()), algebra).of(datum);
      data.add(new ComplexFunction(there, List.of(variables.time()), algebra));
      Equation place = new Equation(x.value(), condition.position());
      boundary.add(
          algebra
              .kernels()
              .call("at", place, variables.exact().subtract(condition.difference(), datum))
              .value());
    }
    Map<String, Value> options = new LinkedHashMap<>();
    options.put("time", variables.time().value());
    options.put(
        "across", ListValue.of(x.value(), scenario.domain().from(0), scenario.domain().to(0)));
    options.put("boundary", ListValue.of(boundary));
    List<Equation> written =
        equations.stream().map(equation -> new Equation(Quotient.ZERO, equation)).toList();
    Request request =
        new Request(
            written, equations, List.of(), List.of(), List.of(), new NamedArguments(options));
    system = FirstOrder.withStates(SectionKinds.pose(request, algebra, Set.of()));
    resolutions = new Resolutions(system, Accuracy.of(Evaluator.CONSTANTS, COEFFICIENT_DIGITS));
  }

  private KernelReplacement withoutUnknowns(List<Kernel> unknowns) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        return unknowns.stream().anyMatch(unknown -> Kernels.mentions(kernel, unknown))
            ? Quotient.ZERO
            : null;
      }
    };
  }

  @Nullable Discretisation level(int level) {
    return resolutions.level(level);
  }

  /** The unknown that a state is, or is a time derivative of. */
  Kernel unknown(int state) {
    return system.problem().fields().kernels().get(system.states().get(state).field());
  }

  int timeOrder(int state) {
    return system.states().get(state).time();
  }

  /** From a formula in the interval's variable for each state. */
  ComplexVector start(Discretisation discrete, IntFunction<Quotient> formula) {
    SectionGrid grid = new SectionGrid(discrete, 1);
    ComplexVector[] weights = new ComplexVector[discrete.size()];
    for (int state = 0; state < system.states().size(); state++) {
      ComplexVector[] values =
          Arrays.stream(grid.sampled(formula.apply(state), algebra))
              .map(value -> ComplexVector.unit(1, 0).times(value))
              .toArray(ComplexVector[]::new);
      grid.weigh(discrete.unknowns(), state, values, weights);
    }
    return ComplexVector.transposed(weights)[0];
  }

  ImplicitSystem equations(Discretisation discrete) {
    RoughPencil pencil = RoughPencil.of(discrete.atStation(), discrete.order());
    int states = system.states().size();
    List<Block> walls = discrete.rows().stream().filter(block -> block.owner() >= states).toList();
    return new ImplicitSystem() {
      @Override
      public ComplexVector residual(ComplexVector state, ComplexVector rate, double time) {
        ComplexVector residual = pencil.stiffness().times(state).add(-1, pencil.mass().times(rate));
        for (Block wall : walls) {
          Complex datum = data.get(wall.owner() - states).at(time);
          residual.add(wall.offset(), datum.getReal(), datum.getImaginary());
        }
        return residual;
      }

      @Override
      public List<RoughPencil> linearised(ComplexVector state) {
        return List.of(pencil);
      }
    };
  }
}

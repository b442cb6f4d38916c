package glm.macroscale.numeric.discrete;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.section.gaussian.Equilibria;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A Gaussian that suits the fields along an unbounded direction. It need not be their equilibrium:
 * a poorer fit only costs more basis functions.
 */
record FittedGaussian(Quotient mean, Quotient variance) {
  static FittedGaussian along(Direction direction, Problem problem, Accuracy accuracy) {
    Kernel v = direction.variable();
    Variables variables = problem.variables();
    Arithmetic exact = variables.exact();
    for (Quotient slope : logarithmicSlopes(direction, problem)) {
      Polynomial[] top = slope.numerator().coefficientsIn(v);
      Polynomial[] bottom = slope.denominator().coefficientsIn(v);
      int growth = top.length - bottom.length;
      Quotient lead = exact.quotient(top[top.length - 1], bottom[bottom.length - 1]);
      if (growth % 2 == 1 && variables.isConstant(lead) && accuracy.parameters().sign(lead) < 0) {
        Quotient width = exact.divide(Quotient.of(-1), lead);
        if (growth == 1) {
          Quotient mean = exact.add(v.value(), exact.multiply(width, slope));
          return new FittedGaussian(variables.isConstant(mean) ? mean : Quotient.ZERO, width);
        }
        Quotient power = exact.divide(Quotient.of(2), Quotient.of(growth + 1));
        return new FittedGaussian(
            Quotient.ZERO, exact.divide(variables.algebra().power(width, power), Quotient.of(4)));
      }
    }
    throw new GlmError(
        "nothing confines the fields in "
            + v.name()
            + " at least as tightly as a Gaussian; give that direction finite ends");
  }

  /** Of the slow modes' own Gaussians if they have any, and else of what stands in for them. */
  private static List<Quotient> logarithmicSlopes(Direction direction, Problem problem) {
    try {
      int degree = problem.request().options().count("degree", 0);
      return new Equilibria(new Field(problem.signs(), problem.small(), degree), problem)
          .exponents().stream()
              .map(exponent -> marginalSlope(exponent, direction, problem))
              .toList();
    } catch (NoClosedForm noGaussian) {
      return withoutFlux(direction, problem);
    }
  }

  /** Integrating a Gaussian over a line leaves its exponent at the peak of that line. */
  private static Quotient marginalSlope(Quotient exponent, Direction direction, Problem problem) {
    Variables variables = problem.variables();
    Quotient rest = exponent;
    for (Direction other : problem.geometry().shaped(Direction.Shape.LINE)) {
      Kernel w = other.variable();
      Quotient slope = variables.derivative(rest, w);
      Quotient curvature = variables.derivative(slope, w);
      if (w != direction.variable() && !curvature.isZero()) {
        Quotient peak =
            variables.exact().subtract(w.value(), variables.exact().divide(slope, curvature));
        rest = KernelReplacement.replacing(Map.of(w, peak), variables.algebra()).of(rest);
      }
    }
    return variables.derivative(rest, direction.variable());
  }

  /** The logarithmic slope of each profile whose drift balances its diffusion. */
  private static List<Quotient> withoutFlux(Direction direction, Problem problem) {
    Variables variables = problem.variables();
    Arithmetic exact = variables.exact();
    List<Quotient> slopes = new ArrayList<>();
    for (LinearForm equation : problem.equations()) {
      for (Derivative second : equation.terms().keySet()) {
        if (direction.order(second) == 2 && second.space().isZero()) {
          Quotient diffusivity = equation.coefficient(second);
          Quotient drift =
              exact.subtract(
                  variables.derivative(diffusivity, direction.variable()),
                  equation.coefficient(direction.further(second, -1)));
          slopes.add(exact.divide(drift, diffusivity));
          // A loss that grows with the distance confines too, and exp(-v^2) stands in.
          if (variables.dependsOn(
              equation.coefficient(direction.further(second, -2)), direction.variable())) {
            slopes.add(exact.multiply(Quotient.of(-2), direction.variable().value()));
          }
        }
      }
    }
    return slopes;
  }
}

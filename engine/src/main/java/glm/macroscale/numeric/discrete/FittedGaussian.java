package glm.macroscale.numeric.discrete;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.List;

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
      if (slope.isZero() || growth < 1 || growth % 2 == 0) {
        continue;
      }
      Quotient lead = exact.quotient(top[top.length - 1], bottom[bottom.length - 1]);
      if (!variables.isConstant(lead) || accuracy.parameters().sign(lead) >= 0) {
        continue;
      }
      Quotient width = exact.divide(Quotient.of(-1), lead);
      if (growth > 1) {
        Quotient power = exact.divide(Quotient.of(2), Quotient.of(growth + 1));
        Quotient square = variables.algebra().power(width, power);
        return new FittedGaussian(Quotient.ZERO, exact.divide(square, Quotient.of(4)));
      }
      Quotient rest = exact.subtract(slope, exact.multiply(lead, v.value()));
      Quotient mean = exact.multiply(width, farOut(rest, v, exact));
      return new FittedGaussian(variables.isConstant(mean) ? mean : Quotient.ZERO, width);
    }
    throw new GlmError(
        "nothing confines the fields in "
            + v.name()
            + " at least as tightly as a Gaussian; give that direction finite ends");
  }

  /** The limit of a rational function that stays bounded. */
  private static Quotient farOut(Quotient value, Kernel v, Arithmetic exact) {
    Polynomial[] top = value.numerator().coefficientsIn(v);
    Polynomial[] bottom = value.denominator().coefficientsIn(v);
    return top.length == bottom.length
        ? exact.quotient(top[top.length - 1], bottom[bottom.length - 1])
        : Quotient.ZERO;
  }

  /** Of each profile that has no flux, and then of each that multiplies an integral. */
  private static List<Quotient> logarithmicSlopes(Direction direction, Problem problem) {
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
        }
      }
      for (LinearForm.Nonlocal term : equation.nonlocal()) {
        Quotient profile = term.coefficient();
        slopes.add(exact.divide(variables.derivative(profile, direction.variable()), profile));
      }
    }
    return slopes;
  }
}

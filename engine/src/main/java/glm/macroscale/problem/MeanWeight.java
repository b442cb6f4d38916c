package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import java.util.List;

/** Reads the element of area across an interval, such as r in a pipe, from the operator. */
final class MeanWeight {
  private MeanWeight() {}

  /** The w of the first equation that diffuses as {@code (w k c')'/w}: a power of y, sin y or 1. */
  static Quotient of(List<LinearForm> equations, Direction direction, Variables variables) {
    for (LinearForm equation : equations) {
      for (Derivative d : equation.terms().keySet()) {
        if (direction.order(d) == 2
            && d.across().degree() == 2
            && d.time() == 0
            && d.space().isZero()) {
          return of(equation, d, direction, variables);
        }
      }
    }
    return Quotient.ONE;
  }

  private static Quotient of(
      LinearForm equation, Derivative second, Direction direction, Variables variables) {
    Arithmetic exact = variables.exact();
    Kernel y = direction.variable();
    Quotient first = equation.coefficient(direction.further(second, -1));
    Quotient density =
        equation.coefficient(
            direction.further(second, -2).as(second.field(), equation.timeOrder()));
    Quotient sine = variables.algebra().kernels().call("sin", y.value()).value();
    // The equation may have been multiplied by the weight, which then shows in the density.
    for (Quotient divisor : List.of(density.isZero() ? Quotient.ONE : density, Quotient.ONE)) {
      Quotient k = exact.divide(equation.coefficient(second), divisor);
      Quotient excess =
          exact.divide(exact.subtract(exact.divide(first, divisor), variables.derivative(k, y)), k);
      for (Quotient base : List.of(y.value(), sine)) {
        Quotient power = exact.divide(exact.multiply(base, excess), variables.derivative(base, y));
        if (power.isInt() && power.signum() >= 0) {
          return exact.power(base, power.intValue());
        }
      }
    }
    return Quotient.ONE;
  }
}

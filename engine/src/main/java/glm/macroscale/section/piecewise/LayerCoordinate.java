package glm.macroscale.section.piecewise;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One layer with its own coordinate z, the distance from an origin. The origin is where the
 * equations are singular, as on the axis of a pipe, if they are so anywhere.
 *
 * @param sign 1 if z grows with the variable; -1 if it falls, because the origin lies above
 * @param admitsPoles whether the origin is singular but lies outside, so that negative powers and
 *     logarithms are smooth
 */
record LayerCoordinate(
    Quotient start, Quotient end, Quotient origin, int sign, boolean admitsPoles) {
  static LayerCoordinate of(Layer layer, Direction direction, Problem problem) {
    Arithmetic exact = problem.variables().exact();
    Quotient start = layer.start();
    Quotient end = exact.add(start, layer.width());
    Quotient origin =
        direction.shape() == Direction.Shape.PERIOD
            ? null
            : singularPoint(layer, direction, problem);
    if (origin == null) {
      return new LayerCoordinate(
          start, end, direction.layers().isEmpty() ? Quotient.ZERO : start, 1, false);
    }
    Quotient first = exact.subtract(start, origin);
    Quotient last = exact.subtract(end, origin);
    boolean inside =
        first.isZero()
            || last.isZero()
            || problem.signs().of(first) < 0 && problem.signs().of(last) >= 0;
    return new LayerCoordinate(
        start, end, origin, last.isZero() || problem.signs().of(last) < 0 ? -1 : 1, !inside);
  }

  /** The zero of what stands in a logarithm, root or denominator, or else of a diffusivity. */
  private static @Nullable Quotient singularPoint(
      Layer layer, Direction direction, Problem problem) {
    KernelReplacement inLayer = layer.replacement(problem.variables().algebra());
    List<Polynomial> arguments = new ArrayList<>();
    List<Polynomial> denominators = new ArrayList<>();
    List<Polynomial> diffusivities = new ArrayList<>();
    for (LinearForm form : problem.forms()) {
      for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
        Quotient coefficient = inLayer.of(term.getValue());
        for (Kernel kernel : coefficient.kernels()) {
          if (kernel.isCallOf("log") || kernel.isCallOf("expt")) {
            arguments.add(kernel.argument(0).numerator());
          }
        }
        denominators.add(coefficient.denominator());
        if (direction.order(term.getKey()) > 1) {
          diffusivities.add(coefficient.numerator());
        }
      }
    }
    arguments.addAll(denominators);
    arguments.addAll(diffusivities);
    for (Polynomial candidate : arguments) {
      Quotient zero =
          candidate.contains(direction.variable())
              ? loneZero(candidate, direction.variable(), problem)
              : null;
      if (zero != null) {
        return zero;
      }
    }
    return null;
  }

  /** The y0 of a polynomial that is a power of y - y0 once the small parameters are zero. */
  private static @Nullable Quotient loneZero(Polynomial polynomial, Kernel y, Problem problem) {
    Polynomial leading = polynomial;
    for (Kernel small : problem.small()) {
      leading = leading.coefficientOf(small, 0);
    }
    if (!leading.contains(y)) {
      return null;
    }
    Arithmetic exact = problem.variables().exact();
    Polynomial[] parts = leading.coefficientsIn(y);
    int degree = parts.length - 1;
    Quotient zero = exact.quotient(parts[degree - 1].negate(), parts[degree].times(degree));
    Quotient power = exact.power(exact.subtract(y.value(), zero), degree);
    return problem.variables().isConstant(zero)
            && exact.equal(power, exact.quotient(leading, parts[degree]))
        ? zero
        : null;
  }

  /** The z of a value of the variable. */
  Quotient coordinate(Quotient position, Arithmetic exact) {
    return sign > 0 ? exact.subtract(position, origin) : exact.subtract(origin, position);
  }
}

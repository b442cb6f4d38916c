package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.library.calculus.base.Ansatz;
import glm.library.calculus.integral.Integrator;
import glm.output.print.OneLine;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A first-order equation that is unchanged by some scaling and shift of x and y separates in the
 * invariant of that motion. This covers {@code f(y/x)}, {@code f(a*x+b*y)}, functions of a quotient
 * of linear forms, and equations in which y has the weight of a power of x.
 */
final class AffineSymmetry {
  private final ExactField space;
  private final Kernel x;
  private final Kernel y;
  private final Quotient rate;

  AffineSymmetry(ExactField space, Kernel x, Kernel y, Quotient rate) {
    this.space = space;
    this.x = x;
    this.y = y;
    this.rate = rate;
  }

  /** A function that is constant on each solution, or null. */
  @Nullable Quotient invariant() {
    // What each generator, d/dy, y*d/dy, d/dx and x*d/dx, does to the equation.
    Quotient shiftY = space.derivative(rate, y);
    Quotient scaleY = space.subtract(space.multiply(y.value(), shiftY), rate);
    Quotient shiftX = space.derivative(rate, x);
    Quotient scaleX = space.add(space.multiply(x.value(), shiftX), rate);
    Predicate<Kernel> varies = kernel -> space.dependsOn(kernel, x) || space.dependsOn(kernel, y);
    Quotient[] weights =
        Ansatz.combination(space, List.of(shiftY, scaleY), shiftX.negate(), varies);
    if (weights != null) {
      return separate(
          weights, x.value(), space.exp(space.multiply(weights[1], x.value())), Quotient.ONE);
    }
    weights = Ansatz.combination(space, List.of(shiftY, scaleY, shiftX), scaleX.negate(), varies);
    if (weights == null) {
      return null;
    }
    Quotient distance = space.add(x.value(), weights[2]);
    return separate(
        weights,
        space.call("log", distance),
        space.algebra().power(distance, weights[1]),
        distance);
  }

  /**
   * Along the motion, y changes at the rate {@code weights[0]+weights[1]*y} in the time t.
   *
   * @param growth {@code exp(weights[1]*t)}
   * @param speed dx/dt
   */
  private @Nullable Quotient separate(
      Quotient[] weights, Quotient t, Quotient growth, Quotient speed) {
    Kernel v = space.dummy();
    Quotient base =
        weights[1].isZero()
            ? space.multiply(weights[0], t)
            : space.divide(weights[0], weights[1]).negate();
    Quotient curve = space.add(base, space.multiply(growth, v.value()));
    Quotient change =
        space.divide(
            space.multiply(
                speed, space.subtract(space.replace(rate, y, curve), space.derivative(curve, x))),
            growth);
    if (space.dependsOn(change, x)) {
      change = atStart(change, speed);
    }
    Quotient time =
        change == null || change.isZero()
            ? null
            : new Integrator(space, v).of(space.divide(Quotient.ONE, change));
    if (time == null) {
      return change != null && change.isZero()
          ? space.divide(space.subtract(y.value(), base), growth)
          : null;
    }
    return space.subtract(
        space.replace(time, v, space.divide(space.subtract(y.value(), base), growth)), t);
  }

  /** A root or a logarithm can hide that x cancels, and then it may do so on one side only. */
  private @Nullable Quotient atStart(Quotient change, Quotient speed) {
    if (speed.isOne()) {
      return space.at(change, x, Quotient.ZERO);
    }
    space.algebra().warn("the solution may hold only where " + OneLine.of(speed) + " > 0");
    return space.at(change, x, space.add(space.subtract(x.value(), speed), Quotient.ONE));
  }
}

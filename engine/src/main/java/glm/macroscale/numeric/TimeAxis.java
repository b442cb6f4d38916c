package glm.macroscale.numeric;

import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Problem;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** From the eigenvalues of a pencil to growth rates, when time goes in steps or has a period. */
public final class TimeAxis {
  /** Of a map, whose pencil has the difference over one step, divided by it, for the derivative. */
  private final @Nullable Ball step;

  private final double frequency;

  public TimeAxis(Discretisation discrete) {
    Problem problem = discrete.system().problem();
    Quotient timestep = problem.timestep();
    Direction phase = problem.geometry().along(problem.variables().time());
    step = timestep == null ? null : discrete.accuracy().number(timestep);
    frequency =
        phase == null
            ? Double.POSITIVE_INFINITY
            : 2 * Math.PI / discrete.accuracy().number(phase.upper()).size();
  }

  /** The length of a step, or null if time is continuous. */
  public @Nullable Ball step() {
    return step;
  }

  Complex rate(Complex eigenvalue) {
    if (step == null) {
      return eigenvalue;
    }
    // A mode that is gone after one step decays faster than any other.
    Complex multiplier = eigenvalue.multiply(step.size()).add(1);
    return (multiplier.norm() < 1e-13 ? new Complex(1e-13) : multiplier).log().divide(step.size());
  }

  /** The inverse of {@link #rate}. */
  public Complex eigenvalue(Complex rate) {
    return step == null ? rate : rate.multiply(step.size()).expm1().divide(step.size());
  }

  /** Of the rates that a step cannot tell apart, the one nearest to another. */
  public Ball rate(Ball eigenvalue, Ball near) {
    if (step == null) {
      return eigenvalue;
    }
    Ball exponent = eigenvalue.times(step).plus(1).midpoint().log();
    double turns = Balls.rough(near.times(step).minus(exponent)).getImaginary() / (2 * Math.PI);
    return exponent.plus(Ball.pi(step.bits()).timesI().times(2 * Math.round(turns))).over(step);
  }

  /** With a period each mode comes once for every harmonic, and only the central one counts. */
  boolean isCentral(Complex eigenvalue) {
    return Math.abs(eigenvalue.getImaginary()) <= 0.501 * frequency;
  }

  List<Complex> rates(List<Complex> eigenvalues) {
    return eigenvalues.stream().filter(this::isCentral).map(this::rate).toList();
  }
}

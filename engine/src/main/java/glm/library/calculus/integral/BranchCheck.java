package glm.library.calculus.integral;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.library.calculus.base.Singularities;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A change of variable can lose the sign of a root or a modulus on part of the axis. So such an
 * antiderivative is compared with its integrand at points on both sides, wherever that is real.
 */
final class BranchCheck {
  private static final int[] HUNDREDTHS = {13, 61, 137, 271, 593, 2311};
  private static final int DIGITS = 12;
  private static final double TOLERANCE = 1e-9;

  private final ExactField space;
  private final Kernel x;

  BranchCheck(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
  }

  /**
   * The antiderivative, with the sign that it lacks if it lacks one; null if it is beyond repair.
   */
  @Nullable Quotient of(Quotient f, Quotient integral) {
    if (Kernels.within(f).stream()
        .noneMatch(
            k ->
                (Kernels.rootIndex(k) > 1 || Singularities.hasBreaks(k))
                    && space.dependsOn(k, x))) {
      return integral;
    }
    Quotient slope = space.derivative(integral, x);
    if (slope.isZero() || slope.equals(f)) {
      return integral;
    }
    Quotient ratio = space.divide(f, slope);
    boolean right = true;
    for (Evaluator point : points(f, ratio)) {
      Ball value = point.value(ratio, DIGITS);
      double size = value == null ? 1 : value.realValue();
      if (!(Math.abs(size - 1) < TOLERANCE) && !Double.isNaN(point.realValue(f))) {
        if (!(Math.abs(size + 1) < TOLERANCE)) {
          return null;
        }
        right = false;
      }
    }
    return right ? integral : space.multiply(integral, ratio);
  }

  private List<Evaluator> points(Quotient f, Quotient ratio) {
    Set<Kernel> parameters = Evaluator.unknowns(f);
    Evaluator.addUnknowns(ratio, parameters);
    parameters.remove(x);
    Evaluator base = Evaluator.CONSTANTS;
    int count = 0;
    for (Kernel parameter : parameters) {
      if (space.dependsOn(parameter, x)) {
        return List.of();
      }
      int sign = space.sign(parameter.value()) < 0 ? -1 : 1;
      base = base.with(parameter, Quotient.of(Rational.of(sign * (17L + 6L * count++), 19)));
    }
    List<Evaluator> points = new ArrayList<>();
    for (int place : HUNDREDTHS) {
      points.add(base.with(x, Quotient.of(Rational.of(place, 100))));
      points.add(base.with(x, Quotient.of(Rational.of(-place, 100))));
    }
    return points;
  }
}

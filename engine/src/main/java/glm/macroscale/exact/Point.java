package glm.macroscale.exact;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.numeric.Evaluator;
import java.util.Collection;

/** Numerical values for some kernels, at which exact expressions can be evaluated. */
public final class Point {
  private static final int DIGITS = 16;

  public static final Point NOWHERE = new Point(Evaluator.CONSTANTS);

  private final Evaluator evaluator;

  private Point(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public Point with(Kernel kernel, Complex value) {
    return value.isKnown() ? new Point(evaluator.with(kernel, value.re(), value.im())) : this;
  }

  /** Adds the names and unknown operators that a value needs before it is a number. */
  public static void addUnknowns(Quotient value, Collection<Kernel> unknowns) {
    Evaluator.addUnknowns(value, unknowns);
  }

  /** The value of an expression, which is not {@link Complex#isKnown} if a kernel has none. */
  public Complex of(Quotient value) {
    Ball ball = evaluator.value(value, DIGITS);
    return ball == null
        ? Complex.UNKNOWN
        : new Complex(ball.snapped().re().doubleValue(), ball.snapped().im().doubleValue());
  }
}

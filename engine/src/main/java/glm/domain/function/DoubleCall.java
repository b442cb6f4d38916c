package glm.domain.function;

import glm.domain.ball.Ball;
import glm.domain.ball.Enclosure;
import glm.domain.ball.NoValue;

/** A call on doubles, of a function that has no quicker formula than its enclosure. */
final class DoubleCall implements Enclosure {
  private static final int DOUBLE_BITS = 53;
  private static final int MOST_BITS = 2000;

  private final MathFunction function;
  private final double[] arguments;

  DoubleCall(MathFunction function, double[] arguments) {
    this.function = function;
    this.arguments = arguments;
  }

  @Override
  public Ball at(int bits) {
    Ball[] balls = new Ball[arguments.length];
    for (int i = 0; i < balls.length; i++) {
      balls[i] = Ball.ofDoubles(arguments[i], 0, bits);
    }
    return function.value(balls);
  }

  double value() {
    try {
      return refined(DOUBLE_BITS, MOST_BITS).realValue();
    } catch (NoValue none) {
      return Double.NaN;
    }
  }
}

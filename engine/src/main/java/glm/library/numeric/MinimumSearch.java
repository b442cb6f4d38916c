package glm.library.numeric;

import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.ball.Ball;
import glm.domain.ball.RealBall;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code num_min}: the next local minimum downhill. */
final class MinimumSearch extends Descent {
  private final Sampler function;

  private MinimumSearch(NumericCall call) {
    super(call);
    this.function = new Sampler(call.call().scalar(0), call.variables(), call.algebra());
  }

  static Value minimise(NumericCall call) {
    MinimumSearch search = new MinimumSearch(call);
    Ball[] point = search.search();
    if (point == null) {
      throw call.error("found no minimum: try another starting point, or more iterations");
    }
    Ball least = Ball.of(Objects.requireNonNull(search.merit(point)));
    long scale = Math.max(least.magnitude(), 8L - call.bits());
    return ListValue.of(call.decimal(least, scale), search.equations(point));
  }

  @Override
  @Nullable RealBall merit(Ball[] point) {
    Ball value = function.at(point, bits);
    return value != null && value.isReal() ? value.re() : null;
  }

  @Override
  @Nullable Model model(Ball[] point) {
    Ball[] gradient = gradient(point);
    Ball[][] curvature = new Ball[point.length][];
    for (int j = 0; j < point.length && gradient != null; j++) {
      Ball step = spacing(point[j]);
      Ball[] ahead = gradient(moved(point, j, step));
      if (ahead == null) {
        return null;
      }
      curvature[j] = Vectors.of(point.length, i -> ahead[i].minus(gradient[i]).over(step));
    }
    return gradient == null ? null : new Model(gradient, curvature);
  }

  private Ball @Nullable [] gradient(Ball[] point) {
    Ball[] gradient = new Ball[point.length];
    for (int i = 0; i < point.length; i++) {
      Ball step = spacing(point[i]);
      RealBall ahead = merit(moved(point, i, step));
      RealBall behind = merit(moved(point, i, step.negate()));
      if (ahead == null || behind == null) {
        return null;
      }
      gradient[i] = Ball.of(ahead.minus(behind)).over(step).half().snapped().midpoint();
    }
    return gradient;
  }

  /** A long step could pass over the next minimum. */
  @Override
  Ball[] limited(Ball[] step, Ball[] point) {
    long excess = Vectors.magnitude(step) - Math.max(0, Vectors.magnitude(point) - 2);
    return excess <= 0 ? step : Vectors.of(step.length, i -> step[i].scaled(-excess));
  }

  /** A search that stalls at the edge of the function's domain, or at a pole, has found none. */
  @Override
  boolean isAnswer(Ball[] point) {
    RealBall least = Objects.requireNonNull(merit(point));
    for (int i = 0; i < 2 * point.length; i++) {
      Ball step = spacing(point[i / 2]).scaled(call.bits() / 4 + 2).times(i % 2 == 0 ? 1 : -1);
      RealBall near = merit(moved(point, i / 2, step));
      if (near == null
          || near.minus(least).magnitude() > Math.max(0, least.magnitude()) - call.bits() / 2) {
        return false;
      }
    }
    return true;
  }
}

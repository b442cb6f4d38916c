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

  /** The search asks about each point that it accepts several times running. */
  private Ball @Nullable [] lastPoint;

  private @Nullable RealBall lastMerit;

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
    if (point != lastPoint) {
      Ball value = function.at(point, bits);
      lastMerit = value != null && value.isReal() ? value.re() : null;
      lastPoint = point;
    }
    return lastMerit;
  }

  @Override
  @Nullable Model model(Ball[] point) {
    int size = point.length;
    Ball[] steps = Vectors.of(size, i -> spacing(point[i]));
    RealBall here = merit(point);
    RealBall[] rises = new RealBall[size];
    Ball[] gradient = new Ball[size];
    Ball[][] curvature = new Ball[size][size];
    for (int i = 0; i < size; i++) {
      Ball[] forward = moved(point, i, steps[i]);
      RealBall ahead = merit(forward);
      RealBall behind = merit(moved(point, i, steps[i].negate()));
      if (here == null || ahead == null || behind == null) {
        return null;
      }
      rises[i] = ahead.minus(here);
      gradient[i] = quotient(ahead.minus(behind), steps[i].scaled(1));
      curvature[i][i] = quotient(rises[i].minus(here.minus(behind)), steps[i].squared());
      for (int j = 0; j < i; j++) {
        RealBall corner = merit(moved(forward, j, steps[j]));
        if (corner == null) {
          return null;
        }
        curvature[i][j] = quotient(corner.minus(ahead).minus(rises[j]), steps[i].times(steps[j]));
        curvature[j][i] = curvature[i][j];
      }
    }
    return new Model(gradient, curvature);
  }

  private static Ball quotient(RealBall difference, Ball step) {
    return Ball.of(difference).over(step).snapped().midpoint();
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

package glm.library.numeric;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gragg, Bulirsch and Stoer's method for a system of first order, at any precision. */
final class Extrapolation {
  private static final int MOST_STEPS = 20_000;

  private final List<Sampler> slopes;
  private final int wanted;
  private final int bits;
  private final int columns;
  private int steps;

  /** The last step, as the halvings of the interval that give it. */
  private int halvings;

  /** The slopes are functions of the time and then the state. */
  Extrapolation(List<Sampler> slopes, int wanted) {
    this.slopes = slopes;
    this.wanted = wanted;
    this.columns = wanted / 8 + 3;
    this.bits = wanted + 2 * columns + 16;
  }

  /** The state at the end of an interval, or null if the steps become too small or too many. */
  Ball @Nullable [] across(Ball from, Ball to, Ball[] start) {
    Ball[] state = start;
    Ball done = from.integer(0);
    while (!done.oneMinus().isZero()) {
      if (halvings > wanted / 2 || ++steps > MOST_STEPS) {
        return null;
      }
      Ball span = to.minus(from);
      Ball[] next = step(from.plus(span.times(done)), span.scaled(-halvings), state);
      if (next == null) {
        halvings++;
      } else {
        state = next;
        done = done.plus(done.integer(1).scaled(-halvings));
        halvings -= halvings > 0 && done.scaled(halvings - 3L).isInteger() ? 1 : 0;
      }
    }
    return state;
  }

  private Ball @Nullable [] step(Ball time, Ball length, Ball[] state) {
    List<Ball[]> row = List.of();
    for (int k = 1; k <= columns; k++) {
      Ball[] best = midpointRule(time.withBits(bits), length.withBits(bits), state, 2 * k);
      if (best == null) {
        return null;
      }
      List<Ball[]> next = new ArrayList<>();
      next.add(best);
      Ball[] change = best;
      for (int j = 1; j < k; j++) {
        long coarse = (long) (k - j) * (k - j);
        change = Vectors.along(best, Ball.of(-1, bits), row.get(j - 1));
        best = Vectors.along(best, Ball.of(coarse, bits).over((long) k * k - coarse), change);
        next.add(best);
      }
      long scale = Math.max(Vectors.magnitude(best), Vectors.magnitude(state));
      if (k > 3 && Vectors.magnitude(change) <= Math.max(scale - wanted, Long.MIN_VALUE / 8)) {
        return best;
      }
      row = next;
    }
    return null;
  }

  /** With Gragg's smoothing, which also samples the far end, so that no kink goes unseen. */
  private Ball @Nullable [] midpointRule(Ball time, Ball length, Ball[] state, int count) {
    Ball step = length.over(count);
    Ball[] before = state;
    Ball[] current = state;
    for (int k = 0; k <= count; k++) {
      Interruption.check();
      Ball now = time.plus(step.times(k));
      Ball[] here = current;
      Ball[] slope =
          Sampler.all(
              slopes,
              Vectors.of(here.length + 1, i -> i == 0 ? now : here[i - 1].withBits(bits)),
              bits);
      if (slope == null) {
        return null;
      }
      if (k == count) {
        Ball[] sum = Vectors.along(Vectors.along(before, step.integer(1), here), step, slope);
        return Vectors.of(sum.length, i -> sum[i].half().withBits(bits));
      }
      current = Vectors.along(before, k == 0 ? step : step.scaled(1), slope);
      before = here;
    }
    return null;
  }
}

package glm.domain.special;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.ball.RealBall;

/** The dilogarithm and Lambert's function. */
public final class LogarithmicValues {
  private static final int MOST_STEPS = 100;

  private LogarithmicValues() {}

  /** Reduce's {@code dilog(x)}, which is {@code Li2(1-x)}. */
  public static Ball dilog(Ball x) {
    Ball basel = Ball.pi(x.bits()).squared().over(6);
    if (x.isZero()) {
      return basel;
    }
    if (x.size() < 1 / Math.E) {
      return basel.minus(x.log().times(x.oneMinus().log())).minus(nearOne(x.oneMinus()));
    }
    if (x.size() > Math.E) {
      Ball below = x.plus(-1);
      return nearOne(x.over(below)).plus(basel).plus(below.log().squared().half()).negate();
    }
    return nearOne(x);
  }

  /**
   * Bernoulli's series in {@code u=-log(x)}; for {@code |u|<4} each term is below half the last.
   */
  private static Ball nearOne(Ball x) {
    Ball u = x.log().negate();
    if (Hypergeometric.bound(u) > 4) {
      throw NoValue.imprecise();
    }
    Zigzag numbers = new Zigzag();
    Ball sum = u.minus(u.squared().scaled(-2));
    Ball power = u;
    for (int n = 2; !u.isZero(); n += 2) {
      power = power.times(u.squared()).over(n * (n + 1L));
      Ball term = power.times(numbers.bernoulli(n, x.bits()));
      if (term.magnitude() < u.magnitude() - x.bits() || n > 4 * x.bits()) {
        return sum.widened(term.magnitude() + 2, u.isReal());
      }
      sum = sum.plus(term);
    }
    return u;
  }

  /** The principal branch, by Newton's method, whose last step is taken with a ball as proof. */
  public static Ball lambertW(Ball z) {
    if (z.isZero()) {
      return z;
    }
    Ball w = firstGuess(z.midpoint()).midpoint();
    for (int step = 0; step < MOST_STEPS; step++) {
      Interruption.check();
      Ball miss = w.times(w.exp()).minus(z);
      Ball change = miss.over(w.plus(1).times(w.exp()));
      long noise = Math.max(change.errorMagnitude(), w.magnitude() - z.bits()) + 4;
      if (change.magnitude() < noise) {
        Ball around = w.widened(noise + 3, w.isReal() && z.isReal());
        Ball root = w.minus(miss.over(around.plus(1).times(around.exp())));
        if (root.minus(w).magnitude() > noise + 3 || !isPrincipal(root, z)) {
          break;
        }
        return root;
      }
      w = w.minus(change.midpoint()).midpoint();
    }
    throw NoValue.imprecise();
  }

  private static Ball firstGuess(Ball z) {
    Ball fromBranchPoint = z.times(z.integer(1).exp()).plus(1);
    if (fromBranchPoint.size() < 2) {
      Ball p = fromBranchPoint.scaled(1).sqrt();
      return z.size() < 0.2 ? z : p.over(p.over(3).plus(1)).plus(-1);
    }
    if (z.size() < 3 && z.re().doubleValue() > -0.5) {
      return z.plus(1).log();
    }
    Ball log = z.log();
    return log.minus(log.log()).plus(log.log().over(log));
  }

  private static boolean isPrincipal(Ball w, Ball z) {
    if (w.isReal() || z.size() < 0.2) {
      return w.re().plus(1).signum() > 0;
    }
    RealBall turns = w.im().plus(w.angle()).minus(z.angle());
    return turns.magnitude() < 1;
  }
}

package glm.domain.special;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hypergeometric series, to which most of the special functions reduce. */
public final class Hypergeometric {
  private static final int MOST_TERMS = 1_000_000;

  /** A series whose terms shrink more slowly than this is not worth summing. */
  private static final double SLOWEST_RATIO = 0.999;

  /** The bits by which the tail may then exceed its first term. */
  private static final int TAIL_BITS = 11;

  private Hypergeometric() {}

  /** The sum of {@code (a1)_k.../((b1)_k...) z^k/k!}. */
  public static Ball series(List<Ball> above, List<Ball> below, Ball z) {
    Ball term = z.integer(1);
    Ball sum = z.integer(0);
    long largest = 0;
    for (int k = 0; k < MOST_TERMS; k++) {
      Interruption.check();
      if (term.isZero()) {
        return sum;
      }
      if (term.magnitude() < largest - z.bits() - TAIL_BITS
          && laterRatios(above, below, z, k) < SLOWEST_RATIO) {
        boolean real = z.isReal() && areReal(above) && areReal(below);
        return sum.widened(term.magnitude() + TAIL_BITS, real);
      }
      sum = sum.plus(term);
      largest = Math.max(largest, term.magnitude());
      for (Ball a : above) {
        term = term.times(a.plus(k));
      }
      Ball divisor = z.integer(k + 1L);
      for (Ball b : below) {
        divisor = divisor.times(b.plus(k));
      }
      term = term.isZero() ? term : term.times(z).over(divisor);
    }
    throw NoValue.outOfRange();
  }

  private static boolean areReal(List<Ball> balls) {
    for (Ball ball : balls) {
      if (!ball.isReal()) {
        return false;
      }
    }
    return true;
  }

  /** A bound on the ratio of each term to the last, from the k-th on. */
  private static double laterRatios(List<Ball> above, List<Ball> below, Ball z, int k) {
    double ratio = above.size() > below.size() + 1 ? Double.POSITIVE_INFINITY : bound(z);
    for (int i = 0; i <= below.size(); i++) {
      double divisor = k + (i < below.size() ? below.get(i).re().lowest().doubleValue() : 1);
      if (divisor <= 0) {
        return Double.POSITIVE_INFINITY;
      }
      ratio *= i < above.size() ? Math.max(1, (k + bound(above.get(i))) / divisor) : 1 / divisor;
    }
    return ratio;
  }

  /** An upper bound on the modulus. */
  static double bound(Ball z) {
    return z.size() * (1 + 1e-12) + Math.pow(2, z.errorMagnitude() + 1.0);
  }

  /**
   * Tricomi's {@code z^a*U(a,b,z)} by its asymptotic series, or null if z is too small for that to
   * give all the bits. The error is Olver's (DLMF 13.7), simplified for {@code |z|>8|b-2a|}.
   */
  static @Nullable Ball asymptoticU(Ball a, Ball b, Ball z) {
    double size = z.size();
    double needed = bound(a.times(a.minus(b)).scaled(1).plus(b)) + 8 * bound(b.minus(a.scaled(1)));
    if (size < 0.7 * z.bits() + needed || z.errorMagnitude() > z.magnitude() - 8) {
      return null;
    }
    Ball c = a.minus(b).plus(1);
    Ball step = z.reciprocal().negate();
    Ball term = z.integer(1);
    Ball sum = z.integer(0);
    for (int k = 0; k < size; k++) {
      Interruption.check();
      if (term.magnitude() < -z.bits()) {
        long excess = 8 + Integer.SIZE - Integer.numberOfLeadingZeros(k + 2) + k / 64;
        boolean real = a.isReal() && b.isReal() && z.signum() > 0;
        return term.isZero() ? sum : sum.widened(term.magnitude() + excess, real);
      }
      sum = sum.plus(term);
      term = term.times(a.plus(k).times(c.plus(k))).times(step).over(k + 1L);
    }
    return null;
  }

  /** Refuses an argument at which a convergent series would take too many terms. */
  static void requireModest(Ball z) {
    if (z.size() > MOST_TERMS / 10.0) {
      throw z.isGoodTo(10) ? NoValue.outOfRange() : NoValue.imprecise();
    }
  }

  static void requireInsideUnitCircle(Ball z) {
    if (z.size() > 0.99) {
      throw NoValue.unknown();
    }
  }
}

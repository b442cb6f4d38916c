package glm.domain.numeric;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import java.util.List;

/** The first rounds of Aberth's iteration, which are most of them, in doubles. */
final class RoughRoots {
  private static final int MOST_ROUNDS = 200;
  private static final double NOISE = 1e-15;

  private final double[] realCoefficients;
  private final double[] imaginaryCoefficients;
  private final double[] xs;
  private final double[] ys;

  private RoughRoots(List<Ball> coefficients, Ball[] guesses) {
    realCoefficients = new double[coefficients.size()];
    imaginaryCoefficients = new double[coefficients.size()];
    for (int k = 0; k < realCoefficients.length; k++) {
      Ball scaled = coefficients.get(k).scaled(-coefficients.get(guesses.length).magnitude());
      realCoefficients[k] = scaled.re().doubleValue();
      imaginaryCoefficients[k] = scaled.im().doubleValue();
    }
    xs = new double[guesses.length];
    ys = new double[guesses.length];
    for (int k = 0; k < xs.length; k++) {
      xs[k] = guesses[k].re().doubleValue();
      ys[k] = guesses[k].im().doubleValue();
    }
  }

  /** Better guesses, but for those at which the polynomial leaves the range of doubles. */
  static Ball[] from(Ball[] guesses, List<Ball> coefficients) {
    RoughRoots roots = new RoughRoots(coefficients, guesses);
    boolean[] moved = new boolean[guesses.length];
    boolean moving = true;
    for (int round = 0; moving && round < MOST_ROUNDS; round++) {
      moving = false;
      for (int k = 0; k < guesses.length; k++) {
        if (roots.improve(k)) {
          moved[k] = true;
          moving = true;
        }
      }
    }
    Ball[] better = guesses.clone();
    for (int k = 0; k < better.length; k++) {
      if (moved[k]) {
        // Guesses that are real, or equal, would stay so even where the roots are not.
        double nudge = NOISE * (k + 1) * Math.hypot(roots.xs[k], roots.ys[k]);
        better[k] = Ball.ofDoubles(roots.xs[k], roots.ys[k] + nudge, guesses[k].bits());
      }
    }
    return better;
  }

  /** Moves one guess, unless rounding errors hide the polynomial's value there. */
  private boolean improve(int index) {
    Interruption.check();
    double x = xs[index];
    double y = ys[index];
    double size = Math.hypot(x, y);
    double valueX = 0;
    double valueY = 0;
    double slopeX = 0;
    double slopeY = 0;
    double bound = 0;
    for (int power = xs.length; power >= 0; power--) {
      double next = slopeX * x - slopeY * y + valueX;
      slopeY = slopeX * y + slopeY * x + valueY;
      slopeX = next;
      next = valueX * x - valueY * y + realCoefficients[power];
      valueY = valueX * y + valueY * x + imaginaryCoefficients[power];
      valueX = next;
      bound = bound * size + Math.abs(valueX) + Math.abs(valueY);
    }
    double value = Math.hypot(valueX, valueY);
    // The step is the reciprocal of slope/value, less the pull of the other guesses.
    double rateX = (slopeX * (valueX / value) + slopeY * (valueY / value)) / value;
    double rateY = (slopeY * (valueX / value) - slopeX * (valueY / value)) / value;
    for (int k = 0; k < xs.length; k++) {
      double square = (x - xs[k]) * (x - xs[k]) + (y - ys[k]) * (y - ys[k]);
      rateX -= k == index ? 0 : (x - xs[k]) / square;
      rateY += k == index ? 0 : (y - ys[k]) / square;
    }
    double square = rateX * rateX + rateY * rateY;
    if (!(value > NOISE * bound && Double.isFinite(square + 1 / square))) {
      return false;
    }
    xs[index] -= rateX / square;
    ys[index] += rateY / square;
    return true;
  }
}

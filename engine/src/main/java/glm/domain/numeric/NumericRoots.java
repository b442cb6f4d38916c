package glm.domain.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.ball.RealBall;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All roots of a polynomial without repeated ones, each alone in a ball. Aberth's iteration finds
 * them, and Weierstrass's corrections prove the balls. If the coefficients are real, a real root
 * has an imaginary part of exactly zero.
 */
public final class NumericRoots {
  private static final int FIRST_BITS = 64;

  /** What is allowed for close roots, beyond what the degree and the coefficients suggest. */
  private static final int SPARE_BITS = 2000;

  /** From the constant term up, which is not zero. */
  private final List<Ball> coefficients;

  private final Ball[] guesses;
  private final int bits;

  private NumericRoots(List<Ball> coefficients, Ball @Nullable [] earlier, int bits) {
    this.coefficients = coefficients;
    this.guesses =
        earlier == null ? RoughRoots.from(firstGuesses(coefficients), coefficients) : earlier;
    this.bits = bits;
    for (int k = 0; k < guesses.length; k++) {
      guesses[k] = guesses[k].withBits(bits).midpoint();
    }
  }

  /**
   * The roots to some digits, by falling real part and then imaginary part.
   *
   * @param point values for any other unknowns; if they are inexact, the roots may have fewer
   *     digits
   * @throws NoValue if a coefficient has no value, or the leading one may be zero
   */
  public static List<Ball> of(Polynomial polynomial, Kernel variable, Evaluator point, int digits) {
    List<Quotient> exact = new ArrayList<>();
    List<Ball> roots = new ArrayList<>();
    for (int power = 0; power <= polynomial.degree(variable); power++) {
      Quotient coefficient = Quotient.of(polynomial.coefficientOf(variable, power));
      if (exact.isEmpty() && point.require(coefficient, digits).holdsZero()) {
        roots.add(Ball.of(0, FIRST_BITS));
      } else {
        exact.add(coefficient);
      }
    }
    if (exact.isEmpty() || point.require(exact.get(exact.size() - 1), digits).holdsZero()) {
      throw NoValue.imprecise();
    }
    int wanted = Ball.bitsFor(digits);
    int limit = SPARE_BITS + 4 * wanted + 2 * exact.size() * polynomial.coefficientBits();
    roots.addAll(nonZeroRoots(exact, point, wanted, limit));
    roots.sort(NumericRoots::falling);
    return roots;
  }

  /**
   * Approximations to all the roots, with no proof, at the precision of the coefficients. A root
   * that is repeated n times has about an nth of their digits.
   *
   * @param coefficients from the constant term up to one that is not zero
   */
  public static List<Ball> approximate(List<Ball> coefficients) {
    List<Ball> roots = new ArrayList<>();
    while (coefficients.get(roots.size()).holdsZero()) {
      roots.add(Ball.of(0, FIRST_BITS));
    }
    int bits = coefficients.stream().mapToInt(Ball::bits).max().orElseThrow();
    NumericRoots rest =
        new NumericRoots(coefficients.subList(roots.size(), coefficients.size()), null, bits);
    rest.converge();
    roots.addAll(List.of(rest.guesses));
    return roots;
  }

  private static List<Ball> nonZeroRoots(
      List<Quotient> exact, Evaluator point, int wanted, int limit) {
    Ball[] guesses = null;
    List<Ball> last = null;
    int first = FIRST_BITS + exact.size() + Math.min(wanted, 2 * FIRST_BITS);
    for (int bits = first; bits < 2 * limit; bits *= 2) {
      List<Ball> coefficients = new ArrayList<>();
      for (Quotient coefficient : exact) {
        coefficients.add(point.enclose(coefficient, bits));
      }
      if (coefficients.get(0).holdsZero() || coefficients.get(exact.size() - 1).holdsZero()) {
        continue;
      }
      NumericRoots attempt = new NumericRoots(coefficients, guesses, bits);
      attempt.converge();
      guesses = attempt.guesses;
      List<Ball> roots = attempt.isolated();
      if (roots != null && roots.stream().allMatch(root -> root.isGoodTo(wanted))) {
        return roots;
      }
      last = roots == null ? last : roots;
    }
    if (last == null) {
      throw new GlmError(
          "the numeric roots of a polynomial of degree " + (exact.size() - 1) + " do not settle");
    }
    return last;
  }

  private static int falling(Ball a, Ball b) {
    Ball gap = b.minus(a);
    return gap.re().signum() != 0 ? gap.re().signum() : gap.im().signum();
  }

  /** Points on circles whose radii the upper hull of the coefficients' logarithms gives. */
  private static Ball[] firstGuesses(List<Ball> coefficients) {
    int degree = coefficients.size() - 1;
    Ball[] guesses = new Ball[degree];
    int from = 0;
    while (from < degree) {
      int to = degree;
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k <= degree; k++) {
        double rise = coefficients.get(k).magnitude() - coefficients.get(from).magnitude();
        if (rise / (k - from) >= steepest) {
          steepest = rise / (k - from);
          to = k;
        }
      }
      long scale = (long) Math.floor(-steepest);
      double radius = Math.pow(2, -steepest - scale);
      for (int k = from; k < to; k++) {
        double angle = 2 * Math.PI * (k - from) / (to - from) + from + 0.4;
        guesses[k] =
            Ball.ofDoubles(radius * Math.cos(angle), radius * Math.sin(angle), FIRST_BITS)
                .scaled(scale);
      }
      from = to;
    }
    return guesses;
  }

  private void converge() {
    boolean[] settled = new boolean[guesses.length];
    boolean moving = true;
    for (int round = 0; moving && round < bits; round++) {
      moving = false;
      for (int k = 0; k < guesses.length; k++) {
        settled[k] = settled[k] || !improve(k);
        moving |= !settled[k];
      }
    }
  }

  /** Moves one guess, unless rounding errors hide the polynomial's value there. */
  private boolean improve(int index) {
    Interruption.check();
    Ball root = guesses[index];
    Ball value = root.integer(0);
    Ball slope = value;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      slope = slope.times(root).plus(value);
      value = value.times(root).plus(coefficients.get(power));
    }
    // Near a real root the imaginary part shrinks for ever, and so never holds zero itself.
    if (value.isZero() || value.magnitude() <= value.errorMagnitude() + 1) {
      return false;
    }
    Ball repulsion = Ball.of(0, FIRST_BITS);
    long nearest = root.magnitude();
    for (Ball other : guesses) {
      Ball gap = root.minus(other).withBits(FIRST_BITS).midpoint();
      if (!gap.isZero()) {
        repulsion = repulsion.plus(roughReciprocal(gap));
        nearest = Math.min(nearest, gap.magnitude());
      }
    }
    Ball divisor = slope.midpoint().minus(value.midpoint().times(repulsion.midpoint())).midpoint();
    Ball step = divisor.isZero() ? root.timesI().scaled(-bits / 2) : value.midpoint().over(divisor);
    guesses[index] = root.minus(step.midpoint()).midpoint();
    // What is left after a step is about its square over the distance to the nearest other root.
    long left = step.magnitude() + Math.min(0, step.magnitude() - nearest);
    return left > root.magnitude() - bits;
  }

  private static Ball roughReciprocal(Ball gap) {
    long scale = -gap.magnitude();
    double x = gap.re().scaled(scale).doubleValue();
    double y = gap.im().scaled(scale).doubleValue();
    return Ball.ofDoubles(x / (x * x + y * y), -y / (x * x + y * y), FIRST_BITS).scaled(scale);
  }

  /** Discs about the guesses, which hold one root each if they are apart; otherwise null. */
  private @Nullable List<Ball> isolated() {
    List<Ball> roots = new ArrayList<>();
    boolean real = coefficients.stream().allMatch(Ball::isReal);
    for (Ball guess : guesses) {
      Interruption.check();
      // Distances stay squared, which spares a square root for each pair.
      RealBall spread = coefficients.get(guesses.length).squaredModulus();
      RealBall nearest = null;
      for (Ball other : guesses) {
        if (other != guess) {
          RealBall distance = guess.minus(other).withBits(FIRST_BITS).squaredModulus();
          spread = spread.times(distance);
          nearest = nearest == null || distance.minus(nearest).signum() < 0 ? distance : nearest;
        }
      }
      spread = spread.sqrt();
      if (spread.signum() == 0) {
        return null;
      }
      RealBall radius = valueAt(guess).abs().times(guesses.length).over(spread);
      // The margin also keeps the mirror image of a disc on the real axis apart from the others.
      if (nearest != null && nearest.minus(radius.scaled(3).squared()).signum() <= 0) {
        return null;
      }
      Ball root = new Ball(guess.re().widened(radius), guess.im().widened(radius));
      roots.add(real && root.im().signum() == 0 ? root.realPart() : root);
    }
    return roots;
  }

  private Ball valueAt(Ball point) {
    Ball value = point.integer(0);
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      value = value.times(point).plus(coefficients.get(power));
    }
    return value;
  }
}

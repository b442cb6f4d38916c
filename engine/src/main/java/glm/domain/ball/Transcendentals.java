package glm.domain.ball;

import glm.base.error.Interruption;
import java.math.BigInteger;

/**
 * The transcendental functions of real balls. Each halves the midpoint until a short series will
 * do, and then widens the result by the radius times a bound on the slope.
 */
final class Transcendentals {
  private static final int GUARD_BITS = 20;

  /** Beyond this power of 2, an exponential is out of range. */
  private static final int LARGEST_GROWTH = 40;

  /** Beyond this power of 2, an angle needs too many digits of pi. */
  private static final int LARGEST_ANGLE = 1 << 17;

  /** A sine and a cosine. */
  record Wave(RealBall sine, RealBall cosine) {}

  private Transcendentals() {}

  /** The halvings that balance their own cost against that of the series. */
  private static int halvings(RealBall x) {
    return (int) Math.max(0, x.magnitude() + 1 + (long) Math.sqrt(x.bits()) / 16);
  }

  static RealBall exp(RealBall x) {
    if (x.isZero()) {
      return x.integer(1);
    }
    if (x.highest().plus(1L << LARGEST_GROWTH).signum() < 0) {
      return x.integer(0).widened(-(1L << LARGEST_GROWTH));
    }
    if (x.errorMagnitude() > 0) {
      throw NoValue.imprecise();
    }
    if (x.magnitude() > LARGEST_GROWTH) {
      throw NoValue.outOfRange();
    }
    int halvings = halvings(x);
    RealBall small = x.midpoint().withBits(x.bits() + halvings + GUARD_BITS).scaled(-halvings);
    RealBall sum = FixedPointSeries.EXPONENTIAL.at(small);
    for (int k = 0; k < halvings; k++) {
      Interruption.check();
      sum = sum.squared();
    }
    return sum.widened(sum.times(x.error()).scaled(1)).withBits(x.bits());
  }

  /** For a ball that is positive. */
  static RealBall log(RealBall x) {
    RealBall middle = x.midpoint().withBits(x.bits() + GUARD_BITS);
    long twos = middle.times(3).magnitude() - 2;
    RealBall near = middle.scaled(-twos);
    RealBall log = arc(near.plus(-1).over(near.plus(1)), true).scaled(1);
    if (twos != 0) {
      log = log.plus(Constant.LOG_TWO.to(middle.bits()).times(twos));
    }
    return log.plus(x.error().over(x.lowest())).withBits(x.bits());
  }

  /** For a ball whose midpoint is not much above 1 in size. */
  static RealBall smallAtan(RealBall x) {
    return arc(x.midpoint(), false).plus(x.error());
  }

  /** The inverse tangent, or the inverse hyperbolic tangent of a number below 1/2. */
  static RealBall arc(RealBall x, boolean hyperbolic) {
    if (x.isZero()) {
      return x;
    }
    int halvings = (int) Math.max(0, x.magnitude() + 1 + (long) Math.sqrt(x.bits()) / 20);
    int sign = hyperbolic ? 1 : -1;
    RealBall small = x.withBits(x.bits() + halvings + GUARD_BITS);
    for (int k = 0; k < halvings; k++) {
      small = small.over(small.squared().times(-sign).plus(1).sqrt().plus(1));
    }
    RealBall step = small.squared().times(sign);
    return small.times(FixedPointSeries.ARC.at(step)).scaled(halvings).withBits(x.bits());
  }

  static Wave wave(RealBall x) {
    if (x.errorMagnitude() > 0) {
      RealBall any = x.integer(0).widened(0);
      return new Wave(any, any);
    }
    if (x.magnitude() > LARGEST_ANGLE) {
      throw NoValue.outOfRange();
    }
    RealBall rest = x;
    int quadrant = 0;
    if (x.magnitude() > 0) {
      RealBall quarterTurn = Constant.PI.to(x.bits() + (int) x.magnitude() + GUARD_BITS).scaled(-1);
      BigInteger turns = x.midpoint().over(quarterTurn).nearestInteger();
      rest = x.minus(quarterTurn.times(RealBall.of(turns, quarterTurn.bits()))).withBits(x.bits());
      quadrant = turns.intValue() & 3;
    }
    Wave wave = smallWave(rest.midpoint());
    RealBall sine = wave.sine.plus(rest.error());
    RealBall cosine = wave.cosine.plus(rest.error());
    return switch (quadrant) {
      case 0 -> new Wave(sine, cosine);
      case 1 -> new Wave(cosine, sine.negate());
      case 2 -> new Wave(sine.negate(), cosine.negate());
      default -> new Wave(cosine.negate(), sine);
    };
  }

  /** Doubles the angle in {@code 1-cos}, which keeps its relative precision. */
  private static Wave smallWave(RealBall x) {
    if (x.isZero()) {
      return new Wave(x, x.integer(1));
    }
    int halvings = halvings(x);
    RealBall small = x.withBits(x.bits() + 2 * halvings + GUARD_BITS).scaled(-halvings);
    RealBall step = small.squared().negate();
    RealBall versine = step.scaled(-1).negate().times(FixedPointSeries.VERSINE.at(step));
    RealBall sine = small.times(FixedPointSeries.SINE.at(step));
    for (int k = 0; k < halvings; k++) {
      Interruption.check();
      RealBall half = sine;
      sine = half.minus(half.times(versine)).scaled(1);
      versine = half.squared().scaled(1);
    }
    return new Wave(sine.withBits(x.bits()), versine.negate().plus(1).withBits(x.bits()));
  }
}

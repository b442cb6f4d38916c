package glm.domain.ball;

import glm.base.error.Interruption;
import java.math.BigInteger;

/**
 * Power series that start with 1 and whose coefficients never grow. They are summed in fixed point,
 * with one bound for all the rounding, which is several times faster than in balls.
 */
enum FixedPointSeries {
  /** {@code exp(x)}. */
  EXPONENTIAL,
  /** {@code 2*(1-cos(y))/y^2} for {@code x=-y^2}. */
  VERSINE,
  /** {@code atanh(y)/y} for {@code x=y^2}. */
  ARC;

  private static final int GUARD_BITS = 16;

  /** For a ball within 1/2 of zero. */
  RealBall at(RealBall x) {
    int places = x.bits() + GUARD_BITS;
    BigInteger step = x.scaled(places).floor();
    BigInteger term = BigInteger.ONE.shiftLeft(places);
    BigInteger sum = term;
    long count = 0;
    while (term.bitLength() > 1) {
      Interruption.check();
      term = next(term.multiply(step).shiftRight(places), ++count);
      sum = sum.add(term);
    }
    // Each term is out by at most 6 units, the tail is below 16, and the slope is at most 4.
    RealBall rounding = x.integer(6 * count + 16).scaled(-places);
    return RealBall.of(sum, x.bits())
        .scaled(-places)
        .widened(rounding)
        .widened(x.error().scaled(2));
  }

  /** A value times the ratio of coefficient k to the one before. */
  private BigInteger next(BigInteger value, long k) {
    if (this == ARC) {
      return value.multiply(BigInteger.valueOf(2 * k - 1)).divide(BigInteger.valueOf(2 * k + 1));
    }
    return value.divide(BigInteger.valueOf(this == VERSINE ? (2 * k + 1) * (2 * k + 2) : k));
  }
}

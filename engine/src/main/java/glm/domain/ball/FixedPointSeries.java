package glm.domain.ball;

import glm.algebra.number.Longs;
import glm.base.error.Interruption;
import java.math.BigInteger;

/**
 * Power series that start with 1 and whose coefficients never grow. They are summed in fixed point,
 * with one bound for all the rounding, which is several times faster than in balls. Blocks of terms
 * share a table of powers, so that most terms cost only products by short numbers.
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
    int count = termsFor(places, Math.max(1, -x.midpoint().magnitude()));
    BigInteger[] powers = new BigInteger[(int) Math.sqrt(count) + 2];
    powers[0] = BigInteger.ONE.shiftLeft(places);
    powers[1] = x.scaled(places).floor();
    for (int k = 2; k < powers.length; k++) {
      Interruption.check();
      powers[k] = powers[k / 2].multiply(powers[k - k / 2]).shiftRight(places);
    }
    // A power is out by at most 4 units and a partial sum is below 2, so a term costs at most 16.
    // The tail is below 2 units, and the slope is at most 4.
    RealBall rounding = x.integer(16L * count + 2).scaled(-places);
    return RealBall.of(sum(powers, count, places), x.bits())
        .scaled(-places)
        .widened(rounding)
        .widened(x.error().scaled(2));
  }

  /** The first term below {@code 2^-places}, where each power of x gains some bits. */
  private int termsFor(int places, long gain) {
    int count = 0;
    double coefficient = 1;
    for (long left = places + 1L; left + Math.getExponent(coefficient) >= 0; left -= gain) {
      int exponent = Math.getExponent(coefficient);
      left += exponent;
      count++;
      coefficient = Math.scalb(coefficient, -exponent) * top(count) / bottom(count);
    }
    return count;
  }

  /**
   * By Horner's rule, in the last of the powers. Divisions wait until their product fills a word.
   */
  private BigInteger sum(BigInteger[] powers, int count, int places) {
    int block = powers.length - 1;
    BigInteger sum = BigInteger.ZERO;
    long divisor = 1;
    for (int k = count; k > 0; k--) {
      Interruption.check();
      if (k % block == 0) {
        sum = sum.multiply(powers[block]).shiftRight(places);
      }
      if (!Longs.productFits(divisor, bottom(k))) {
        sum = sum.divide(BigInteger.valueOf(divisor));
        divisor = 1;
      }
      divisor *= bottom(k);
      sum = this == ARC ? sum.multiply(BigInteger.valueOf(top(k))) : sum;
      sum = sum.add(powers[(k - 1) % block].multiply(BigInteger.valueOf(divisor)));
    }
    return sum.divide(BigInteger.valueOf(divisor));
  }

  /** Coefficient k is the one before times this, over {@link #bottom}. */
  private long top(long k) {
    return this == ARC ? 2 * k - 1 : 1;
  }

  private long bottom(long k) {
    return this == EXPONENTIAL ? k : this == ARC ? 2 * k + 1 : (2 * k + 1) * (2 * k + 2);
  }
}

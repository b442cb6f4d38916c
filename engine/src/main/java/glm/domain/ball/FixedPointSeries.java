package glm.domain.ball;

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
  /** {@code sin(y)/y} for {@code x=-y^2}. */
  SINE,
  /** {@code atanh(y)/y} for {@code x=y^2}. */
  ARC;

  private static final int GUARD_BITS = 8;

  /** For a ball within 1/2 of zero. */
  RealBall at(RealBall x) {
    int limbs = (x.bits() + GUARD_BITS + log(x.bits())) / FixedPoint.LIMB_BITS + 1;
    int places = limbs * FixedPoint.LIMB_BITS;
    BigInteger units = x.scaled(places).floor();
    int count = termsFor(x.bits() + GUARD_BITS, Math.max(1, places - units.bitLength()));
    FixedPoint[] powers = new FixedPoint[(int) Math.sqrt(count) + 2];
    powers[0] = new FixedPoint(1, limbs);
    powers[1] = FixedPoint.of(units, limbs);
    for (int k = 2; k < powers.length; k++) {
      powers[k] = powers[k - 1].times(powers[1]);
    }
    int block = powers.length - 1;
    FixedPoint sum = new FixedPoint(0, limbs);
    for (int k = count; k > 0; k--) {
      Interruption.check();
      sum = k % block == 0 ? sum.times(powers[block]) : sum;
      sum.scaleAndAdd(top(k), bottom(k), powers[(k - 1) % block]);
    }
    // A power is out by twice the error of a product and a partial sum is below 2, so a term costs
    // at most 8 such errors. The tail is below twice its first term, and the slope is at most 4.
    long error = 8L * count * (limbs + 2) + (2L << places - x.bits() - GUARD_BITS);
    RealBall value = RealBall.of(sum.units(), error, -places, x.bits());
    return x.isExact() ? value : value.widened(x.errorMagnitude() + 2);
  }

  private static int log(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }

  /** The first term below {@code 2^-places}, where each power of x gains some bits. */
  private int termsFor(int places, long gain) {
    int count = 0;
    for (long left = places + 1L; left >= 0; left -= gain) {
      count++;
      left -= this == ARC ? 0 : Long.SIZE - 1 - Long.numberOfLeadingZeros(bottom(count));
    }
    return count;
  }

  /** Coefficient k is the one before times this, over {@link #bottom}. */
  private long top(long k) {
    return this == ARC ? 2 * k - 1 : 1;
  }

  private long bottom(long k) {
    return switch (this) {
      case EXPONENTIAL -> k;
      case VERSINE -> (2 * k + 1) * (2 * k + 2);
      case SINE -> 2 * k * (2 * k + 1);
      case ARC -> 2 * k + 1;
    };
  }
}

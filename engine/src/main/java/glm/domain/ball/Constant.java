package glm.domain.ball;

import glm.base.error.Interruption;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The constants that the functions need. The best value so far is shared without a lock: two
 * engines may do the same work, but neither ever waits for the other.
 */
enum Constant {
  PI,
  LOG_TWO;

  private static final int GUARD_BITS = 32;

  /** What each term of the Chudnovskys' series adds. */
  private static final int BITS_A_TERM = 47;

  private volatile @Nullable RealBall best;

  /** Some terms of a series: the ratio across them is p/q, and their sum is t/q. */
  private record Terms(BigInteger p, BigInteger q, BigInteger t) {}

  /**
   * The ball depends on the precision alone, not on what was computed before, so that results can
   * be repeated.
   */
  RealBall to(int bits) {
    RealBall known = best;
    if (known == null || known.bits() < bits + GUARD_BITS) {
      int wide = bits + 4 * GUARD_BITS;
      known = this == PI ? pi(wide) : logTwo(wide);
      best = known;
    }
    return known.midpoint().withBits(bits).widened(known.magnitude() - bits);
  }

  private static RealBall logTwo(int bits) {
    return Transcendentals.arc(RealBall.of(1, bits).over(3), true).scaled(1);
  }

  private static RealBall pi(int bits) {
    Terms terms = chudnovsky(0, bits / BITS_A_TERM + 2);
    RealBall scale = RealBall.of(10_005, bits).sqrt().times(426_880);
    return scale.times(RealBall.of(terms.q, bits)).over(RealBall.of(terms.t, bits));
  }

  private static Terms chudnovsky(long from, long to) {
    if (to - from > 1) {
      Terms left = chudnovsky(from, (from + to) / 2);
      Terms right = chudnovsky((from + to) / 2, to);
      Interruption.check();
      BigInteger sum = left.t.multiply(right.q).add(left.p.multiply(right.t));
      return new Terms(left.p.multiply(right.p), left.q.multiply(right.q), sum);
    }
    BigInteger p = BigInteger.ONE;
    BigInteger q = BigInteger.ONE;
    if (from > 0) {
      p = BigInteger.valueOf((6 * from - 5) * (2 * from - 1)).multiply(big(1 - 6 * from));
      q = big(from).pow(3).multiply(big(10_939_058_860_032_000L));
    }
    return new Terms(p, q, p.multiply(big(13_591_409 + 545_140_134 * from)));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}

package glm.domain.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FixedPointSeriesTest {
  @Test
  void aBallHoldsTheExactPartialSum() {
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      FixedPointSeries series = FixedPointSeries.values()[round % 4];
      Rational x = Rational.of(random.nextInt(101) - 50, 101);
      int bits = 20 + random.nextInt(round < 6 ? 200 : 60);
      Rational sum = Rational.ZERO;
      Rational term = Rational.ONE;
      for (long k = 1; k < bits + 40; k++) {
        sum = sum.plus(term);
        term =
            term.times(x)
                .times(
                    switch (series) {
                      case EXPONENTIAL -> Rational.of(1, k);
                      case VERSINE -> Rational.of(1, (2 * k + 1) * (2 * k + 2));
                      case SINE -> Rational.of(1, 2 * k * (2 * k + 1));
                      case ARC -> Rational.of(2 * k - 1, 2 * k + 1);
                    });
      }
      RealBall ball = series.at(RealBall.of(x, bits));
      assertTrue(
          ball.lowest().rational().compareTo(sum) <= 0
              && ball.highest().rational().compareTo(sum) >= 0);
      assertTrue(ball.isGoodTo(bits - 8));
    }
  }

  @Test
  void productsInFixedPointAreNearThoseOfIntegers() {
    Random random = new Random(8);
    for (int count :
        new int[] {
          1, 2, 3, 8, 60, FixedPoint.MOST_LIMBS_BY_COLUMNS, FixedPoint.MOST_LIMBS_BY_COLUMNS + 1
        }) {
      int places = count * FixedPoint.LIMB_BITS;
      for (int round = 0; round < 20; round++) {
        BigInteger a =
            new BigInteger(random.nextInt(places + 3), random).subtract(BigInteger.valueOf(round));
        BigInteger b =
            new BigInteger(places + 2, random).subtract(BigInteger.TWO.shiftLeft(places));
        assertEquals(a, FixedPoint.of(a, count).units());
        BigInteger product = FixedPoint.of(a, count).times(FixedPoint.of(b, count)).units();
        assertTrue(
            product.subtract(a.multiply(b).shiftRight(places)).abs().doubleValue() <= count + 1);
      }
    }
  }
}

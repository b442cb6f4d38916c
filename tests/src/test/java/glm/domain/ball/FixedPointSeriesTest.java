package glm.domain.ball;

import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FixedPointSeriesTest {
  @Test
  void aBallHoldsTheExactPartialSum() {
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      FixedPointSeries series = FixedPointSeries.values()[round % 3];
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
}

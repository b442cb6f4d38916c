package glm.domain.ball;

import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RealBallTest {
  private final Random random = new Random(3);

  /** Of any width, from exact to wider than its middle. */
  private RealBall ball() {
    BigInteger middle = new BigInteger(random.nextInt(150), random);
    RealBall ball =
        RealBall.of(random.nextBoolean() ? middle : middle.negate(), 20 + random.nextInt(130));
    return (random.nextInt(4) == 0 ? ball : ball.widened(random.nextInt(200) - 60))
        .scaled(random.nextInt(200) - 100);
  }

  private static List<Rational> ends(RealBall ball) {
    return List.of(ball.lowest().rational(), ball.highest().rational());
  }

  private static void assertHolds(RealBall ball, Rational value) {
    assertTrue(ends(ball).get(0).compareTo(value) <= 0 && ends(ball).get(1).compareTo(value) >= 0);
  }

  @Test
  void aResultHoldsThoseOfTheEndsOfItsOperands() {
    for (int round = 0; round < 1500; round++) {
      RealBall a = ball();
      RealBall b = ball();
      for (Rational x : ends(a)) {
        assertHolds(a.withBits(25), x);
        if (x.signum() > 0 && a.signum() > 0) {
          assertHolds(a.sqrt().squared(), x);
        }
        for (Rational y : ends(b)) {
          assertHolds(a.plus(b), x.plus(y));
          assertHolds(a.times(b), x.times(y));
          if (b.signum() != 0) {
            assertHolds(a.over(b), x.over(y));
          }
        }
      }
    }
  }

  @Test
  void aLongProductLosesOnlyTheLogarithmOfItsLength() {
    RealBall product = RealBall.of(1, 100);
    for (int k = 1; k <= 1000; k++) {
      product = product.times(RealBall.of(Rational.of(k, k + 7), 100));
    }
    assertTrue(product.isGoodTo(85));
  }
}

package glm.macroscale.numeric.discrete;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.numeric.Evaluator;
import glm.macroscale.problem.NamedArguments;

/**
 * How a problem becomes numbers.
 *
 * @param parameters holds their values
 * @param digits to which coefficients are expanded
 * @param bits the working precision
 */
public record Accuracy(Evaluator parameters, int digits, int bits) {
  private static final int GUARD_DIGITS = 8;

  /** For an expanded polynomial, whose terms may cancel. */
  private static final int[] GUARD_BITS = {32, 256, 2048};

  public static Accuracy of(Evaluator parameters, int digits) {
    return new Accuracy(parameters, digits, Ball.bitsFor(digits + GUARD_DIGITS));
  }

  public Ball number(Quotient value) {
    return number(value, parameters);
  }

  Ball number(Quotient value, Evaluator point) {
    for (int attempt = 0; ; attempt++) {
      boolean last = attempt == GUARD_BITS.length - 1;
      try {
        Ball ball = point.enclose(value, bits + GUARD_BITS[attempt]);
        if (last || ball.isGoodTo(bits) || attempt > 0 && ball.holdsZero()) {
          return ball.snapped().withBits(bits).midpoint();
        }
      } catch (NoValue none) {
        if (last || none.reason() != NoValue.Reason.IMPRECISE) {
          throw new GlmError(
              NamedArguments.brief(value) + " has no finite numerical value in this problem");
        }
      }
    }
  }
}

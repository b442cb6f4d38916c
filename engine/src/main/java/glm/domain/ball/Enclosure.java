package glm.domain.ball;

/** A number that can be enclosed at any working precision. */
public interface Enclosure {
  /** What the first attempt adds for the rounding errors of an ordinary computation. */
  int GUARD_BITS = 24;

  /**
   * @throws NoValue if there is no ball at this precision
   */
  Ball at(int bits);

  /**
   * Doubles the working precision until both parts are good to the wanted bits, or until it passes
   * a limit. A part that is lost beside the other gets fewer attempts, being most likely zero.
   *
   * @return the last ball, which is less good than wanted if cancellation outran the limit
   * @throws NoValue if there is none at the last precision
   */
  default Ball refined(int wanted, int limit) {
    for (int bits = wanted + GUARD_BITS; ; bits *= 2) {
      try {
        Ball ball = at(bits);
        if (bits >= limit
            || ball.re().isGoodTo(wanted) && ball.im().isGoodTo(wanted)
            || ball.isGoodTo(3 * wanted + 4 * GUARD_BITS)) {
          return ball;
        }
      } catch (NoValue none) {
        if (bits >= limit || none.reason() != NoValue.Reason.IMPRECISE) {
          throw none;
        }
      }
    }
  }
}

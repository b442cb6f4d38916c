package glm.library.numeric;

import glm.domain.ball.Ball;

/** The integrals of a function and of its size over a piece, and the magnitude of the error. */
record Panel(Ball from, Ball to, Ball value, Ball mass, long error) {
  /** The error of a piece on which a rule has failed. */
  static final long HOPELESS = Long.MAX_VALUE / 4;

  /** Of such pieces the narrowest is taken first, so that a lasting failure is soon met. */
  static Panel hopeless(Ball from, Ball to) {
    Ball none = from.integer(0);
    return new Panel(from, to, none, none, HOPELESS - to.minus(from).magnitude());
  }
}

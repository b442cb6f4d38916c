package glm.domain.function;

import glm.domain.ball.Ball;

/** Conversions between degrees and radians, which have values only as numbers. */
enum AngleUnit implements MathFunction {
  DEG2RAD(Traits.of("deg2rad").rising()),
  RAD2DEG(Traits.of("rad2deg").rising());

  private final Traits traits;

  AngleUnit(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball degree = Ball.pi(arguments[0].bits()).over(180);
    return this == DEG2RAD ? arguments[0].times(degree) : arguments[0].over(degree);
  }
}

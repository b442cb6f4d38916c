package glm.domain.special;

import glm.domain.ball.Ball;
import glm.domain.ball.RealBall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The error function, and Fresnel's integrals. */
public final class ErrorIntegrals {
  private ErrorIntegrals() {}

  public static Ball erf(Ball z) {
    if (isLeft(z)) {
      return erf(z.negate()).negate();
    }
    Ball tail = tail(z);
    if (tail == null) {
      return series(z);
    }
    RealBall real = z.re().isZero() ? z.re() : tail.oneMinus().re();
    return new Ball(real, tail.im().negate());
  }

  public static Ball erfc(Ball z) {
    Ball tail = z.re().signum() > 0 ? tail(z) : null;
    return tail != null ? tail : erf(z).oneMinus();
  }

  /** The integral of {@code sin(pi*t^2/2)} or of the cosine, from erf on the diagonals. */
  public static Ball fresnel(Ball z, boolean sine) {
    Ball diagonal = z.integer(1).timesI().plus(1).half();
    Ball scaled = z.times(Ball.pi(z.bits()).sqrt());
    Ball forward = diagonal.times(erf(scaled.times(diagonal.conjugate())));
    if (z.isReal()) {
      return Ball.of(sine ? forward.im() : forward.re());
    }
    Ball backward = diagonal.conjugate().times(erf(scaled.times(diagonal)));
    return (sine ? forward.minus(backward).overI() : forward.plus(backward)).half();
  }

  private static boolean isLeft(Ball z) {
    return z.re().midpoint().signum() < 0;
  }

  /** The complementary function far out in the right half-plane, or null. */
  private static @Nullable Ball tail(Ball z) {
    Ball half = z.integer(1).half();
    Ball square = z.squared();
    Ball sum = Hypergeometric.asymptoticU(half, half, square);
    return sum == null
        ? null
        : sum.times(square.negate().exp()).over(z.times(Ball.pi(z.bits()).sqrt()));
  }

  /** Of Kummer's two forms, the one whose terms cancel less. */
  private static Ball series(Ball z) {
    Ball square = z.squared();
    Hypergeometric.requireModest(square);
    List<Ball> below = List.of(z.integer(3).half());
    Ball sum =
        isLeft(square)
            ? Hypergeometric.series(List.of(z.integer(1).half()), below, square.negate())
            : Hypergeometric.series(List.of(z.integer(1)), below, square)
                .times(square.negate().exp());
    return sum.times(z.scaled(1)).over(Ball.pi(z.bits()).sqrt());
  }
}

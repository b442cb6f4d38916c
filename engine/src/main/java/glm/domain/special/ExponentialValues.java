package glm.domain.special;

import glm.domain.ball.Ball;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exponential, sine and cosine integrals (DLMF 6), and the incomplete gamma and beta. */
public final class ExponentialValues {
  /** Every constant that an asymptotic form gains across a Stokes line is below this power of 2. */
  private static final int STOKES = 2;

  private ExponentialValues() {}

  /** On the negative axis it is the principal value, which is real. */
  public static Ball ei(Ball z) {
    Ball far = farE1(z.negate());
    if (far != null && (z.isReal() || z.im().signum() != 0)) {
      Ball turn = Ball.pi(z.bits()).timesI().times(z.im().signum());
      return z.isReal() ? far.negate().realPart() : turn.minus(far);
    }
    Hypergeometric.requireModest(z);
    List<Ball> ones = List.of(z.integer(1), z.integer(1));
    Ball sum = Hypergeometric.series(ones, List.of(z.integer(2), z.integer(2)), z).times(z);
    return sum.plus(GammaValues.eulerGamma(z.bits()))
        .plus(z.isReal() ? z.log().realPart() : z.log());
  }

  private static @Nullable Ball farE1(Ball z) {
    Ball sum = Hypergeometric.asymptoticU(z.integer(1), z.integer(1), z);
    return sum == null ? null : sum.times(z.negate().exp()).over(z);
  }

  public static Ball si(Ball z) {
    if (z.re().signum() < 0) {
      return si(z.negate()).negate();
    }
    Ball up = farE1(z.timesI());
    Ball down = farE1(z.overI());
    if (up != null && down != null) {
      Ball value = far(up.minus(down).overI().plus(Ball.pi(z.bits())).half(), z);
      return z.re().isZero() ? new Ball(z.re(), value.im()) : value;
    }
    Ball threeHalves = z.integer(3).half();
    return z.times(evenSeries(List.of(z.integer(1).half()), List.of(threeHalves, threeHalves), z));
  }

  public static Ball ci(Ball z) {
    return z.log().plus(ciLessLog(z));
  }

  public static Ball chi(Ball z) {
    Ball value = z.log().plus(ciLessLog(z.timesI()));
    return z.isReal() ? new Ball(value.re(), z.angle()) : value;
  }

  /** What is left of Ci without its logarithm, which is even and entire. */
  private static Ball ciLessLog(Ball z) {
    if (z.re().signum() < 0) {
      return ciLessLog(z.negate());
    }
    Ball up = farE1(z.timesI());
    Ball down = farE1(z.overI());
    if (up != null && down != null) {
      return far(up.plus(down).half().negate().minus(z.log()), z);
    }
    List<Ball> ones = List.of(z.integer(1), z.integer(1));
    Ball sum = evenSeries(ones, List.of(z.integer(2), z.integer(2), z.integer(3).half()), z);
    return GammaValues.eulerGamma(z.bits()).minus(z.squared().scaled(-2).times(sum));
  }

  /** Amends a form that holds in the open right half-plane. */
  private static Ball far(Ball value, Ball z) {
    return z.isReal() ? value.realPart() : z.re().signum() > 0 ? value : value.widened(STOKES);
  }

  private static Ball evenSeries(List<Ball> above, List<Ball> below, Ball z) {
    Hypergeometric.requireModest(z);
    return Hypergeometric.series(above, below, z.squared().scaled(-2).negate());
  }

  /** The lower incomplete gamma function over the complete one. */
  public static Ball gammaRatio(Ball a, Ball z) {
    Ball factor = z.pow(a).times(z.negate().exp());
    Ball far =
        z.re().signum() > 0 ? Hypergeometric.asymptoticU(a.oneMinus(), a.oneMinus(), z) : null;
    if (far != null) {
      return far.times(factor).over(z).times(GammaValues.reciprocalGamma(a)).oneMinus();
    }
    Hypergeometric.requireModest(z);
    Ball sum = Hypergeometric.series(List.of(z.integer(1)), List.of(a.plus(1)), z);
    return sum.times(factor).times(GammaValues.reciprocalGamma(a.plus(1)));
  }

  /** The incomplete beta function over the complete one, near the interval from 0 to 1. */
  public static Ball betaRatio(Ball a, Ball b, Ball z) {
    boolean mirrored = z.re().doubleValue() > 0.5;
    return mirrored ? nearBetaRatio(b, a, z.oneMinus()).oneMinus() : nearBetaRatio(a, b, z);
  }

  private static Ball nearBetaRatio(Ball a, Ball b, Ball z) {
    Hypergeometric.requireInsideUnitCircle(z);
    Ball sum = Hypergeometric.series(List.of(a.plus(b), z.integer(1)), List.of(a.plus(1)), z);
    Ball scale =
        GammaValues.gamma(a.plus(b))
            .times(GammaValues.reciprocalGamma(a.plus(1)))
            .times(GammaValues.reciprocalGamma(b));
    return sum.times(z.pow(a)).times(z.oneMinus().pow(b)).times(scale);
  }
}

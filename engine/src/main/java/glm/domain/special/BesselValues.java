package glm.domain.special;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bessel's functions of any order (DLMF 10), and Airy's (DLMF 9). */
public final class BesselValues {
  private static final int LARGEST_WHOLE_ORDER = 100_000;

  /** Beyond this real argument, Airy's functions go through Bessel's. */
  private static final int FAR_AIRY = 8;

  private BesselValues() {}

  public static Ball j(Ball order, Ball z) {
    if (order.isInteger() && (order.signum() < 0 || z.re().signum() < 0)) {
      Ball mirrored = order.signum() < 0 ? j(order.negate(), z) : j(order, z.negate());
      return mirrored.times(parity(order));
    }
    Ball far = farWave(order, z, false);
    return far != null ? far : series(order, z, -1);
  }

  public static Ball y(Ball order, Ball z) {
    Ball far = farWave(order, z, true);
    if (far != null) {
      return far;
    }
    Ball pi = Ball.pi(z.bits());
    if (order.isInteger()) {
      Ball sum = singularPart(order, z, -1).plus(logarithmicPart(order, z, -1));
      return sum.over(pi).times(order.signum() < 0 ? -parity(order) : -1);
    }
    Ball angle = order.times(pi);
    return j(order, z).times(angle.cos()).minus(j(order.negate(), z)).over(angle.sin());
  }

  public static Ball i(Ball order, Ball z) {
    if (order.isInteger() && order.signum() < 0) {
      return i(order.negate(), z);
    }
    if (order.isInteger() && z.re().signum() < 0) {
      return i(order, z.negate()).times(parity(order));
    }
    // On the real axis, the decaying wave is within the error of the growing one.
    Ball far = order.isReal() && z.signum() > 0 ? asymptotic(order, z.negate()) : null;
    if (far == null) {
      return series(order, z, 1);
    }
    Ball scale = z.exp().over(Ball.pi(z.bits()).times(z).scaled(1).sqrt());
    return far.realPart().widened(-z.bits(), true).times(scale);
  }

  public static Ball k(Ball order, Ball z) {
    Ball pi = Ball.pi(z.bits());
    Ball far = z.re().signum() > 0 ? asymptotic(order, z) : null;
    if (far != null) {
      return far.times(z.negate().exp()).times(pi.over(z).half().sqrt());
    }
    if (order.isInteger()) {
      Ball logarithmic = logarithmicPart(order, z, 1).times(parity(order));
      return singularPart(order, z, 1).plus(logarithmic).half();
    }
    return i(order.negate(), z).minus(i(order, z)).times(pi.half()).over(order.times(pi).sin());
  }

  private static int parity(Ball wholeOrder) {
    return wholeOrder.half().isInteger() ? 1 : -1;
  }

  private static @Nullable Ball asymptotic(Ball order, Ball z) {
    Ball twice = order.scaled(1).plus(1);
    return Hypergeometric.asymptoticU(twice.half(), twice, z.scaled(1));
  }

  /** J or Y from Hankel's two waves, far out in the right half-plane; otherwise null. */
  private static @Nullable Ball farWave(Ball order, Ball z, boolean secondKind) {
    Ball outgoing = z.re().signum() > 0 ? asymptotic(order, z.overI()) : null;
    Ball incoming = outgoing == null ? null : asymptotic(order, z.timesI());
    if (outgoing == null || incoming == null) {
      return null;
    }
    Ball pi = Ball.pi(z.bits());
    Ball phase = z.minus(order.scaled(1).plus(1).times(pi).scaled(-2)).timesI();
    Ball first = outgoing.times(phase.exp());
    Ball second = incoming.times(phase.negate().exp());
    Ball sum = secondKind ? first.minus(second).overI() : first.plus(second);
    Ball value = sum.over(pi.times(z).scaled(1).sqrt());
    return order.isReal() && z.isReal() ? value.realPart() : value;
  }

  /** The power series of I for the sign 1, and of J for -1. */
  private static Ball series(Ball order, Ball z, int sign) {
    Hypergeometric.requireModest(z);
    Ball step = z.half().squared().times(sign);
    Ball sum = Hypergeometric.series(List.of(), List.of(order.plus(1)), step);
    return sum.times(z.half().pow(order)).times(GammaValues.reciprocalGamma(order.plus(1)));
  }

  private static int size(Ball wholeOrder) {
    if (wholeOrder.size() > LARGEST_WHOLE_ORDER) {
      throw NoValue.outOfRange();
    }
    return (int) wholeOrder.size();
  }

  /** The negative powers in K for the sign 1, and in Y for -1, at a whole order. */
  private static Ball singularPart(Ball order, Ball z, int sign) {
    int n = size(order);
    Ball step = z.half().squared().times(-sign);
    Ball term = GammaValues.rising(z.integer(0), 1, n).times(z.half().pow(-n));
    Ball sum = z.integer(0);
    for (int k = 1; k <= n; k++) {
      Interruption.check();
      sum = sum.plus(term);
      term = k == n ? term : term.times(step).over((long) k * (n - k));
    }
    return sum;
  }

  /** The series of I or J with each term weighted by {@code psi(k+1)+psi(n+k+1)-2*log(z/2)}. */
  private static Ball logarithmicPart(Ball order, Ball z, int sign) {
    Hypergeometric.requireModest(z);
    int n = size(order);
    Ball one = z.integer(1);
    Ball weight = GammaValues.eulerGamma(z.bits()).plus(z.half().log()).times(-2);
    for (int k = 1; k <= n; k++) {
      weight = weight.plus(one.over(k));
    }
    Ball step = z.half().squared().times(sign);
    Ball term = one;
    Ball sum = z.integer(0);
    for (long k = 1; term.magnitude() > -z.bits() || k < Hypergeometric.bound(z); k++) {
      Interruption.check();
      sum = sum.plus(term.times(weight));
      term = term.times(step).over(k * (n + k));
      weight = weight.plus(one.over(k)).plus(one.over(n + k));
    }
    sum = sum.widened(term.magnitude() + Math.max(1, weight.magnitude()) + 4, z.signum() > 0);
    return sum.times(z.half().pow(n)).over(GammaValues.rising(one, 0, n));
  }

  /** Ai or Bi, or the slope of one. */
  public static Ball airy(Ball z, boolean secondKind, boolean slope) {
    if (z.isReal() && z.size() > FAR_AIRY) {
      return farAiry(z, secondKind, slope);
    }
    Hypergeometric.requireModest(z.pow(3).sqrt());
    Ball three = z.integer(3);
    Ball third = three.reciprocal();
    Ball step = z.pow(3).over(9);
    Ball even = Hypergeometric.series(List.of(), List.of(third.times(slope ? 5 : 2)), step);
    Ball odd = Hypergeometric.series(List.of(), List.of(third.times(slope ? 1 : 4)), step);
    Ball first =
        (slope ? even.times(z.squared()).half() : even)
            .over(three.pow(third.scaled(1)).times(GammaValues.gamma(third.scaled(1))));
    Ball second =
        (slope ? odd : odd.times(z)).over(three.pow(third).times(GammaValues.gamma(third)));
    return secondKind ? first.plus(second).times(three.sqrt()) : first.minus(second);
  }

  private static Ball farAiry(Ball x, boolean secondKind, boolean slope) {
    Ball size = Ball.of(x.abs());
    Ball order = x.integer(slope ? 2 : 1).over(3);
    Ball zeta = size.times(size.sqrt()).scaled(1).over(3);
    Ball root = x.integer(3).sqrt();
    Ball scale = (slope ? size : size.sqrt()).over(root);
    if (x.signum() > 0) {
      return secondKind
          ? scale.times(i(order.negate(), zeta).plus(i(order, zeta)))
          : scale.times(k(order, zeta)).over(Ball.pi(x.bits())).times(slope ? -1 : 1);
    }
    Ball plus = j(order, zeta);
    Ball minus = j(order.negate(), zeta);
    return secondKind
        ? scale.times(minus.plus(plus.times(slope ? 1 : -1)))
        : scale.times(plus.plus(minus.times(slope ? -1 : 1))).over(root);
  }
}

package glm.domain.special;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import java.util.List;

/** The gamma and zeta functions, by the Euler-Maclaurin formula far to the right. */
public final class GammaValues {
  private static final int MOST_STEPS = 1_000_000;

  private GammaValues() {}

  public static boolean isPole(Ball z) {
    return z.isInteger() && z.signum() <= 0;
  }

  private static void requireNoPole(Ball z) {
    if (isPole(z)) {
      throw NoValue.singular(true);
    }
    if (z.errorMagnitude() > 0) {
      throw NoValue.imprecise();
    }
  }

  /** The whole steps that take a real part to where an asymptotic series is short. */
  private static int steps(Ball z, double beyond) {
    double steps = Math.ceil(z.bits() / 2.0 + beyond - z.re().doubleValue());
    if (steps > MOST_STEPS) {
      throw NoValue.outOfRange();
    }
    return (int) Math.max(0, steps);
  }

  public static Ball gamma(Ball z) {
    requireNoPole(z);
    Ball pi = Ball.pi(z.bits());
    if (z.re().signum() < 0) {
      return pi.over(z.times(pi).sin().times(gamma(z.oneMinus())));
    }
    int steps = steps(z, 0);
    Ball w = z.plus(steps);
    Ball log = w.minus(z.integer(1).half()).times(w.log()).minus(w).plus(stirling(w, true));
    return log.exp().times(pi.scaled(1).sqrt()).over(rising(z, 0, steps));
  }

  /** Zero at the poles of the gamma function. */
  public static Ball reciprocalGamma(Ball z) {
    if (isPole(z)) {
      return z.integer(0);
    }
    Ball pi = Ball.pi(z.bits());
    return z.re().signum() > 0
        ? gamma(z).reciprocal()
        : z.times(pi).sin().times(gamma(z.oneMinus())).over(pi);
  }

  /** The product of {@code z+k}, by halves so that complex balls grow little. */
  public static Ball rising(Ball z, int from, int to) {
    if (to - from <= 1) {
      return to > from ? z.plus(from) : z.integer(1);
    }
    Interruption.check();
    int middle = (from + to) >>> 1;
    return rising(z, from, middle).times(rising(z, middle, to));
  }

  /**
   * The Bernoulli terms of {@code log(gamma(w))}, or the negated ones of its derivative. In the
   * right half-plane the rest is within {@code 2^(n/2+1)} of the term of order n (DLMF 5.11).
   */
  private static Ball stirling(Ball w, boolean ofLogarithm) {
    Zigzag numbers = new Zigzag();
    Ball step = w.squared().reciprocal();
    Ball power = ofLogarithm ? w.reciprocal() : step;
    Ball sum = w.integer(0);
    for (int n = 2; ; n += 2) {
      Ball term = power.times(numbers.bernoulli(n, w.bits())).over(ofLogarithm ? n * (n - 1L) : n);
      long rest = term.magnitude() + n / 2 + 2;
      if (rest < -w.bits() || n > w.bits()) {
        return sum.widened(rest, w.isReal());
      }
      sum = sum.plus(term);
      power = power.times(step);
    }
  }

  public static Ball psi(Ball z) {
    requireNoPole(z);
    if (z.re().signum() < 0) {
      Ball pi = Ball.pi(z.bits());
      return psi(z.oneMinus()).minus(pi.times(z.times(pi).cos()).over(z.times(pi).sin()));
    }
    int steps = steps(z, 0);
    Ball w = z.plus(steps);
    Ball sum = w.log().minus(w.reciprocal().half()).minus(stirling(w, false));
    for (int k = 0; k < steps; k++) {
      Interruption.check();
      sum = sum.minus(z.plus(k).reciprocal());
    }
    return sum;
  }

  /** From the series of the exponential integral at a point where that integral is negligible. */
  public static Ball eulerGamma(int bits) {
    Ball x = Ball.of((long) (0.7 * bits) + 1, 2 * bits + 32);
    List<Ball> ones = List.of(x.integer(1), x.integer(1));
    List<Ball> twos = List.of(x.integer(2), x.integer(2));
    Ball sum = Hypergeometric.series(ones, twos, x.negate()).times(x);
    return sum.minus(x.log()).widened(-bits, true).withBits(bits);
  }

  public static Ball polygamma(Ball order, Ball z) {
    if (!order.isInteger() || order.signum() < 0) {
      throw NoValue.unknown();
    }
    if (order.isZero()) {
      return psi(z);
    }
    requireNoPole(z);
    Ball size = gamma(order.plus(1)).times(hurwitzZeta(order.plus(1), z));
    return order.half().isInteger() ? size.negate() : size;
  }

  public static Ball zeta(Ball s) {
    if (s.re().plus(1).signum() >= 0) {
      return hurwitzZeta(s, s.integer(1));
    }
    if (s.half().isInteger()) {
      return s.integer(0);
    }
    Ball pi = Ball.pi(s.bits());
    Ball factor = pi.scaled(1).pow(s).over(pi).times(s.times(pi).half().sin());
    return factor.times(gamma(s.oneMinus())).times(zeta(s.oneMinus()));
  }

  /** The sum of {@code (a+k)^-s}, for an a that is real or an s that is. */
  private static Ball hurwitzZeta(Ball s, Ball a) {
    if (s.errorMagnitude() > 0) {
      throw NoValue.imprecise();
    }
    boolean steep = s.re().doubleValue() > s.bits() && a.minus(a.integer(1)).isZero();
    if (steep) {
      return a.widened(1L - s.bits(), s.isReal());
    }
    int steps = steps(a, s.size() + Math.abs(a.im().doubleValue()));
    Ball sum = s.integer(0);
    for (int k = 0; k < steps; k++) {
      Interruption.check();
      sum = sum.plus(a.plus(k).pow(s.negate()));
    }
    return sum.plus(zetaTail(s, a.plus(steps)));
  }

  /**
   * The rest is an integral that the last term kept, times {@code |w|}, bounds if w is real; a
   * phase of up to pi/4 costs half a bit for each power of w.
   */
  private static Ball zetaTail(Ball s, Ball w) {
    Zigzag numbers = new Zigzag();
    Ball first = w.pow(s.negate());
    Ball sum = first.times(w).over(s.plus(-1)).plus(first.half());
    Ball factor = first.times(s).over(w).half();
    Ball step = w.squared().reciprocal();
    for (int n = 2; ; n += 2) {
      Ball term = factor.times(numbers.bernoulli(n, s.bits()));
      sum = sum.plus(term);
      long slant = w.isReal() ? 0 : (long) (s.size() + n) / 2 + 1;
      long rest = term.magnitude() + w.magnitude() + slant + 2;
      if (n > 2 && rest < sum.magnitude() - s.bits() || n > s.bits()) {
        return sum.widened(rest, s.isReal() && w.isReal());
      }
      factor = factor.times(s.plus(n - 1L).times(s.plus(n))).times(step).over((n + 1L) * (n + 2));
    }
  }
}

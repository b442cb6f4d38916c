package glm.library.numeric;

import glm.domain.ball.Ball;
import java.util.HashMap;
import java.util.Map;

/**
 * Takahasi and Mori's rule, whose nodes crowd towards the ends so fast that these may be singular.
 */
final class TanhSinh {
  private static final double FURTHEST = 6;
  private static final double FIRST_SPACING = 0.5;

  /** A node's distance from an end of (0,1), and the slope of that in t. */
  private record Abscissa(Ball distance, Ball slope) {}

  private final int wanted;
  private final int bits;
  private final Map<Double, Abscissa> nodes = new HashMap<>();

  TanhSinh(int wanted, int bits) {
    this.wanted = wanted;
    this.bits = bits;
  }

  private Abscissa node(double t) {
    Ball growth = Ball.ofDoubles(t, 0, bits).exp();
    Ball halfPi = Ball.pi(bits).half();
    Ball distance = growth.minus(growth.reciprocal()).times(halfPi).exp().plus(1).reciprocal();
    Ball slope = distance.times(distance.oneMinus()).times(growth.plus(growth.reciprocal()));
    return new Abscissa(distance.midpoint(), slope.times(halfPi).midpoint());
  }

  /** The error is judged on the first moment as well, lest opposite poles cancel. */
  Panel of(Quadrature.Integrand integrand, Ball from, Ball to) {
    Sums sums = new Sums(integrand, from, to);
    if (!sums.add(0)) {
      return Panel.hopeless(from, to);
    }
    double lowest = sums.reach(-FIRST_SPACING);
    double highest = sums.reach(FIRST_SPACING);
    long change = Panel.HOPELESS;
    int level = 1;
    while (2 << level <= wanted && change > sums.mass.magnitude() - wanted) {
      Ball value = sums.value;
      Ball moment = sums.moment;
      double spacing = Math.scalb(1.0, - ++level);
      for (double t = lowest + spacing; t < highest; t += 2 * spacing) {
        if (!sums.add(t)) {
          return Panel.hopeless(from, to);
        }
      }
      change =
          Math.max(
              sums.value.minus(value.scaled(1)).magnitude(),
              sums.moment.minus(moment.scaled(1)).magnitude());
    }
    long error = Math.max(change - level, sums.cutOff);
    return new Panel(from, to, sums.value.scaled(-level), sums.mass.scaled(-level), error);
  }

  /** The sums over the nodes so far, still to be multiplied by their spacing. */
  private final class Sums {
    private final Quadrature.Integrand integrand;
    private final Ball from;
    private final Ball to;
    private Ball value = Ball.of(0, bits);
    private Ball mass = value;
    private Ball moment = value;
    private long lastTerm;

    /** The magnitude of what lies beyond the outermost nodes. */
    private long cutOff = Long.MIN_VALUE;

    Sums(Quadrature.Integrand integrand, Ball from, Ball to) {
      this.integrand = integrand;
      this.from = from;
      this.to = to;
    }

    boolean add(double t) {
      Abscissa node = nodes.computeIfAbsent(Math.abs(t), TanhSinh.this::node);
      Ball width = to.minus(from);
      Ball offset = width.times(node.distance);
      Ball sample = integrand.at((t < 0 ? from.plus(offset) : to.minus(offset)).midpoint());
      if (sample == null) {
        return false;
      }
      Ball term = sample.midpoint().times(node.slope).times(width.withBits(bits));
      value = value.plus(term);
      mass = mass.plus(Ball.of(term.abs()));
      moment = moment.plus(term.times(t < 0 ? node.distance : node.distance.oneMinus()));
      lastTerm = term.magnitude();
      return true;
    }

    /** Steps outwards until the terms are negligible or have no value, and says how far. */
    double reach(double step) {
      double t = 0;
      lastTerm = Panel.HOPELESS;
      while (Math.abs(t) < FURTHEST
          && (Math.abs(t) < 2.5 || lastTerm > mass.magnitude() - bits)
          && add(t + step)) {
        t += step;
      }
      cutOff = Math.max(cutOff, lastTerm);
      return t;
    }
  }
}

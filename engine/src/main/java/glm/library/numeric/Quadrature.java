package glm.library.numeric;

import glm.domain.ball.Ball;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive integration over (0,1). Clenshaw and Curtis's rule serves smooth pieces, and the
 * tanh-sinh rule those with a singular end. The piece with the largest error is halved.
 */
final class Quadrature {
  /** The work of a piece at an end, where both rules are tried, beside that of another. */
  private static final int END_COST = 25;

  /** The integrand, which is null where it has no value. */
  interface Integrand {
    @Nullable Ball at(Ball place);
  }

  private final int wanted;
  private final int bits;
  private final int mostPieces;
  private final int degree;

  /** {@code cos(k*pi/degree)} around the whole circle. */
  private final Ball[] cosines;

  private final Ball[] weights;
  private final TanhSinh singularRule;

  /** Results are good to {@code wanted} bits, from an integrand that is good to {@link #bits}. */
  Quadrature(int wanted, int mostPieces) {
    this.wanted = wanted;
    this.bits = 2 * wanted + 16;
    this.mostPieces = mostPieces;
    this.degree = 2 * (wanted / 5 + 1);
    this.cosines = Vectors.cosines(degree, bits);
    this.singularRule = new TanhSinh(wanted, bits);
    this.weights = new Ball[degree + 1];
    Arrays.setAll(weights, k -> 2 * k > degree ? weights[degree - k] : weight(k).midpoint());
  }

  int bits() {
    return bits;
  }

  /** The precision of places, which must tell apart those very near a singular end. */
  int placeBits() {
    return 8 * bits;
  }

  private Ball weight(int node) {
    Ball sum = Ball.of(1, bits);
    for (int j = 2; j <= degree; j += 2) {
      sum = sum.minus(cosine(j, node).times(j == degree ? 1 : 2).over((long) j * j - 1));
    }
    return sum.over(degree).scaled(node % degree == 0 ? -1 : 0);
  }

  private Ball cosine(int order, int node) {
    return cosines[(int) ((long) order * node % cosines.length)];
  }

  /**
   * The integral, or null if it does not converge. An outer one starts from several pieces, and is
   * pursued through cancellation.
   */
  @Nullable Ball of(Integrand integrand, int firstHalvings, boolean outer) {
    PriorityQueue<Panel> pieces = new PriorityQueue<>(Comparator.comparingLong(p -> -p.error()));
    Ball width = Ball.of(1, placeBits()).scaled(-firstHalvings);
    for (int k = 0; k < 1 << firstHalvings; k++) {
      pieces.add(piece(integrand, width.times(k), width.times(k + 1L)));
    }
    long tolerance = Long.MAX_VALUE;
    for (int work = 0; work < mostPieces; work++) {
      if (pieces.element().error() < tolerance || Integer.bitCount(pieces.size()) == 1) {
        Ball value = sum(pieces, Panel::value);
        long mass = sum(pieces, Panel::mass).magnitude();
        long scale = outer ? Math.max(value.magnitude(), mass - wanted / 2) : mass;
        tolerance = Math.max(scale - wanted, Long.MIN_VALUE / 8);
        if (pieces.element().error() < tolerance) {
          return value.widened(tolerance + 4);
        }
      }
      Panel worst = pieces.remove();
      work += isAtEnd(worst.from(), worst.to()) ? END_COST : 0;
      Ball middle = worst.from().plus(worst.to()).half();
      if (worst.to().minus(worst.from()).magnitude() < -2L * bits) {
        break;
      }
      pieces.add(piece(integrand, worst.from(), middle));
      pieces.add(piece(integrand, middle, worst.to()));
    }
    return null;
  }

  private Ball sum(Collection<Panel> pieces, Function<Panel, Ball> part) {
    return pieces.stream().map(part).reduce(Ball.of(0, bits), Ball::plus);
  }

  private static boolean isAtEnd(Ball from, Ball to) {
    return from.isZero() || to.oneMinus().isZero();
  }

  private Panel piece(Integrand integrand, Ball from, Ball to) {
    Ball first = integrand.at(from);
    Ball last = integrand.at(to);
    if (first == null || last == null) {
      return singularRule.of(integrand, from, to);
    }
    Panel smooth = clenshawCurtis(integrand, from, to, first, last);
    if (isAtEnd(from, to)
        && to.minus(from).magnitude() < -2
        && smooth.error() > smooth.mass().magnitude() - wanted) {
      Panel singular = singularRule.of(integrand, from, to);
      return singular.error() < smooth.error() ? singular : smooth;
    }
    return smooth;
  }

  /** The error is judged by the last Chebyshev coefficients, of both parities. */
  private Panel clenshawCurtis(Integrand integrand, Ball from, Ball to, Ball first, Ball last) {
    Ball width = to.minus(from);
    Ball[] sums = Vectors.of(5, k -> Ball.of(0, bits));
    for (int node = 0; node <= degree; node++) {
      Ball place = from.plus(width.times(cosines[node].oneMinus().half())).midpoint();
      Ball value = node == 0 ? first : node == degree ? last : integrand.at(place);
      if (value == null) {
        return Panel.hopeless(from, to);
      }
      value = value.midpoint();
      sums[0] = sums[0].plus(value.times(weights[node]));
      sums[1] = sums[1].plus(Ball.of(value.abs()).times(weights[node]));
      for (int k = 2; k < sums.length; k++) {
        Ball term = value.times(cosine(degree + 2 - k, node));
        sums[k] = sums[k].plus(node % degree == 0 ? term.half() : term);
      }
    }
    Ball scale = width.withBits(bits);
    Ball[] tail = Vectors.of(3, k -> sums[k + 2].times(scale).over(degree));
    return new Panel(from, to, sums[0].times(scale), sums[1].times(scale), Vectors.magnitude(tail));
  }
}

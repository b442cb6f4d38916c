package glm.macroscale.numeric;

import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Discretisation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One amplitude of some initial data, on one discretisation. With {@code M f} forcing column j of
 * the cell problems, {@code L H - M (H A + V G) = M f e_j}, amplitude j is minus the trace of G.
 */
final class NumericalProjection {
  private final NumericalRecursion recursion;
  private final Discretisation discrete;

  /** The columns of {@code f e_j}. */
  private final List<Ball[]> data;

  /** H and G. */
  private final Map<MultiIndex, PreciseModes> response = new HashMap<>();

  NumericalProjection(NumericalRecursion recursion, Ball[] profile, int amplitude) {
    this.recursion = recursion;
    this.discrete = recursion.discrete();
    data = new ArrayList<>(recursion.none());
    data.set(amplitude, profile);
  }

  /** What multiplies one derivative of the data's slow factor. */
  Ball weight(MultiIndex n) {
    List<Ball[]> rates = get(n).rates();
    return IntStream.range(0, rates.size())
        .mapToObj(mode -> rates.get(mode)[mode].negate())
        .reduce(Balls.ZERO, Ball::plus);
  }

  private PreciseModes get(MultiIndex n) {
    PreciseModes found = response.get(n);
    if (found == null) {
      List<Ball[]> forcing = recursion.none();
      for (MultiIndex k : n.box()) {
        List<Ball[]> profiles = k.isZero() ? recursion.none() : get(n.minus(k)).profiles();
        forcing =
            PreciseModes.sum(
                forcing, Refinement.residuals(discrete.term(k), profiles, motion(n.minus(k), n)));
      }
      found = recursion.cancelling(forcing);
      response.put(n, found);
    }
    return found;
  }

  /**
   * The coefficient of d^n in {@code f e_j + H A + V G}, without the order that is being sought.
   */
  private List<Ball[]> motion(MultiIndex n, MultiIndex sought) {
    List<Ball[]> sum = n.isZero() ? data : recursion.none();
    for (MultiIndex k : n.box()) {
      if (!k.equals(sought)) {
        PreciseModes free = recursion.get(n.minus(k));
        sum = PreciseModes.sum(sum, PreciseModes.product(get(k).profiles(), free.rates()));
        sum = PreciseModes.sum(sum, PreciseModes.product(free.profiles(), get(k).rates()));
      }
    }
    return sum;
  }
}

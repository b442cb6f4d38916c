package glm.macroscale.numeric;

import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.DiscreteOperator;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Pencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.Unsolved;
import glm.macroscale.problem.LinearFunctional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/** The paper's recursion on one discretisation, with one factorisation for every order. */
final class NumericalRecursion {
  /** Amplitudes that see less than this share of a slow mode are taken not to see it. */
  private static final double LEAST_SEEN = 1e-9;

  private final Discretisation discrete;
  private final MultiIndex zero;
  private final Refinement refinement;
  private final Map<MultiIndex, PreciseModes> orders = new HashMap<>();

  NumericalRecursion(Discretisation discrete, Modes slow, List<List<LinearFunctional>> amplitudes) {
    this.discrete = discrete;
    zero = MultiIndex.zero(discrete.system().problem().dimensions());
    DiscreteOperator measure = discrete.measure(amplitudes);
    List<ComplexVector> rows = measure.rough().rows();
    Modes start = normalised(slow, rows);
    RoughPencil rough = RoughPencil.of(discrete.atStation(), discrete.order());
    refinement =
        new Refinement(
            discrete.atStation(),
            measure::times,
            new BorderedSolver(rough, start, rows),
            discrete.accuracy());
    orders.put(zero, refinement.invariant(start));
  }

  /** In the basis of the amplitudes. */
  static Modes normalised(Modes slow, List<ComplexVector> rows) {
    FieldMatrix<Complex> seen =
        DenseMatrices.products(
            rows.stream().map(row -> row.times(1 / row.norm())).toList(),
            ComplexVector.orthonormal(slow.profiles()));
    try {
      if (DenseMatrices.norm(DenseMatrices.inverse(seen)) < 1 / LEAST_SEEN) {
        return slow.normalised(rows);
      }
    } catch (Unsolved singular) {
      throw unparametrised();
    }
    throw unparametrised();
  }

  private static GlmError unparametrised() {
    return new GlmError(
        "the amplitudes do not parametrise the slow subspace: on it, one of them is always zero or"
            + " cannot vary by itself");
  }

  Discretisation discrete() {
    return discrete;
  }

  /** V^n and A_n, which are worked out now if they have not been. */
  PreciseModes get(MultiIndex n) {
    PreciseModes found = orders.get(n);
    if (found == null) {
      found = cancelling(residual(n, false));
      orders.put(n, found);
    }
    return found;
  }

  /** The solution of the cell problem for any forcing, which has a column for each mode. */
  PreciseModes cancelling(List<Ball[]> forcing) {
    return refinement.forced(forcing, get(zero));
  }

  /** The coefficient of d^n in {@code L V - M V A}, with or without the terms in V^n and A_n. */
  List<Ball[]> residual(MultiIndex n, boolean whole) {
    List<Ball[]> sum = none();
    for (MultiIndex k : n.box()) {
      Pencil term = discrete.term(k);
      boolean earlier = whole || !k.isZero();
      if (!term.stiffness().isZero() || !term.mass().isZero()) {
        List<Ball[]> profiles = earlier ? get(n.minus(k)).profiles() : none();
        List<Ball[]> motion = term.mass().isZero() ? none() : motion(n.minus(k), earlier);
        sum = PreciseModes.sum(sum, Refinement.residuals(term, profiles, motion));
      }
    }
    return sum;
  }

  /** The coefficient of d^n in V A. */
  private List<Ball[]> motion(MultiIndex n, boolean whole) {
    List<Ball[]> sum = none();
    for (MultiIndex k : n.box()) {
      if (whole || !k.isZero() && !k.equals(n)) {
        sum =
            PreciseModes.sum(sum, PreciseModes.product(get(n.minus(k)).profiles(), get(k).rates()));
      }
    }
    return sum;
  }

  List<Ball[]> none() {
    return get(zero).rates().stream().map(column -> Balls.zeros(discrete.size())).toList();
  }
}

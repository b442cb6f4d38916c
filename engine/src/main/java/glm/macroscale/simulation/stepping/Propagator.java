package glm.macroscale.simulation.stepping;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.numeric.NumericRoots;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseLu;
import glm.macroscale.numeric.linear.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The matrix exponential of {@code M u' = L u}, by scaling and squaring. Its Pade approximant has
 * one pole more than zeros, so it damps stiff modes at any step and needs no inverse of M.
 */
public final class Propagator {
  private static final int POLES = 6;
  private static final List<Complex> ZEROS_OF_TOP = roots(POLES - 1, 1);
  private static final List<Complex> ZEROS_OF_BOTTOM = roots(POLES, -1);

  private static final int MOST_HALVINGS = 50;

  /** In radians, of an oscillation that one step still follows. */
  private static final double GREATEST_TURN = 4;

  private static final double TOLERANCE = 1e-11;

  /** Below this, a change that stops shrinking has met rounding errors. */
  private static final double NOISE = 1e-6;

  /** The state at each time, and by how much the last moved when the step was last shortened. */
  public record Path(List<ComplexVector> states, double change) {
    public ComplexVector last() {
      return states.get(states.size() - 1);
    }
  }

  private Propagator() {}

  private static List<Complex> roots(int degree, int sign) {
    List<Ball> coefficients = new ArrayList<>(List.of(Ball.of(1, 2 * Double.SIZE)));
    for (int j = 0; j < degree; j++) {
      coefficients.add(
          coefficients.get(j).times(sign * (degree - j)).over((j + 1) * (2L * POLES - 1 - j)));
    }
    return NumericRoots.approximate(coefficients).stream().map(Balls::rough).toList();
  }

  /**
   * At the start and after each of some equal intervals.
   *
   * @param frequency of the fastest lasting oscillation, which any long step would damp away
   * @param scale beside which errors are judged, unless the last state is greater
   */
  public static Path of(
      RoughPencil pencil, ComplexVector start, Times times, double frequency, double scale) {
    double interval = times.interval();
    int intervals = times.intervals();
    int fewest = Math.max(0, Math.getExponent(frequency * interval / GREATEST_TURN) + 1);
    Path path = new Path(List.of(), Double.POSITIVE_INFINITY);
    for (int halvings = Math.min(fewest, MOST_HALVINGS - 2);
        halvings <= MOST_HALVINGS;
        halvings += 2) {
      long steps = 1L << halvings;
      List<ComplexVector> states =
          repeated(step(pencil, interval / steps), start, steps, intervals);
      ComplexVector last = states.get(intervals);
      double change =
          path.states().isEmpty()
              ? Double.POSITIVE_INFINITY
              : last.copy().add(-1, path.last()).norm();
      double size = Math.max(scale, last.norm());
      boolean stalls = change < NOISE * size && change > path.change() / 4;
      path = new Path(states, change);
      if (change <= TOLERANCE * size || stalls || !Double.isFinite(size)) {
        break;
      }
    }
    return path;
  }

  /**
   * With the longest steps that follow the oscillations up to a frequency, and damp those well
   * above it.
   */
  public static Path upTo(double frequency, RoughPencil pencil, ComplexVector start, Times times) {
    double wanted = Math.max(1, frequency * times.interval() / GREATEST_TURN);
    // Few odd factors leave the most to squaring.
    long unit = 1L << Math.max(0, Math.min(MOST_HALVINGS, Math.getExponent(wanted) - 2));
    long steps = unit * (long) Math.min(8, Math.ceil(wanted / unit));
    return new Path(
        repeated(step(pencil, times.interval() / steps), start, steps, times.intervals()), 0);
  }

  /** Of a map, whose pencil has the difference over one step, divided by it, for the derivative. */
  public static Path ofMap(RoughPencil pencil, ComplexVector start, double step, Times times) {
    SparseLu mass = new SparseLu(pencil.mass(), pencil.order());
    UnaryOperator<ComplexVector> once =
        state -> mass.solve(pencil.stiffness().times(state)).times(step).add(1, state);
    return new Path(
        repeated(once, start, Math.round(times.interval() / step), times.intervals()), 0);
  }

  private static UnaryOperator<ComplexVector> step(RoughPencil pencil, double time) {
    List<SparseLu> bottoms =
        ZEROS_OF_BOTTOM.stream()
            .map(root -> new SparseLu(factor(pencil, time, root), pencil.order()))
            .toList();
    List<SparseMatrix> tops = new ArrayList<>(List.of(pencil.mass()));
    ZEROS_OF_TOP.forEach(root -> tops.add(factor(pencil, time, root)));
    return state -> {
      ComplexVector next = state;
      for (int j = 0; j < POLES; j++) {
        next = bottoms.get(j).solve(tops.get(j).times(next));
      }
      return next;
    };
  }

  private static SparseMatrix factor(RoughPencil pencil, double time, Complex root) {
    return pencil.mass().plus(root.reciprocal().multiply(-time), pencil.stiffness());
  }

  private static List<ComplexVector> repeated(
      UnaryOperator<ComplexVector> step, ComplexVector start, long steps, int intervals) {
    UnaryOperator<ComplexVector> leap = step;
    long left = steps;
    // Squaring the matrix pays once it would be applied more often than it has columns.
    List<ComplexVector> matrix = null;
    while (left % 2 == 0 && left * intervals > 2L * start.size()) {
      List<ComplexVector> columns =
          matrix == null
              ? IntStream.range(0, start.size())
                  .mapToObj(j -> step.apply(ComplexVector.unit(start.size(), j)))
                  .toList()
              : matrix;
      List<ComplexVector> squared = columns.stream().map(column -> times(columns, column)).toList();
      matrix = squared;
      leap = state -> times(squared, state);
      left /= 2;
    }
    List<ComplexVector> states = new ArrayList<>(List.of(start));
    ComplexVector state = start;
    for (long done = 1; done <= left * intervals; done++) {
      Interruption.check();
      state = leap.apply(state);
      if (done % left == 0) {
        states.add(state);
      }
    }
    return states;
  }

  public static ComplexVector times(List<ComplexVector> columns, ComplexVector vector) {
    Interruption.check();
    ComplexVector product = new ComplexVector(columns.get(0).size());
    for (int j = 0; j < columns.size(); j++) {
      product.add(vector.get(j), columns.get(j));
    }
    return product;
  }
}

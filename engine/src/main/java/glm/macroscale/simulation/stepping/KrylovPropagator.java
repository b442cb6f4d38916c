package glm.macroscale.simulation.stepping;

import glm.base.error.Interruption;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseLu;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.simulation.stepping.Propagator.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The matrix exponential of a large {@code M u' = L u} on one vector, from a small system on
 * Arnoldi's basis for {@code T = (M - shift*L)^-1 M}. If T acts there as H, that system is {@code
 * shift*H y' = (H - 1) y}. It takes one factorisation and a few dozen solutions.
 */
public final class KrylovPropagator {
  /** A smaller system is solved as quickly as it is. */
  private static final int LEAST_SIZE = 64;

  private static final int FIRST_VECTORS = 8;
  private static final int MOST_VECTORS = 60;

  /** In intervals between the recorded times. */
  private static final double SHIFT = 2;

  private static final double TOLERANCE_AT_END = 1e-11;
  private static final double TOLERANCE_BEFORE = 1e-8;

  private final SparseMatrix mass;
  private final SparseLu factors;
  private final double shift;
  private final List<ComplexVector> basis = new ArrayList<>();

  /** Of H. */
  private final List<ComplexVector> columns = new ArrayList<>();

  private KrylovPropagator(RoughPencil pencil, ComplexVector start, double shift) {
    this.mass = pencil.mass();
    this.shift = shift;
    factors = new SparseLu(mass.plus(new Complex(-shift), pencil.stiffness()), pencil.order());
    basis.add(start.times(1 / start.norm()));
  }

  /** As {@link Propagator#of}, which it falls back on if the basis does not settle. */
  public static Path of(
      RoughPencil pencil, ComplexVector start, Times times, double frequency, double scale) {
    Path path =
        start.size() < LEAST_SIZE || start.norm() == 0
            ? null
            : new KrylovPropagator(pencil, start, SHIFT * times.interval())
                .settled(start.norm(), times, frequency, scale);
    return path != null ? path : Propagator.of(pencil, start, times, frequency, scale);
  }

  private @Nullable Path settled(double length, Times times, double frequency, double scale) {
    List<ComplexVector> before = List.of();
    for (int wanted = FIRST_VECTORS; wanted <= MOST_VECTORS; wanted += Math.max(4, wanted / 3)) {
      while (columns.size() < wanted && !isInvariant()) {
        extend();
      }
      Path small =
          Propagator.of(
              reduced(),
              ComplexVector.unit(columns.size(), 0).times(length),
              times,
              frequency,
              scale);
      double[] changes = isInvariant() ? new double[] {0} : changes(small.states(), before);
      double change = changes[changes.length - 1];
      double size = Math.max(scale, small.last().norm());
      if (change <= TOLERANCE_AT_END * size
          && Arrays.stream(changes).allMatch(c -> c <= TOLERANCE_BEFORE * Math.max(size, length))) {
        return new Path(
            small.states().stream().map(this::expanded).toList(), change + small.change());
      }
      before = small.states();
    }
    return null;
  }

  private static double[] changes(List<ComplexVector> states, List<ComplexVector> before) {
    return IntStream.range(0, states.size())
        .mapToDouble(
            time ->
                before.isEmpty()
                    ? Double.NaN
                    : states.get(time).copy().add(-1, before.get(time)).norm())
        .toArray();
  }

  private boolean isInvariant() {
    return columns.size() == basis.size();
  }

  /** Orthogonalises twice, against rounding. */
  private void extend() {
    Interruption.check();
    ComplexVector next = factors.solve(mass.times(basis.get(columns.size())));
    double whole = next.norm();
    ComplexVector column = new ComplexVector(basis.size() + 1);
    for (int step = 0; step < 2 * basis.size(); step++) {
      int i = step % basis.size();
      Complex part = basis.get(i).inner(next);
      column.add(i, part.getReal(), part.getImaginary());
      next.add(part.negate(), basis.get(i));
    }
    column.set(basis.size(), next.norm(), 0);
    columns.add(column);
    if (next.norm() > 1e-14 * whole) {
      basis.add(next.times(1 / next.norm()));
    }
  }

  private RoughPencil reduced() {
    int size = columns.size();
    IntFunction<ComplexVector> column = j -> columns.get(j).range(0, size);
    return new RoughPencil(
        SparseMatrix.ofColumns(
            size, size, j -> column.apply(j).add(-1, ComplexVector.unit(size, j)).times(1 / shift)),
        SparseMatrix.ofColumns(size, size, column),
        new int[0]);
  }

  private ComplexVector expanded(ComplexVector weights) {
    return Propagator.times(basis.subList(0, weights.size()), weights);
  }
}

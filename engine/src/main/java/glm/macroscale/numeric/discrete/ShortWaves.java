package glm.macroscale.numeric.discrete;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.basis.SpectralBasis;
import glm.macroscale.numeric.discrete.Summand.Local;
import glm.macroscale.numeric.linear.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Waves along one coordinate that are too short for a discretisation. They see the coefficients as
 * constants, frozen at one point, and no walls.
 */
public final class ShortWaves {
  private static final int POINTS = 3;

  /** So many harmonics are taken one by one, and then ever fewer, up to the last. */
  private static final int CONSECUTIVE = 400;

  private static final double LAST_HARMONIC = 1e7;
  private static final double RATIO = 1.1;

  private record Entry(int row, int column, int time, int order, Complex value) {}

  private final List<Entry> entries = new ArrayList<>();
  private final int size;
  private final double fundamental;
  private final int first;

  private ShortWaves(Discretisation discrete, int along, int[] pieces, Evaluator point) {
    StrongForm form = discrete.form();
    List<Integer> states =
        IntStream.range(0, form.equations().size())
            .filter(state -> !form.isUniform(state, along))
            .boxed()
            .toList();
    size = states.size();
    Coordinate coordinate = form.frame().coordinates().get(along);
    boolean periodic = coordinate.closing() == Coordinate.Closing.BASIS;
    fundamental = (periodic ? 2 : 1) * Math.PI / coordinate.basis(pieces[along]).integral().size();
    first = discrete.counts()[along] / 2 + 1;
    for (int row = 0; row < size; row++) {
      for (Summand summand : form.equations().get(states.get(row))) {
        if (summand instanceof Local term
            && states.contains(term.state())
            && term.large().power().isZero()
            && term.across().degree() == term.across().get(along)) {
          Quotient coefficient = form.frame().restricted(term.coefficient(), pieces, Map.of());
          Complex value = Balls.rough(discrete.accuracy().number(coefficient, point));
          int column = states.indexOf(term.state());
          entries.add(new Entry(row, column, term.large().time(), term.across().get(along), value));
        }
      }
    }
  }

  /** Along each bounded coordinate, at a few points of each piece. */
  public static List<ShortWaves> of(Discretisation discrete) {
    List<Coordinate> coordinates = discrete.frame().coordinates();
    Kernel time = discrete.system().problem().variables().time();
    List<ShortWaves> all = new ArrayList<>();
    for (int[] pieces : discrete.frame().cells()) {
      for (int node = 0; node < POINTS; node++) {
        Evaluator point = discrete.accuracy().parameters();
        for (int i = 0; i < pieces.length; i++) {
          SpectralBasis basis = coordinates.get(i).basis(pieces[i]);
          point = point.with(coordinates.get(i).variable(), basis.collocation(POINTS)[node], 0);
        }
        for (int along = 0; along < pieces.length; along++) {
          // A harmonic in time is the same mode again, and no shorter wave.
          boolean isTime = coordinates.get(along).variable() == time;
          if (coordinates.get(along).unit().isOne() && !isTime) {
            all.add(new ShortWaves(discrete, along, pieces, point));
          }
        }
      }
    }
    // Where the coefficients are constant, one point stands for all.
    return all.stream()
        .filter(a -> all.stream().filter(a::isLike).findFirst().orElseThrow() == a)
        .toList();
  }

  private boolean isLike(ShortWaves other) {
    return entries.equals(other.entries) && fundamental == other.fundamental;
  }

  public DoubleStream wavenumbers() {
    return DoubleStream.iterate(
            first,
            h -> h < LAST_HARMONIC,
            h -> h < first + CONSECUTIVE ? h + 1 : Math.rint(RATIO * h))
        .map(harmonic -> harmonic * fundamental);
  }

  /** The stiffness for time 0, and the mass for time 1. */
  public SparseMatrix matrix(int time, double wavenumber) {
    SparseMatrix matrix = new SparseMatrix(size);
    SparseMatrix.Accumulator sum = new SparseMatrix.Accumulator(size);
    for (int column = 0; column < size; column++) {
      for (Entry entry : entries) {
        if (entry.column() == column && entry.time() == time) {
          Complex value = entry.value().multiply(time == 0 ? 1 : -1);
          for (int step = 0; step < entry.order(); step++) {
            value = value.multiplyPlusI().multiply(wavenumber);
          }
          sum.add(entry.row(), value.getReal(), value.getImaginary());
        }
      }
      sum.appendTo(matrix);
    }
    return matrix;
  }
}

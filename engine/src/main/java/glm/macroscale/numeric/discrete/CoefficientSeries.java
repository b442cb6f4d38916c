package glm.macroscale.numeric.discrete;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.basis.HarmonicBasis;
import glm.macroscale.numeric.basis.SpectralBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Expands coefficients, from samples, as sums of products of one series for each coordinate. */
final class CoefficientSeries {
  private static final int FEWEST_NODES = 5;
  private static final int MOST_NODES = 420;
  private static final int MOST_SAMPLES = 16_000;

  /** A number times a series along each coordinate. */
  record Separated(Ball weight, List<List<Ball>> series) {}

  /** The weight of each product of terms. */
  private record Table(int[] counts, Ball[] weights) {
    Ball at(int[] index) {
      int flat = Boxes.flat(index, counts);
      return flat < 0 ? Balls.ZERO : weights[flat];
    }
  }

  private final List<Coordinate> coordinates;
  private final Accuracy accuracy;
  private final Map<List<Object>, List<Separated>> known = new HashMap<>();
  private final Map<Integer, List<Ball>> terms = new HashMap<>();
  private final int[] strides;
  private double error;
  private @Nullable Quotient roughest;

  CoefficientSeries(List<Coordinate> coordinates, Accuracy accuracy) {
    this.coordinates = coordinates;
    this.accuracy = accuracy;
    this.strides = new int[coordinates.size()];
  }

  /** The greatest relative error of a series so far that did not converge; 0 if all did. */
  double error() {
    return error;
  }

  /** The coefficient that has that error. */
  @Nullable Quotient roughest() {
    return roughest;
  }

  /**
   * The longest step between terms that matter, in any series so far. A basis that grew by less
   * could seem to have converged without having met a high harmonic.
   */
  int stride(int along) {
    return strides[along];
  }

  /** Over one piece of each coordinate, in which the coefficient has no layers. */
  List<Separated> of(Quotient coefficient, int[] pieces) {
    List<SpectralBasis> bases = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      bases.add(coordinates.get(i).basis(pieces[i]));
    }
    return known.computeIfAbsent(
        List.of(coefficient, bases), key -> separated(converged(coefficient, bases)));
  }

  /** Grids of different sizes alias differently, so two that agree have missed nothing. */
  private Table converged(Quotient coefficient, List<SpectralBasis> bases) {
    Table table = table(coefficient, bases, counts(coefficient, bases, FEWEST_NODES));
    double change = 0;
    for (int nodes = FEWEST_NODES; ; ) {
      nodes = (nodes + nodes / 2 + 1) | 1;
      int[] counts = counts(coefficient, bases, nodes);
      if (Arrays.equals(counts, table.counts()) || nodes > MOST_NODES || isTooMany(counts)) {
        roughest = change > error ? coefficient : roughest;
        error = Math.max(error, change);
        return table;
      }
      Table finer = table(coefficient, bases, counts);
      change = change(table, finer);
      table = finer;
      if (change < Math.pow(10, -accuracy.digits())) {
        return table;
      }
    }
  }

  private static boolean isTooMany(int[] counts) {
    return Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_SAMPLES;
  }

  /** A polynomial needs just one node more than its degree. */
  private int[] counts(Quotient coefficient, List<SpectralBasis> bases, int nodes) {
    int[] counts = new int[bases.size()];
    for (int i = 0; i < counts.length; i++) {
      Kernel variable = coordinates.get(i).variable();
      boolean polynomial =
          !coefficient.denominator().contains(variable)
              && !(bases.get(i) instanceof HarmonicBasis && coefficient.contains(variable))
              && Arrays.stream(coefficient.kernels())
                  .noneMatch(
                      k -> k != variable && Evaluator.unknowns(k.value()).contains(variable));
      counts[i] = polynomial ? coefficient.numerator().degree(variable) + 1 : nodes;
    }
    return counts;
  }

  private static double change(Table coarse, Table fine) {
    double change = 0;
    for (int[] index : Boxes.indices(fine.counts())) {
      change = Math.max(change, fine.at(index).minus(coarse.at(index)).size());
    }
    return change == 0 ? 0 : change / Balls.largest(fine.weights());
  }

  private Table table(Quotient coefficient, List<SpectralBasis> bases, int[] counts) {
    List<Evaluator> points = List.of(accuracy.parameters());
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 1) {
        Kernel variable = coordinates.get(i).variable();
        Ball[] nodes = bases.get(i).nodes(counts[i]);
        points =
            points.stream()
                .flatMap(point -> Arrays.stream(nodes).map(node -> point.with(variable, node)))
                .toList();
      }
    }
    Ball[] weights = new Ball[points.size()];
    for (int at = 0; at < weights.length; at++) {
      Interruption.check();
      weights[at] = accuracy.number(coefficient, points.get(at));
    }
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 1) {
        weights = Factor.ofRows(bases.get(i).analysis(counts[i])).along(i, counts, weights);
      }
    }
    return new Table(counts, weights);
  }

  /** One product for each term of the other coordinates, with a whole series along the longest. */
  private List<Separated> separated(Table table) {
    int[] counts = table.counts();
    double largest = Balls.largest(table.weights());
    if (table.weights().length == 1 || largest == 0) {
      List<List<Ball>> ones = Arrays.stream(counts).mapToObj(count -> term(0)).toList();
      return largest == 0 ? List.of() : List.of(new Separated(table.weights()[0], ones));
    }
    noteStrides(table, largest * Math.pow(10, -accuracy.digits() / 2.0));
    int longest = 0;
    for (int i = 0; i < counts.length; i++) {
      longest = counts[i] >= counts[longest] ? i : longest;
    }
    int[] others = counts.clone();
    others[longest] = 1;
    List<Separated> products = new ArrayList<>();
    for (int[] index : Boxes.indices(others)) {
      List<List<Ball>> series = new ArrayList<>();
      Arrays.stream(index).forEach(m -> series.add(term(m)));
      series.set(longest, line(table, index, longest, largest * Math.pow(10, -accuracy.digits())));
      if (!series.get(longest).isEmpty()) {
        products.add(new Separated(one(), series));
      }
    }
    return products;
  }

  private Ball one() {
    return Ball.of(1, accuracy.bits());
  }

  /** The series of one term alone, as the same object each time, so that its matrix is kept. */
  private List<Ball> term(int number) {
    return terms.computeIfAbsent(number, m -> Arrays.asList(Balls.unit(m + 1, m, accuracy.bits())));
  }

  private static List<Ball> line(Table table, int[] through, int along, double negligible) {
    int[] index = through.clone();
    List<Ball> series = new ArrayList<>();
    int length = 0;
    for (; index[along] < table.counts()[along]; index[along]++) {
      boolean matters = table.at(index).size() > negligible;
      series.add(matters ? table.at(index) : Balls.ZERO);
      length = matters ? series.size() : length;
    }
    return List.copyOf(series.subList(0, length));
  }

  private void noteStrides(Table table, double negligible) {
    List<int[]> notable =
        Boxes.indices(table.counts()).stream()
            .filter(i -> table.at(i).size() > negligible)
            .toList();
    for (int i = 0; i < strides.length; i++) {
      int along = i;
      int before = 0;
      for (int m : notable.stream().mapToInt(index -> index[along]).sorted().toArray()) {
        strides[i] = Math.max(strides[i], m - before);
        before = m;
      }
    }
  }
}

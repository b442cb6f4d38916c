package glm.macroscale.simulation.bounded;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.macroscale.numeric.linear.Lagrange;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.simulation.scenario.Stations;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Where an amplitude is taken between walls, and how it follows from the unknowns of a {@link
 * Strip}.
 */
final class IntervalAmplitude {
  /** How many values, a period apart, give a field of one phase between them. */
  private static final int STENCIL = 8;

  private static final int IN_A_PERIOD = 4;
  private static final int MOST_IN_A_MEDIUM = 2000;

  /** One value in an amplitude: a state at some phase of the medium, with its weight. */
  record Tap(State state, double phase, Complex weight) {}

  private IntervalAmplitude() {}

  /** Fejer's rule, which is exact for polynomials of lower degree than it has points. */
  static Stations throughout(BoundedInterval interval, int count) {
    double[] positions = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      double angle = Math.PI * (i + 0.5) / count;
      positions[i] =
          interval.end(1) + (interval.end(-1) - interval.end(1)) * (1 - Math.cos(angle)) / 2;
      weights[i] =
          (1
                  - IntStream.rangeClosed(1, count / 2)
                      .mapToDouble(j -> 2 * Math.cos(2 * j * angle) / (4.0 * j * j - 1))
                      .sum())
              / count;
    }
    return new Stations(interval.normal(), positions, weights);
  }

  /**
   * Evenly spaced on a model's interval, and at least a period from the microscale walls, so that
   * every phase is known on both sides.
   *
   * @param sites in a period of a lattice; 0 for a continuous medium
   */
  static Stations inMedium(
      BoundedInterval interval, BoundedInterval walls, double period, int sites) {
    double length = walls.end(-1) - walls.end(1) - 2 * period;
    double spacing = period / (sites > 0 ? sites : IN_A_PERIOD);
    double step = spacing * Math.max(1, Math.ceil(length / spacing / MOST_IN_A_MEDIUM));
    double[] positions =
        IntStream.rangeClosed(0, (int) Math.floor(length / step + 1e-9))
            .mapToDouble(i -> walls.end(1) + period + i * step)
            .filter(x -> x >= interval.end(1) && x <= interval.end(-1))
            .toArray();
    if (positions.length < 2) {
      throw new GlmError("between walls, the domain must be longer than two periods of the medium");
    }
    return new Stations(
        interval.normal(),
        positions,
        Arrays.stream(positions).map(x -> 1.0 / positions.length).toArray());
  }

  /**
   * From the unknowns to the scaled amplitude at each position. Between walls a medium has no
   * ensemble of shifts, so each phase is interpolated from its own values.
   *
   * @param period 0 if the taps are all at the position itself
   */
  static SparseMatrix measure(
      Stations stations, Strip strip, List<Tap> taps, BoundedInterval walls, double period) {
    double[] positions = stations.positions();
    SparseMatrix rows = new SparseMatrix(strip.size());
    SparseMatrix.Accumulator row = new SparseMatrix.Accumulator(strip.size());
    double from = walls.end(1);
    double to = walls.end(-1);
    for (int i = 0; i < positions.length; i++) {
      Interruption.check();
      for (Tap tap : taps) {
        double[] nodes =
            period == 0
                ? new double[] {positions[i]}
                : nearest(positions[i], tap.phase(), period, from, to);
        for (int node = 0; node < nodes.length; node++) {
          double share =
              Math.sqrt(stations.weights()[i]) * Lagrange.weight(nodes, node, positions[i]);
          strip.addValue(tap.state(), nodes[node], tap.weight().multiply(share), row);
        }
      }
      row.appendTo(rows);
    }
    return rows.transpose();
  }

  /** Of the points with one phase that lie strictly between two ends. */
  private static double[] nearest(
      double position, double phase, double period, double from, double to) {
    int first = (int) Math.floor((from - phase) / period + 1e-9) + 1;
    int last = (int) Math.ceil((to - phase) / period - 1e-9) - 1;
    int centred = (int) Math.floor((position - phase) / period) + 1 - STENCIL / 2;
    int start = Math.max(first, Math.min(centred, last + 1 - STENCIL));
    return IntStream.rangeClosed(start, Math.min(last, start + STENCIL - 1))
        .mapToDouble(n -> phase + n * period)
        .toArray();
  }
}

package glm.macroscale.result;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.Eigenvalues;
import glm.macroscale.numeric.SlowBranches;
import glm.macroscale.numeric.SlowSpace;
import glm.macroscale.numeric.TimeAxis;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The relative error of a model's growth rates along a ray of wave vectors. The true rates come
 * from two resolutions, which are refined until they agree on whether the error is within a
 * tolerance.
 */
final class WaveError {
  /** Beside the tolerance, what may be left in doubt for the wavenumber to have four digits. */
  private static final double DOUBT = 2e-5;

  private static final int MOST_UNKNOWNS = 2600;
  private static final int MOST_LEVELS = 8;

  /**
   * The error, infinite beyond the end of the true branches, and how far the two resolutions differ
   * on it.
   */
  record Estimate(double error, double doubt) {}

  private final Resolutions resolutions;
  private final Dispersion dispersion;
  private final double[] direction;
  private final List<List<Ball[]>> series;
  private final double tolerance;
  private final TimeAxis time;
  private final double rounding;
  private SlowBranches coarse;
  private SlowBranches fine;
  private @Nullable SlowSpace start;
  private int level;

  WaveError(Resolutions resolutions, Dispersion dispersion, double[] direction, double tolerance) {
    this.resolutions = resolutions;
    this.dispersion = dispersion;
    this.direction = direction;
    this.series = dispersion.along(direction);
    this.tolerance = tolerance;
    Discretisation first = resolutions.coarsest();
    time = new TimeAxis(first);
    rounding = Math.pow(10, 4 - first.accuracy().digits());
    fine = branches(first);
    coarse = fine;
    if (!refine() && !resolutions.isExact()) {
      throw new Unsolved(Unsolved.Reason.TOO_LARGE);
    }
  }

  private SlowBranches branches(Discretisation discrete) {
    List<Complex> expected =
        dispersion.atStation().stream().map(Balls::rough).map(time::eigenvalue).toList();
    Ball trace = Balls.ZERO;
    for (int mode = 0; mode < expected.size() && series.size() > 1; mode++) {
      trace = trace.plus(series.get(1).get(mode)[mode]);
    }
    start = SlowSpace.near(discrete, expected, start);
    return new SlowBranches(discrete, direction, start, trace.over(expected.size()).midpoint());
  }

  private boolean refine() {
    Discretisation next = level + 1 < MOST_LEVELS ? resolutions.level(level + 1) : null;
    if (next == null || level > 0 && next.size() > MOST_UNKNOWNS) {
      return false;
    }
    coarse = fine;
    fine = branches(next);
    level++;
    return true;
  }

  SlowBranches branches() {
    return fine;
  }

  /** The true growth rates at the present resolution, or null beyond their end. */
  @Nullable List<Ball> truth(double wavenumber) {
    try {
      return truth(fine, wavenumber);
    } catch (Unsolved unsolved) {
      return null;
    }
  }

  private @Nullable List<Ball> truth(SlowBranches branches, double wavenumber) {
    List<Ball> found = branches.at(wavenumber, tolerance);
    if (found == null || time.step() == null) {
      return found == null ? null : dispersion.rates(found);
    }
    List<Ball> modelled = dispersion.eigenvalues(series, wavenumber);
    return found.stream().map(value -> time.rate(value, modelled.get(0))).toList();
  }

  List<Ball> model(double wavenumber) {
    return dispersion.rates(dispersion.eigenvalues(series, wavenumber));
  }

  /** With an infinite doubt if the true rates are too sensitive to be found. */
  Estimate at(double wavenumber) {
    try {
      return refined(wavenumber);
    } catch (Unsolved unsolved) {
      return new Estimate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  private Estimate refined(double wavenumber) {
    for (; ; ) {
      Estimate estimate = estimate(wavenumber);
      double margin =
          Double.isFinite(estimate.error()) ? Math.abs(estimate.error() - tolerance) : 0;
      if (estimate.doubt() <= Math.max(DOUBT * tolerance, margin / 20) || !refine()) {
        return estimate;
      }
    }
  }

  private Estimate estimate(double wavenumber) {
    List<Ball> truth = truth(fine, wavenumber);
    List<Ball> rougher = coarse == fine ? truth : truth(coarse, wavenumber);
    if (truth == null && rougher == null) {
      return new Estimate(
          Double.POSITIVE_INFINITY, Math.abs(coarse.end() / fine.end() - 1) * tolerance);
    }
    if (truth == null || rougher == null) {
      return new Estimate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return new Estimate(difference(truth, model(wavenumber)), difference(truth, rougher));
  }

  private double difference(List<Ball> truth, List<Ball> others) {
    List<Ball> paired = Eigenvalues.nearest(truth, others, (a, b) -> a.minus(b).size());
    double largest = Balls.largest(truth.toArray(Ball[]::new));
    double noise = rounding * fine.separation() + dispersion.noise(truth.size()) * largest;
    return IntStream.range(0, truth.size())
        .mapToDouble(
            i -> {
              double distance = truth.get(i).minus(paired.get(i)).size();
              return distance <= noise
                  ? 0
                  : Math.min(distance / truth.get(i).size(), Float.MAX_VALUE);
            })
        .max()
        .orElseThrow();
  }
}

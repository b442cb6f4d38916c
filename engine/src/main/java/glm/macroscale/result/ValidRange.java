package glm.macroscale.result;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.Unsolved;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.WaveError.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;

/**
 * The wavenumbers at which a model stops being accurate, and starts to grow. Every length in the
 * search is one of the problem's own, so that the answer does not depend on its units.
 */
public final class ValidRange {
  /** The search runs from this share of the least natural wavenumber to the greatest over it. */
  private static final double BEYOND = 1e-2;

  private static final int DECADES_BACK = 6;
  private static final double ACCURACY = 1e-6;

  /** Why the range ends where it does. */
  public enum Limit {
    TOLERANCE,
    /** A slow branch meets a fast one, beyond which there is no slow subspace to model. */
    BRANCH_POINT,
    /** It does not, as far as the search went. */
    SEARCH
  }

  private final Derivation derivation;
  private final double tolerance;
  private final Dispersion dispersion;
  private final List<List<Ball[]>> series;
  private final WaveError error;
  private final List<Double> scales = new ArrayList<>();
  private final double unstableFrom;
  private Limit limit = Limit.TOLERANCE;
  private double reach;
  private int digits = SignificantDigits.USUAL;

  /** Along a unit vector, and with a tolerance on the relative error. */
  public ValidRange(Derivation derivation, Evaluator point, double[] direction, double tolerance) {
    this.derivation = derivation;
    this.tolerance = tolerance;
    Accuracy accuracy = accuracy(derivation, point, tolerance);
    dispersion = new Dispersion(derivation, accuracy);
    series = dispersion.along(direction);
    Resolutions resolutions = new Resolutions(derivation.system(), accuracy);
    try {
      Discretisation first = resolutions.coarsest();
      error = new WaveError(resolutions, dispersion, direction, tolerance);
      findScales(first);
      search();
    } catch (Unsolved unsolved) {
      throw new GlmError("validrange cannot find the true slow modes, since " + unsolved.cause());
    }
    unstableFrom = findUnstable();
  }

  /**
   * Whether a model is surely within a tolerance at one wavenumber, which is quicker to tell than
   * its range.
   */
  public static boolean holdsAt(
      Derivation derivation,
      Evaluator point,
      double[] direction,
      double tolerance,
      double wavenumber) {
    Accuracy accuracy = accuracy(derivation, point, tolerance);
    try {
      Estimate estimate =
          new WaveError(
                  new Resolutions(derivation.system(), accuracy),
                  new Dispersion(derivation, accuracy),
                  direction,
                  tolerance)
              .at(wavenumber);
      return estimate.error() + estimate.doubt() < tolerance;
    } catch (Unsolved unsolved) {
      return false;
    }
  }

  /** Rates may be as many decades apart as the problem's numbers are long. */
  private static Accuracy accuracy(Derivation derivation, Evaluator point, double tolerance) {
    int longest = 0;
    for (Quotient equation : derivation.problem().typed().equations()) {
      longest = Math.max(longest, Evaluator.longestNumber(equation));
    }
    double wanted = 20 - 3 * Math.log10(Math.min(tolerance, 0.01)) + Math.min(0.6 * longest, 150);
    int working = (int) Math.min(wanted, 250);
    int repeats = Math.min(derivation.amplitudes().count(), 3);
    return new Accuracy(point, working, Ball.bitsFor(repeats * working + 10));
  }

  /** The wavenumbers at which any two terms balance, in the model or in the problem. */
  private void findScales(Discretisation discrete) {
    int dimensions = derivation.problem().dimensions();
    double[] modelled = series.stream().mapToDouble(Dispersion::size).toArray();
    addBalances(modelled);
    modelled[0] = error.branches().separation();
    addBalances(modelled);
    for (boolean mass : new boolean[] {false, true}) {
      double[] sizes = new double[derivation.problem().order() + 5];
      for (MultiIndex n : MultiIndex.upTo(dimensions, sizes.length - 1)) {
        var term = mass ? discrete.term(n).mass() : discrete.term(n).stiffness();
        sizes[n.degree()] += term.isZero() ? 0 : term.rough().norm();
      }
      addBalances(sizes);
    }
    if (scales.isEmpty()) {
      scales.add(1.0);
    }
  }

  private void addBalances(double[] sizes) {
    for (int high = 0; high < sizes.length; high++) {
      for (int low = 0; low < high; low++) {
        double balance = Math.pow(sizes[low] / sizes[high], 1.0 / (high - low));
        if (balance > 0 && Double.isFinite(balance)) {
          scales.add(balance);
        }
      }
    }
  }

  private void search() {
    reach = start();
    double farthest = Collections.max(scales) / BEYOND;
    for (double ratio = 1.2; reach > 0; ) {
      Interruption.check();
      Estimate next = error.at(reach * ratio);
      double margin = Double.isFinite(next.error()) ? Math.abs(next.error() - tolerance) : 0;
      if (next.doubt() > Math.max(tolerance / 200, margin / 2) || reach > farthest) {
        limit = Limit.SEARCH;
        return;
      }
      if (!Double.isFinite(next.error()) && ends(next.doubt())) {
        return;
      }
      if (next.error() > tolerance) {
        narrow(Math.min(reach * ratio, lastFollowed()));
        return;
      }
      reach *= ratio;
      ratio = next.error() < 1e-3 * tolerance ? 2 : 1.2;
    }
  }

  /** A wavenumber at which the error is within the tolerance, or 0 if it never falls so far. */
  private double start() {
    // A series in small parameters errs even with no wave.
    if (derivation.field().isSeries() && error.at(0).error() > tolerance) {
      return 0;
    }
    double wavenumber = BEYOND * Collections.min(scales);
    double before = Double.POSITIVE_INFINITY;
    for (int flat = 0; flat < DECADES_BACK; wavenumber /= 10) {
      Estimate estimate = error.at(wavenumber);
      if (estimate.error() + estimate.doubt() < tolerance) {
        return wavenumber;
      }
      if (estimate.doubt() > estimate.error() / 2
          || flat == DECADES_BACK - 1 && Double.isInfinite(estimate.error())) {
        throw unresolved();
      }
      flat += estimate.error() < before / 2 ? 0 : 1;
      before = estimate.error();
    }
    return 0;
  }

  private static GlmError unresolved() {
    return new GlmError(
        "validrange cannot resolve the true slow modes well enough for this tolerance");
  }

  private double lastFollowed() {
    return error.branches().end() * (1 - 1e-4);
  }

  /**
   * Whether the true branches end before the error reaches the tolerance. Rounding can end them
   * too, but not at the same place for two resolutions.
   */
  private boolean ends(double doubt) {
    Estimate last = lastFollowed() > reach ? error.at(lastFollowed()) : new Estimate(0, 0);
    boolean isKnown = Double.isFinite(last.error()) && last.doubt() < tolerance / 200;
    if (isKnown && last.error() > tolerance) {
      return false;
    }
    boolean merges =
        isKnown
            && error.branches().merges()
            && doubt < 1e-3 * tolerance
            && error.branches().end() >= reach;
    reach = merges ? error.branches().end() : reach;
    limit = merges ? Limit.BRANCH_POINT : Limit.SEARCH;
    return true;
  }

  /** The error is nearly a power of the wavenumber, so in logarithms it is nearly straight. */
  private void narrow(double beyond) {
    double low = reach;
    double[] doubt = {0};
    UnivariateFunction excess =
        logarithm -> {
          Estimate estimate = error.at(low * Math.exp(logarithm));
          doubt[0] = estimate.doubt();
          return Math.max(-30, Math.min(30, Math.log(estimate.error() / tolerance)));
        };
    double root;
    try {
      root = new BrentSolver(ACCURACY).solve(200, excess, 0, Math.log(beyond / low));
    } catch (MathRuntimeException movedByRefining) {
      throw unresolved();
    }
    reach = low * Math.exp(root);
    digits = Math.max(1, SignificantDigits.agreed(doubt[0] / tolerance));
  }

  private double findUnstable() {
    // Any two entries of the model's matrices may decide its growth.
    double spread = 1;
    for (List<Ball[]> term : series) {
      for (Ball entry : term.stream().flatMap(Arrays::stream).filter(a -> !a.isZero()).toList()) {
        spread = Math.max(spread, Dispersion.size(term) / entry.size());
      }
    }
    double first = BEYOND * BEYOND * Collections.min(scales) / spread;
    double last = Collections.max(scales) * spread / (BEYOND * BEYOND);
    double ratio = derivation.amplitudes().count() == 1 ? 1.03 : 1.1;
    double base = Math.max(0, dispersion.growth(series, 0)) * (1 + 1e-12);
    double high = first;
    while (dispersion.growth(series, high) <= base) {
      Interruption.check();
      high *= ratio;
      if (high > last) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double low = high / ratio;
    while (high > low * (1 + ACCURACY) && high > first) {
      double middle = (low + high) / 2;
      boolean grows = dispersion.growth(series, middle) > base;
      low = grows ? low : middle;
      high = grows ? middle : high;
    }
    return high > first ? high : 0;
  }

  /** Where the model stops being accurate; infinite if it nowhere was seen to. */
  public double validTo() {
    return limit == Limit.SEARCH ? Double.POSITIVE_INFINITY : reach;
  }

  /** As far as the model is known to be accurate. */
  public double reach() {
    return reach;
  }

  /** How many digits of the reach stand. */
  public int digits() {
    return digits;
  }

  public Limit limit() {
    return limit;
  }

  /** Where the model first grows, faster than with no wave; infinite if it nowhere does. */
  public double unstableFrom() {
    return unstableFrom;
  }

  int order() {
    return derivation.problem().order();
  }

  double tolerance() {
    return tolerance;
  }

  WaveError error() {
    return error;
  }

  /** A last wavenumber for a plot, which shows the model going wrong. */
  double fittingEnd() {
    double fitting = reach > 0 && limit != Limit.SEARCH ? 3 * reach : 2 * Collections.min(scales);
    return unstableFrom < 2 * fitting ? Math.max(fitting, 1.1 * unstableFrom) : fitting;
  }
}

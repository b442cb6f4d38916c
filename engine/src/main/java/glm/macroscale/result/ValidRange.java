package glm.macroscale.result;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.Point;
import glm.macroscale.numeric.BlochOperator;
import glm.macroscale.numeric.ComplexMatrix;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.recursion.Derivation;
import glm.output.chart.Axis;
import glm.output.chart.Curve;
import glm.output.chart.LineChart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Compares a model's eigenvalues with the true slow ones along a ray of wave vectors. The true
 * branches are followed by continuity from the origin, since they may cross the fast ones.
 */
public final class ValidRange {
  /** Lengths along the ray are in units of the wavenumber at which slow rates rival fast ones. */
  private static final double FIRST_STEP = 1e-3;

  private static final double USUAL_STEP = 0.025;
  private static final double FARTHEST = 50;
  private static final int BISECTIONS = 14;
  private static final int PLOTTED = 60;

  /** Relative to the fast rates, what the numerical eigenvalues cannot resolve. */
  private static final double NOISE = 1e-10;

  /** The true slow eigenvalues at one wavenumber. */
  private record Sample(double wavenumber, List<Complex> eigenvalues) {}

  private final int order;
  private final double[] direction;
  private final Dispersion dispersion;
  private final List<ComplexMatrix> series;
  private final BlochOperator symbol;
  private final double fastRate;
  private final double unit;
  private final double tolerance;
  private final List<Sample> path = new ArrayList<>();
  private final double validTo;
  private final double unstableFrom;

  /** Along a unit vector, and with a tolerance on the relative error. */
  public ValidRange(Derivation derivation, Point point, double[] direction, double tolerance) {
    this.order = derivation.problem().order();
    this.direction = direction;
    this.tolerance = tolerance;
    dispersion = new Dispersion(derivation, point);
    series = dispersion.along(direction);
    symbol = BlochOperator.of(derivation.section().system(), point);
    int modes = derivation.amplitudes().count();
    List<Complex> atStation = symbol.atStation(modes);
    if (atStation.size() < modes || model(1).isEmpty()) {
      throw new GlmError("the model is not finite at these values of the parameters");
    }
    double rate =
        Math.max(series.get(0).norm(), atStation.size() > modes ? atStation.get(modes).abs() : 0);
    fastRate = rate > 0 ? rate : 1;
    double least = Double.POSITIVE_INFINITY;
    for (int n = 1; n <= order || least == Double.POSITIVE_INFINITY && n <= order + 2; n++) {
      least = Math.min(least, Math.pow(fastRate / dispersion.terms(n, direction).norm(), 1.0 / n));
    }
    unit = Double.isFinite(least) ? least : 1;
    path.add(new Sample(0, nearest(model(0), atStation)));
    validTo = findValid();
    unstableFrom = findUnstable();
  }

  /** Where the error first exceeds the tolerance; infinite if it nowhere does. */
  public double validTo() {
    return validTo;
  }

  /** Where the model first grows, faster than with no wave; infinite if it nowhere does. */
  public double unstableFrom() {
    return unstableFrom;
  }

  /** How far the true branches were followed. */
  public double reach() {
    return path.get(path.size() - 1).wavenumber();
  }

  private List<Complex> model(double wavenumber) {
    return dispersion.eigenvalues(series, wavenumber);
  }

  /** For each expected value the nearest candidate, with the closest pairs matched first. */
  private static List<Complex> nearest(List<Complex> expected, List<Complex> candidates) {
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < expected.size() * candidates.size(); i++) {
      pairs.add(new int[] {i % expected.size(), i / expected.size()});
    }
    pairs.sort(
        Comparator.comparingDouble(
            pair -> expected.get(pair[0]).minus(candidates.get(pair[1])).abs()));
    List<Complex> matched = new ArrayList<>(Collections.nCopies(expected.size(), Complex.UNKNOWN));
    boolean[] taken = new boolean[candidates.size()];
    for (int[] pair : pairs) {
      if (!matched.get(pair[0]).isKnown() && !taken[pair[1]]) {
        matched.set(pair[0], candidates.get(pair[1]));
        taken[pair[1]] = true;
      }
    }
    return matched;
  }

  /** The true eigenvalues near the line through two samples. */
  private Sample sample(double wavenumber, Sample from, Sample to) {
    Interruption.check();
    List<Complex> expected = new ArrayList<>();
    Complex centre = Complex.ZERO;
    for (int i = 0; i < to.eigenvalues().size(); i++) {
      Complex change = to.eigenvalues().get(i).minus(from.eigenvalues().get(i));
      double along =
          from == to ? 0 : (wavenumber - to.wavenumber()) / (to.wavenumber() - from.wavenumber());
      expected.add(to.eigenvalues().get(i).plus(change.times(along)));
      centre = centre.plus(expected.get(i).times(1.0 / to.eigenvalues().size()));
    }
    double[] wave = new double[direction.length];
    for (int i = 0; i < wave.length; i++) {
      wave[i] = wavenumber * direction[i];
    }
    Complex shift = centre.plus(new Complex(0.083, 0.056).times(fastRate));
    return new Sample(wavenumber, nearest(expected, symbol.eigenvalues(wave, shift)));
  }

  private Sample step(double longest) {
    Sample last = path.get(path.size() - 1);
    double reach = last.wavenumber();
    double step =
        Math.min(Math.max(FIRST_STEP * unit, reach / 2), Math.max(USUAL_STEP * unit, reach / 25));
    path.add(sample(reach + Math.min(step, longest), path.get(Math.max(0, path.size() - 2)), last));
    return path.get(path.size() - 1);
  }

  private double error(Sample sample) {
    List<Complex> modelled = nearest(sample.eigenvalues(), model(sample.wavenumber()));
    double error = 0;
    for (int i = 0; i < modelled.size(); i++) {
      if (!(modelled.get(i).minus(sample.eigenvalues().get(i)).abs() < NOISE * fastRate)) {
        List<Complex> truth = dispersion.rates(List.of(sample.eigenvalues().get(i)));
        List<Complex> rates = nearest(truth, dispersion.rates(List.of(modelled.get(i))));
        for (int j = 0; j < truth.size(); j++) {
          error = Math.max(error, rates.get(j).minus(truth.get(j)).abs() / truth.get(j).abs());
        }
      }
    }
    return error;
  }

  private double findValid() {
    while (reach() < FARTHEST * unit) {
      Sample before = path.get(path.size() - 1);
      Sample after = step(Double.POSITIVE_INFINITY);
      if (!(error(after) <= tolerance)) {
        // An error that does not fall with the wavenumber is that of a series in small parameters.
        if (before.wavenumber() == 0
            && error(sample(after.wavenumber() / 2, before, after)) > 0.9 * error(after)) {
          return 0;
        }
        return bisect(
            before.wavenumber(),
            after.wavenumber(),
            k -> error(sample(k, before, after)) > tolerance);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double findUnstable() {
    double base = Math.max(0, Dispersion.growth(dispersion.rates(model(0))));
    DoublePredicate grows = k -> Dispersion.growth(dispersion.rates(model(k))) > base * (1 + 1e-9);
    double ratio = 1.02;
    for (double k = FIRST_STEP * unit; k < 200 * FARTHEST * unit; k *= ratio) {
      if (grows.test(k)) {
        return k == FIRST_STEP * unit ? 0 : bisect(k / ratio, k, grows);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double bisect(double below, double above, DoublePredicate beyond) {
    double low = below;
    double high = above;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (beyond.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }

  /**
   * The true branches, solid, and the model's, dashed; to a wavenumber, or NaN for a fitting one.
   */
  public LineChart chart(double upTo) {
    double fitting = validTo > 0 && Double.isFinite(validTo) ? 3 * validTo : 2 * unit;
    double end =
        !Double.isNaN(upTo)
            ? upTo
            : unstableFrom < 2 * fitting ? Math.max(fitting, 1.1 * unstableFrom) : fitting;
    path.subList(1, path.size()).clear();
    while (reach() < end * (1 - 1e-9)) {
      step(Math.min(end / PLOTTED, end - reach()));
    }
    List<List<Complex>> truth = new ArrayList<>();
    List<List<Complex>> modelled = new ArrayList<>();
    double[] range = {0, 0};
    for (Sample sample : path) {
      follow(truth, dispersion.rates(sample.eigenvalues()));
      follow(modelled, dispersion.rates(model(sample.wavenumber())));
      for (Complex rate : truth.get(truth.size() - 1)) {
        range[0] = Math.min(range[0], rate.isKnown() ? Math.min(rate.re(), rate.im()) : 0);
        range[1] = Math.max(range[1], rate.isKnown() ? Math.max(rate.re(), rate.im()) : 0);
      }
    }
    double margin = range[1] > range[0] ? 0.25 * (range[1] - range[0]) : 1;
    Axis vertical = new Axis("eigenvalue", range[0] - margin, range[1] + margin);
    String title =
        "Order "
            + order
            + ": within "
            + SignificantDigits.text(100 * tolerance)
            + "% "
            + (Double.isFinite(validTo)
                ? "up to wavenumber " + SignificantDigits.text(validTo)
                : "throughout");
    LineChart chart = new LineChart(title, new Axis("wavenumber", 0, end), vertical);
    for (int part = 0; part < 2; part++) {
      String name = part == 0 ? "real part" : "imaginary part";
      addCurves(chart, truth, part, "true, " + name, Curve.Style.SOLID, margin);
      addCurves(chart, modelled, part, "model, " + name, Curve.Style.DASHED, margin);
    }
    return chart;
  }

  private static void follow(List<List<Complex>> branches, List<Complex> next) {
    branches.add(branches.isEmpty() ? next : nearest(branches.get(branches.size() - 1), next));
  }

  private void addCurves(
      LineChart chart,
      List<List<Complex>> branches,
      int part,
      String name,
      Curve.Style style,
      double scale) {
    boolean named = false;
    for (int branch = 0; branch < branches.get(0).size(); branch++) {
      double[] x = new double[path.size()];
      double[] y = new double[path.size()];
      double largest = 0;
      for (int i = 0; i < x.length; i++) {
        x[i] = path.get(i).wavenumber();
        y[i] = part == 0 ? branches.get(i).get(branch).re() : branches.get(i).get(branch).im();
        largest = Math.max(largest, Math.abs(y[i]));
      }
      if (part == 0 || !(largest < 1e-5 * scale)) {
        chart.add(Curve.of(named ? "" : name, style, x, y), part);
        named = true;
      }
    }
  }
}

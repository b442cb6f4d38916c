package glm.library.plot;

import glm.output.chart.Axis;
import glm.output.chart.Curve;
import java.util.Arrays;
import java.util.List;

/** Chooses limits for the axes along which a pole would flatten the rest of the picture. */
final class Extent {
  /** The share of evenly spaced points, at either end of their values, that may be near poles. */
  private static final double OUTLYING = 0.04;

  /** How many times farther than its neighbours a value must lie to be taken for a pole. */
  private static final double POLE = 20;

  private final double[] lows;
  private final double[] highs;
  private final boolean[] poles;

  Extent(int dimension) {
    lows = new double[dimension];
    highs = new double[dimension];
    poles = new boolean[dimension];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
  }

  private static double[] sorted(List<double[]> points, int coordinate) {
    return points.stream()
        .filter(Curve::isFinite)
        .mapToDouble(p -> p[coordinate])
        .sorted()
        .toArray();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** The positive spread of one coordinate, apart from outlying values. */
  static double typicalSize(List<double[]> points, int coordinate) {
    double[] values = sorted(points, coordinate);
    if (values.length == 0) {
      return 1;
    }
    double whole = quantile(values, 1) - quantile(values, 0);
    double most = quantile(values, 1 - OUTLYING) - quantile(values, OUTLYING);
    double noise = 1e-9 * Math.abs(quantile(values, 0.5));
    return whole <= noise ? Math.max(1, noise) : most > 1e-6 * whole ? most : 1e-3 * whole;
  }

  /** A curve has a pole if closer sampling leads far beyond nearly all its even points. */
  void add(List<double[]> even, List<double[]> refined) {
    for (int i = 0; i < lows.length; i++) {
      double[] values = sorted(even, i);
      double[] all = sorted(refined, i);
      if (values.length > 0) {
        int outer = Math.min(2, values.length / 4);
        double spread = values[values.length - 1 - outer] - values[outer];
        include(i, values, all, even != refined && all[all.length - 1] - all[0] > POLE * spread);
      }
    }
  }

  /** A surface is not refined, so any value far beyond most of the others counts as a pole. */
  void addSurface(List<double[]> points) {
    for (int i = 0; i < lows.length; i++) {
      double[] values = sorted(points, i);
      double spread = quantile(values, 1 - OUTLYING / 8) - quantile(values, OUTLYING / 8);
      include(i, values, values, quantile(values, 1) - quantile(values, 0) > POLE * spread);
    }
  }

  private void include(int coordinate, double[] even, double[] all, boolean pole) {
    double low = all[0];
    double high = all[all.length - 1];
    double room = quantile(even, 1 - OUTLYING) - quantile(even, OUTLYING);
    if (pole && room > 0) {
      poles[coordinate] = true;
      low = Math.max(low, quantile(even, OUTLYING) - room / 2);
      high = Math.min(high, quantile(even, 1 - OUTLYING) + room / 2);
    }
    lows[coordinate] = Math.min(lows[coordinate], low);
    highs[coordinate] = Math.max(highs[coordinate], high);
  }

  Axis withoutPoles(Axis axis, int coordinate) {
    if (axis.isFixed() || !poles[coordinate]) {
      return axis;
    }
    double margin = (highs[coordinate] - lows[coordinate]) / 50;
    return new Axis(axis.label(), lows[coordinate] - margin, highs[coordinate] + margin);
  }
}

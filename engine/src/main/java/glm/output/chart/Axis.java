package glm.output.chart;

/** The label of an axis and its range; limits of NaN leave the range to the data. */
public record Axis(String label, double low, double high) {
  public static Axis of(String label) {
    return new Axis(label, Double.NaN, Double.NaN);
  }

  public boolean isFixed() {
    return low < high;
  }

  /** This axis if its range is fixed, or else with a range that holds one coordinate of points. */
  Axis fitted(Iterable<double[]> points, int coordinate, double margin) {
    if (isFixed()) {
      return this;
    }
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double[] point : points) {
      if (Curve.isFinite(point)) {
        least = Math.min(least, point[coordinate]);
        most = Math.max(most, point[coordinate]);
      }
    }
    if (least > most) {
      return new Axis(label, -1, 1);
    }
    least = Math.max(least, -Chart.LARGEST);
    most = Math.min(most, Chart.LARGEST);
    double size = Math.max(Math.abs(least), Math.abs(most));
    boolean flat = most - least <= 1e-12 * size;
    double room = flat ? (size == 0 ? 1 : size / 10) : margin * (most - least);
    return new Axis(label, least - room, most + room);
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end. */
  double fraction(double value) {
    return (value - low) / (high - low);
  }
}

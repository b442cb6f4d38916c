package glm.output.chart;

import java.util.ArrayList;
import java.util.List;

/** A path in the plane or in space. A point with a coordinate that is not finite is a gap. */
public record Curve(String name, Style style, List<double[]> points) {
  /** How a curve is drawn. */
  public enum Style {
    SOLID,
    DASHED,
    POINTS
  }

  /** A plane curve. One with an empty name is left out of the legend. */
  public static Curve of(String name, Style style, double[] x, double[] y) {
    List<double[]> points = new ArrayList<>(x.length);
    for (int i = 0; i < x.length; i++) {
      points.add(new double[] {x[i], y[i]});
    }
    return new Curve(name, style, points);
  }

  public static boolean isFinite(double[] point) {
    for (double coordinate : point) {
      if (!Double.isFinite(coordinate)) {
        return false;
      }
    }
    return true;
  }
}

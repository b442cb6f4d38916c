package glm.library.plot;

import glm.output.chart.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Samples a surface on a regular grid of its two parameters. */
final class Mesh {
  /** An undefined point is tried again this share of a cell away, in case it is only 0/0. */
  private static final double NUDGE = 1e-6;

  private final List<double[]> points = new ArrayList<>();
  private final int rows;
  private final int columns;

  Mesh(UnaryOperator<double[]> place, PlotRange first, int rows, PlotRange second, int columns) {
    this.rows = rows;
    this.columns = columns;
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        double u = first.at(i, rows);
        double v = second.at(j, columns);
        double[] point = place.apply(new double[] {u, v});
        if (!Curve.isFinite(point)) {
          u += (i == rows ? -NUDGE : NUDGE) * (first.high() - first.low()) / rows;
          v += (j == columns ? -NUDGE : NUDGE) * (second.high() - second.low()) / columns / 2;
          point = place.apply(new double[] {u, v});
        }
        points.add(point);
      }
    }
  }

  List<double[]> points() {
    return points;
  }

  List<double[][]> facets() {
    List<double[][]> facets = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        facets.add(new double[][] {at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)});
      }
    }
    return facets;
  }

  private double[] at(int row, int column) {
    return points.get(row * (columns + 1) + column);
  }
}

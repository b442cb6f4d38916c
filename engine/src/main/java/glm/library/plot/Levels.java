package glm.library.plot;

import glm.output.chart.Axis;
import glm.output.chart.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds where a function changes sign, on a grid cut into triangles or tetrahedra. */
final class Levels {
  /** The corners of a cube, numbered by their bits, in six tetrahedra about one diagonal. */
  private static final int[][] TETRAHEDRA = {
    {0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}
  };

  /** Shifts the grid by this share of a cell, off lines such as x=0 on which zeros often lie. */
  private static final double[] SHIFTS = {0.0137, 0.0291, 0.0419};

  private final ToDoubleFunction<double[]> function;

  private record Sample(double[] point, double value) {}

  Levels(ToDoubleFunction<double[]> function) {
    this.function = function;
  }

  private Sample sample(List<PlotRange> ranges, int pieces, int... steps) {
    double[] point = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      PlotRange range = ranges.get(i);
      double shift = steps[i] % pieces == 0 ? 0 : SHIFTS[i] * (range.high() - range.low()) / pieces;
      point[i] = range.at(steps[i], pieces) + shift;
    }
    return new Sample(point, function.applyAsDouble(point));
  }

  /** The segments of a plane curve, each followed by a gap. */
  List<double[]> curve(PlotRange x, PlotRange y, int pieces) {
    List<double[]> points = new ArrayList<>();
    Sample[] previous = new Sample[0];
    for (int i = 0; i <= pieces; i++) {
      Sample[] row = new Sample[pieces + 1];
      for (int j = 0; j <= pieces; j++) {
        row[j] = sample(List.of(x, y), pieces, i, j);
        if (i > 0 && j > 0) {
          addSegment(points, previous[j - 1], row[j - 1], row[j]);
          addSegment(points, previous[j - 1], previous[j], row[j]);
        }
      }
      previous = row;
    }
    return points;
  }

  private void addSegment(List<double[]> points, Sample... triangle) {
    List<double[]> ends = crossings(triangle);
    if (ends.size() == 2) {
      points.addAll(ends);
      double[] gap = new double[ends.get(0).length];
      Arrays.fill(gap, Double.NaN);
      points.add(gap);
    }
  }

  List<double[][]> surface(List<PlotRange> ranges, int pieces) {
    Sample[][][] grid = new Sample[pieces + 1][pieces + 1][pieces + 1];
    List<double[][]> facets = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      for (int j = 0; j <= pieces; j++) {
        for (int k = 0; k <= pieces; k++) {
          grid[i][j][k] = sample(ranges, pieces, i, j, k);
          if (i > 0 && j > 0 && k > 0) {
            addFacets(facets, grid, i, j, k);
          }
        }
      }
    }
    return facets;
  }

  private void addFacets(List<double[][]> facets, Sample[][][] grid, int i, int j, int k) {
    for (int[] tetrahedron : TETRAHEDRA) {
      Sample[] corners = new Sample[4];
      for (int n = 0; n < 4; n++) {
        int bits = tetrahedron[n];
        corners[n] = grid[i - (bits & 1)][j - (bits >> 1 & 1)][k - (bits >> 2)];
      }
      List<double[]> polygon = crossings(corners);
      if (polygon.size() == 4) {
        polygon.add(polygon.remove(2));
      }
      if (polygon.size() >= 3) {
        facets.add(polygon.toArray(new double[0][]));
      }
    }
  }

  /** The zeros on the edges from each negative corner to each other one; none beside a pole. */
  private List<double[]> crossings(Sample[] corners) {
    List<double[]> zeros = new ArrayList<>();
    for (Sample below : corners) {
      for (Sample above : corners) {
        if (below.value() < 0 && above.value() >= 0) {
          double[] zero = zeroBetween(below, above);
          if (zero == null) {
            return List.of();
          }
          zeros.add(zero);
        }
      }
    }
    return zeros;
  }

  /** Halves the edge a few times: towards a pole, unlike a zero, the values grow. */
  private double @Nullable [] zeroBetween(Sample start, Sample end) {
    Sample below = start;
    Sample above = end;
    for (int i = 0; i < 4; i++) {
      double[] point = between(below, above, 0.5);
      Sample halfway = new Sample(point, function.applyAsDouble(point));
      below = halfway.value() < 0 ? halfway : below;
      above = halfway.value() < 0 ? above : halfway;
    }
    double rise = above.value() - below.value();
    return rise < end.value() - start.value() ? between(below, above, -below.value() / rise) : null;
  }

  private static double[] between(Sample a, Sample b, double share) {
    double[] point = new double[a.point().length];
    Arrays.setAll(point, i -> a.point()[i] + share * (b.point()[i] - a.point()[i]));
    return point;
  }

  /** Evenly spaced contours of a surface, drawn at the foot of the vertical axis. */
  static List<double[]> onFloor(List<double[][]> facets, Axis vertical, int count) {
    double[] heights =
        facets.stream()
            .flatMap(Arrays::stream)
            .filter(Curve::isFinite)
            .mapToDouble(p -> p[2])
            .sorted()
            .toArray();
    List<double[]> points = new ArrayList<>();
    if (heights.length == 0) {
      return points;
    }
    double low = vertical.isFixed() ? vertical.low() : heights[0];
    double high = vertical.isFixed() ? vertical.high() : heights[heights.length - 1];
    for (int n = 0; n < count; n++) {
      double level = low + (high - low) * (n + 0.5) / count;
      Levels levels = new Levels(point -> point[2] - level);
      for (double[][] facet : facets) {
        Sample[] corners = new Sample[facet.length];
        Arrays.setAll(corners, i -> new Sample(facet[i], facet[i][2] - level));
        for (int i = 2; i < corners.length; i++) {
          levels.addSegment(points, corners[0], corners[i - 1], corners[i]);
        }
      }
    }
    points.forEach(point -> point[2] = low);
    return points;
  }
}

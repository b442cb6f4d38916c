package glm.output.chart;

import java.awt.geom.Point2D;

/** A parallel view of the unit cube, by gnuplot's two angles. */
final class Projection {
  /** The cube is drawn this much lower than it is wide. */
  private static final double FLATTENING = 0.75;

  private final double[] right;
  private final double[] up;
  private final double[] near;
  private final double scale;

  /** In degrees: the tilt from looking straight down, and the turn about the vertical. */
  Projection(double tilt, double turn) {
    double sinTilt = Math.sin(Math.toRadians(tilt));
    double cosTilt = Math.cos(Math.toRadians(tilt));
    double sinTurn = Math.sin(Math.toRadians(turn));
    double cosTurn = Math.cos(Math.toRadians(turn));
    right = new double[] {cosTurn, sinTurn, 0};
    up = new double[] {-sinTurn * cosTilt, cosTurn * cosTilt, sinTilt};
    near = new double[] {sinTurn * sinTilt, -cosTurn * sinTilt, cosTilt};
    scale = Math.min((Chart.WIDTH - 300) / extent(right), (Chart.HEIGHT - 130) / extent(up));
  }

  private static double extent(double[] direction) {
    return Math.abs(direction[0]) + Math.abs(direction[1]) + FLATTENING * Math.abs(direction[2]);
  }

  private static double along(double[] direction, double[] point) {
    return direction[0] * (point[0] - 0.5)
        + direction[1] * (point[1] - 0.5)
        + direction[2] * (point[2] - 0.5) * FLATTENING;
  }

  Point2D.Double onScreen(double... point) {
    return new Point2D.Double(
        Chart.WIDTH / 2.0 - 20 + scale * along(right, point),
        Chart.HEIGHT / 2.0 + 5 - scale * along(up, point));
  }

  /** Greater for points nearer to the eye. */
  double nearness(double... point) {
    return along(near, point);
  }

  /** Which end, 0 or 1, of a coordinate is nearer to the eye. */
  int nearEnd(int coordinate) {
    return near[coordinate] > 0 ? 1 : 0;
  }

  /** How brightly a facet with this normal is lit from above the eye's left, from 0 to 1. */
  double brightness(double[] normal) {
    double lit = 0;
    double normalSquare = 0;
    double lampSquare = 0;
    for (int i = 0; i < 3; i++) {
      double lamp = near[i] + 0.6 * up[i] - 0.4 * right[i];
      lit += lamp * normal[i];
      normalSquare += normal[i] * normal[i];
      lampSquare += lamp * lamp;
    }
    return normalSquare == 0
        ? 1
        : Math.min(1, Math.abs(lit) / Math.sqrt(normalSquare * lampSquare));
  }
}

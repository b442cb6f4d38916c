package glm.library.plot;

import glm.output.chart.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Samples a curve, more closely where it bends, and breaks it at poles and jumps. */
final class Track {
  /** Shares of the curve's size: the bend that is left, and the step that may be a jump. */
  private static final double STRAIGHT = 0.001;

  private static final double STEEP = 0.01;
  private static final int DEEPEST = 12;
  private static final int JUMP_BISECTIONS = 30;

  private final UnaryOperator<double[]> place;
  private final PlotRange range;
  private final List<double[]> even = new ArrayList<>();
  private final double[] sizes;

  Track(UnaryOperator<double[]> place, PlotRange range, int pieces) {
    this.place = place;
    this.range = range;
    for (int i = 0; i <= pieces; i++) {
      even.add(at(range.at(i, pieces)));
    }
    sizes = new double[even.get(0).length];
    Arrays.setAll(sizes, coordinate -> Extent.typicalSize(even, coordinate));
  }

  private double[] at(double parameter) {
    return place.apply(new double[] {parameter});
  }

  List<double[]> evenPoints() {
    return even;
  }

  List<double[]> refined(int depth) {
    if (depth == 0) {
      return even;
    }
    List<double[]> points = new ArrayList<>(List.of(even.get(0)));
    int pieces = even.size() - 1;
    for (int i = 0; i < pieces; i++) {
      Piece piece =
          new Piece(range.at(i, pieces), even.get(i), range.at(i + 1, pieces), even.get(i + 1));
      refine(piece, Math.min(depth, DEEPEST), points);
    }
    return points;
  }

  private record Piece(double start, double[] first, double end, double[] last) {
    double middle() {
      return (start + end) / 2;
    }

    Piece before(double[] halfway) {
      return new Piece(start, first, middle(), halfway);
    }

    Piece after(double[] halfway) {
      return new Piece(middle(), halfway, end, last);
    }
  }

  /** Adds the points of a piece after its first. */
  private void refine(Piece piece, int depth, List<double[]> points) {
    if (depth == 0) {
      if (jumps(piece)) {
        double[] gap = new double[sizes.length];
        Arrays.fill(gap, Double.NaN);
        points.add(gap);
      }
      points.add(piece.last());
      return;
    }
    double[] halfway = at(piece.middle());
    double[] chord = new double[sizes.length];
    Arrays.setAll(chord, i -> (piece.first()[i] + piece.last()[i]) / 2);
    boolean undefined =
        !Curve.isFinite(piece.first()) && !Curve.isFinite(halfway) && !Curve.isFinite(piece.last());
    if (undefined || distance(halfway, chord) < STRAIGHT) {
      points.add(piece.last());
    } else {
      refine(piece.before(halfway), depth - 1, points);
      refine(piece.after(halfway), depth - 1, points);
    }
  }

  /** A step of a continuous curve shrinks as the piece is halved; a jump does not. */
  private boolean jumps(Piece whole) {
    Piece piece = whole;
    for (int i = 0; i < JUMP_BISECTIONS; i++) {
      if (distance(piece.first(), piece.last()) < STEEP) {
        return false;
      }
      double[] halfway = at(piece.middle());
      if (!Curve.isFinite(halfway)) {
        return true;
      }
      boolean early = distance(piece.first(), halfway) > distance(halfway, piece.last());
      piece = early ? piece.before(halfway) : piece.after(halfway);
    }
    return true;
  }

  /** As a share of the curve's size; NaN if a point is undefined. */
  private double distance(double[] a, double[] b) {
    double distance = 0;
    for (int i = 0; i < sizes.length; i++) {
      distance = Math.max(distance, Math.abs(a[i] - b[i]) / sizes[i]);
    }
    return distance;
  }
}

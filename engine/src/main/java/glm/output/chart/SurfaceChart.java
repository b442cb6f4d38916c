package glm.output.chart;

import glm.base.error.Interruption;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shaded surfaces and curves in space. A lone surface is coloured by height. */
public final class SurfaceChart extends Chart {
  private final String title;
  private final Axis[] axes;
  private final List<List<double[][]>> surfaces = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private Projection view = new Projection(60, 30);

  /** A facet or a piece of a curve, in the unit cube. */
  private record Piece(List<double[]> corners, Color colour, boolean filled, double nearness) {}

  public SurfaceChart(String title, Axis x, Axis y, Axis z) {
    this.title = title;
    this.axes = new Axis[] {x, y, z};
  }

  /** In degrees: the tilt from looking straight down, and the turn about the vertical. */
  public void setView(double tilt, double turn) {
    view = new Projection(tilt, turn);
  }

  /** Adds a surface of small polygons, each given by its corners. */
  public void addFacets(String name, List<double[][]> facets) {
    surfaces.add(facets);
    names.add(name);
  }

  public void add(Curve curve) {
    curves.add(curve);
  }

  @Override
  void draw(Graphics2D pen, FigureOptions options, Lettering lettering, List<String> warnings) {
    if (options.isLogarithmic(0) || options.isLogarithmic(1)) {
      warnings.add("a picture in space is drawn without the option logscale");
    }
    fit(pen, options.sheet());
    Axis[] box = fittedAxes(options);
    BoxFrame frame = new BoxFrame(pen, view, box, lettering);
    frame.drawWalls();
    List<Piece> pieces = pieces(box);
    pieces.sort(Comparator.comparingDouble(Piece::nearness));
    for (Piece piece : pieces) {
      Interruption.check();
      paint(piece, pen);
    }
    frame.drawScales();
    frame.drawTitle(options.title(title));
    if (surfaces.size() == 1) {
      frame.drawColourScale();
    }
    List<String> legend = new ArrayList<>(names);
    for (Curve curve : curves) {
      legend.add(curve.name());
    }
    if (legend.size() > 1) {
      frame.drawLegend(options.legend(legend), surfaces.size() == 1 ? 1 : 0);
    }
  }

  /** The frame has one layout, which is centred on a sheet of any other size. */
  private static void fit(Graphics2D pen, Sheet sheet) {
    double scale = Math.min(sheet.width() / WIDTH, sheet.height() / HEIGHT);
    pen.translate((sheet.width() - scale * WIDTH) / 2, (sheet.height() - scale * HEIGHT) / 2);
    pen.scale(scale, scale);
  }

  private Axis[] fittedAxes(FigureOptions options) {
    List<double[]> points = new ArrayList<>();
    for (List<double[][]> surface : surfaces) {
      for (double[][] facet : surface) {
        points.addAll(List.of(facet));
      }
    }
    for (Curve curve : curves) {
      points.addAll(curve.points());
    }
    Axis[] box = new Axis[3];
    for (int i = 0; i < 3; i++) {
      box[i] = options.labelled(axes[i], i).fitted(points, i, 0.005);
    }
    return box;
  }

  private List<Piece> pieces(Axis[] box) {
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < surfaces.size(); index++) {
      for (double[][] facet : surfaces.get(index)) {
        List<double[]> corners = clipped(facet, box);
        if (corners.size() > 2) {
          double[] centre = centre(corners);
          Color colour =
              surfaces.size() == 1 ? Drawing.heightColour(centre[2]) : Drawing.curveColour(index);
          double shade = 0.5 * (1 - view.brightness(normal(corners)));
          Color shaded = Drawing.blend(colour, Color.BLACK, shade);
          pieces.add(new Piece(corners, shaded, true, view.nearness(centre)));
        }
      }
    }
    for (int index = 0; index < curves.size(); index++) {
      Curve curve = curves.get(index);
      Color colour = Drawing.curveColour(surfaces.size() + index);
      int reach = curve.style() == Curve.Style.POINTS ? 0 : 1;
      for (int i = reach; i < curve.points().size(); i++) {
        double[][] ends = {curve.points().get(i - reach), curve.points().get(i)};
        List<double[]> corners = clipped(ends, box);
        if (!corners.isEmpty()) {
          pieces.add(new Piece(corners, colour, false, view.nearness(centre(corners))));
        }
      }
    }
    return pieces;
  }

  /** The part of a polygon inside the box, scaled to the unit cube. */
  private static List<double[]> clipped(double[][] polygon, Axis[] box) {
    List<double[]> corners = new ArrayList<>();
    for (double[] point : polygon) {
      double[] scaled = new double[3];
      for (int i = 0; i < 3; i++) {
        scaled[i] = box[i].fraction(point[i]);
      }
      if (Curve.isFinite(scaled)) {
        corners.add(scaled);
      } else if (polygon.length == 2) {
        return List.of();
      }
    }
    for (int i = 0; i < 3; i++) {
      corners = cut(cut(corners, i, 0), i, 1);
    }
    return corners;
  }

  /** Removes what lies beyond the face where a coordinate is 0, or where it is 1. */
  private static List<double[]> cut(List<double[]> corners, int coordinate, int face) {
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double[] from = corners.get(i);
      double[] to = corners.get((i + 1) % corners.size());
      double fromDepth = (face == 0 ? from[coordinate] : 1 - from[coordinate]) + 1e-9;
      double toDepth = (face == 0 ? to[coordinate] : 1 - to[coordinate]) + 1e-9;
      if (fromDepth >= 0) {
        kept.add(from);
      }
      if (fromDepth >= 0 != toDepth >= 0) {
        double share = fromDepth / (fromDepth - toDepth);
        double[] crossing = new double[3];
        for (int k = 0; k < 3; k++) {
          crossing[k] = k == coordinate ? face : from[k] + share * (to[k] - from[k]);
        }
        kept.add(crossing);
      }
    }
    return kept;
  }

  private static double[] centre(List<double[]> corners) {
    double[] centre = new double[3];
    for (double[] corner : corners) {
      for (int k = 0; k < 3; k++) {
        centre[k] += corner[k] / corners.size();
      }
    }
    return centre;
  }

  /** By Newell's sum, which also suits a polygon that is not quite flat. */
  private static double[] normal(List<double[]> corners) {
    double[] normal = new double[3];
    for (int i = 0; i < corners.size(); i++) {
      double[] a = corners.get(i);
      double[] b = corners.get((i + 1) % corners.size());
      for (int k = 0; k < 3; k++) {
        normal[k] += (a[(k + 1) % 3] - b[(k + 1) % 3]) * (a[(k + 2) % 3] + b[(k + 2) % 3]);
      }
    }
    return normal;
  }

  private void paint(Piece piece, Graphics2D pen) {
    Path2D.Double path = new Path2D.Double();
    List<double[]> corners = piece.corners();
    Point2D.Double last = view.onScreen(corners.get(corners.size() - 1));
    path.moveTo(last.x, last.y);
    for (double[] corner : corners) {
      Point2D.Double point = view.onScreen(corner);
      path.lineTo(point.x, point.y);
    }
    pen.setColor(piece.colour());
    boolean dot = path.getBounds2D().getWidth() + path.getBounds2D().getHeight() == 0;
    // A facet's outline closes the seams that smoothing leaves between neighbours.
    float width = piece.filled() ? 0.8f : dot ? 6 : 2;
    pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    if (piece.filled()) {
      pen.fill(path);
    }
    pen.draw(path);
  }
}

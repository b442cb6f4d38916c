package glm.library.plot;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.numeric.CompiledFunction;
import glm.output.chart.Axis;
import glm.output.chart.Chart;
import glm.output.chart.Curve;
import glm.output.chart.FigureOptions;
import glm.output.chart.LineChart;
import glm.output.chart.SurfaceChart;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Samples the shapes of a request, and puts them on a chart. */
final class Picture {
  private static final int CURVE_PIECES = 256;
  private static final int MOST_CURVE_PIECES = 100_000;
  private static final int SURFACE_PIECES = 64;
  private static final int MOST_SURFACE_PIECES = 400;
  private static final int LEVEL_CURVE_PIECES = 300;
  private static final int LEVEL_SURFACE_PIECES = 32;
  private static final int MOST_LEVEL_SURFACE_PIECES = 80;
  private static final int REFINEMENTS = 8;
  private static final int CONTOURS = 8;
  private static final int LONGEST_NAME = 60;

  private final PlotRequest request;
  private final PlotSettings settings;
  private final FigureOptions figure;
  private final Algebra algebra;
  private final Layout layout;
  private final Axis[] axes;
  private final Extent extent;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Surface> surfaces = new ArrayList<>();

  private record Surface(String name, List<double[][]> facets) {}

  Picture(PlotRequest request, Algebra algebra) {
    this.request = request;
    this.settings = request.settings();
    this.figure = settings.figure();
    this.algebra = algebra;
    this.layout = new Layout(request, algebra);
    this.axes = layout.axes();
    this.extent = new Extent(layout.dimension());
  }

  Chart chart() {
    for (Shape shape : request.shapes()) {
      add(shape);
    }
    for (int i = 0; i < axes.length; i++) {
      axes[i] = figure.isLogarithmic(i) ? axes[i] : extent.withoutPoles(axes[i], i);
    }
    if (layout.dimension() == 2) {
      LineChart chart = new LineChart("", axes[0], axes[1]);
      curves.forEach(chart::add);
      return chart;
    }
    SurfaceChart chart = new SurfaceChart("", axes[0], axes[1], axes[2]);
    double[] view = settings.view();
    chart.setView(view[0], view[1]);
    for (Surface surface : surfaces) {
      if (!settings.has("nosurface") || !settings.has("contour")) {
        chart.addFacets(surface.name(), surface.facets());
      }
      if (settings.has("contour")) {
        chart.add(
            new Curve("", Curve.Style.SOLID, Levels.onFloor(surface.facets(), axes[2], CONTOURS)));
      }
    }
    curves.forEach(chart::add);
    return chart;
  }

  private void add(Shape shape) {
    if (shape instanceof Shape.Points list) {
      boolean amongFormulas =
          request.shapes().stream().anyMatch(other -> !other.formulas().isEmpty());
      boolean dots = amongFormulas || list.points().size() == 1;
      extent.add(list.points(), list.points());
      curves.add(new Curve("", style(dots), list.points()));
      return;
    }
    List<Kernel> variables = layout.variablesOf(shape);
    List<PlotRange> ranges = variables.stream().map(layout::rangeOf).toList();
    List<CompiledFunction> functions = new ArrayList<>();
    for (Quotient formula : shape.formulas()) {
      functions.add(new CompiledFunction(formula, variables, algebra));
    }
    if (shape instanceof Shape.Level level) {
      addLevel(level, functions.get(0), ranges);
      return;
    }
    int kept = shape instanceof Shape.Graph ? variables.size() : 0;
    UnaryOperator<double[]> place =
        parameters -> {
          double[] point = Arrays.copyOf(parameters, kept + functions.size());
          for (int i = 0; i < functions.size(); i++) {
            point[kept + i] = functions.get(i).at(parameters);
          }
          return point;
        };
    if (variables.size() == 1) {
      addCurve(shape, place, ranges.get(0));
    } else {
      addSurface(shape, place, ranges);
    }
  }

  private Curve.Style style(boolean dots) {
    String style = settings.text("style", dots ? "points" : "lines");
    return style.equals("points") || style.equals("dots") ? Curve.Style.POINTS : Curve.Style.SOLID;
  }

  /** As many pieces as asked for, but enough to look smooth unless refinement is off. */
  private int pieces(PlotRange range, int smooth, int most) {
    int asked = range.pieces() > 0 ? range.pieces() : settings.count("points", 1, 0);
    boolean literal = asked > 0 && (refinements() == 0 || style(false) == Curve.Style.POINTS);
    return Math.min(most, literal ? asked : Math.max(asked, smooth));
  }

  private int refinements() {
    return settings.count("refine", 0, REFINEMENTS);
  }

  private void addCurve(Shape shape, UnaryOperator<double[]> place, PlotRange range) {
    int pieces = pieces(range, CURVE_PIECES, MOST_CURVE_PIECES);
    // Along a logarithmic axis, each decade needs as many points as the last.
    Track track =
        shape instanceof Shape.Graph && figure.isLogarithmic(0) && range.low() > 0
            ? new Track(
                logarithm -> place.apply(new double[] {Math.exp(logarithm[0])}),
                new PlotRange(Math.log(range.low()), Math.log(range.high()), 0),
                pieces)
            : new Track(place, range, pieces);
    boolean dots = style(false) == Curve.Style.POINTS;
    List<double[]> points = dots ? track.evenPoints() : track.refined(refinements());
    requireRealPoint(shape, points);
    extent.add(track.evenPoints(), points);
    curves.add(new Curve(nameOf(shape), style(false), points));
  }

  private void addSurface(Shape shape, UnaryOperator<double[]> place, List<PlotRange> ranges) {
    int rows = pieces(ranges.get(0), SURFACE_PIECES, MOST_SURFACE_PIECES);
    int columns = pieces(ranges.get(1), SURFACE_PIECES, MOST_SURFACE_PIECES);
    Mesh mesh = new Mesh(place, ranges.get(0), rows, ranges.get(1), columns);
    requireRealPoint(shape, mesh.points());
    extent.addSurface(mesh.points());
    surfaces.add(new Surface(nameOf(shape), mesh.facets()));
  }

  private void addLevel(Shape.Level level, CompiledFunction function, List<PlotRange> ranges) {
    Levels levels = new Levels(point -> function.at(point) - level.level());
    boolean found;
    if (ranges.size() == 2) {
      int pieces = pieces(ranges.get(0), LEVEL_CURVE_PIECES, 3 * LEVEL_CURVE_PIECES);
      List<double[]> points = levels.curve(ranges.get(0), ranges.get(1), pieces);
      curves.add(new Curve(nameOf(level), Curve.Style.SOLID, points));
      found = !points.isEmpty();
    } else {
      int pieces = pieces(ranges.get(0), LEVEL_SURFACE_PIECES, MOST_LEVEL_SURFACE_PIECES);
      List<double[][]> facets = levels.surface(ranges, pieces);
      surfaces.add(new Surface(nameOf(level), facets));
      found = !facets.isEmpty();
    }
    if (!found) {
      algebra.warn("plot finds no solution of " + nameOf(level) + " in its range");
    }
  }

  private void requireRealPoint(Shape shape, List<double[]> points) {
    if (points.stream().noneMatch(Curve::isFinite)) {
      throw new GlmError(
          shortened(formulaOf(shape)) + " has no real value anywhere in the range of the plot");
    }
  }

  private static String formulaOf(Shape shape) {
    if (shape instanceof Shape.Level level) {
      return level.name();
    }
    List<Quotient> formulas = shape.formulas();
    return OneLine.of(formulas.size() == 1 ? formulas.get(0) : ListValue.of(formulas));
  }

  private String nameOf(Shape shape) {
    if (settings.has("nokey")) {
      return "";
    }
    String label =
        shape instanceof Shape.Graph graph && !graph.label().isEmpty() ? graph.label() + " = " : "";
    return shortened(label + formulaOf(shape).replace("**", "^"));
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_NAME ? text : text.substring(0, LONGEST_NAME - 3) + "...";
  }
}

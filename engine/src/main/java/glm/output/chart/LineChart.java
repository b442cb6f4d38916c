package glm.output.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Curves in the plane, with a legend of those that have names. */
public final class LineChart extends Chart {
  private static final float LINE_WIDTH = 2;
  private static final double UNITS_PER_TICK_ACROSS = 90;
  private static final double UNITS_PER_TICK_UP = 64;
  private static final int LEAST_TICKS = 6;

  /** Points are pulled in to this many ranges off the chart, since Java2D fails on huge ones. */
  private static final double OVERSHOOT = 100;

  static {
    // Otherwise the label of the vertical axis becomes outlines, in place of text.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private final String title;
  private final Axis horizontal;
  private final Axis vertical;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Integer> colours = new ArrayList<>();

  public LineChart(String title, Axis horizontal, Axis vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Adds a curve in the next colour. */
  public void add(Curve curve) {
    add(curve, curves.size());
  }

  /** Adds a curve in a numbered colour, which related curves may share. */
  public void add(Curve curve, int colour) {
    curves.add(curve);
    colours.add(colour);
  }

  @Override
  void draw(Graphics2D pen, FigureOptions options, Lettering lettering, List<String> warnings) {
    Scale[] scales = {Scale.LINEAR, Scale.LINEAR};
    for (int i = 0; i < scales.length; i++) {
      if (options.isLogarithmic(i)) {
        scales[i] = Scale.logarithmicFor(pointsOf(curves), i, warnings);
      }
    }
    List<String> names = options.legend(curves.stream().map(Curve::name).toList());
    List<Curve> placed = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      List<double[]> points =
          curves.get(i).points().stream()
              .map(p -> new double[] {scales[0].place(p[0]), scales[1].place(p[1])})
              .toList();
      placed.add(new Curve(names.get(i), curves.get(i).style(), points));
    }
    Axis x = scales[0].placed(options.labelled(horizontal, 0)).fitted(pointsOf(placed), 0, 0.02);
    Axis y = scales[1].placed(options.labelled(vertical, 1)).fitted(pointsOf(placed), 1, 0.04);
    Sheet sheet = options.sheet();
    XYPlot plot = plot(placed, x, y);
    plot.setDomainAxis(axis(x, scales[0], sheet.width() / UNITS_PER_TICK_ACROSS, lettering));
    plot.setRangeAxis(axis(y, scales[1], sheet.height() / UNITS_PER_TICK_UP, lettering));
    plot.setDomainZeroBaselineVisible(scales[0] == Scale.LINEAR);
    plot.setRangeZeroBaselineVisible(scales[1] == Scale.LINEAR);
    boolean named = names.stream().anyMatch(name -> !name.isEmpty());
    frame(plot, options.title(title), named, lettering)
        .draw(pen, new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()));
  }

  private static List<double[]> pointsOf(List<Curve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream()).toList();
  }

  private XYPlot plot(List<Curve> placed, Axis x, Axis y) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator((dataset, index) -> placed.get(index).name());
    for (int i = 0; i < placed.size(); i++) {
      data.addSeries(series(placed.get(i), i, x, y));
      style(renderer, placed.get(i), i);
    }
    XYPlot plot = new XYPlot(data, null, null, renderer);
    plot.setDomainGridlinePaint(Drawing.GRID);
    plot.setRangeGridlinePaint(Drawing.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  private static JFreeChart frame(XYPlot plot, String title, boolean named, Lettering lettering) {
    String heading = lettering.shown() && !title.isEmpty() ? title : null;
    JFreeChart chart = new JFreeChart(heading, lettering.title(), plot, lettering.shown() && named);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 6, 6, 20));
    if (chart.getLegend() != null) {
      chart.getLegend().setItemFont(lettering.tick());
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    return chart;
  }

  private static XYSeries series(Curve curve, int index, Axis x, Axis y) {
    XYSeries series = new XYSeries(index, false, true);
    for (double[] point : curve.points()) {
      boolean gap = !Curve.isFinite(point);
      series.add(gap ? x.low() : near(point[0], x), gap ? Double.NaN : near(point[1], y), false);
    }
    return series;
  }

  private static double near(double value, Axis axis) {
    double room = OVERSHOOT * (axis.high() - axis.low());
    return Math.max(axis.low() - room, Math.min(axis.high() + room, value));
  }

  private void style(XYLineAndShapeRenderer renderer, Curve curve, int index) {
    boolean dots = curve.style() == Curve.Style.POINTS;
    float[] dashes = curve.style() == Curve.Style.DASHED ? new float[] {8, 6} : null;
    renderer.setSeriesPaint(index, Drawing.curveColour(colours.get(index)));
    renderer.setSeriesStroke(
        index,
        new BasicStroke(LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    renderer.setSeriesLinesVisible(index, !dots);
    renderer.setSeriesShapesVisible(index, dots);
    renderer.setSeriesShape(index, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
    renderer.setSeriesVisibleInLegend(index, !curve.name().isEmpty());
  }

  private static NumberAxis axis(Axis range, Scale scale, double ticks, Lettering lettering) {
    NumberAxis axis = scale == Scale.LINEAR ? new NumberAxis() : new DecadeAxis();
    axis.setLabel(range.label().isEmpty() ? null : range.label());
    axis.setRange(range.low(), range.high());
    axis.setTickUnit(new Ticks(Drawing.tickStep(range, (int) Math.max(LEAST_TICKS, ticks))));
    axis.setLabelFont(lettering.label());
    axis.setTickLabelFont(lettering.tick());
    axis.setVisible(lettering.shown());
    return axis;
  }

  /** Labels that are the same in every locale and stay short at any scale. */
  private static final class Ticks extends NumberTickUnit {
    private static final long serialVersionUID = 1;

    Ticks(double step) {
      super(step);
    }

    @Override
    public String valueToString(double value) {
      return Drawing.tickLabel(value, getSize());
    }
  }
}

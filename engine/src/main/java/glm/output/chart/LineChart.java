package glm.output.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Curves in the plane, with a legend of those that have names. */
public final class LineChart extends Chart {
  private static final float LINE_WIDTH = 2;

  /** Points are pulled in to this many ranges off the chart, since Java2D fails on huge ones. */
  private static final double OVERSHOOT = 100;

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
  BufferedImage draw(boolean withText) {
    List<double[]> points = new ArrayList<>();
    boolean named = false;
    for (Curve curve : curves) {
      points.addAll(curve.points());
      named |= !curve.name().isEmpty();
    }
    Axis x = horizontal.fitted(points, 0, 0.02);
    Axis y = vertical.fitted(points, 1, 0.04);
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator((dataset, index) -> curves.get(index).name());
    for (int i = 0; i < curves.size(); i++) {
      data.addSeries(series(i, x, y));
      style(renderer, i);
    }
    XYPlot plot = new XYPlot(data, axis(x, withText), axis(y, withText), renderer);
    plot.setDomainGridlinePaint(Drawing.GRID);
    plot.setRangeGridlinePaint(Drawing.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setDomainZeroBaselineVisible(true);
    plot.setRangeZeroBaselineVisible(true);
    String heading = withText && !title.isEmpty() ? title : null;
    JFreeChart chart = new JFreeChart(heading, Drawing.TITLE, plot, withText && named);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 6, 6, 20));
    if (chart.getLegend() != null) {
      chart.getLegend().setItemFont(Drawing.TICK);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    BufferedImage image = Drawing.blankImage();
    Graphics2D pen = Drawing.penOn(image);
    chart.draw(pen, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
    pen.dispose();
    return image;
  }

  private XYSeries series(int index, Axis x, Axis y) {
    XYSeries series = new XYSeries(index, false, true);
    for (double[] point : curves.get(index).points()) {
      boolean gap = !Curve.isFinite(point);
      series.add(gap ? x.low() : near(point[0], x), gap ? Double.NaN : near(point[1], y), false);
    }
    return series;
  }

  private static double near(double value, Axis axis) {
    double room = OVERSHOOT * (axis.high() - axis.low());
    return Math.max(axis.low() - room, Math.min(axis.high() + room, value));
  }

  private void style(XYLineAndShapeRenderer renderer, int index) {
    Curve curve = curves.get(index);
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

  private static NumberAxis axis(Axis range, boolean withText) {
    NumberAxis axis = new NumberAxis(range.label().isEmpty() ? null : range.label());
    axis.setRange(range.low(), range.high());
    axis.setTickUnit(new Ticks(Drawing.tickStep(range, 10)));
    axis.setLabelFont(Drawing.LABEL);
    axis.setTickLabelFont(Drawing.TICK);
    axis.setVisible(withText);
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

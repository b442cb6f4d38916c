package glm.output.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** What surrounds the objects of a {@link SurfaceChart}: walls, scales, title and legend. */
final class BoxFrame {
  private static final int TICKS = 7;
  private static final int BAR_LEFT = Chart.WIDTH - 92;
  private static final int BAR_TOP = 170;
  private static final int BAR_WIDTH = 18;
  private static final int BAR_HEIGHT = 300;

  /** An axis shorter than this on the screen is seen end on, and gets no scale. */
  private static final double SHORTEST_SCALE = 60;

  private final Graphics2D pen;
  private final Projection view;
  private final Axis[] axes;
  private final Lettering lettering;

  BoxFrame(Graphics2D pen, Projection view, Axis[] axes, Lettering lettering) {
    this.pen = pen;
    this.view = view;
    this.axes = axes;
    this.lettering = lettering;
  }

  private static List<Double> ticks(Axis axis) {
    double step = Drawing.tickStep(axis, TICKS);
    List<Double> ticks = new ArrayList<>();
    double first = Math.ceil(axis.low() / step - 1e-9);
    for (int k = 0; k <= TICKS && (first + k) * step <= axis.high() + 1e-9 * step; k++) {
      ticks.add((first + k) * step);
    }
    return ticks;
  }

  /** The three far faces of the box, ruled at the ticks. */
  void drawWalls() {
    pen.setStroke(new BasicStroke(1));
    for (int wall = 0; wall < 3; wall++) {
      for (int turn = 1; turn <= 2; turn++) {
        int ruled = (wall + turn) % 3;
        pen.setColor(Drawing.GRID);
        for (double tick : ticks(axes[ruled])) {
          rule(wall, ruled, axes[ruled].fraction(tick));
        }
        pen.setColor(Color.GRAY);
        rule(wall, ruled, 0);
        rule(wall, ruled, 1);
      }
    }
  }

  private void rule(int wall, int ruled, double place) {
    double[] point = new double[3];
    point[wall] = 1 - view.nearEnd(wall);
    point[ruled] = place;
    Point2D from = view.onScreen(point);
    point[3 - wall - ruled] = 1;
    pen.draw(new Line2D.Double(from, view.onScreen(point)));
  }

  /** The horizontal scales go on the floor's near edges, the vertical one on the far left. */
  void drawScales() {
    int x = view.nearEnd(0);
    int y = view.nearEnd(1);
    int floor = 1 - view.nearEnd(2);
    scale(0, new double[] {0, y, floor}, 1);
    scale(1, new double[] {x, 0, floor}, 0);
    double[] one = {1 - x, y, 0};
    double[] other = {x, 1 - y, 0};
    scale(2, view.onScreen(one).x < view.onScreen(other).x ? one : other, -1);
  }

  /** Marks an edge, with its text pushed out along another coordinate, or else to the left. */
  private void scale(int coordinate, double[] start, int outwards) {
    Point2D.Double from = at(start, coordinate, 0);
    if (from.distance(at(start, coordinate, 1)) < SHORTEST_SCALE) {
      return;
    }
    Point2D.Double away = new Point2D.Double(-1, 0);
    if (outwards >= 0) {
      Point2D.Double inside = at(start, outwards, 1 - start[outwards]);
      double length = from.distance(inside);
      away.setLocation(0, 1);
      if (length >= 1) {
        away.setLocation((from.x - inside.x) / length, (from.y - inside.y) / length);
      }
    }
    Axis axis = axes[coordinate];
    pen.setColor(Color.DARK_GRAY);
    pen.setStroke(new BasicStroke(1));
    for (double tick : ticks(axis)) {
      Point2D.Double mark = at(start, coordinate, axis.fraction(tick));
      pen.draw(new Line2D.Double(mark.x, mark.y, mark.x + 5 * away.x, mark.y + 5 * away.y));
      beside(
          Drawing.tickLabel(tick, Drawing.tickStep(axis, TICKS)), lettering.tick(), mark, away, 9);
    }
    beside(axis.label(), lettering.label(), at(start, coordinate, 0.5), away, 52);
  }

  private Point2D.Double at(double[] start, int coordinate, double place) {
    double[] point = start.clone();
    point[coordinate] = place;
    return view.onScreen(point);
  }

  /** Writes text clear of a point, at a distance in a direction. */
  private void beside(String text, Font font, Point2D.Double point, Point2D.Double away, int gap) {
    if (lettering.shown() && !text.isEmpty()) {
      pen.setFont(font);
      Rectangle2D size = pen.getFontMetrics().getStringBounds(text, pen);
      double x = point.x + away.x * (gap + size.getWidth() / 2) - size.getCenterX();
      double y = point.y + away.y * (gap + size.getHeight() / 2) - size.getCenterY();
      pen.drawString(text, (float) Math.max(2, x), (float) Math.min(Chart.HEIGHT - 6, y));
    }
  }

  private void rightOf(String text, double x, double y) {
    pen.setColor(Color.DARK_GRAY);
    beside(text, lettering.tick(), new Point2D.Double(x, y), new Point2D.Double(1, 0), 6);
  }

  void drawTitle(String title) {
    pen.setColor(Color.BLACK);
    Point2D.Double top = new Point2D.Double(Chart.WIDTH / 2.0, 0);
    beside(title, lettering.title(), top, new Point2D.Double(0, 1), 12);
  }

  void drawColourScale() {
    for (int row = 0; row < BAR_HEIGHT; row++) {
      pen.setColor(Drawing.heightColour(1 - row / (BAR_HEIGHT - 1.0)));
      pen.fillRect(BAR_LEFT, BAR_TOP + row, BAR_WIDTH, 1);
    }
    for (double tick : ticks(axes[2])) {
      String label = Drawing.tickLabel(tick, Drawing.tickStep(axes[2], TICKS));
      rightOf(label, BAR_LEFT + BAR_WIDTH, BAR_TOP + BAR_HEIGHT * (1 - axes[2].fraction(tick)));
    }
  }

  /** Lists the names from the {@code first} on, each beside the colour of its place. */
  void drawLegend(List<String> names, int first) {
    int y = 44;
    for (int i = first; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        pen.setColor(Drawing.curveColour(i));
        pen.fillRect(14, y - 5, 18, 10);
        rightOf(names.get(i), 32, y);
        y += 20;
      }
    }
  }
}

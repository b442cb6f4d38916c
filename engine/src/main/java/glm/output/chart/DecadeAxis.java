package glm.output.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis of logarithms, marked with the numbers that they stand for. It raises its exponents
 * itself, since not every format of picture has superscripts.
 */
final class DecadeAxis extends NumberAxis {
  private static final long serialVersionUID = 1;
  private static final double UNITS_BETWEEN_LABELS = 45;
  private static final int MOST_DECADES_SUBDIVIDED = 10;
  private static final float EXPONENT_SIZE = 0.75f;

  /** Leaves room for one character of an exponent. */
  private static final String ROOM = "\u00a0\u00a0";

  DecadeAxis() {
    setMinorTickMarksVisible(true);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D pen, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    double decades = getUpperBound() - getLowerBound();
    double labels =
        Math.max(2, (across ? area.getWidth() : area.getHeight()) / UNITS_BETWEEN_LABELS);
    List<NumberTick> ticks = new ArrayList<>();
    if (decades < 1) {
      addEvenTicks(ticks, (int) Math.min(labels, 8), anchor);
      return ticks;
    }
    int step = (int) Math.ceil(decades / labels);
    for (int power = (int) Math.floor(getLowerBound()); power <= getUpperBound(); power++) {
      for (int digit = 1; digit < (decades > MOST_DECADES_SUBDIVIDED ? 2 : 10); digit++) {
        String label = "";
        if (isNarrow() && (digit == 1 || digit == 2 || digit == 5)) {
          label = Drawing.tickLabel(digit * Math.pow(10, power), Math.pow(10, power));
        } else if (digit == 1 && power % step == 0) {
          label = "10" + ROOM.repeat(exponent(power).length());
        }
        add(ticks, power + Math.log10(digit), label, anchor);
      }
    }
    return ticks;
  }

  /** Whether too few powers of ten are in view to show the scale by themselves. */
  private boolean isNarrow() {
    return getUpperBound() - getLowerBound() < 2;
  }

  private void addEvenTicks(List<NumberTick> ticks, int most, TextAnchor anchor) {
    Axis plain = new Axis("", Math.pow(10, getLowerBound()), Math.pow(10, getUpperBound()));
    double step = Drawing.tickStep(plain, most);
    for (int k = 0; k <= most; k++) {
      double value = (Math.ceil(plain.low() / step) + k) * step;
      add(ticks, Math.log10(value), Drawing.tickLabel(value, step), anchor);
    }
  }

  private void add(List<NumberTick> ticks, double place, String label, TextAnchor anchor) {
    if (place >= getLowerBound() - 1e-9 && place <= getUpperBound() + 1e-9) {
      TickType type = label.isEmpty() ? TickType.MINOR : TickType.MAJOR;
      ticks.add(new NumberTick(type, place, label, anchor, anchor, 0));
    }
  }

  private static String exponent(int power) {
    return String.valueOf(power).replace('-', '−');
  }

  @Override
  protected AxisState drawTickMarksAndLabels(
      Graphics2D pen, double cursor, Rectangle2D plot, Rectangle2D area, RectangleEdge edge) {
    AxisState state = super.drawTickMarksAndLabels(pen, cursor, plot, area, edge);
    Font font = getTickLabelFont();
    FontMetrics metrics = pen.getFontMetrics(font);
    boolean across = RectangleEdge.isTopOrBottom(edge);
    pen.setPaint(getTickLabelPaint());
    pen.setFont(font.deriveFont(EXPONENT_SIZE * font.getSize2D()));
    for (NumberTick tick : refreshTicks(pen, state, area, edge)) {
      if (tick.getText().endsWith(ROOM)) {
        float[] anchor = calculateAnchorPoint(tick, cursor, area, edge);
        float start = anchor[0] - metrics.stringWidth(tick.getText()) * (across ? 0.5f : 1);
        float baseline = anchor[1] + metrics.getAscent() * (across ? 0.6f : 0);
        String exponent = exponent((int) Math.round(tick.getValue()));
        pen.drawString(exponent, start + metrics.stringWidth("10") + 1, baseline);
      }
    }
    return state;
  }
}

package glm.output.chart;

import java.awt.Graphics2D;
import java.util.List;

/** A chart that takes the user's options, above a shorter one whose heights are logarithmic. */
public final class PanelChart extends Chart {
  private static final double UPPER_SHARE = 0.58;

  private final LineChart upper;
  private final LineChart lower;

  public PanelChart(LineChart upper, LineChart lower) {
    this.upper = upper;
    this.lower = lower;
  }

  @Override
  void draw(Graphics2D pen, FigureOptions options, Lettering lettering, List<String> warnings) {
    upper.draw(pen, options.forPanel(UPPER_SHARE), lettering, warnings);
    pen.translate(0, UPPER_SHARE * options.sheet().height());
    lower.draw(pen, options.forLogarithmicPanel(1 - UPPER_SHARE), lettering, warnings);
  }
}

package glm.output.chart;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;

/** The colours and number format that all charts share. */
final class Drawing {
  static final Color GRID = new Color(0xdddddd);

  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final int[] CURVES = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  /** Stops from dark to light, evenly spaced in lightness. */
  private static final int[] HEIGHTS = {0x443983, 0x31688e, 0x21918c, 0x5ec962, 0xfde725};

  private Drawing() {}

  static Color curveColour(int index) {
    return new Color(CURVES[index % CURVES.length]);
  }

  /** The colour of a height from 0 to 1. */
  static Color heightColour(double height) {
    double place = Math.max(0, Math.min(1, height)) * (HEIGHTS.length - 1);
    int stop = Math.min((int) place, HEIGHTS.length - 2);
    return blend(new Color(HEIGHTS[stop]), new Color(HEIGHTS[stop + 1]), place - stop);
  }

  static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** A round distance that cuts an axis into at most about {@code count} pieces. */
  static double tickStep(Axis axis, int count) {
    double rough = (axis.high() - axis.low()) / count;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double leading = rough / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  /** A tick's value, which is a multiple of the step but for rounding. */
  static String tickLabel(double value, double step) {
    BigDecimal unit = new BigDecimal(step).round(new MathContext(1));
    BigDecimal exact =
        unit.multiply(BigDecimal.valueOf(Math.round(value / step))).stripTrailingZeros();
    String plain = exact.toPlainString();
    return plain.length() <= 7 ? plain : exact.toString().replace("E+", "e").replace('E', 'e');
  }
}

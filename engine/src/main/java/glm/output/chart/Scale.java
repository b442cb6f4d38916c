package glm.output.chart;

import glm.base.error.GlmError;
import java.util.List;

/** How the values of one coordinate are placed along its axis. */
enum Scale {
  LINEAR,
  LOGARITHMIC,

  /** For values that are mostly negative, as rates of decay are. */
  LOGARITHMIC_OF_NEGATIVES;

  /** The logarithmic scale that shows more of the points; it warns of those that it cannot. */
  static Scale logarithmicFor(List<double[]> points, int coordinate, List<String> warnings) {
    long positive = points.stream().filter(p -> p[coordinate] > 0).count();
    long negative = points.stream().filter(p -> p[coordinate] < 0).count();
    String axis = "the logarithmic " + (coordinate == 0 ? "x" : "y") + " axis";
    if (positive + negative == 0) {
      throw new GlmError(axis + " has nothing to show, since every value is 0");
    }
    boolean negated = negative > 2 * positive;
    if (positive > 0 && negative > 0) {
      warnings.add(axis + " leaves out the " + (negated ? "positive" : "negative") + " values");
    }
    return negated ? LOGARITHMIC_OF_NEGATIVES : LOGARITHMIC;
  }

  /** Not finite for a value that has no place. */
  double place(double value) {
    return this == LINEAR ? value : Math.log10(this == LOGARITHMIC ? value : -value);
  }

  /** The axis of the places. A range with an end that has none is left to the data. */
  Axis placed(Axis axis) {
    double one = place(axis.low());
    double other = place(axis.high());
    String label = axis.label();
    if (this == LOGARITHMIC_OF_NEGATIVES) {
      label = "−(" + (label.isEmpty() ? "value" : label) + ")";
    }
    return Double.isFinite(one) && Double.isFinite(other)
        ? new Axis(label, Math.min(one, other), Math.max(one, other))
        : Axis.of(label);
  }
}

package glm.library.plot;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.output.chart.FigureOptions;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The options of one plot, such as {@code title="..."} and {@code contour}. */
final class PlotSettings {
  private static final int MOST_POINTS = 100_000;

  private static final Set<String> WITH_VALUE =
      words("output points refine view style terminal term");

  /** Keywords that are obeyed, or that ask for what is drawn anyway. */
  private static final Set<String> KEYWORDS =
      words(
          "contour nocontour surface nosurface hidden3d key nokey grid border autoscale pm3d"
              + " logscale nologscale nopolar");

  /** Keywords of gnuplot's that would change the picture, but that glm does not obey. */
  private static final Set<String> NOT_OBEYED = words("nohidden3d nogrid noborder polar");

  private final Map<String, Value> values = new HashMap<>();
  private final Set<String> keywords = new HashSet<>();
  private final Algebra algebra;

  PlotSettings(Algebra algebra) {
    this.algebra = algebra;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  static boolean takesValue(String name) {
    return WITH_VALUE.contains(name) || FigureOptions.NAMES.contains(name);
  }

  void set(String name, Value value) {
    values.put(name, value);
  }

  /** Takes a name if it is a keyword. */
  boolean accept(String name) {
    if (NOT_OBEYED.contains(name)) {
      algebra.warn("plot draws the picture without the option " + name);
    } else if (!KEYWORDS.contains(name)) {
      return false;
    }
    keywords.add(name);
    return true;
  }

  FigureOptions figure() {
    Map<String, Value> options = new HashMap<>(values);
    if (has("logscale")) {
      options.putIfAbsent("logscale", new Text("xy"));
    }
    return new FigureOptions(options);
  }

  boolean has(String keyword) {
    return keywords.contains(keyword);
  }

  String text(String name, String otherwise) {
    Value value = values.get(name);
    return value == null ? otherwise : value instanceof Text text ? text.text() : OneLine.of(value);
  }

  int count(String name, int least, int otherwise) {
    Value value = values.get(name);
    if (value == null) {
      return otherwise;
    }
    if (value instanceof Quotient n
        && n.isInt()
        && n.intValue() >= least
        && n.intValue() <= MOST_POINTS) {
      return n.intValue();
    }
    throw new GlmError(
        "the plot option "
            + name
            + " must be an integer from "
            + least
            + " to "
            + MOST_POINTS
            + ", not "
            + OneLine.of(value));
  }

  /** The tilt and turn of a view in space, in degrees. */
  double[] view() {
    String text = text("view", "");
    String[] given = text.split(",");
    double[] angles = {60, 30};
    for (int i = 0; i < angles.length && i < given.length; i++) {
      String angle = given[i].strip();
      if (angle.matches("-?\\d{1,9}(\\.\\d*)?")) {
        angles[i] = Double.parseDouble(angle);
      } else if (!angle.isEmpty()) {
        throw new GlmError(
            "the plot option view must be two angles such as \"60,30\", not " + text);
      }
    }
    return angles;
  }
}

package glm.output.chart;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import java.util.List;
import java.util.Map;

/** The options that every command that draws accepts: text, legend, scales and size. */
public final class FigureOptions {
  public static final List<String> NAMES =
      List.of("title", "xlabel", "ylabel", "zlabel", "legend", "logscale", "size");

  private static final String AXES = "xyz";
  private static final double LEAST_CENTIMETRES = 3;
  private static final double MOST_CENTIMETRES = 50;

  private final Map<String, Value> values;
  private final String logarithmic;
  private final Sheet sheet;

  /** Takes what it knows among a command's options, and checks that before any work is done. */
  public FigureOptions(Map<String, Value> options) {
    values = Map.copyOf(options);
    logarithmic = text("logscale", "").replaceAll("[{,}* ]", "");
    if (!logarithmic.matches("[xy]{0,2}")) {
      throw wrong("logscale", "x, y or xy");
    }
    // A string is gnuplot's size, as a share of its window.
    sheet =
        values.get("size") == null || values.get("size") instanceof Text
            ? Sheet.USUAL
            : Sheet.inCentimetres(centimetres(0), centimetres(1));
  }

  private FigureOptions(Map<String, Value> values, String logarithmic, Sheet whole, double share) {
    this.values = values;
    this.logarithmic = logarithmic;
    this.sheet = new Sheet(whole.width(), share * whole.height(), whole.pixelsPerUnit());
  }

  /** The same options, for a share of the sheet's height. */
  FigureOptions forPanel(double share) {
    return new FigureOptions(values, logarithmic, sheet, share);
  }

  /** For a share of the height, with none of the user's text and a logarithmic y axis. */
  FigureOptions forLogarithmicPanel(double share) {
    return new FigureOptions(Map.of(), "y", sheet, share);
  }

  private double centimetres(int index) {
    double length =
        values.get("size") instanceof ListValue pair
                && pair.size() == 2
                && pair.get(index) instanceof Quotient scalar
                && scalar.isNumber()
            ? scalar.rational().doubleValue()
            : 0;
    if (length < LEAST_CENTIMETRES || length > MOST_CENTIMETRES) {
      throw wrong("size", "a width and a height from 3 to 50 centimetres, such as {8.6,6}");
    }
    return length;
  }

  /** Whether the axis of a coordinate, counted from 0, is logarithmic. */
  public boolean isLogarithmic(int coordinate) {
    return logarithmic.indexOf(AXES.charAt(coordinate)) >= 0;
  }

  Sheet sheet() {
    return sheet;
  }

  String title(String otherwise) {
    return text("title", otherwise);
  }

  Axis labelled(Axis axis, int coordinate) {
    String label = text(AXES.charAt(coordinate) + "label", axis.label());
    return new Axis(label, axis.low(), axis.high());
  }

  /** The user's entries in place of those that a chart would show, or of all its names. */
  List<String> legend(List<String> names) {
    Value given = values.get("legend");
    if (given == null) {
      return names;
    }
    if (!(given instanceof Text) && textOf(given).equals("none")) {
      return names.stream().map(name -> "").toList();
    }
    List<Value> entries = given instanceof ListValue list ? list.parts() : List.of(given);
    long shown = names.stream().filter(name -> !name.isEmpty()).count();
    boolean forAll = entries.size() == names.size();
    if (!forAll && entries.size() != shown) {
      List<String> usual =
          shown > 0 ? names.stream().filter(name -> !name.isEmpty()).toList() : names;
      String quoted = usual.isEmpty() ? "{}" : "{\"" + String.join("\",\"", usual) + "\"}";
      throw wrong(
          "legend", "none, or a list of " + usual.size() + " strings in place of " + quoted);
    }
    var next = entries.iterator();
    return names.stream()
        .map(name -> forAll || !name.isEmpty() ? textOf(next.next()) : "")
        .toList();
  }

  private String text(String name, String otherwise) {
    Value value = values.get(name);
    return value == null ? otherwise : textOf(value);
  }

  private static String textOf(Value value) {
    return value instanceof Text text ? text.text() : OneLine.of(value);
  }

  private GlmError wrong(String option, String wanted) {
    Value found = values.get(option);
    return new GlmError(
        "the option "
            + option
            + " must be "
            + wanted
            + (found == null ? "" : ", not " + OneLine.of(found)));
  }
}

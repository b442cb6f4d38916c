package glm.app.run;

import glm.base.error.GlmError;
import glm.syntax.Place;
import org.jspecify.annotations.Nullable;

/**
 * The text of errors and warnings: the place, the cause, the source line and the calls in force.
 */
public final class Reports {
  private static final int WIDEST_EXCERPT = 160;

  private Reports() {}

  public static String of(GlmError error) {
    StringBuilder text = new StringBuilder(of(error.place(), "error", error.cause()));
    for (String line : error.context()) {
      text.append("  ").append(line).append('\n');
    }
    return text.toString();
  }

  public static String of(@Nullable Place place, String kind, String message) {
    if (place == null || place == Place.NOWHERE) {
      return "glm: " + kind + ": " + message + "\n";
    }
    return place + ": " + kind + ": " + message + "\n" + excerpt(place);
  }

  /** A file, without its folder, and a line: such as "walker.glm:12". */
  public static String lineName(Place place) {
    String name = place.source().name();
    return name.substring(name.lastIndexOf('/') + 1) + ":" + place.line();
  }

  /** The source line with a caret under the place; of a long line, the part around it. */
  private static String excerpt(Place place) {
    String line = place.lineText();
    int column = Math.min(place.column() - 1, line.length());
    int from = column < WIDEST_EXCERPT - 20 ? 0 : column - WIDEST_EXCERPT / 2;
    int to = Math.min(line.length(), from + WIDEST_EXCERPT);
    String indent = from == 0 ? "    " : "    ...";
    StringBuilder caret = new StringBuilder(" ".repeat(indent.length()));
    for (int i = from; i < column; i++) {
      caret.append(line.charAt(i) == '\t' ? '\t' : ' ');
    }
    return indent
        + line.substring(from, to)
        + (to < line.length() ? "...\n" : "\n")
        + caret
        + "^\n";
  }
}

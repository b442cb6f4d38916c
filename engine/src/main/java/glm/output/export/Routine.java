package glm.output.export;

import java.util.ArrayList;
import java.util.List;

/**
 * A function whose parts are already spelt in the target language.
 *
 * @param output a variable, used nowhere else, for the whole result
 * @param rows the names or numbers to return; a scalar or a list is one row
 */
record Routine(
    String name,
    List<String> arguments,
    List<String> comments,
    List<String> statements,
    String output,
    Shape shape,
    List<List<String>> rows) {
  static final String INDENT = "    ";

  /** What the function returns. */
  enum Shape {
    SCALAR,
    LIST,
    MATRIX
  }

  String call() {
    return name + "(" + String.join(", ", arguments) + ")";
  }

  /** The comments and the statements, one a line. */
  String body() {
    StringBuilder text = new StringBuilder();
    for (List<String> lines : List.of(comments, statements)) {
      for (String line : lines) {
        text.append(INDENT).append(line).append('\n');
      }
    }
    return text.toString();
  }

  String scalar() {
    return rows.get(0).get(0);
  }

  /** The results, with one separator within a row and another between rows. */
  String table(String withinRow, String betweenRows) {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(String.join(withinRow, row));
    }
    return String.join(betweenRows, lines);
  }
}

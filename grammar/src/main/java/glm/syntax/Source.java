package glm.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a script, with {@code \n} line ends, and the name that errors call it by. */
public final class Source {
  private final String name;
  private final String text;
  private final int linesBefore;
  private @Nullable List<Integer> lineEnds;

  public Source(String name, String text) {
    this(name, text, 0);
  }

  /** A later part of a script that is read in parts. */
  public Source(String name, String text, int linesBefore) {
    this.linesBefore = linesBefore;
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  synchronized int lineOf(int offset) {
    if (lineEnds == null) {
      lineEnds = new ArrayList<>();
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        lineEnds.add(at);
      }
    }
    int found = Collections.binarySearch(lineEnds, offset);
    return linesBefore + (found >= 0 ? found + 1 : -found);
  }

  int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  String lineAt(int offset) {
    int end = text.indexOf('\n', offset);
    return text.substring(lineStart(offset), end < 0 ? text.length() : end);
  }
}

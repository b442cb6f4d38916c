package glm.print;

import glm.error.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Fills lines with tokens, and starts a new line when one does not fit. A page without an output is
 * a trial: it holds one line, and only notes that it has overflowed.
 */
final class Page {
  /** Left of this column, continuation lines align with an opening bracket. */
  private static final int ALIGNMENT_LIMIT = 18;

  private static final int VALUE_ALIGNMENT_LIMIT = 20;

  private final @Nullable Output output;
  final int width;
  final boolean twoDimensional;
  Line line;

  /** The height above the baseline at which tokens go. */
  int row;

  /** The column at which continuation lines start. */
  int indent;

  boolean overflowed;

  Page(@Nullable Output output, int width, boolean twoDimensional) {
    this.output = output;
    this.width = width;
    this.twoDimensional = twoDimensional;
    line = new Line(0);
  }

  /** An empty trial page with the room of a continuation line. */
  Page trial() {
    return new Page(null, width - indent, twoDimensional);
  }

  boolean isTrial() {
    return output == null;
  }

  boolean fits(int length) {
    return length <= width - line.column;
  }

  void token(String text) {
    if (!fits(text.length())) {
      if (isTrial()) {
        overflowed = true;
        return;
      }
      if (text.length() > width) {
        split(text);
        return;
      }
      breakLine();
    }
    line.append(text, row);
  }

  /** Continues a token that is longer than a line with backslashes. */
  private void split(String text) {
    if (!twoDimensional) {
      breakLine();
    }
    int at = 0;
    while (!fits(text.length() - at + 2)) {
      int room = Math.max(1, width - 2 - line.column);
      if (at + room >= text.length()) {
        break;
      }
      line.append(text.substring(at, at + room) + "\\", row);
      at += room;
      endLine();
    }
    line.append(text.substring(at), row);
  }

  /** Makes continuation lines start below the current column, or a little further in. */
  void indentHere() {
    if (twoDimensional) {
      indent = line.column < ALIGNMENT_LIMIT ? line.column : indent + 3;
    }
  }

  /** Makes continuation lines start below the current column, unless that is far in. */
  void alignHere() {
    if (twoDimensional && line.column < VALUE_ALIGNMENT_LIMIT) {
      indent = line.column;
    }
  }

  /** Starts a continuation line, which in two dimensions follows a blank one. */
  void breakLine() {
    boolean empty = line.isEmpty();
    endLine();
    if (twoDimensional && !empty && output != null) {
      output.newline();
    }
  }

  void endLine() {
    if (output == null) {
      overflowed = true;
      return;
    }
    Interruption.check();
    output.text(line.text());
    output.newline();
    line = new Line(indent);
  }

  /** Writes out the line, if anything is on it. */
  void finish() {
    if (!line.isEmpty()) {
      endLine();
    }
  }
}

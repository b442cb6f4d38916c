package glm.output.print;

import glm.base.error.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Fills lines with tokens, and starts a new line when one does not fit. A page without an output is
 * a trial: it holds one line, and only notes that it has overflowed.
 */
final class Page {
  /** Left of this column, continuation lines align with an opening bracket. */
  private static final int ALIGNMENT_LIMIT = 18;

  private static final int VALUE_ALIGNMENT_LIMIT = 20;

  /** With its spaces. A sign is never split, since it would not be read back. */
  private static final int LONGEST_SIGN = " member ".length();

  private final @Nullable Output output;
  final int width;
  final boolean twoDimensional;
  Line line;

  /** The height above the baseline at which tokens go. */
  int row;

  /** The column at which continuation lines start. */
  int indent;

  boolean overflowed;

  /** The length of a split token's end on this line, by which Reduce shortens the next split. */
  private int splitTail;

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
      if (text.length() > width && (twoDimensional || !isSign(text))) {
        breakWithBlankLine();
        split(text, 0);
        return;
      }
      breakLine();
    }
    line.append(text, row);
  }

  private static boolean isSign(String text) {
    return text.length() <= LONGEST_SIGN
        && (text.isEmpty() || !Character.isLetterOrDigit(text.charAt(0)) || text.endsWith("("));
  }

  /** A token that a backslash would change, so that it overruns the line if it must. */
  void unbroken(String text) {
    if (text.length() <= width || isTrial()) {
      token(text);
      return;
    }
    finish();
    line.append(text, row);
  }

  /** An integer. One that does not fit is continued in place, or in linear text on a new line. */
  void digits(String text) {
    if (fits(text.length()) || isTrial()) {
      token(text);
      return;
    }
    int shortfall = twoDimensional ? 0 : splitTail;
    if (!twoDimensional || !fits(3)) {
      endLine();
    }
    if (fits(text.length() + shortfall)) {
      token(text);
    } else if (shortfall > 0 && !fits(shortfall + 3)) {
      endLine();
      split(text, 0);
    } else {
      split(text, shortfall);
    }
  }

  /** A string, which may have line breaks of its own. */
  void text(String text) {
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0 && !isTrial(); end = text.indexOf('\n', start)) {
      token(text.substring(start, end));
      endLine();
      start = end + 1;
    }
    token(text.substring(start));
  }

  private void breakWithBlankLine() {
    boolean empty = line.isEmpty();
    breakLine();
    if (!twoDimensional && !empty && output != null) {
      output.newline();
    }
  }

  /** Continues a token with backslashes; the first piece is shorter by {@code shortfall}. */
  private void split(String text, int shortfall) {
    int at = 0;
    int room = Math.max(1, width - 2 - line.column - shortfall);
    while (at + room < text.length()) {
      line.append(text.substring(at, at + room) + "\\", row);
      at += room;
      endLine();
      room = Math.max(1, width - 2 - line.column);
    }
    line.append(text.substring(at), row);
    splitTail = text.length() - at;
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
    output.finishLine(line.characters());
    line = new Line(indent);
    splitTail = 0;
  }

  /** Writes out the line, if anything is on it. */
  void finish() {
    if (!line.isEmpty()) {
      endLine();
    }
  }
}

package glm.syntax.parser;

import org.jspecify.annotations.Nullable;

/**
 * Tells line numbers and prompts, pasted with a listing, from numbers that begin a statement. A
 * number before a name is a factor, so they would otherwise run and change the results.
 */
final class Margin {
  private static final int LONGEST_NUMBER = 5;

  /** A number at the start of a line, and the offset of the code after it. */
  private record Label(int number, int gap, int code) {}

  private final String text;
  private boolean numbered;

  Margin(String text) {
    this.text = text;
  }

  /** What is wrong with a statement that begins with a number at this offset, or null. */
  @Nullable String fault(int offset) {
    int end = digitsEnd(offset);
    if (end == offset || !beginsLine(offset)) {
      return null;
    }
    if (charAt(end) == ':' && charAt(end + 1) != '=') {
      return "`"
          + text.substring(offset, end + 1)
          + "` is a prompt or a line number, pasted with the statement; remove it from each line";
    }
    Label label = labelAt(offset);
    if (label == null) {
      return null;
    }
    // `2 x;` above `3 y;` may be meant, but not with a wide gap, a third line or a factor of 1.
    int needed = label.number() == 1 || label.gap() > 1 ? 2 : 3;
    numbered |= assigns(label.code()) || countsOn(label, needed);
    return numbered
        ? "this is a line number, pasted with the listing; remove the line numbers"
        : null;
  }

  private boolean countsOn(Label first, int lines) {
    Label label = first;
    for (int line = 1; line < lines; line++) {
      int next = text.indexOf('\n', label.code());
      while (next >= 0 && Character.isWhitespace(charAt(next))) {
        next++;
      }
      label = next < 0 ? null : labelAt(next);
      if (label == null || label.number() != first.number() + line) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Label labelAt(int offset) {
    int end = digitsEnd(offset);
    if (end == offset || end - offset > LONGEST_NUMBER) {
      return null;
    }
    boolean marked = ".)|".indexOf(charAt(end)) >= 0 && Character.isWhitespace(charAt(end + 1));
    int code = blanksEnd(marked ? end + 1 : end);
    char first = charAt(code);
    boolean exponent = code == end && (first == 'e' || first == 'E') && !isLetter(code + 1);
    boolean beginsCode = isLetter(code) && !exponent || "%({<\n".indexOf(first) >= 0;
    if (!beginsCode || first == '<' && charAt(code + 1) != '<') {
      return null;
    }
    int gap = charAt(end) == '\t' ? 2 : code - end;
    return new Label(Integer.parseInt(text, offset, end, 10), gap, code);
  }

  private boolean assigns(int code) {
    int end = code;
    while (Character.isLetterOrDigit(charAt(end)) || charAt(end) == '_') {
      end++;
    }
    return end > code && text.startsWith(":=", blanksEnd(end));
  }

  private boolean beginsLine(int offset) {
    int before = offset - 1;
    while (before >= 0 && isBlank(before)) {
      before--;
    }
    return before < 0 || charAt(before) == '\n';
  }

  private int digitsEnd(int from) {
    int end = from;
    while (charAt(end) >= '0' && charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private int blanksEnd(int from) {
    int end = from;
    while (isBlank(end)) {
      end++;
    }
    return end;
  }

  private boolean isBlank(int offset) {
    return charAt(offset) == '\t' || Character.isSpaceChar(charAt(offset));
  }

  private boolean isLetter(int offset) {
    return Character.isLetter(charAt(offset));
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}

package glm.output.print;

import java.util.Arrays;

/** One line of a display: text on rows above and below a baseline. */
final class Line {
  /** The characters of one row from its first column on, of which the unused are spaces. */
  private static final class Row {
    char[] characters = {};
    int start = -1;
    int length;

    /** Makes room for text at a column, or after what is there, and says where it goes. */
    int open(int column, int count) {
      start = start < 0 ? column : start;
      int at = Math.max(column - start, length);
      if (at + count > characters.length) {
        characters = Arrays.copyOf(characters, length == 0 ? at + count : 2 * (at + count) + 48);
      }
      while (length < at) {
        characters[length++] = ' ';
      }
      length = at + count;
      return at;
    }
  }

  /** From the bottom up. */
  private Row[] rows = {new Row()};

  private int bottom;

  /** The column at which the next piece goes. */
  int column;

  Line(int column) {
    this.column = column;
  }

  int top() {
    return bottom + rows.length - 1;
  }

  int bottom() {
    return bottom;
  }

  boolean isEmpty() {
    return rows.length == 1 && rows[0].start < 0;
  }

  private Row row(int height) {
    if (height < bottom || height - bottom >= rows.length) {
      reach(height);
    }
    return rows[height - bottom];
  }

  private void reach(int height) {
    int lowest = Math.min(height, bottom);
    Row[] more = new Row[Math.max(height, top()) - lowest + 1];
    for (int k = 0; k < more.length; k++) {
      int old = k + lowest - bottom;
      more[k] = old >= 0 && old < rows.length ? rows[old] : new Row();
    }
    rows = more;
    bottom = lowest;
  }

  void append(String text, int height) {
    put(text, column, height);
    column += text.length();
  }

  /** Continues this line with another, whose baseline goes at some height. */
  void append(Line other, int height) {
    put(other, column, height);
    column += other.column;
  }

  /** Pieces of one row must be put from left to right. */
  void put(String text, int at, int height) {
    Row row = row(height);
    int count = text.length();
    int place = row.open(at, count);
    text.getChars(0, count, row.characters, place);
  }

  /** Copies another line here, shifted right and up. */
  void put(Line other, int right, int up) {
    for (int k = 0; k < other.rows.length; k++) {
      Row from = other.rows[k];
      if (from.start >= 0) {
        Row row = row(other.bottom + k + up);
        int place = row.open(from.start + right, from.length);
        System.arraycopy(from.characters, 0, row.characters, place, from.length);
      }
    }
  }

  /** The rows from the top down, separated by line breaks. */
  String text() {
    return new String(characters());
  }

  /** The same, as they are written out. */
  char[] characters() {
    int size = rows.length - 1;
    for (Row row : rows) {
      size += Math.max(0, row.start) + row.length;
    }
    char[] text = new char[size];
    for (int k = rows.length - 1, at = 0; k >= 0; k--) {
      Row row = rows[k];
      for (int space = 0; space < row.start; space++) {
        text[at++] = ' ';
      }
      System.arraycopy(row.characters, 0, text, at, row.length);
      at += row.length;
      if (k > 0) {
        text[at++] = '\n';
      }
    }
    return text;
  }
}

package glm.output.print;

import java.util.ArrayList;
import java.util.List;

/** One line of a display: pieces of text on rows above and below a baseline. */
final class Line {
  private record Piece(int column, int row, String text) {}

  /** Most text is on the baseline, which is kept whole from its first column on. */
  private final StringBuilder baseline = new StringBuilder();

  private int baselineStart = -1;
  private List<Piece> pieces = List.of();
  private int top;
  private int bottom;

  /** The column at which the next piece goes. */
  int column;

  Line(int column) {
    this.column = column;
  }

  int top() {
    return top;
  }

  int bottom() {
    return bottom;
  }

  boolean isEmpty() {
    return baselineStart < 0 && pieces.isEmpty();
  }

  void append(String text, int row) {
    put(text, column, row);
    column += text.length();
  }

  /** Pieces of one row must be put from left to right. */
  void put(String text, int at, int row) {
    if (row == 0) {
      baselineStart = baselineStart < 0 ? at : baselineStart;
      pad(baseline, at - baselineStart);
      baseline.append(text);
      return;
    }
    pieces = top == bottom ? new ArrayList<>() : pieces;
    pieces.add(new Piece(at, row, text));
    top = Math.max(top, row);
    bottom = Math.min(bottom, row);
  }

  private static void pad(StringBuilder text, int length) {
    while (text.length() < length) {
      text.append(' ');
    }
  }

  /** Copies another line here, shifted right and up. */
  void put(Line other, int right, int up) {
    if (other.baselineStart >= 0) {
      put(other.baseline.toString(), other.baselineStart + right, up);
    }
    for (int i = 0; i < other.pieces.size(); i++) {
      Piece piece = other.pieces.get(i);
      put(piece.text, piece.column + right, piece.row + up);
    }
  }

  /** The rows from the top down, separated by line breaks. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int row = top; row >= bottom; row--) {
      int start = text.length();
      if (row == 0 && baselineStart >= 0) {
        pad(text, start + baselineStart);
        text.append(baseline);
      }
      for (Piece piece : pieces) {
        if (piece.row == row) {
          pad(text, start + piece.column);
          text.append(piece.text);
        }
      }
      if (row > bottom) {
        text.append('\n');
      }
    }
    return text.toString();
  }
}

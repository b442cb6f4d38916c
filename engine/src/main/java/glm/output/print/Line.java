package glm.output.print;

import java.util.ArrayList;
import java.util.List;

/** One line of a display: pieces of text on rows above and below a baseline. */
final class Line {
  private record Piece(int column, int row, String text) {}

  private final List<Piece> pieces = new ArrayList<>();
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
    return pieces.isEmpty();
  }

  void append(String text, int row) {
    put(text, column, row);
    column += text.length();
  }

  /** Pieces of one row must be put from left to right. */
  void put(String text, int at, int row) {
    pieces.add(new Piece(at, row, text));
    top = Math.max(top, row);
    bottom = Math.min(bottom, row);
  }

  /** Copies another line here, shifted right and up. */
  void put(Line other, int right, int up) {
    for (Piece piece : other.pieces) {
      put(piece.text, piece.column + right, piece.row + up);
    }
  }

  /** The rows from the top down, separated by line breaks. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int row = top; row >= bottom; row--) {
      int start = text.length();
      for (Piece piece : pieces) {
        if (piece.row == row) {
          while (text.length() - start < piece.column) {
            text.append(' ');
          }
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

package glm.app.repl;

import static org.jline.utils.AttributedStyle.DEFAULT;

import glm.syntax.parser.Draft;
import glm.syntax.parser.Draft.Kind;
import glm.syntax.parser.Draft.Piece;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the text being typed, and marks the bracket at the cursor with its partner. */
final class Colours extends DefaultHighlighter {
  private static final Map<String, String> CLOSERS =
      Map.of("(", ")", "{", "}", "<<", ">>", "begin", "end");

  @Override
  public AttributedString highlight(LineReader reader, String text) {
    AttributedString plain = super.highlight(reader, text);
    boolean searching = reader.getSearchTerm() != null;
    if (searching || !plain.toString().equals(text)) {
      return plain;
    }
    return of(text, reader.getBuffer().upToCursor().length());
  }

  static AttributedString of(String text, int cursor) {
    List<Piece> pieces = Draft.pieces(text);
    List<Piece> pair = pairAt(pieces, cursor);
    AttributedStringBuilder coloured = new AttributedStringBuilder();
    for (Piece piece : pieces) {
      if (piece.start() >= coloured.length()) {
        coloured.append(text.substring(coloured.length(), piece.start()), DEFAULT);
        AttributedStyle style = pair.contains(piece) ? styleOfPair(pair) : styleOf(piece);
        coloured.append(text.substring(piece.start(), piece.end()), style);
      }
    }
    return coloured.append(text.substring(coloured.length()), DEFAULT).toAttributedString();
  }

  private static AttributedStyle styleOf(Piece piece) {
    return switch (piece.kind()) {
      case KEYWORD -> DEFAULT.bold();
      case OPENER, CLOSER -> Character.isLetter(piece.text().charAt(0)) ? DEFAULT.bold() : DEFAULT;
      case NUMBER -> DEFAULT.foreground(AttributedStyle.CYAN);
      case STRING, UNCLOSED_STRING -> DEFAULT.foreground(AttributedStyle.GREEN);
      case COMMENT -> DEFAULT.faint();
      case FAULT -> DEFAULT.foreground(AttributedStyle.RED);
      case NAME, TERMINATOR, SYMBOL -> DEFAULT;
    };
  }

  private static AttributedStyle styleOfPair(List<Piece> pair) {
    boolean matches =
        pair.size() == 2 && pair.get(1).text().equals(CLOSERS.get(pair.get(0).text()));
    return matches ? DEFAULT.bold().underline() : DEFAULT.bold().foreground(AttributedStyle.RED);
  }

  /** The innermost pair with a bracket that touches the cursor; or a closer that has no opener. */
  private static List<Piece> pairAt(List<Piece> pieces, int cursor) {
    Deque<Piece> open = new ArrayDeque<>();
    for (Piece piece : pieces) {
      if (piece.kind() == Kind.OPENER) {
        open.push(piece);
      } else if (piece.kind() == Kind.CLOSER) {
        Piece opener = open.poll();
        if (opener != null && (touches(opener, cursor) || touches(piece, cursor))) {
          return List.of(opener, piece);
        } else if (touches(piece, cursor) && !piece.text().equals("end")) {
          return List.of(piece);
        }
      }
    }
    return List.of();
  }

  private static boolean touches(Piece piece, int cursor) {
    return piece.start() <= cursor && cursor <= piece.end();
  }
}

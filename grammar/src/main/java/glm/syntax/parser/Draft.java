package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.BEGIN;
import static glm.syntax.parser.GlmParser.END;
import static glm.syntax.parser.GlmParser.EOF;
import static glm.syntax.parser.GlmParser.LBRACE;
import static glm.syntax.parser.GlmParser.LGROUP;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.RBRACE;
import static glm.syntax.parser.GlmParser.RGROUP;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.STRING;
import static glm.syntax.parser.GlmParser.TERMINATOR;

import glm.syntax.Source;
import glm.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** What an editor needs to know of text that is still being typed. Reading it changes nothing. */
public final class Draft {
  /** What a piece of text is. */
  public enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    UNCLOSED_STRING,
    COMMENT,
    OPENER,
    CLOSER,
    TERMINATOR,
    SYMBOL,
    FAULT
  }

  /** A token or a comment. The text of a word is in lower case. */
  public record Piece(Kind kind, String text, int start, int end) {}

  /** In place of a length, for a text that an {@code end} closes. */
  static final int ENDED = -1;

  private Draft() {}

  /** The length of the statements that have reached their terminators, or {@link #ENDED}. */
  static int wholeStatements(String text) {
    StatementSplitter splitter =
        new StatementSplitter(new Source("", text + "\n"), new PlainHost(), false);
    int whole = 0;
    while (true) {
      try {
        if (splitter.next().isEmpty()) {
          return splitter.offset() < text.length() ? ENDED : whole;
        }
      } catch (SyntaxError error) {
        // The statement's own run reports it.
      }
      if (splitter.offset() > text.length()) {
        return whole;
      }
      whole = splitter.offset();
    }
  }

  /** Whether every statement that has begun has reached its terminator, with errors or without. */
  public static boolean isComplete(String text) {
    // Only a statement that lacks its terminator reads this last line end.
    Source source = new Source("", text + "\n");
    StatementSplitter splitter = new StatementSplitter(source, new PlainHost(), false);
    while (true) {
      try {
        if (splitter.next().isEmpty()) {
          return true;
        }
      } catch (SyntaxError error) {
        if (error.incomplete()) {
          return false;
        }
      }
      if (splitter.offset() > text.length()) {
        return false;
      }
    }
  }

  public static List<Piece> pieces(String text) {
    Scanner scanner = new Scanner(new Source("", text), new PlainHost());
    scanner.startStatement();
    List<Piece> pieces = new ArrayList<>();
    while (scanner.offset() < text.length()) {
      int from = scanner.offset();
      Piece piece = next(scanner, text);
      String skipped = text.substring(from, Math.max(from, piece.start()));
      if (!skipped.isBlank()) {
        pieces.add(new Piece(Kind.COMMENT, skipped, from, piece.start()));
      }
      if (piece.end() > piece.start()) {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  private static Piece next(Scanner scanner, String text) {
    try {
      Lexeme token = scanner.next();
      return new Piece(kindOf(token, text), token.text(), token.start(), token.end());
    } catch (SyntaxError error) {
      int start = error.place().offset();
      String rest = text.substring(start, Math.max(start, scanner.offset()));
      Kind unfinished = rest.startsWith("\"") ? Kind.UNCLOSED_STRING : Kind.COMMENT;
      return new Piece(
          error.incomplete() ? unfinished : Kind.FAULT, rest, start, start + rest.length());
    }
  }

  private static Kind kindOf(Lexeme token, String text) {
    return switch (token.type()) {
      case NAME -> Keywords.isCommand(token) ? Kind.KEYWORD : Kind.NAME;
      case NUMBER -> Kind.NUMBER;
      case STRING -> Kind.STRING;
      case LPAREN, LBRACE, LGROUP, BEGIN -> Kind.OPENER;
      case RPAREN, RBRACE, RGROUP, END -> Kind.CLOSER;
      case TERMINATOR, EOF -> Kind.TERMINATOR;
      default -> Character.isLetter(text.charAt(token.start())) ? Kind.KEYWORD : Kind.SYMBOL;
    };
  }
}

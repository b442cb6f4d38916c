package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.BEGIN;
import static glm.syntax.parser.GlmParser.COMMAND;
import static glm.syntax.parser.GlmParser.DO;
import static glm.syntax.parser.GlmParser.ELSE;
import static glm.syntax.parser.GlmParser.END;
import static glm.syntax.parser.GlmParser.FOR;
import static glm.syntax.parser.GlmParser.FORALL;
import static glm.syntax.parser.GlmParser.FOREACH;
import static glm.syntax.parser.GlmParser.GOTO;
import static glm.syntax.parser.GlmParser.IF;
import static glm.syntax.parser.GlmParser.LABEL;
import static glm.syntax.parser.GlmParser.LBRACE;
import static glm.syntax.parser.GlmParser.LGROUP;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.MINUS;
import static glm.syntax.parser.GlmParser.MODE;
import static glm.syntax.parser.GlmParser.MODE_PREFIX;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NOT;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.PLUS;
import static glm.syntax.parser.GlmParser.PROCEDURE;
import static glm.syntax.parser.GlmParser.PRODUCT;
import static glm.syntax.parser.GlmParser.QUOTE;
import static glm.syntax.parser.GlmParser.RBRACE;
import static glm.syntax.parser.GlmParser.REPEAT;
import static glm.syntax.parser.GlmParser.RETURN;
import static glm.syntax.parser.GlmParser.RGROUP;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.STRING;
import static glm.syntax.parser.GlmParser.TERMINATOR;
import static glm.syntax.parser.GlmParser.THEN;
import static glm.syntax.parser.GlmParser.TILDE;
import static glm.syntax.parser.GlmParser.WHILE;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/**
 * A token: far smaller than ANTLR's own, since one statement may hold millions.
 *
 * @param text a name or keyword after folding, a string's content, or else the spelling
 * @param end offset just past the token
 * @param content the datum after a quote, or the tree of a product
 */
record Lexeme(int type, String text, int start, int end, @Nullable Object content)
    implements Token {
  Lexeme(int type, String text, int start, int end) {
    this(type, text, start, end, null);
  }

  Lexeme as(int newType) {
    return new Lexeme(newType, text, start, end);
  }

  Lexeme movedTo(Lexeme place) {
    return new Lexeme(type, text, place.start, place.end, content);
  }

  boolean is(int otherType, String spelling) {
    return type == otherType && text.equals(spelling);
  }

  boolean isName(String word) {
    return is(NAME, word);
  }

  boolean endsOperand() {
    return switch (type) {
      case NAME, NUMBER, PRODUCT, STRING, QUOTE, RPAREN, RBRACE, RGROUP, END -> true;
      default -> false;
    };
  }

  boolean startsOperand() {
    return switch (type) {
      case NAME, NUMBER, STRING, QUOTE, TILDE, LPAREN, LBRACE, LGROUP, BEGIN, COMMAND -> true;
      case IF, FOR, FOREACH, FORALL, WHILE, REPEAT, GOTO, RETURN -> true;
      case PROCEDURE, MODE, MODE_PREFIX, PRODUCT -> true;
      default -> false;
    };
  }

  boolean precedesStatement() {
    return switch (type) {
      case TERMINATOR, LGROUP, BEGIN, THEN, ELSE, DO, REPEAT, LABEL, MODE -> true;
      default -> false;
    };
  }

  /** Whether this could follow an infix operator. */
  boolean startsExpression() {
    return startsOperand() || type == MINUS || type == PLUS || type == NOT;
  }

  /** How a message names this token. */
  String describe() {
    return switch (type) {
      case EOF -> "the end of the statement";
      case STRING -> "a string";
      case PRODUCT -> "a term";
      default -> "`" + text + "`";
    };
  }

  @Override
  public String getText() {
    return text;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getStartIndex() {
    return start;
  }

  @Override
  public int getStopIndex() {
    return end - 1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  // ANTLR allows the rest to be unknown; places come from offsets.

  @Override
  public int getLine() {
    return 0;
  }

  @Override
  public int getCharPositionInLine() {
    return -1;
  }

  @Override
  public int getTokenIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}

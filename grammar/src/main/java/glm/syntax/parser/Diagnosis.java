package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.ACTION;
import static glm.syntax.parser.GlmParser.ASSIGN;
import static glm.syntax.parser.GlmParser.COLON;
import static glm.syntax.parser.GlmParser.DECLARE;
import static glm.syntax.parser.GlmParser.DO;
import static glm.syntax.parser.GlmParser.ELSE;
import static glm.syntax.parser.GlmParser.EOF;
import static glm.syntax.parser.GlmParser.LABEL;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.TERMINATOR;
import static glm.syntax.parser.GlmParser.UNTIL;

import glm.syntax.Misspelling;
import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SyntaxError;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** Stops the parser at its first error, and says in plain words what is wrong. */
final class Diagnosis extends DefaultErrorStrategy {
  private final Source source;

  Diagnosis(Source source) {
    this.source = source;
  }

  @Override
  public void sync(Parser parser) {
    // No recovery within a statement, so nothing to prepare.
  }

  @Override
  public void reportError(Parser parser, RecognitionException cause) {
    throw error(parser);
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw error(parser);
  }

  private SyntaxError error(Parser parser) {
    Lexeme found = (Lexeme) parser.getCurrentToken();
    Lexeme before = (Lexeme) parser.getTokenStream().LT(-1);
    boolean incomplete = found.type() == EOF && found.text().isEmpty();
    String wanted = wanted(parser, before);
    if (wanted != null) {
      String message = "expected " + wanted + " but found " + found.describe();
      return new SyntaxError(new Place(source, found.start()), message, incomplete);
    }
    if (before != null && found.startsOperand() && Keywords.onLaterLine(source, before, found)) {
      String message = "a `;`, `$` or operator is missing here, before " + found.describe();
      return new SyntaxError(new Place(source, before.end()), message);
    }
    String message =
        unexpected(found)
            + misspeltCommand(parser.getTokenStream(), parser.getTokenStream().index());
    return new SyntaxError(new Place(source, found.start()), message, incomplete);
  }

  /** A suggestion, if the statement around a token begins as {@code depends u} does. */
  private static String misspeltCommand(TokenStream tokens, int index) {
    int first = index;
    while (first > 0 && !((Lexeme) tokens.get(first - 1)).precedesStatement()) {
      first--;
    }
    Lexeme word = (Lexeme) tokens.get(first);
    return first < index && word.type() == NAME && tokens.get(first + 1).getType() == NAME
        ? Misspelling.suggestion(word.text(), Misspelling.COMMANDS)
        : "";
  }

  /** What the construct being read still needs, if that is more than its end. */
  private static @Nullable String wanted(Parser parser, @Nullable Lexeme before) {
    var expected = parser.getExpectedTokens();
    if (expected.contains(NUMBER) && expected.contains(LPAREN)) {
      boolean optional = expected.contains(TERMINATOR) || expected.contains(EOF);
      return optional || before == null ? null : "an expression after " + before.describe();
    }
    if (expected.contains(NAME)) {
      return "a name";
    }
    return switch (parser.getContext().getRuleIndex()) {
      case GlmParser.RULE_conditional -> "`then`";
      case GlmParser.RULE_construct -> expected.contains(DO) ? "`do`" : "`until`";
      case GlmParser.RULE_forAll -> "`let`, `match` or `clear`";
      case GlmParser.RULE_procedure -> "parameter names, and then `;`,";
      case GlmParser.RULE_forLoop, GlmParser.RULE_forEach -> {
        if (expected.contains(ACTION)) {
          yield "`do`, `sum`, `product`, `collect` or `join`";
        }
        if (expected.contains(UNTIL)) {
          yield expected.contains(COLON) ? "`:` or `step`" : "`until`";
        }
        yield expected.contains(ASSIGN) ? "`:=`" : "`in`";
      }
      default -> null;
    };
  }

  private static String unexpected(Lexeme found) {
    return switch (found.type()) {
      case ELSE -> "this `else` has no `if`; there must be no `;` or `$` before `else`";
      case LABEL -> "a label must be directly inside `begin ... end`";
      case DECLARE -> found.describe() + " must be directly inside `begin ... end`";
      default ->
          found.startsOperand()
              ? "an operator or terminator is missing before " + found.describe()
              : "unexpected " + found.describe();
    };
  }
}

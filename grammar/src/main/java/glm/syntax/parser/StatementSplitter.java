package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.ASSIGN;
import static glm.syntax.parser.GlmParser.BEGIN;
import static glm.syntax.parser.GlmParser.COMMA;
import static glm.syntax.parser.GlmParser.ELSE;
import static glm.syntax.parser.GlmParser.END;
import static glm.syntax.parser.GlmParser.EOF;
import static glm.syntax.parser.GlmParser.INFIX;
import static glm.syntax.parser.GlmParser.LBRACE;
import static glm.syntax.parser.GlmParser.LGROUP;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.MINUS;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.PLUS;
import static glm.syntax.parser.GlmParser.PROCEDURE;
import static glm.syntax.parser.GlmParser.RBRACE;
import static glm.syntax.parser.GlmParser.RGROUP;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.SLASH;
import static glm.syntax.parser.GlmParser.TERMINATOR;
import static glm.syntax.parser.GlmParser.THEN;
import static glm.syntax.parser.GlmParser.UNTIL;

import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SyntaxError;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the tokens of one top-level statement by following its brackets. It reaches the end of a
 * statement even when that holds errors, so reading can go on after one.
 */
final class StatementSplitter {
  private static final int MAX_NESTING = 100_000;
  private static final int TOKENS_OF_A_LONG_FORMULA = 200;

  private final Source source;
  private final ReaderHost host;
  private final Scanner scanner;
  private final Margin margin;

  /** The brackets still open, and any {@code procedure} whose heading has not ended. */
  private final Deque<Lexeme> open = new ArrayDeque<>();

  /** What remains of the replacement for a name that {@code define} has given a meaning. */
  private final Deque<Lexeme> replacement = new ArrayDeque<>();

  private @Nullable SyntaxError firstError;
  private boolean defining;
  private boolean ended;

  private final boolean joinsProducts;

  /**
   * How many of the last tokens are arithmetic, and the reader of their terms once they are many.
   */
  private int formula;

  private @Nullable Products products;

  StatementSplitter(Source source, ReaderHost host, boolean joinsProducts) {
    this.joinsProducts = joinsProducts;
    this.source = source;
    this.host = host;
    this.scanner = new Scanner(source, host);
    this.margin = new Margin(source.text());
  }

  int offset() {
    return scanner.offset();
  }

  /** A statement's tokens, the last being its terminator or the end of the text; none if done. */
  Lexemes next() {
    scanner.startStatement();
    firstError = null;
    defining = false;
    formula = 0;
    products = null;
    open.clear();
    Lexemes tokens = ended ? new Lexemes() : gather();
    if (firstError != null) {
      throw firstError;
    }
    return tokens;
  }

  private Lexemes gather() {
    Lexemes tokens = new Lexemes();
    Lexeme token = scan();
    while (token.type() == TERMINATOR && firstError == null) {
      token = scan();
    }
    if (token.type() == EOF || token.type() == END) {
      ended = true;
      return tokens;
    }
    String pasted = token.type() == NUMBER ? margin.fault(token.start()) : null;
    if (pasted != null) {
      fail(token, pasted, false);
    }
    defining = token.isName("define");
    tokens.add(token);
    while (!endsStatement(token)) {
      token = token.type() == END ? skipEndComment(token) : scan();
      token = endsListedMatrix(token, tokens) ? scan() : token;
      // A heading may end in = or := too.
      boolean endsHeading =
          (token.is(INFIX, "=") || token.type() == ASSIGN) && innermostIs(PROCEDURE);
      token = endsHeading ? token.as(TERMINATOR) : token;
      // So that `help for;` names a reserved word.
      boolean topic = tokens.size() == 1 && tokens.get(0).isName("help") && isWord(token);
      token = topic ? token.as(NAME) : token;
      tokens.add(token);
      followFormula(token, tokens);
    }
    if (token.type() == EOF && tokens.get(tokens.size() - 2).type() == TERMINATOR) {
      fail(token, "the procedure has no body", true);
    }
    return tokens;
  }

  private void followFormula(Lexeme last, Lexemes tokens) {
    switch (last.type()) {
      case NAME, NUMBER, INFIX, SLASH, LPAREN, RPAREN, COMMA -> formula++;
      case PLUS, MINUS -> {
        if (++formula >= TOKENS_OF_A_LONG_FORMULA && joinsProducts && startsTerm(last, tokens)) {
          products = products == null ? new Products(source, host, scanner) : products;
          Lexeme product = products.next();
          if (product != null) {
            tokens.add(product);
          }
        }
      }
      default -> {
        formula = 0;
        products = null;
      }
    }
  }

  /** Whether the last token, a sign, stands in the text itself and between two terms. */
  private boolean startsTerm(Lexeme sign, Lexemes tokens) {
    Lexeme before = tokens.get(tokens.size() - 2);
    return before.endsOperand()
        && !(before.type() == NAME && host.notation().isInfix(before.text()))
        && sign.end() > sign.start()
        && !defining
        && host.notation().isPlain();
  }

  /** Under {@code off nat}, Reduce writes a {@code $} after a matrix even within a list. */
  private boolean endsListedMatrix(Lexeme token, Lexemes before) {
    int at = before.size() - 1;
    if (!token.is(TERMINATOR, "$") || !innermostIs(LBRACE) || before.get(at).type() != RPAREN) {
      return false;
    }
    for (int depth = 1; depth > 0 && at > 0; ) {
      int type = before.get(--at).type();
      depth += type == RPAREN ? 1 : type == LPAREN ? -1 : 0;
    }
    return at > 0 && before.get(at - 1).isName("mat");
  }

  private boolean isWord(Lexeme token) {
    return token.type() != EOF && Character.isLetter(source.text().charAt(token.start()));
  }

  private Lexeme scan() {
    if (replacement.isEmpty()) {
      Lexeme token = scanPastErrors();
      if (defining || !host.notation().replace(token, replacement)) {
        return token;
      }
    }
    return replacement.remove();
  }

  private Lexeme scanPastErrors() {
    while (true) {
      try {
        return scanner.next();
      } catch (SyntaxError error) {
        if (firstError == null) {
          firstError = error;
        }
      }
    }
  }

  private boolean endsStatement(Lexeme token) {
    switch (token.type()) {
      case LPAREN, LBRACE, LGROUP, BEGIN, PROCEDURE -> push(token);
      case RPAREN -> close(token, LPAREN, "(");
      case RBRACE -> close(token, LBRACE, "{");
      case RGROUP -> close(token, LGROUP, "<<");
      case END -> close(token, BEGIN, "begin");
      case TERMINATOR -> {
        return terminates();
      }
      case EOF -> {
        if (!open.isEmpty()) {
          failUnclosed(open.element(), true);
        }
        return true;
      }
      default -> {}
    }
    return false;
  }

  private void push(Lexeme opener) {
    open.push(opener);
    if (open.size() == MAX_NESTING) {
      fail(opener, "brackets are nested more than " + MAX_NESTING + " deep", false);
    }
  }

  private boolean terminates() {
    while (innermostIs(LPAREN) || innermostIs(LBRACE)) {
      failUnclosed(open.pop(), false);
    }
    if (innermostIs(PROCEDURE)) {
      open.pop();
      return false;
    }
    return open.isEmpty();
  }

  private void close(Lexeme closer, int openerType, String opener) {
    if (innermostIs(openerType)) {
      open.pop();
    } else if (open.isEmpty() || !isRound(open.element().type()) && isRound(openerType)) {
      fail(closer, "this " + closer.describe() + " has no matching `" + opener + "`", false);
    } else {
      failUnclosed(open.pop(), false);
      if (innermostIs(openerType)) {
        open.pop();
      }
    }
  }

  /** Whether this kind of bracket holds expressions rather than statements. */
  private static boolean isRound(int openerType) {
    return openerType == LPAREN || openerType == LBRACE;
  }

  private boolean innermostIs(int type) {
    return !open.isEmpty() && open.element().type() == type;
  }

  /** Skips words after {@code end}, as in {@code end loop;}, and returns the token after them. */
  private Lexeme skipEndComment(Lexeme end) {
    Lexeme token = scan();
    boolean bracket = token.type() == LPAREN || token.type() == LGROUP || token.type() == BEGIN;
    if (!token.startsOperand() || bracket || Keywords.continuesExpression(token, host.notation())) {
      return token;
    }
    boolean onlyWords = true;
    int depth = 0;
    while (!endsEndComment(token) && (depth > 0 || token.type() != RPAREN)) {
      onlyWords &= token.startsOperand() && !Keywords.isCommand(token);
      if (token.type() == LPAREN || token.type() == RPAREN) {
        depth += token.type() == LPAREN ? 1 : -1;
      }
      token = scan();
    }
    if (!onlyWords) {
      host.warn(
          new Place(source, end.start()),
          "the text after this `end` is skipped as a comment: is a `;` or `$` missing?");
    }
    return token;
  }

  private static boolean endsEndComment(Lexeme token) {
    return switch (token.type()) {
      case TERMINATOR, EOF, END, ELSE, THEN, UNTIL, RGROUP -> true;
      default -> false;
    };
  }

  private void failUnclosed(Lexeme opener, boolean incomplete) {
    String message =
        switch (opener.type()) {
          case PROCEDURE -> "the heading of this procedure needs a `;` or `$` after it";
          case BEGIN -> "this `begin` is never closed by `end`";
          case LGROUP -> "this `<<` is never closed by `>>`";
          default -> "this " + opener.describe() + " is never closed";
        };
    fail(opener, message, incomplete);
  }

  private void fail(Lexeme token, String message, boolean incomplete) {
    if (firstError == null) {
      firstError = scanner.error(token.start(), message, incomplete);
    }
  }
}

package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.ACTION;
import static glm.syntax.parser.GlmParser.ASSIGN;
import static glm.syntax.parser.GlmParser.BEGIN;
import static glm.syntax.parser.GlmParser.COLON;
import static glm.syntax.parser.GlmParser.COMMA;
import static glm.syntax.parser.GlmParser.COMMAND;
import static glm.syntax.parser.GlmParser.DECLARE;
import static glm.syntax.parser.GlmParser.DO;
import static glm.syntax.parser.GlmParser.END;
import static glm.syntax.parser.GlmParser.EOF;
import static glm.syntax.parser.GlmParser.FOR;
import static glm.syntax.parser.GlmParser.FORALL;
import static glm.syntax.parser.GlmParser.FOREACH;
import static glm.syntax.parser.GlmParser.GOTO;
import static glm.syntax.parser.GlmParser.IN;
import static glm.syntax.parser.GlmParser.INFIX;
import static glm.syntax.parser.GlmParser.LABEL;
import static glm.syntax.parser.GlmParser.LBRACE;
import static glm.syntax.parser.GlmParser.LET;
import static glm.syntax.parser.GlmParser.LGROUP;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.MINUS;
import static glm.syntax.parser.GlmParser.MODE;
import static glm.syntax.parser.GlmParser.MODE_PREFIX;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.PLUS;
import static glm.syntax.parser.GlmParser.PROCEDURE;
import static glm.syntax.parser.GlmParser.RBRACE;
import static glm.syntax.parser.GlmParser.RGROUP;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.SLASH;
import static glm.syntax.parser.GlmParser.STEP;
import static glm.syntax.parser.GlmParser.STRING;
import static glm.syntax.parser.GlmParser.SUCH_THAT;
import static glm.syntax.parser.GlmParser.TERMINATOR;
import static glm.syntax.parser.GlmParser.WHERE;
import static glm.syntax.parser.GlmParser.WHILE;

import glm.syntax.Place;
import glm.syntax.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Decides from its neighbours whether each word of a statement is a keyword or a name, so that
 * scripts may have variables called {@code order}, {@code sum} or {@code mass}. It also spells out
 * the product in {@code 3x}.
 */
final class Keywords {
  /** How a command can be told from a name with the same spelling. */
  private enum Form {
    /** Never a name at the start of a statement, unless assigned to. */
    ALWAYS,
    /** Followed by its arguments, which may be in brackets. */
    DECLARATION,
    /** A likely name for an array, so a command only when no bracket follows. */
    RARE,
    /** Stands alone. */
    BARE,
    NONE
  }

  private final Source source;
  private final ReaderHost host;
  private final Lexemes input;
  private final Lexemes output;

  /** The types of the open brackets, and of the loops whose headings are being read. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private int at;
  private Lexeme previous = new Lexeme(TERMINATOR, ";", 0, 0);

  private Keywords(Source source, ReaderHost host, Lexemes input) {
    this.source = source;
    this.host = host;
    this.input = input;
    this.output = new Lexemes();
  }

  /** The parser's tokens for a whole statement; its terminator becomes the end of input. */
  static Lexemes resolve(Source source, ReaderHost host, Lexemes statement) {
    return new Keywords(source, host, statement).resolve();
  }

  static boolean isCommand(Lexeme token) {
    return token.type() == NAME && form(token.text()) != Form.NONE;
  }

  /** Whether this word may follow a complete operand. */
  static boolean continuesExpression(Lexeme token, Notation notation) {
    return token.type() == NAME && (notation.isInfix(token.text()) || isAction(token.text()));
  }

  private Lexemes resolve() {
    while (at < input.size() - 1) {
      Lexeme token = input.get(at++);
      if (token.type() == NAME && isProcedureType(token.text()) && ahead(0).type() == PROCEDURE) {
        continue;
      }
      switch (token.type()) {
        case NAME -> emit(word(token));
        case FOR -> emit(loop(token));
        case MODE -> emit(previous.precedesStatement() ? token : token.as(MODE_PREFIX));
        case NUMBER -> emitNumber(token);
        default -> emit(token);
      }
    }
    output.add(input.get(at).as(EOF));
    return output;
  }

  /** After an operand, the point of {@code .5} is a cons. */
  private void emitNumber(Lexeme number) {
    if (previous.endsOperand() && number.text().charAt(0) == '.') {
      emit(new Lexeme(INFIX, ".", number.start(), number.start() + 1));
      emit(new Lexeme(NUMBER, number.text().substring(1), number.start() + 1, number.end()));
    } else {
      emit(number);
    }
  }

  private void emit(Lexeme token) {
    if (token.startsOperand() && (previous.type() == NAME || previous.type() == NUMBER)) {
      juxtapose(token);
    }
    switch (token.type()) {
      case LPAREN, LBRACE, LGROUP, BEGIN, FOR, FOREACH, FORALL, WHILE -> open.push(token.type());
      case RPAREN, RBRACE, RGROUP, END, DO, ACTION, LET -> open.poll();
      default -> {}
    }
    output.add(token);
    previous = token;
  }

  private void juxtapose(Lexeme token) {
    boolean product = previous.type() == NUMBER;
    if (product && (token.type() == NUMBER || token.type() == STRING)) {
      return;
    }
    if (product) {
      output.add(new Lexeme(INFIX, "*", token.start(), token.start()));
    }
    boolean arguments = !product && (token.type() == LPAREN || token.type() == LBRACE);
    if (!arguments && onLaterLine(source, previous, token)) {
      host.warn(
          new Place(source, previous.end()),
          "a `;` or `$` seems to be missing here: "
              + previous.describe()
              + (product ? " is multiplied by " : " is applied to ")
              + token.describe()
              + " on a later line");
    }
  }

  static boolean onLaterLine(Source source, Lexeme first, Lexeme second) {
    for (int offset = first.end(); offset < second.start(); offset++) {
      if (source.text().charAt(offset) == '\n') {
        return true;
      }
    }
    return false;
  }

  private Lexeme loop(Lexeme token) {
    if (ahead(1).type() == ASSIGN) {
      return token;
    }
    if (ahead(0).isName("all") || ahead(0).isName("each")) {
      return joined(ahead(0).isName("all") ? FORALL : FOREACH, token);
    }
    return ahead(1).isName("in") || ahead(1).isName("on") ? token.as(FOREACH) : token;
  }

  /** One token for a keyword of two words. */
  private Lexeme joined(int type, Lexeme first) {
    Lexeme second = input.get(at++);
    return new Lexeme(type, first.text() + " " + second.text(), first.start(), second.end());
  }

  private Lexeme word(Lexeme token) {
    if (previous.endsOperand()) {
      return wordAfterOperand(token);
    }
    if (previous.precedesStatement()) {
      return wordStartingStatement(token);
    }
    boolean writes =
        token.isName("write") && (ahead(0).type() == STRING || ahead(0).type() == NAME);
    return writes ? token.as(COMMAND) : token;
  }

  private Lexeme wordAfterOperand(Lexeme token) {
    String word = token.text();
    Lexeme spelt = speltOperator(token);
    if (spelt != null && ahead(0).startsOperand() && ahead(0).type() != LPAREN) {
      return spelt;
    }
    if (host.notation().isInfix(word)
        && (previous.type() != NAME || ahead(0).startsExpression() && !hasArgumentsAhead())) {
      return token.as(INFIX);
    }
    if ((within(FOR) || within(FOREACH)) && isAction(word)) {
      return token.as(ACTION);
    }
    if (within(FOR) && word.equals("step")) {
      return token.as(STEP);
    }
    if (within(FOREACH) && (word.equals("in") || word.equals("on"))) {
      return token.as(IN);
    }
    if (within(FORALL) && word.equals("such") && ahead(0).isName("that")) {
      return joined(SUCH_THAT, token);
    }
    boolean rules =
        word.equals("let") || word.equals("match") || word.equals("clear") || word.equals("saveas");
    return within(FORALL) && rules ? token.as(LET) : token;
  }

  /** Whether {@code (a,b)} follows, which is no operand, as in {@code first divide(a,b)}. */
  private boolean hasArgumentsAhead() {
    int depth = 0;
    for (int distance = 0; ahead(0).type() == LPAREN && (distance == 0 || depth > 0); distance++) {
      switch (ahead(distance).type()) {
        case LPAREN, LBRACE, LGROUP, BEGIN -> depth++;
        case RPAREN, RBRACE, RGROUP, END -> depth--;
        case WHERE -> {
          return false;
        }
        case COMMA -> {
          if (depth == 1) {
            return true;
          }
        }
        default -> {}
      }
    }
    return false;
  }

  /** The operator that a word such as {@code plus} spells out, if any. */
  private static @Nullable Lexeme speltOperator(Lexeme word) {
    String sign =
        switch (word.text()) {
          case "plus" -> "+";
          case "difference" -> "-";
          case "times" -> "*";
          case "quotient" -> "/";
          case "expt" -> "^";
          case "equal" -> "=";
          case "geq" -> ">=";
          case "greaterp" -> ">";
          case "leq" -> "<=";
          case "lessp" -> "<";
          default -> null;
        };
    if (sign == null) {
      return null;
    }
    int type =
        sign.equals("+") ? PLUS : sign.equals("-") ? MINUS : sign.equals("/") ? SLASH : INFIX;
    return new Lexeme(type, sign, word.start(), word.end());
  }

  private Lexeme wordStartingStatement(Lexeme token) {
    Lexeme next = ahead(0);
    if (next.type() == COLON && !within(FOR)) {
      at++;
      return token.as(LABEL);
    }
    if (token.isName("go") && next.type() == NAME) {
      return next.isName("to") && ahead(1).type() == NAME ? joined(GOTO, token) : token.as(GOTO);
    }
    boolean declares = token.isName("scalar") || token.isName("integer") || token.isName("real");
    if (declares && next.type() == NAME) {
      return token.as(DECLARE);
    }
    Form form = host.notation().isCommand(token.text()) ? Form.RARE : form(token.text());
    return isCommandHere(form, next) ? token.as(COMMAND) : token;
  }

  private boolean isCommandHere(Form form, Lexeme next) {
    boolean operator =
        switch (next.type()) {
          case ASSIGN, INFIX, SLASH, WHERE -> true;
          default -> false;
        };
    if (form == Form.NONE || operator) {
      return false;
    }
    if (form == Form.ALWAYS) {
      return true;
    }
    if (form == Form.BARE) {
      return next.type() != LPAREN && next.type() != PLUS && next.type() != MINUS;
    }
    if (next.type() == LPAREN) {
      return form == Form.DECLARATION && !operatorFollowsBrackets();
    }
    return next.startsOperand();
  }

  /** Whether the text ahead is like {@code (1):=2}, which no declaration could be. */
  private boolean operatorFollowsBrackets() {
    int depth = 0;
    int distance = 0;
    do {
      int type = ahead(distance++).type();
      if (type == LPAREN || type == RPAREN) {
        depth += type == LPAREN ? 1 : -1;
      }
    } while (depth > 0);
    return switch (ahead(distance).type()) {
      case ASSIGN, INFIX, PLUS, MINUS, SLASH -> true;
      default -> false;
    };
  }

  private boolean within(int type) {
    return !open.isEmpty() && open.element() == type;
  }

  private Lexeme ahead(int distance) {
    return input.get(Math.min(at + distance, input.size() - 1));
  }

  private static boolean isAction(String word) {
    return switch (word) {
      case "sum", "product", "collect", "join", "conc" -> true;
      default -> false;
    };
  }

  private static boolean isProcedureType(String word) {
    return switch (word) {
      case "integer", "real", "expr", "inline", "smacro" -> true;
      default -> false;
    };
  }

  private static Form form(String word) {
    return switch (word) {
      case "write", "let", "match", "clear", "clearrules", "saveas" -> Form.ALWAYS;
      case "operator", "array", "matrix", "depend", "nodepend", "linear", "noncom" ->
          Form.DECLARATION;
      case "symmetric", "antisymmetric", "even", "odd", "nonzero", "realvalued", "notrealvalued" ->
          Form.DECLARATION;
      case "factor", "remfac", "order", "korder", "weight", "wtlevel", "on", "off" ->
          Form.DECLARATION;
      case "in", "in_tex", "out", "shut", "load_package", "share" -> Form.DECLARATION;
      case "defid", "defindex", "mathstyle" -> Form.DECLARATION;
      case "load", "infix", "precedence", "define" -> Form.RARE;
      case "vector", "index", "mass", "mshell", "remind", "nospur" -> Form.RARE;
      case "remember" -> Form.DECLARATION;
      case "listargp", "print_indexed", "selfconjugate", "complex_conjugates", "unset" -> Form.RARE;
      case "resetreduce" -> Form.BARE;
      case "showtime", "bye", "quit", "pause", "cont", "help", "plotreset", "plotshow" -> Form.BARE;
      default -> Form.NONE;
    };
  }
}

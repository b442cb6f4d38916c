package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.INFIX;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.PLUS;
import static glm.syntax.parser.GlmParser.PRODUCT;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.TERMINATOR;

import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Source;
import glm.syntax.SyntaxError;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a term such as {@code 3/2*x**2*df(u,x)} as one token. A formula that a program has written
 * repeats a few factors very many times, so each is parsed once, and the terms share its tree.
 */
final class Products {
  private static final int LONGEST_FACTOR = 200;

  private final Source source;
  private final ReaderHost host;
  private final Scanner scanner;
  private final Nodes nodes;
  private final char[] text;

  /** By spelling; empty for what is no plain factor. */
  private final Map<String, Optional<Expr>> factors = new HashMap<>();

  private final char[] spelling = new char[LONGEST_FACTOR + 2];
  private int length;
  private int at;

  Products(Source source, ReaderHost host, Scanner scanner) {
    this.source = source;
    this.host = host;
    this.scanner = scanner;
    this.nodes = new Nodes(source, host);
    this.text = scanner.characters();
  }

  /** The whole term after a sign, or null if it must be read token by token. */
  @Nullable Lexeme next() {
    int start = scanner.offset();
    at = start;
    Expr product = quotient();
    while (product != null && text[at] == '*') {
      int sign = at++;
      Expr right = quotient();
      product = right == null ? null : new Expr.Binary(source, sign, Infix.TIMES, product, right);
    }
    scanner.moveTo(product == null ? start : at);
    return product == null ? null : new Lexeme(PRODUCT, "", start, at, product);
  }

  private @Nullable Expr quotient() {
    Expr quotient = factor();
    while (quotient != null && text[at] == '/') {
      int sign = at++;
      Expr right = factor();
      quotient =
          right == null ? null : new Expr.Binary(source, sign, Infix.DIVIDE, quotient, right);
    }
    return quotient;
  }

  private @Nullable Expr factor() {
    while (at < text.length && isBlank(text[at])) {
      at++;
    }
    int start = at;
    if (!spell()) {
      return null;
    }
    String key = new String(spelling, 0, length);
    if (isWholeNumber()) {
      return nodes.numeral(new Lexeme(NUMBER, key, start, at));
    }
    Optional<Expr> known = factors.get(key);
    if (known == null) {
      known = Optional.ofNullable(parse(start, at));
      factors.put(key, known);
    }
    return known.orElse(null);
  }

  /** Copies a factor, less the line breaks beside its signs, and stops at the sign after it. */
  private boolean spell() {
    int depth = 0;
    int count = 0;
    for (int i = at; i + 1 < text.length && count < LONGEST_FACTOR; i++) {
      char c = text[i];
      if (c == '*' && text[i + 1] == '*') {
        spelling[count++] = text[i++];
      } else if (c == '\n' && isSign(text[i - 1]) != isSign(text[i + 1])) {
        continue;
      } else if (c == '(' || c == ')' && depth > 0) {
        depth += c == '(' ? 1 : -1;
      } else if (!isInWord(c) && !isBlank(c) && c != '^') {
        if (depth == 0 || "*/+-,".indexOf(c) < 0) {
          endAt(i, count);
          return depth == 0 && length > 0 && "*/+-,)};$".indexOf(c) >= 0;
        }
      }
      spelling[count++] = c;
    }
    return false;
  }

  private void endAt(int sign, int count) {
    at = sign;
    length = count;
    while (length > 0 && isBlank(spelling[length - 1])) {
      length--;
    }
  }

  private boolean isWholeNumber() {
    for (int i = 0; i < length; i++) {
      if (!Scanner.isDigit(spelling[i])) {
        return false;
      }
    }
    return true;
  }

  /** Null unless this is a number, a name or a call, perhaps to a power. */
  private @Nullable Expr parse(int start, int end) {
    Lexemes tokens = new Lexemes();
    // After a sign, no word is a command.
    Lexeme before = new Lexeme(PLUS, "+", start, start);
    tokens.add(before);
    scanner.moveTo(start);
    try {
      int depth = 0;
      int powers = 0;
      for (Lexeme token = scanner.next(); token.start() != end; token = scanner.next()) {
        powers += depth == 0 && token.type() == INFIX ? 1 : 0;
        if (token.end() > end || powers > 1 || depth == 0 && !mayFollow(before, token)) {
          return null;
        }
        depth += token.type() == LPAREN ? 1 : token.type() == RPAREN ? -1 : 0;
        tokens.add(token);
        before = token;
      }
      tokens.add(new Lexeme(TERMINATOR, ";", end, end));
      return StatementParser.parse(source, host, Keywords.resolve(source, host, tokens), true);
    } catch (SyntaxError reportedLater) {
      return null;
    }
  }

  private static boolean mayFollow(Lexeme before, Lexeme token) {
    return switch (token.type()) {
      case NAME, NUMBER -> !before.endsOperand();
      case LPAREN -> before.type() == NAME || before.type() == INFIX;
      default -> token.is(INFIX, "**") || token.is(INFIX, "^");
    };
  }

  private static boolean isInWord(char c) {
    return Scanner.isLetter(c) || Scanner.isDigit(c) || c == '.';
  }

  private static boolean isSign(char c) {
    return c == '*' || c == '^' || c == '(' || c == ')' || c == ',';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\n';
  }
}

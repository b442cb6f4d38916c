package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.ASSIGN;
import static glm.syntax.parser.GlmParser.BEGIN;
import static glm.syntax.parser.GlmParser.COLON;
import static glm.syntax.parser.GlmParser.COMMA;
import static glm.syntax.parser.GlmParser.DO;
import static glm.syntax.parser.GlmParser.ELSE;
import static glm.syntax.parser.GlmParser.END;
import static glm.syntax.parser.GlmParser.EOF;
import static glm.syntax.parser.GlmParser.FOR;
import static glm.syntax.parser.GlmParser.FORALL;
import static glm.syntax.parser.GlmParser.FOREACH;
import static glm.syntax.parser.GlmParser.GOTO;
import static glm.syntax.parser.GlmParser.IF;
import static glm.syntax.parser.GlmParser.INFIX;
import static glm.syntax.parser.GlmParser.LBRACE;
import static glm.syntax.parser.GlmParser.LGROUP;
import static glm.syntax.parser.GlmParser.LPAREN;
import static glm.syntax.parser.GlmParser.MINUS;
import static glm.syntax.parser.GlmParser.MODE;
import static glm.syntax.parser.GlmParser.NAME;
import static glm.syntax.parser.GlmParser.NOT;
import static glm.syntax.parser.GlmParser.NUMBER;
import static glm.syntax.parser.GlmParser.PLUS;
import static glm.syntax.parser.GlmParser.PROCEDURE;
import static glm.syntax.parser.GlmParser.QUOTE;
import static glm.syntax.parser.GlmParser.RBRACE;
import static glm.syntax.parser.GlmParser.REPEAT;
import static glm.syntax.parser.GlmParser.RETURN;
import static glm.syntax.parser.GlmParser.RGROUP;
import static glm.syntax.parser.GlmParser.RPAREN;
import static glm.syntax.parser.GlmParser.SLASH;
import static glm.syntax.parser.GlmParser.STRING;
import static glm.syntax.parser.GlmParser.TERMINATOR;
import static glm.syntax.parser.GlmParser.THEN;
import static glm.syntax.parser.GlmParser.TILDE;
import static glm.syntax.parser.GlmParser.UNTIL;
import static glm.syntax.parser.GlmParser.WHERE;
import static glm.syntax.parser.GlmParser.WHILE;

import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SyntaxError;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Cuts text into tokens. Only reserved words are told from names here; see {@link Keywords}. */
final class Scanner {
  /** How a name or number that is too long for its line goes on. */
  private static final String CONTINUATION = "\\\n";

  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final Source source;
  private final String text;
  private final ReaderHost host;
  private final char[] characters;
  private final RecentWords recent;

  /** The tokens of a superscript that are yet to be given. */
  private final Deque<Lexeme> raised = new ArrayDeque<>();

  private int at;
  private boolean foldsCase;
  private boolean warnedOfPasting;

  /** Whether the number being read may go on after a line end. */
  private boolean continued;

  Scanner(Source source, ReaderHost host) {
    this.source = source;
    this.text = source.text();
    this.host = host;
    this.characters = text.toCharArray();
    this.recent = new RecentWords(characters);
  }

  int offset() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  char[] characters() {
    return characters;
  }

  void startStatement() {
    foldsCase = host.foldsCase();
  }

  /** The next token. After an error, scanning can go on beyond the text at fault. */
  Lexeme next() {
    Lexeme token = nextOfData();
    while (token.type() == NAME && isComment(token.text())) {
      skipComment(token.start());
      token = nextOfData();
    }
    if (token.type() == QUOTE) {
      var datum = new DatumReader(this).read();
      return new Lexeme(QUOTE, "'", token.start(), at, datum);
    }
    return token;
  }

  private static boolean isComment(String word) {
    return word.length() == "comment".length() && word.equalsIgnoreCase("comment");
  }

  /** The next token, where {@code comment} is only a name and a quote stands alone. */
  Lexeme nextOfData() {
    if (!raised.isEmpty()) {
      return raised.remove();
    }
    skipBlanks();
    if (at >= characters.length) {
      return new Lexeme(EOF, "", at, at);
    }
    char c = characters[at];
    if (isLetter(c) || c == '!' || c > '~' && !pastedLetters().isEmpty()) {
      return word();
    }
    if (c == '0' && charAt(at + 1) == 'x' && isHexadecimal(charAt(at + 2))) {
      return hexadecimal();
    }
    if (isDigit(c) || c == '.' && isDigit(charAt(at + 1))) {
      return number();
    }
    return symbol(c);
  }

  SyntaxError error(int offset, String message, boolean incomplete) {
    return new SyntaxError(new Place(source, offset), message, incomplete);
  }

  private Lexeme symbol(char c) {
    char second = plain(charAt(at + 1));
    return switch (c) {
      case '(' -> take(LPAREN, "(");
      case ')' -> take(RPAREN, ")");
      case '{' -> take(LBRACE, "{");
      case '}' -> take(RBRACE, "}");
      case ',' -> take(COMMA, ",");
      case ';' -> take(TERMINATOR, ";");
      case '$' -> take(TERMINATOR, "$");
      case '+' -> take(PLUS, "+");
      case '-' -> take(MINUS, "-");
      case '/' -> second == '/' ? take(INFIX, "//") : take(SLASH, "/");
      case '^' -> take(INFIX, "^");
      case '\'' -> take(QUOTE, "'");
      case '*' -> take(INFIX, second != '*' ? "*" : charAt(at + 2) == '*' ? "***" : "**");
      case '.' -> take(INFIX, second == '.' ? ".." : ".");
      case '=' -> take(INFIX, second == '>' ? "=>" : "=");
      case '~' -> take(TILDE, second == '~' ? "~~" : "~");
      case ':' -> second == '=' ? take(ASSIGN, ":=") : take(COLON, ":");
      case '<' -> second == '<' ? take(LGROUP, "<<") : take(INFIX, second == '=' ? "<=" : "<");
      case '>' -> second == '>' ? take(RGROUP, ">>") : take(INFIX, second == '=' ? ">=" : ">");
      case '"' -> string(false);
      default -> pasted(c);
    };
  }

  private Lexeme take(int type, String spelling) {
    int start = at;
    at += spelling.length();
    return new Lexeme(type, spelling, start, at);
  }

  private Lexeme pasted(char c) {
    if (Pasted.lowered(c) != 0) {
      return superscript();
    }
    String relation = Pasted.relation(c);
    if (!relation.isEmpty()) {
      return new Lexeme(INFIX, relation, at, ++at);
    }
    char plain = plain(c);
    if (plain == c) {
      throw strayCharacter();
    }
    if (!warnedOfPasting) {
      warnedOfPasting = true;
      host.warn(
          new Place(source, at),
          "typeset signs and quotes, as pasted from a PDF, are read as the plain - * ^ ~ and \"");
    }
    return plain == '"' ? string(true) : symbol(plain);
  }

  /** The character that was typed where a typeset listing shows this one. */
  private static char plain(char c) {
    return c <= '~' ? c : Pasted.sign(c);
  }

  /** Reads a superscript as a power in brackets, of which it gives the first token. */
  private Lexeme superscript() {
    int start = at;
    StringBuilder exponent = new StringBuilder("(");
    while (Pasted.lowered(charAt(at)) != 0) {
      exponent.append(Pasted.lowered(text.charAt(at++)));
    }
    exponent.append(Pasted.multipliesAfterPower(text, start, at) ? ")*" : ")");
    Scanner inner = new Scanner(new Source("", exponent.toString()), host);
    for (Lexeme token = inner.next(); token.type() != EOF; token = inner.next()) {
      raised.add(new Lexeme(token.type(), token.text(), start, start));
    }
    return new Lexeme(INFIX, "^", start, at);
  }

  /** The letters that the next character stands for, if it is not one of those that are typed. */
  private String pastedLetters() {
    return charAt(at) <= '~' ? "" : Pasted.letters(text.codePointAt(at));
  }

  private SyntaxError strayCharacter() {
    int start = at;
    int code = text.codePointAt(at);
    at += Character.charCount(code);
    return error(start, Pasted.stray(code), false);
  }

  private Lexeme string(boolean typeset) {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '"' && charAt(at) == '"') {
        at++;
      } else if (c == '"' || typeset && plain(c) == '"') {
        return new Lexeme(STRING, content.toString(), start, at);
      }
      content.append(c);
    }
    throw error(start, "this string is never closed", true);
  }

  /** Most words are plain ASCII in small letters, and need no copying character by character. */
  private Lexeme word() {
    int start = at;
    int end = at;
    char next = charAt(end);
    while (next >= 'a' && next <= 'z' || isDigit(next)) {
      next = charAt(++end);
    }
    if (isLetter(next) || next == '!' || next == '\\' || next > '~') {
      return unusualWord();
    }
    at = end;
    String word = recent.between(start, end);
    return new Lexeme(reservedType(word), word, start, end);
  }

  private Lexeme unusualWord() {
    int start = at;
    StringBuilder name = new StringBuilder();
    boolean pasted = false;
    while (true) {
      char c = charAt(at);
      String letters = pastedLetters();
      if (isLetter(c) || isDigit(c)) {
        name.append(foldsCase ? Character.toLowerCase(c) : c);
      } else if (c == '!') {
        name.append(escaped());
      } else if (letters.isEmpty()) {
        break;
      } else {
        pasted = true;
        name.append(foldsCase ? letters.toLowerCase(Locale.ROOT) : letters);
        at += Character.isHighSurrogate(c) ? 1 : 0;
      }
      at = after(at);
    }
    String word = name.toString();
    if (pasted) {
      warnIfRunTogether(start, word);
    }
    return new Lexeme(reservedType(word), word, start, at);
  }

  /** Moves to the character after a {@code !}, and gives it. */
  private String escaped() {
    if (at + 1 == text.length()) {
      throw error(at++, "`!` needs a character to escape", false);
    }
    int code = text.codePointAt(at + 1);
    at += Character.charCount(code);
    return Character.toString(code);
  }

  /** On paper a Greek letter beside another letter is as likely a product as a name. */
  private void warnIfRunTogether(int start, String word) {
    int before = 0;
    for (int offset = start; offset < at; offset += Character.charCount(before)) {
      int code = text.codePointAt(offset);
      if (Character.isLetter(code) && Pasted.isGreek(before)
          || Character.isLetter(before) && Pasted.isGreek(code)) {
        String written = text.substring(start, at);
        host.warn(
            new Place(source, start),
            "`" + written + "` is read as the one name " + word + "; a product needs a *");
        return;
      }
      before = code;
    }
  }

  /** The offset of the character that follows one of a name or a number. */
  private int after(int offset) {
    if (charAt(offset + 1) != '\\' || !text.startsWith(CONTINUATION, offset + 1)) {
      return offset + 1;
    }
    continued = true;
    return offset + 1 + CONTINUATION.length();
  }

  private static int reservedType(String word) {
    return switch (word) {
      case "begin" -> BEGIN;
      case "end" -> END;
      case "if" -> IF;
      case "then" -> THEN;
      case "else" -> ELSE;
      case "for" -> FOR;
      case "foreach" -> FOREACH;
      case "forall" -> FORALL;
      case "while" -> WHILE;
      case "do" -> DO;
      case "repeat" -> REPEAT;
      case "until" -> UNTIL;
      case "goto" -> GOTO;
      case "return" -> RETURN;
      case "procedure", "matrixproc", "listproc" -> PROCEDURE;
      case "where" -> WHERE;
      case "not" -> NOT;
      case "symbolic", "lisp", "algebraic" -> MODE;
      default -> NAME;
    };
  }

  private Lexeme number() {
    int start = at;
    continued = false;
    skipDigits();
    if (charAt(at) == '.' && isDecimalPoint()) {
      at = after(at);
      skipDigits();
    }
    if (isExponent(at)) {
      at = after(after(at));
      skipDigits();
    }
    String digits = recent.between(start, at);
    return new Lexeme(NUMBER, continued ? digits.replace(CONTINUATION, "") : digits, start, at);
  }

  /** Tells {@code 1.5}, {@code 1.e3} and {@code 1.*x} from {@code 1..2} and {@code 1.{}}. */
  private boolean isDecimalPoint() {
    char next = charAt(at + 1);
    return next != '.' && next != '{';
  }

  private boolean isExponent(int offset) {
    if (charAt(offset) != 'e' && charAt(offset) != 'E') {
      return false;
    }
    char next = charAt(after(offset));
    return isDigit(next == '+' || next == '-' ? charAt(after(after(offset))) : next);
  }

  private Lexeme hexadecimal() {
    int start = at;
    at += 2;
    while (isHexadecimal(charAt(at))) {
      at++;
    }
    return new Lexeme(
        NUMBER, new BigInteger(text.substring(start + 2, at), 16).toString(), start, at);
  }

  private static boolean isHexadecimal(char c) {
    return isDigit(c) || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F';
  }

  private void skipDigits() {
    while (isDigit(charAt(at))) {
      at = after(at);
    }
  }

  private void skipBlanks() {
    while (at < characters.length) {
      char c = characters[at];
      if (isBlank(c) || c == '\\' && at > 0 && text.startsWith("-" + CONTINUATION, at - 1)) {
        at++;
      } else if (c == '%') {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() : lineEnd;
      } else if (c == '/' && charAt(at + 1) == '*') {
        skipBracketedComment();
      } else {
        return;
      }
    }
  }

  private void skipBracketedComment() {
    int start = at;
    int close = text.indexOf("*/", at + 2);
    at = close < 0 ? text.length() : close + 2;
    if (close < 0) {
      throw error(start, "this `/*` comment is never closed by `*/`", true);
    }
  }

  private void skipComment(int start) {
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == ';' || c == '$') {
        return;
      }
    }
    throw error(start, "this comment is never ended by `;` or `$`", true);
  }

  private char charAt(int offset) {
    return offset < characters.length ? characters[offset] : '\0';
  }

  private static boolean isBlank(char c) {
    if (c <= '~') {
      return c == ' ' || c >= '\t' && c <= '\r' || c == DOS_END_OF_FILE;
    }
    return Character.isSpaceChar(c) || c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK;
  }

  static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

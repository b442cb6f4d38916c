package glm.syntax.parser;

import glm.syntax.Datum;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SyntaxError;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;

/** Makes those nodes of the syntax tree that take more than a constructor call in the grammar. */
final class Nodes {
  private static final int DIGITS_IN_A_LONG = 18;
  private static final int MAX_EXPONENT_BITS = 30;

  private final Source source;
  private final ReaderHost host;
  private final Map<String, BigInteger> integers = new HashMap<>();

  Nodes(Source source, ReaderHost host) {
    this.source = source;
    this.host = host;
  }

  Place at(Token token) {
    return new Place(source, token.getStartIndex());
  }

  void warn(Place place, String message) {
    host.warn(place, message);
  }

  Expr name(Token name) {
    return new Expr.Name(at(name), name.getText());
  }

  Expr tilde(Token tilde, Token name) {
    return new Expr.Tilde(at(tilde), name.getText(), tilde.getText().length() > 1);
  }

  Expr quote(Token quote) {
    return new Expr.Quote(at(quote), (Datum) content(quote));
  }

  static Expr product(Token product) {
    return (Expr) content(product);
  }

  private static Object content(Token token) {
    return Objects.requireNonNull(((Lexeme) token).content());
  }

  Expr inMode(Token mode, Expr body) {
    return mode.getText().equals("algebraic")
        ? new Expr.Algebraic(at(mode), body)
        : new Expr.Symbolic(at(mode), body);
  }

  Expr bracketed(Token open, List<Expr> items) {
    if (items.isEmpty()) {
      return new Expr.Quote(at(open), new Datum.Items(List.of(), null));
    }
    return items.size() == 1 ? items.get(0) : new Expr.Tuple(at(open), items);
  }

  /** A call; {@code freeof(a,b)} and its kin read as their infix forms. */
  Expr call(Expr head, List<Expr> arguments) {
    if (arguments.size() == 2 && head instanceof Expr.Name name) {
      Infix infix = Chain.infix(name.text());
      // Scripts are fond of eq as the name of an array of equations.
      if (infix != null && infix != Infix.EQ) {
        return new Expr.Binary(head.place(), infix, arguments.get(0), arguments.get(1));
      }
    }
    return new Expr.Call(head.place(), head, arguments);
  }

  /** A command; {@code depend(u,x)} reads as {@code depend u,x}. */
  Expr.Command command(Token word, List<Expr> arguments) {
    boolean bracketed = arguments.size() == 1 && arguments.get(0) instanceof Expr.Tuple;
    List<Expr> items = bracketed ? ((Expr.Tuple) arguments.get(0)).items() : arguments;
    return new Expr.Command(at(word), word.getText(), items);
  }

  static Expr.Action action(Token word) {
    return switch (word.getText()) {
      case "do" -> Expr.Action.DO;
      case "sum" -> Expr.Action.SUM;
      case "product" -> Expr.Action.PRODUCT;
      case "collect" -> Expr.Action.COLLECT;
      default -> Expr.Action.JOIN;
    };
  }

  Expr numeral(Token number) {
    String digits = number.getText();
    BigInteger known = integers.get(digits);
    if (known != null) {
      return new Expr.Numeral(at(number), known, 0, false);
    }
    int marker = Math.max(digits.indexOf('e'), digits.indexOf('E'));
    int exponent = 0;
    if (marker >= 0) {
      BigInteger written = new BigInteger(digits.substring(marker + 1));
      if (written.bitLength() > MAX_EXPONENT_BITS) {
        throw new SyntaxError(at(number), "the exponent of this number is too large");
      }
      exponent = written.intValue();
      digits = digits.substring(0, marker);
    }
    int point = digits.indexOf('.');
    if (point >= 0) {
      exponent -= digits.length() - point - 1;
      digits = digits.substring(0, point) + digits.substring(point + 1);
    }
    return new Expr.Numeral(at(number), shared(digits), exponent, marker >= 0 || point >= 0);
  }

  /** Generated sums repeat a few exponents and coefficients very many times. */
  private BigInteger shared(String digits) {
    BigInteger value = integers.get(digits);
    if (value == null) {
      value = integer(digits);
      integers.put(digits, value);
    }
    return value;
  }

  /** Halves long numerals, since BigInteger's own conversion is quadratic. */
  private static BigInteger integer(String digits) {
    if (digits.length() <= DIGITS_IN_A_LONG) {
      return BigInteger.valueOf(Long.parseLong(digits));
    }
    int half = digits.length() / 2;
    BigInteger scale = BigInteger.TEN.pow(digits.length() - half);
    return integer(digits.substring(0, half)).multiply(scale).add(integer(digits.substring(half)));
  }
}

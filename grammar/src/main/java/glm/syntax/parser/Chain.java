package glm.syntax.parser;

import static glm.syntax.parser.GlmParser.ASSIGN;
import static glm.syntax.parser.GlmParser.MINUS;
import static glm.syntax.parser.GlmParser.NOT;
import static glm.syntax.parser.GlmParser.PLUS;

import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A flat run of operands and operators, which it groups by Reduce's precedences. */
final class Chain {
  private final Nodes nodes;
  private final Notation notation;

  /** Each is an {@link Expr} or an operator's {@link Lexeme}. */
  private Object[] links = new Object[4];

  private int size;

  private int at;

  Chain(Nodes nodes, Notation notation) {
    this.notation = notation;
    this.nodes = nodes;
  }

  void add(Token operator) {
    append(operator);
  }

  void add(Expr operand) {
    append(operand);
  }

  private void append(Object link) {
    if (size == links.length) {
      links = Arrays.copyOf(links, 4 * size);
    }
    links[size++] = link;
  }

  Expr build() {
    return size == 1 ? (Expr) links[0] : expression(0);
  }

  /** The longest expression ahead whose operators are at the given level or tighter. */
  private Expr expression(int loosest) {
    Expr left = operand(loosest);
    boolean afterPower = false;
    while (at < size) {
      Lexeme token = (Lexeme) links[at];
      int level = notation.level(token.getText());
      if (level < loosest) {
        break;
      }
      Infix infix = infix(token.getText());
      if (afterPower && infix == Infix.POWER) {
        nodes.warn(
            nodes.at(token), "`a^b^c` groups to the left, as `(a^b)^c`; add brackets to say which");
      }
      left =
          switch (token.getType()) {
            case PLUS, MINUS -> sum(left, level);
            case ASSIGN -> new Expr.Assignment(takeOperator(), left, expression(level));
            default -> binary(left, token.getText(), infix, level);
          };
      afterPower = infix == Infix.POWER;
    }
    return left;
  }

  /** An operator that is no {@link Infix}, such as {@code mod}, reads as a call. */
  private Expr binary(Expr left, String spelling, @Nullable Infix infix, int level) {
    Place place = takeOperator();
    Expr right = expression(infix == Infix.CONS ? level : level + 1);
    return infix == null
        ? new Expr.Call(place, new Expr.Name(place, spelling), List.of(left, right))
        : new Expr.Binary(place, infix, left, right);
  }

  private Expr sum(Expr first, int level) {
    Place place = nodes.at((Lexeme) links[at]);
    List<Expr> terms = new ArrayList<>();
    terms.add(first);
    while (nextIs(PLUS) || nextIs(MINUS)) {
      if (nextIs(MINUS)) {
        terms.add(new Expr.Negation(takeOperator(), expression(level + 1)));
      } else {
        at++;
        terms.add(expression(level + 1));
      }
    }
    return new Expr.Sum(place, terms);
  }

  /** A prefix operator reaches no further than the operator before it: {@code 2^-2*12} is 3. */
  private Expr operand(int loosest) {
    if (!(links[at] instanceof Lexeme prefix)) {
      return (Expr) links[at++];
    }
    int type = prefix.type();
    Place place = takeOperator();
    return switch (type) {
      case NOT -> new Expr.Not(place, expression(Math.max(loosest, notation.level("and") + 1)));
      case MINUS ->
          new Expr.Negation(place, expression(Math.max(loosest, notation.level("-") + 1)));
      case PLUS -> operand(loosest);
      default ->
          new Expr.Binary(
              place,
              Infix.DIVIDE,
              new Expr.Numeral(place, BigInteger.ONE, 0, false),
              expression(Math.max(loosest, notation.level("/") + 1)));
    };
  }

  private boolean nextIs(int type) {
    return at < size && ((Lexeme) links[at]).getType() == type;
  }

  private Place takeOperator() {
    return nodes.at((Lexeme) links[at++]);
  }

  static @Nullable Infix infix(String spelling) {
    return switch (spelling) {
      case "*" -> Infix.TIMES;
      case "/" -> Infix.DIVIDE;
      case "^", "**", "***" -> Infix.POWER;
      case "." -> Infix.CONS;
      case ".." -> Infix.RANGE;
      case "=>" -> Infix.RULE;
      case "=" -> Infix.EQUAL;
      case ">=" -> Infix.GREATER_OR_EQUAL;
      case ">" -> Infix.GREATER;
      case "<=" -> Infix.LESS_OR_EQUAL;
      case "<" -> Infix.LESS;
      case "when" -> Infix.WHEN;
      case "or" -> Infix.OR;
      case "and" -> Infix.AND;
      case "member" -> Infix.MEMBER;
      case "memq" -> Infix.MEMQ;
      case "neq" -> Infix.NOT_EQUAL;
      case "eq" -> Infix.EQ;
      case "freeof" -> Infix.FREEOF;
      default -> null;
    };
  }
}

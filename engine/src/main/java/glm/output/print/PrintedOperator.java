package glm.output.print;

import glm.algebra.term.Form;
import org.jspecify.annotations.Nullable;

/** The heads that are printed as operators, from the loosest to the tightest. */
enum PrintedOperator {
  /** Stands for a position that needs no brackets. */
  NONE(""),
  COMMA(","),
  ASSIGN(" := "),
  RULE(" => "),
  WHEN(" when "),
  OR(" or "),
  AND(" and "),
  MEMBER(" member "),
  EQUAL("="),
  NOT_EQUAL(" neq "),
  GREATER_OR_EQUAL(">="),
  GREATER(">"),
  LESS_OR_EQUAL("<="),
  LESS("<"),
  FREEOF(" freeof "),
  RANGE(" .. "),
  PLUS(" + "),
  MINUS(" - "),
  TIMES("*"),
  QUOTIENT("/"),
  FRACTION("//"),
  POWER("**"),
  CONS(" . ");

  final String spelling;

  /** The spelling without its spaces. */
  final String sign;

  PrintedOperator(String spelling) {
    this.spelling = spelling;
    this.sign = spelling.strip();
  }

  /** Whether this operation needs brackets as an operand of another. */
  boolean isBracketedIn(PrintedOperator outer) {
    return ordinal() <= outer.ordinal();
  }

  /** The operator of a node, or null if it is printed as a call. */
  static @Nullable PrintedOperator of(Form.Node node) {
    int count = node.arguments().size();
    if (count < 2) {
      return count == 1 && node.head().equals("minus") ? MINUS : null;
    }
    return switch (node.head()) {
      case "plus" -> PLUS;
      case "times" -> TIMES;
      case "quotient" -> QUOTIENT;
      case "//" -> FRACTION;
      case "expt" -> POWER;
      case "setq" -> ASSIGN;
      case "replaceby" -> RULE;
      case "when" -> WHEN;
      case "or" -> OR;
      case "and" -> AND;
      case "member" -> MEMBER;
      case "equal" -> EQUAL;
      case "neq" -> NOT_EQUAL;
      case "geq" -> GREATER_OR_EQUAL;
      case "greaterp" -> GREATER;
      case "leq" -> LESS_OR_EQUAL;
      case "lessp" -> LESS;
      case "freeof" -> FREEOF;
      case "*interval*" -> RANGE;
      case "cons" -> CONS;
      default -> null;
    };
  }
}

package glm.output.print;

import glm.algebra.term.Form;
import java.util.List;

/**
 * The widths of the commonest forms in two dimensions, which spares setting them twice. Each is
 * what {@link InfixLayout#measure} would find.
 */
final class PlainWidth {
  /** Stands for the width of any other form. Sums of a line's worth of it still fit an int. */
  static final int UNKNOWN = 1 << 20;

  private PlainWidth() {}

  /** As an operand of some operator; at least {@link #UNKNOWN} if the form is not plain. */
  static int of(Form form, PrintedOperator outer) {
    if (form instanceof Form.Name name) {
      return name.text().length();
    }
    if (!(form instanceof Form.Node node)) {
      return ofNatural(form);
    }
    PrintedOperator operator = PrintedOperator.of(node);
    List<Form> operands = node.arguments();
    if (operator == null) {
      return isPlainCall(node)
          ? node.head().length() + 2 + joined(operands, PrintedOperator.COMMA)
          : UNKNOWN;
    }
    int brackets = operator.isBracketedIn(outer) ? 2 : 0;
    if (operator == PrintedOperator.POWER) {
      return brackets + of(operands.get(0), operator) + ofNatural(operands.get(1));
    }
    return operator == PrintedOperator.TIMES ? brackets + joined(operands, operator) : UNKNOWN;
  }

  private static boolean isPlainCall(Form.Node call) {
    return switch (call.head()) {
      case "df", "list", "mat", "~", "~~" -> false;
      default -> !call.arguments().isEmpty();
    };
  }

  private static int joined(List<Form> operands, PrintedOperator operator) {
    int width = -1;
    for (int i = 0, count = operands.size(); i < count && width < UNKNOWN; i++) {
      width += 1 + of(operands.get(i), operator);
    }
    return Math.min(width, UNKNOWN);
  }

  /** The digits of a natural number that fits a long. */
  static int ofNatural(Form form) {
    if (!(form instanceof Form.Whole whole)
        || whole.value().signum() < 0
        || whole.value().bitLength() >= Long.SIZE) {
      return UNKNOWN;
    }
    int digits = 1;
    for (long rest = whole.value().longValue(); rest >= 10; rest /= 10) {
      digits++;
    }
    return digits;
  }
}

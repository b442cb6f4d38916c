package glm.output.print;

import glm.algebra.term.Form;
import glm.base.switches.Switch;
import java.util.List;

/**
 * The widths of the commonest forms in two dimensions, which spares setting them twice. Each is
 * what {@link InfixLayout#measure} would find.
 */
final class PlainWidth {
  /** Stands for the width of any other form. Sums of a line's worth of it still fit an int. */
  static final int UNKNOWN = 1 << 20;

  private final boolean lowersVariables;

  PlainWidth(Style style) {
    lowersVariables = style.isOn(Switch.DFPRINT);
  }

  /**
   * As an operand of some operator; at least {@link #UNKNOWN} if the form is not plain.
   *
   * @param stacks whether a fraction that leads a product is set above and below a bar
   */
  int of(Form form, PrintedOperator outer, boolean stacks) {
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
      return brackets + of(operands.get(0), operator, false) + ofNatural(operands.get(1));
    }
    if (operands instanceof TermFactors factors) {
      return brackets + of(factors, stacks && brackets == 0);
    }
    return operator == PrintedOperator.TIMES ? brackets + joined(operands, operator) : UNKNOWN;
  }

  private int of(TermFactors factors, boolean stacks) {
    Form number = factors.number;
    int width = number == null ? -1 : ofNatural(number);
    if (stacks && number instanceof Form.Node fraction) {
      List<Form> parts = fraction.arguments();
      width = Math.max(ofNatural(parts.get(0)), ofNatural(parts.get(1))) + 2;
    }
    for (int i = 0; i < factors.powers.length && width < UNKNOWN; i++) {
      width += 1 + of(factors.powers[i]);
    }
    return Math.min(width, UNKNOWN);
  }

  int of(TermFactors.Power power) {
    if (power.plainWidth < 0) {
      power.plainWidth = of(power.shape, PrintedOperator.TIMES, false);
    }
    return power.plainWidth;
  }

  private boolean isPlainCall(Form.Node call) {
    return switch (call.head()) {
      case "list", "mat", "~", "~~" -> false;
      default -> !call.arguments().isEmpty() && !(lowersVariables && call.head().equals("df"));
    };
  }

  private int joined(List<Form> operands, PrintedOperator operator) {
    int width = -1;
    for (int i = 0, count = operands.size(); i < count && width < UNKNOWN; i++) {
      width += 1 + of(operands.get(i), operator, false);
    }
    return Math.min(width, UNKNOWN);
  }

  /** The digits of a natural number that fits a long. */
  private static int ofNatural(Form form) {
    if (!(form instanceof Form.Whole whole)
        || whole.value().signum() < 0
        || whole.value().bitLength() >= Long.SIZE) {
      return UNKNOWN;
    }
    long value = whole.value().longValue();
    int digits = 1;
    for (long least = 10; digits < 19 && value >= least; least *= 10) {
      digits++;
    }
    return digits;
  }
}

package glm.rewrite.simplify;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.rewrite.rules.PatternCompiler;
import glm.rewrite.rules.ProductRule;
import glm.rewrite.rules.RuleValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the order that a rule such as {@code eps^~n => 0 when n>size} keeps at this moment. */
final class GuardedTruncation {
  private static final int HIGHEST_SOUGHT = 1 << 20;

  private GuardedTruncation() {}

  /** The kernel whose high powers a rule drops, if its condition can only grow truer with them. */
  static @Nullable Kernel kernelOf(ProductRule rule) {
    if (!(rule.body() instanceof RuleValue written)
        || !written.givesZero()
        || written.variables().size() != 1) {
      return null;
    }
    Kernel base = rule.baseOfAnyPower();
    Form condition = written.condition();
    return base != null
            && base.commutes()
            && !base.isCallOf(Powers.EXPT)
            && (condition == null || rises(condition, written.variables().get(0)))
        ? base
        : null;
  }

  /** The highest power that such a rule keeps, or -1 if that is not known. */
  static int highestKept(ProductRule rule) {
    try {
      // A pattern for a power does not match the kernel alone.
      int kept = 1;
      int dropped = 2;
      for (; !drops(rule, dropped); dropped *= 2) {
        kept = dropped;
        if (kept > HIGHEST_SOUGHT) {
          return -1;
        }
      }
      while (dropped - kept > 1) {
        int middle = (kept + dropped) / 2;
        boolean drops = drops(rule, middle);
        kept = drops ? kept : middle;
        dropped = drops ? middle : dropped;
      }
      return kept;
    } catch (GlmError undecided) {
      // If a power arises, the rule itself reports this.
      return -1;
    }
  }

  private static boolean drops(ProductRule rule, int power) {
    return rule.body().admits(new Value[] {Quotient.of(power)});
  }

  private static boolean rises(Form condition, String variable) {
    if (!(condition instanceof Form.Node node)) {
      return false;
    }
    List<Form> sides = node.arguments();
    return switch (node.head()) {
      case "and", "or" -> rises(sides.get(0), variable) && rises(sides.get(1), variable);
      case "greaterp", "geq" -> grows(sides.get(0), variable) && isFixed(sides.get(1), variable);
      case "lessp", "leq" -> grows(sides.get(1), variable) && isFixed(sides.get(0), variable);
      case "fixp", "numberp" -> sides.size() == 1 && grows(sides.get(0), variable);
      default -> false;
    };
  }

  /** Whether a form is the variable, with any fixed terms added. */
  private static boolean grows(Form form, String variable) {
    if (form instanceof Form.Node node && node.head().equals("plus")) {
      boolean grows = false;
      for (Form term : node.arguments()) {
        if (!isFixed(term, variable) && !grows(term, variable)) {
          return false;
        }
        grows |= grows(term, variable);
      }
      return grows;
    }
    return form instanceof Form.Name name
        ? name.text().equals(variable)
        : PatternCompiler.markedName(form).equals(variable);
  }

  /** Whether a form is arithmetic on numbers and on names other than the variable. */
  private static boolean isFixed(Form form, String variable) {
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Whole
          || form instanceof Form.Name name
              && !name.text().equals(variable)
              && Character.isLetter(name.text().charAt(0));
    }
    for (Form argument : node.arguments()) {
      if (!isFixed(argument, variable)) {
        return false;
      }
    }
    return WaveRules.ARITHMETIC.contains(node.head());
  }
}

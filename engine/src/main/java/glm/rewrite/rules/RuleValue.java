package glm.rewrite.rules;

import glm.algebra.term.Form;
import glm.algebra.term.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule as a value, not yet in force. Local variables are already put into its forms. */
public abstract class RuleValue implements Value, Body {
  private final Form left;
  private final List<String> variables;

  protected RuleValue(Form left, List<String> variables) {
    this.left = left;
    this.variables = variables;
  }

  public final Form left() {
    return left;
  }

  /** The pattern variables, in the order of the bindings. */
  public final List<String> variables() {
    return variables;
  }

  public abstract Form right();

  public abstract @Nullable Form condition();

  /** The right side as a condition, as {@code select} uses it. */
  public abstract boolean holds(Value[] bindings);

  /** Whether the right side is a plain 0. */
  public abstract boolean givesZero();

  @Override
  public final String kind() {
    return "a rule";
  }

  @Override
  public final Form form() {
    Form condition = condition();
    return Form.node(
        "replaceby", left, condition == null ? right() : Form.node("when", right(), condition));
  }
}

package glm.eval;

import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.base.error.Unwinding;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.EquationRule;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** {@code for all x saveas h(x)}: a rule whose right side is the last result. */
final class SavedRule extends Node {
  private final List<Node> patterns = new ArrayList<>();

  SavedRule(Interpreter engine, Expr.Command command, Expr.ForAll quantifier, Scope scope) {
    super(engine, command.place());
    for (Expr left : command.arguments()) {
      patterns.add(new RuleNode(engine, left, new Expr.Empty(place), quantifier, scope));
    }
  }

  @Override
  Value evaluate(Frame frame) {
    try {
      Value result = engine.workspace(0);
      List<RuleValue> rules = new ArrayList<>();
      for (Node pattern : patterns) {
        if (pattern.evaluate(frame) instanceof RuleValue rule) {
          rules.add(new EquationRule(rule, result, engine.simplifier()));
        }
      }
      engine.simplifier().rules().add(rules, false).warnOfHidden();
      return Nothing.NOTHING;
    } catch (Unwinding error) {
      throw error.at(place);
    }
  }
}

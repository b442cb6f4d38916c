package glm.rewrite.simplify;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.rewrite.rules.PatternCompiler;
import glm.rewrite.rules.RuleValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An equation that is already a value, used as a rule. Its variables are kernels {@code ~(x)}. */
public final class EquationRule extends RuleValue {
  private final Value right;
  private final @Nullable RuleValue guard;
  private final Simplifier simplifier;

  public EquationRule(Form left, Value right, Simplifier simplifier) {
    super(left, markedNames(left, new ArrayList<>()));
    this.right = right;
    this.guard = null;
    this.simplifier = simplifier;
  }

  /** A written rule with a value in place of its right side. */
  public EquationRule(RuleValue written, Value right, Simplifier simplifier) {
    super(written.left(), written.variables());
    this.right = right;
    this.guard = written;
    this.simplifier = simplifier;
  }

  public static EquationRule of(Equation equation, Simplifier simplifier) {
    return new EquationRule(equation.left().form(), equation.right(), simplifier);
  }

  private static List<String> markedNames(Form form, List<String> names) {
    String name = PatternCompiler.markedName(form);
    if (!name.isEmpty() && !names.contains(name)) {
      names.add(name);
    }
    if (form instanceof Form.Node node) {
      for (Form argument : node.arguments()) {
        markedNames(argument, names);
      }
    }
    return names;
  }

  /** A value with pattern variables, marked or not, replaced by their bindings. */
  static Value instance(
      Value value, List<String> variables, Value[] bindings, Simplifier simplifier) {
    Map<Kernel, Value> replacements = new HashMap<>();
    for (int i = 0; i < bindings.length; i++) {
      Kernel name = simplifier.kernels().name(variables.get(i));
      if (bindings[i] != null) {
        replacements.put(name, bindings[i]);
        replacements.put(simplifier.kernels().call("~", name.value()), bindings[i]);
        replacements.put(simplifier.kernels().call("~~", name.value()), bindings[i]);
      }
    }
    return simplifier.simplify(simplifier.substitute(value, replacements));
  }

  @Override
  public boolean admits(Value[] bindings) {
    return guard == null || guard.admits(bindings);
  }

  @Override
  public Value result(Value[] bindings) {
    return instance(right, variables(), bindings, simplifier);
  }

  @Override
  public boolean holds(Value[] bindings) {
    return !result(bindings).equals(Quotient.ZERO);
  }

  @Override
  public Form right() {
    return right.form();
  }

  @Override
  public @Nullable Form condition() {
    return guard == null ? null : guard.condition();
  }

  @Override
  public boolean givesZero() {
    return right.equals(Quotient.ZERO);
  }
}

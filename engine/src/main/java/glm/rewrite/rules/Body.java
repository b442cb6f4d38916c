package glm.rewrite.rules;

import glm.algebra.term.Value;

/** The condition and right side of a rule, both evaluated when the rule is tried. */
public interface Body {
  /** Whether the condition holds for these values of the pattern variables. */
  boolean admits(Value[] bindings);

  Value result(Value[] bindings);
}

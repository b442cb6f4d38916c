package glm.eval;

import glm.simplify.Operator;
import glm.term.Value;

/** The code of one {@link Section}. Each engine makes its own, on first use. */
public interface Library extends Operator {
  /** Runs one of the section's functions. */
  default Value call(Call call) {
    throw new IllegalStateException("no function " + call.name());
  }
}

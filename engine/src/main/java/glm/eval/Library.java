package glm.eval;

import glm.algebra.term.Value;
import glm.rewrite.simplify.Operator;

/** The code of one {@link BuiltinGroup}. Each engine makes its own, on first use. */
public interface Library extends Operator {
  /** Runs one of the group's functions. */
  default Value call(Call call) {
    throw new IllegalStateException("no function " + call.name());
  }

  /**
   * Whether a function must see that {@code sin x-sin 1} vanishes at 1. Under {@code on rounded} it
   * then runs with exact numbers, if its arguments are plain formulas, and its result is rounded.
   */
  default boolean needsExactNumbers(String function) {
    return false;
  }

  /**
   * Whether the functions take values just as they are and give simplified ones. Otherwise the
   * engine expands their arguments under {@code off exp}, and simplifies their results.
   */
  default boolean isTransparent() {
    return false;
  }
}

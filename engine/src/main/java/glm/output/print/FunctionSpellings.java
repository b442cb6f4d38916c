package glm.output.print;

import glm.algebra.term.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * How the mathematical functions are written in other languages, which the function table knows.
 */
public interface FunctionSpellings {
  /** Whether a kernel is a call of such a function, rather than of the script's own operator. */
  boolean isFunction(Kernel call);

  /** The count of arguments in code, where a function of any number takes two at a time. */
  int arity(String function);

  /**
   * The operator in LaTeX, or null if the name itself will do. One that ends in {@code _} takes the
   * first argument as its subscript.
   */
  @Nullable String latex(String function);

  /**
   * The name in a target, or null if it has none. The targets are {@code python}, {@code cmath},
   * {@code numpy}, {@code matlab}, {@code julia}, {@code c} and {@code complex-c}.
   */
  @Nullable String code(String function, String target);

  /** The function whose reciprocal this is, or null. */
  @Nullable String reciprocal(String function);

  /** The function that this is of the reciprocal of its argument, or null. */
  @Nullable String atReciprocal(String function);

  /** The value of a call of numbers, or NaN. */
  double constant(Kernel call);
}

package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Built-in knowledge of operators whose calls may stay in a result, such as {@code sin} or {@code
 * int}. Answers are remembered, so they must depend only on the call and on the {@link Algebra}.
 */
public interface Operator {
  /**
   * The value of a call that no rule of the script's rewrote, or null if it stays as it is. The
   * arguments are already simplified. Under {@code on rounded} the names {@code pi} and {@code e}
   * are asked for too.
   */
  default @Nullable Quotient value(Kernel call, Algebra algebra) {
    return null;
  }

  /** The derivative of a call that depends on the variable, or null if it stays as a df. */
  default @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    return null;
  }

  /**
   * Whether a call, such as {@code int(f,x)}, has this variable in a role that {@code sub} can only
   * rename. Any other substitution for it then stays as {@code sub(x=...,call)}.
   */
  default boolean holdsSubstitution(Kernel call, Kernel variable) {
    return false;
  }

  /**
   * The second argument of a call such as {@code sum(f,k,1,n)}, if it is a variable that has a
   * meaning only within the first; otherwise null.
   */
  default @Nullable Kernel dummy(Kernel call) {
    return null;
  }

  /**
   * What a substitution makes of a call that is given piece by piece, if it picks a piece;
   * otherwise null.
   *
   * @param whole the call itself, or a derivative of it
   */
  default @Nullable Quotient substituted(
      Kernel call, Kernel whole, UnaryOperator<Quotient> image, Algebra algebra) {
    return null;
  }

  /** Two calls of {@code layers} as one, by an operation in each layer; null if they stay apart. */
  default @Nullable Quotient joined(
      Kernel first, Kernel second, BinaryOperator<Quotient> operation, Algebra algebra) {
    return null;
  }

  /** A call that jumps, written with {@code floor} and smooth functions; null for any other. */
  default @Nullable Quotient byFloors(Kernel call, Algebra algebra) {
    return null;
  }

  /**
   * 1 if the function takes a leading minus off its argument, -1 if it brings it out, or else 0.
   */
  default int parity(String function) {
    return 0;
  }
}

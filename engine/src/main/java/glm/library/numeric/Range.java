package glm.library.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A variable with its two ends, as in {@code x=(0 .. 1)}. */
record Range(Kernel variable, Quotient from, Quotient to) {
  static final String OPERATOR = "*interval*";

  /** The range that a variable is set to, or null if the value is something else. */
  static @Nullable Range of(Kernel variable, @Nullable Value value) {
    Kernel ends = value instanceof Quotient scalar ? scalar.asKernel() : null;
    return ends != null && ends.isCallOf(OPERATOR)
        ? new Range(variable, Kernels.scalar(ends, 0), Kernels.scalar(ends, 1))
        : null;
  }
}

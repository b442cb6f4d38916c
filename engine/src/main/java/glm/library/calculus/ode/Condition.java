package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression in the dummies of a {@link Jet} that is zero at one point. */
record Condition(Quotient point, Quotient residual) {
  /** The value that this gives to one dummy outright, or null. */
  @Nullable Quotient valueOf(Ode ode, Kernel dummy) {
    ExactField space = ode.space();
    Quotient slope = space.slope(residual, dummy);
    Quotient value =
        slope == null ? null : space.subtract(dummy.value(), space.divide(residual, slope));
    return value == null || !Collections.disjoint(Kernels.within(value), ode.derivatives())
        ? null
        : value;
  }

  /** The value that some conditions give to a dummy at a point, or null. */
  static @Nullable Quotient valueAt(
      Ode ode, List<Condition> conditions, Quotient point, Kernel dummy) {
    for (Condition condition : conditions) {
      Quotient value = condition.point.equals(point) ? condition.valueOf(ode, dummy) : null;
      if (value != null) {
        return value;
      }
    }
    return null;
  }
}

package glm.domain.function;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of the {@link FunctionTable}. Every call that it is given is well formed. */
public interface MathFunction {
  Traits traits();

  /**
   * An enclosure of the value.
   *
   * @throws NoValue if there is none at this precision
   */
  Ball value(Ball... arguments);

  /** The value at real arguments in double precision: infinite or NaN if there is no real one. */
  default double value(double... arguments) {
    return new DoubleCall(this, arguments).value();
  }

  /** The value of a call of this function, or null if the script has taken its name. */
  default @Nullable Quotient call(Algebra algebra, Quotient... arguments) {
    String name = traits().name();
    return algebra.kernels().name(name).isTaken() ? null : algebra.call(name, arguments);
  }

  /** A simpler exact form of a call, or null if it stays. */
  default @Nullable Quotient exact(Kernel call, Algebra algebra) {
    return null;
  }

  /** The partial derivative by one argument, or null if there is no formula. */
  default @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    return null;
  }

  /** The derivative by the chain rule, or null if a slope is missing. */
  default @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    Quotient total = Quotient.ZERO;
    for (int i = 0; i < call.arguments().size(); i++) {
      Quotient inner = algebra.derivative(call.argument(i), variable);
      if (!inner.isZero()) {
        Quotient outer = slope(call, i, algebra);
        if (outer == null) {
          return null;
        }
        total = algebra.add(total, algebra.multiply(outer, inner));
      }
    }
    return total;
  }

  /**
   * A coefficient of the power series about 0 in the last argument, for a function whose slope has
   * a removable singularity there. Otherwise it is null, and repeated slopes give the series.
   */
  default @Nullable Quotient coefficient(Kernel call, int power, Algebra algebra) {
    return null;
  }

  /** The branch cuts in the last argument, which may depend on the others. */
  default List<Cut> cuts(Kernel call) {
    return traits().cuts();
  }

  /** Whether a call is real wherever its arguments are real and it has a value. */
  default boolean isRealOnReals(Kernel call) {
    for (Cut cut : cuts(call)) {
      if (cut.kind() == Cut.Kind.REAL_AXIS) {
        return false;
      }
    }
    return true;
  }
}

package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Warns of an equation such as {@code df(u,t)=...} whose left side is 0 for want of a {@code
 * depend}, as when it is read back from a file.
 */
final class LostDependence {
  private LostDependence() {}

  /** Looks at a left side that has evaluated to 0. */
  static void check(Node left, Frame frame) {
    if (!(left instanceof CallNode call) || !call.head(frame).name().equals("df")) {
      return;
    }
    Kernel field = nameAt(call, 0, frame);
    for (int i = 1; field != null && i < call.arguments.length; i++) {
      Kernel variable = nameAt(call, i, frame);
      if (variable != null
          && call.engine.algebra().wasTakenAsConstant(field, variable)
          && !call.engine.algebra().dependsOn(field, variable)) {
        call.engine.warn(
            call.place,
            "the left side of this equation is 0, because "
                + field.name()
                + " does not depend on "
                + variable.name()
                + "; first say: depend "
                + field.name()
                + ","
                + variable.name()
                + ";");
        return;
      }
    }
  }

  /** Only a written name is evaluated again, since that has no effects. */
  private static @Nullable Kernel nameAt(CallNode call, int index, Frame frame) {
    Kernel kernel =
        index < call.arguments.length
                && call.written.arguments().get(index) instanceof Expr.Name
                && call.arguments[index].evaluate(frame) instanceof Quotient scalar
            ? scalar.asKernel()
            : null;
    return kernel != null && kernel.isName() ? kernel : null;
  }
}

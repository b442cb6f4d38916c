package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The constants, powers and functions that have values only under {@code on rounded}. */
final class RoundedOnly extends ScalarFunctions {
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.isName()) {
      return algebra.isOn(Switch.ROUNDED) ? RoundedCalls.value(call, algebra) : null;
    }
    // A script may use the names of the constants for operators of its own.
    return call.isCallOf("pi") || call.isCallOf("e") ? null : super.value(call, algebra);
  }

  @Override
  int arity(String name) {
    return name.equals("expt") || name.equals("hypot") ? 2 : 1;
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    return null;
  }

  @Override
  @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(index);
    return switch (call.name()) {
      case "hypot" -> algebra.divide(x, call.value());
      case "cbrt" -> algebra.divide(call.value(), algebra.multiply(Quotient.of(3), x));
      default -> null;
    };
  }
}

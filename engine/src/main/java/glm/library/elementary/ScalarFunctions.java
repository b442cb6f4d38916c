package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.eval.Library;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** Operators of a fixed number of scalars, with decimal values under {@code on rounded}. */
abstract class ScalarFunctions implements Library {
  /** The number of arguments that an operator takes. */
  int arity(String name) {
    return 1;
  }

  /** The exact value of a well-formed call, or null if it stays. */
  abstract @Nullable Quotient exact(Kernel call, Algebra algebra);

  /** The partial derivative by one argument, or null if there is no formula. */
  @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    return null;
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.isName() || isScriptsOwn(call)) {
      return null;
    }
    check(call);
    Quotient decimal = algebra.isOn(Switch.ROUNDED) ? RoundedCalls.value(call, algebra) : null;
    return decimal != null ? decimal : exact(call, algebra);
  }

  /** Scripts use some of these names undeclared, with other arguments, and Reduce lets them. */
  private boolean isScriptsOwn(Kernel call) {
    return call.arguments().size() != arity(call.name())
        && switch (call.name()) {
          case "beta", "gamma", "psi", "zeta", "euler", "bernoulli", "norm", "arg" -> true;
          default -> false;
        };
  }

  private void check(Kernel call) {
    int wanted = arity(call.name());
    int given = call.arguments().size();
    if (given != wanted) {
      String noun = wanted == 1 ? " argument" : " arguments";
      throw new GlmError(call.name() + " takes " + wanted + noun + ", not " + given);
    }
    for (int i = 0; i < given; i++) {
      Value argument = call.arguments().get(i);
      if (!(argument instanceof Quotient)) {
        throw new GlmError(call.name() + " needs a scalar, not " + argument.kind());
      }
    }
  }

  /** The chain rule, which holds only where the arguments commute with their derivatives. */
  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    if (!call.commutes() || call.arguments().size() != arity(call.name())) {
      return null;
    }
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

  static GlmError undefined(Kernel call) {
    return new GlmError(OneLine.of(call.value()) + " is undefined");
  }
}

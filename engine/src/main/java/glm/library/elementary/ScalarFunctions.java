package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** Operators of a fixed number of scalars. */
abstract class ScalarFunctions implements Library {
  /** The number of arguments that an operator takes. */
  int arity(String name) {
    return 1;
  }

  /** The exact value of a well-formed call, or null if it stays. */
  abstract @Nullable Quotient exact(Kernel call, Algebra algebra);

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.isName() || isScriptsOwn(call)) {
      return null;
    }
    check(call);
    return exact(call, algebra);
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
}

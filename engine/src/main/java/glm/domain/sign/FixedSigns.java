package glm.domain.sign;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.NamedConstant;
import glm.domain.numeric.Evaluator;
import glm.rewrite.simplify.Sign;

/**
 * The signs that need no {@link Assumptions}: those of constants, and of real powers of positive
 * ones. The simplifier asks at every root, so plain cases take no arithmetic.
 */
public final class FixedSigns {
  private FixedSigns() {}

  public static Sign of(Quotient value) {
    if (value.isNumber()) {
      return of(value.signum(), Sign.UNKNOWN);
    }
    Kernel kernel = value.asKernel();
    if (kernel != null && kernel.isName()) {
      NamedConstant constant = NamedConstant.of(kernel);
      return constant == null
          ? Sign.UNKNOWN
          : constant == NamedConstant.I ? Sign.COMPLEX : Sign.POSITIVE;
    }
    if (kernel != null && kernel.isCallOf("expt") && of(kernel.argument(0)) == Sign.POSITIVE) {
      return of(kernel.argument(1)) == Sign.COMPLEX ? Sign.COMPLEX : Sign.POSITIVE;
    }
    if (Evaluator.isConstant(value)) {
      return of(Evaluator.CONSTANTS.sign(value), Sign.COMPLEX);
    }
    if (kernel == null) {
      for (Kernel inner : value.kernels()) {
        if (of(inner.value()) == Sign.COMPLEX) {
          return Sign.COMPLEX;
        }
      }
      return Sign.UNKNOWN;
    }
    return hasComplexArgument(kernel) ? Sign.COMPLEX : Sign.UNKNOWN;
  }

  private static Sign of(int signum, Sign otherwise) {
    return signum > 0 ? Sign.POSITIVE : signum < 0 ? Sign.NEGATIVE : otherwise;
  }

  /** A script's own operator may use {@code i} as an index, so its arguments say nothing. */
  private static boolean hasComplexArgument(Kernel call) {
    MathFunction function = FunctionTable.of(call);
    if (function == null ? !call.isCallOf(Kernel.GROUP) : function.traits().isAlwaysReal()) {
      return false;
    }
    for (Value argument : call.arguments()) {
      if (of((Quotient) argument) == Sign.COMPLEX) {
        return true;
      }
    }
    return false;
  }
}

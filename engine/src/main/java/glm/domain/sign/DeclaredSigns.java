package glm.domain.sign;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.function.FormulaPieces;
import glm.domain.numeric.Evaluator;
import glm.rewrite.simplify.Algebra;

/**
 * The signs that a script sees through {@code sign} and {@code abs}, and may give rules for. They
 * must hold for every value of a name, so they say less than {@link Assumptions}, which includes
 * them.
 */
public final class DeclaredSigns {
  private DeclaredSigns() {}

  /** 1 or -1 if that is known to be the sign, or else 0. */
  public static int of(Quotient x, Algebra algebra) {
    Quotient sign = algebra.call("sign", x);
    return sign.isNumber() ? sign.signum() : 0;
  }

  /** The sign that all terms share, or else 0. If strict, one term must be unable to vanish. */
  public static int ofTerms(Polynomial p, boolean strict, Algebra algebra) {
    int common = 0;
    boolean nonZero = false;
    for (int term = 0; term < p.size(); term++) {
      Monomial monomial = p.monomial(term);
      int sign = p.signum(term);
      boolean mayVanish = false;
      for (int i = 0; i < monomial.size(); i++) {
        int factor = of(monomial.kernel(i).value(), algebra);
        if (factor == 0 && !isNeverNegative(monomial.kernel(i), monomial.exponent(i), algebra)) {
          return 0;
        }
        mayVanish |= factor == 0;
        sign = factor < 0 && monomial.exponent(i) % 2 == 1 ? -sign : sign;
      }
      if (sign == -common) {
        return 0;
      }
      common = sign;
      nonZero |= !mayVanish;
    }
    return nonZero || !strict ? common : 0;
  }

  private static boolean isNeverNegative(Kernel kernel, int exponent, Algebra algebra) {
    return kernel.isCallOf("abs") || exponent % 2 == 0 && seemsReal(kernel, algebra);
  }

  /** Whether a kernel is not visibly complex. */
  public static boolean seemsReal(Kernel kernel, Algebra algebra) {
    Quotient value = kernel.value();
    if (FormulaPieces.holdsI(value)) {
      return false;
    }
    if (kernel.isCallOf("expt")) {
      return of(kernel.argument(0), algebra) > 0;
    }
    return !Evaluator.CONSTANTS.isNonReal(value);
  }
}

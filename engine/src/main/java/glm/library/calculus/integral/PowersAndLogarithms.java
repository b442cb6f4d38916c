package glm.library.calculus.integral;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of {@code x^p*log(a*x)^n} for any constant p, of which series about an axis or a corner
 * are made.
 */
final class PowersAndLogarithms {
  private PowersAndLogarithms() {}

  /** The integral of one monomial over another, or null if they are not of this kind. */
  static @Nullable Quotient integral(ExactField space, Kernel x, Quotient piece) {
    Kernel logarithm = null;
    Quotient raised = Quotient.ONE;
    for (Kernel kernel : piece.kernels()) {
      int count = piece.numerator().degree(kernel) - piece.denominator().degree(kernel);
      Quotient exponent = kernel == x ? Quotient.ONE : exponentOf(space, kernel, x);
      if (exponent != null) {
        raised = space.add(raised, space.multiply(exponent, count));
      } else if (logarithm == null && count > 0 && isLogarithm(space, kernel, x)) {
        logarithm = kernel;
      } else {
        return null;
      }
    }
    Quotient log = logarithm == null ? Quotient.ONE : logarithm.value();
    int n = logarithm == null ? 0 : piece.numerator().degree(logarithm);
    Quotient power = space.multiply(space.divide(piece, space.power(log, n)), x.value());
    if (mayBeZero(space, raised)) {
      return n > 0 && power.isOne() ? space.divide(space.power(log, n + 1), n + 1L) : null;
    }
    boolean cleared = n == 0 || power.numerator().contains(x);
    return space.multiply(
        cleared ? Surds.clearRoots(space, power) : power, byParts(space, log, n, raised));
  }

  /** The integral of {@code x^(raised-1)*log^n}, over {@code x^raised}. */
  private static Quotient byParts(ExactField space, Quotient log, int n, Quotient raised) {
    Sum total = new Sum(space.arithmetic());
    Quotient coefficient = Quotient.ONE;
    for (int k = n; k >= 0; k--) {
      Interruption.check();
      coefficient = space.divide(coefficient, raised);
      total.add(space.multiply(coefficient, space.power(log, k)));
      coefficient = space.multiply(coefficient, -k);
    }
    return total.total();
  }

  private static boolean mayBeZero(ExactField space, Quotient value) {
    try {
      return space.isZero(value);
    } catch (Undecided undecided) {
      return true;
    }
  }

  private static @Nullable Quotient exponentOf(ExactField space, Kernel kernel, Kernel x) {
    return kernel.isCallOf("expt")
            && kernel.argument(0).asKernel() == x
            && !space.dependsOn(kernel.argument(1), x)
        ? kernel.argument(1)
        : null;
  }

  private static boolean isLogarithm(ExactField space, Kernel kernel, Kernel x) {
    return kernel.isCallOf("log")
        && space.multiply(space.algebra().derivative(kernel.value(), x), x.value()).isOne();
  }
}

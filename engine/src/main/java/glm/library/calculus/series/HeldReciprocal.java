package glm.library.calculus.series;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;

/**
 * A kernel for one over a sum that a later variable will expand. Coefficients then stay polynomials
 * and need no gcds, and the powers of the reciprocal are expanded once for all of them.
 */
final class HeldReciprocal {
  /** A name that no script can write. */
  private static final String OPERATOR = "\u0002/";

  private HeldReciprocal() {}

  static Quotient of(ExactField space, Quotient sum) {
    return space.kernels().call(OPERATOR, sum).value();
  }

  static boolean is(Kernel kernel) {
    return kernel.isCallOf(OPERATOR);
  }

  /** The plain value, which a zero test or a function can be given. */
  static Quotient released(ExactField space, Quotient value) {
    for (Kernel held : value.kernels()) {
      if (is(held)) {
        return space.map(
            value, kernel -> is(kernel) ? space.invert(kernel.argument(0)) : kernel.value());
      }
    }
    return value;
  }
}

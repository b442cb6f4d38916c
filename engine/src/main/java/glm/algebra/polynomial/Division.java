package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;

/**
 * {@code a = quotient*b + remainder} for polynomials in one kernel whose coefficients are quotients
 * in the others. Both results are in lowest terms.
 */
public record Division(Quotient quotient, Quotient remainder) {
  public static Division of(Quotient a, Quotient b, Kernel kernel, KernelOrder order) {
    if (a.denominator().contains(kernel) || b.denominator().contains(kernel)) {
      throw new GlmError("a division with remainder needs polynomials in " + kernel.name());
    }
    PseudoDivision pseudo = PseudoDivision.of(a.numerator(), b.numerator(), kernel);
    Polynomial bottom = pseudo.multiplier().times(a.denominator());
    Arithmetic exact = Arithmetic.exact(order);
    return new Division(
        exact.quotient(pseudo.quotient().times(b.denominator()), bottom),
        exact.quotient(pseudo.remainder(), bottom));
  }
}

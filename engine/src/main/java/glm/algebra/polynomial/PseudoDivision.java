package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import glm.base.error.Interruption;

/**
 * {@code multiplier*a = quotient*b + remainder}, with a remainder of lower degree than {@code b} in
 * one kernel. The multiplier is the leading coefficient of {@code b} to the power {@code
 * max(0,deg(a)-deg(b)+1)}.
 */
public record PseudoDivision(Polynomial multiplier, Polynomial quotient, Polynomial remainder) {
  public static PseudoDivision of(Polynomial a, Polynomial b, Kernel kernel) {
    if (b.isZero()) {
      throw new GlmError("division by zero");
    }
    if (!a.commutes() || !b.commutes()) {
      throw new GlmError("cannot divide polynomials in non-commuting kernels with a remainder");
    }
    int degree = b.degree(kernel);
    int steps = a.isZero() ? 0 : Math.max(0, a.degree(kernel) - degree + 1);
    Polynomial leading = b.coefficientOf(kernel, degree);
    Polynomial multiplier = leading.pow(steps, Truncation.NONE);
    Polynomial[] divisor = b.coefficientsIn(kernel);
    Polynomial[] rest = a.times(multiplier).coefficientsIn(kernel);
    TermTable quotient = new TermTable();
    for (int power = steps - 1; power >= 0; power--) {
      Interruption.check();
      Polynomial next = ExactDivision.byFactor(rest[power + degree], leading);
      quotient.add(next, 1, Monomial.of(kernel, power));
      for (int k = 0; k < degree && !next.isZero(); k++) {
        rest[power + k] = rest[power + k].minus(next.times(divisor[k]));
      }
    }
    TermTable remainder = new TermTable();
    for (int power = 0; power < Math.min(degree, rest.length); power++) {
      remainder.add(rest[power], 1, Monomial.of(kernel, power));
    }
    return new PseudoDivision(multiplier, quotient.build(), remainder.build());
  }
}

package glm.library.polynomials;

import glm.algebra.number.Rational;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.Arrays;

/** Common factors of polynomials in one kernel whose coefficients have been rounded. */
final class RoundedDivisors {
  private RoundedDivisors() {}

  static boolean suits(Quotient a, Quotient b, Algebra algebra) {
    return algebra.numbers().isRounded()
        && a.kernels().length == 1
        && Arrays.equals(a.kernels(), b.kernels())
        && !Kernels.isConstant(a.kernels()[0])
        && Math.max(a.denominator().coefficientBits(), b.denominator().coefficientBits())
            >= Integer.SIZE;
  }

  /** The monic gcd by Euclid's method, in which a remainder that is only rounding is 0. */
  static Quotient gcd(Quotient a, Quotient b, Algebra algebra) {
    return b.isZero()
        ? algebra.divide(a, Quotient.of(leadingNumber(a, algebra)))
        : gcd(b, division(a, b, algebra)[1], algebra);
  }

  static Quotient quotient(Quotient a, Quotient b, Algebra algebra) {
    return division(a, b, algebra)[0];
  }

  private static Quotient[] division(Quotient a, Quotient b, Algebra algebra) {
    Quotient quotient = Quotient.ZERO;
    Quotient rest = a;
    while (!rest.isZero()) {
      Monomial shift = leading(rest, algebra).over(leading(b, algebra));
      if (shift == null) {
        break;
      }
      Rational ratio = leadingNumber(rest, algebra).over(leadingNumber(b, algebra));
      Quotient term = algebra.arithmetic().multiply(Quotient.of(ratio), Quotient.of(shift));
      quotient = algebra.add(quotient, term);
      rest = algebra.subtract(rest, algebra.arithmetic().multiply(term, b));
    }
    return new Quotient[] {quotient, rest};
  }

  private static Monomial leading(Quotient a, Algebra algebra) {
    return a.numerator().monomial(algebra.arithmetic().order().leadingTerm(a.numerator()));
  }

  private static Rational leadingNumber(Quotient a, Algebra algebra) {
    int index = algebra.arithmetic().order().leadingTerm(a.numerator());
    return Rational.of(a.numerator().coefficient(index), a.denominator().constant());
  }
}

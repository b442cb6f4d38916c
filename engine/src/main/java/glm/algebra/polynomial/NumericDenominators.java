package glm.algebra.polynomial;

import glm.algebra.number.BigIntegers;
import glm.algebra.term.Content;
import glm.algebra.term.LopsidedSum;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import java.math.BigInteger;

/** Sums and products of quotients whose denominators are numbers: the commonest case. */
final class NumericDenominators {
  private NumericDenominators() {}

  static Quotient add(Quotient a, Quotient b) {

    BigInteger first = a.denominator().constant();
    BigInteger second = b.denominator().constant();
    BigInteger shared = BigIntegers.gcd(first, second);
    BigInteger widening = BigIntegers.divideExactly(second, shared);
    if (a.numerator().isConstant() && b.numerator().isConstant()) {
      BigInteger top =
          a.numerator()
              .constant()
              .multiply(widening)
              .add(b.numerator().constant().multiply(BigIntegers.divideExactly(first, shared)));
      return cancelled(Polynomial.of(top), first.multiply(widening), shared);
    }
    Polynomial top =
        combination(
            a.numerator(), widening, b.numerator(), BigIntegers.divideExactly(first, shared));
    // Only a factor of both denominators can cancel.
    return cancelled(top, first.multiply(widening), shared);
  }

  private static Polynomial combination(Polynomial a, BigInteger m, Polynomial b, BigInteger n) {
    if (LopsidedSum.pays(a, b)) {
      return a.times(m).plus(b.times(n));
    }
    TermTable terms = new TermTable(a.size() + b.size());
    terms.add(a, m, Monomial.ONE);
    terms.add(b, n, Monomial.ONE);
    return terms.build();
  }

  /** The caller checks the size limits. */
  static Quotient multiply(Quotient a, Quotient b, Truncation truncation) {
    if (a.isPolynomial() && b.isPolynomial()) {
      return Quotient.of(a.numerator().times(b.numerator(), truncation));
    }

    BigInteger first = a.denominator().constant();
    BigInteger second = b.denominator().constant();
    Content outer = new Content(a.numerator(), second);
    Content inner = new Content(b.numerator(), first);
    Polynomial top = outer.rest.times(inner.rest, truncation);
    BigInteger bottom =
        BigIntegers.divideExactly(first, inner.number)
            .multiply(BigIntegers.divideExactly(second, outer.number));
    boolean whole = truncation.isNone() || a.isNumber() || b.isNumber();
    return cancelled(top, bottom, whole ? BigInteger.ONE : bottom);
  }

  private static Quotient cancelled(Polynomial top, BigInteger bottom, BigInteger suspect) {
    Content common = new Content(top, suspect);
    return Quotient.cancelled(
        common.rest, Polynomial.of(BigIntegers.divideExactly(bottom, common.number)));
  }
}

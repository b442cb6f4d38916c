package glm.algebra.polynomial;

import glm.algebra.number.Longs;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import org.jspecify.annotations.Nullable;

/**
 * Products of single terms with short numbers, as in {@code 3/2*a*x^2}: most of a written formula.
 */
final class ShortTerms {
  private ShortTerms() {}

  /** Null unless both are {@linkplain Quotient#isShortTerm short terms}, and so is the product. */
  static @Nullable Quotient multiply(Quotient a, Quotient b, Truncation truncation) {
    if (!a.isShortTerm() || !b.isShortTerm() || a == Quotient.ONE || b == Quotient.ONE) {
      return null;
    }
    long left = top(a);
    long right = top(b);
    long first = bottom(a);
    long second = bottom(b);
    if (!Longs.productFits(left, right) || !Longs.productFits(first, second)) {
      return null;
    }
    Monomial shift = monomial(b);
    Monomial monomial = monomial(a).times(shift);
    if (!truncation.isNone() && !shift.isOne() && truncation.drops(monomial)) {
      return Quotient.ZERO;
    }
    long bottom = first * second;
    if (bottom == 1) {
      return Quotient.of(Polynomial.term(left * right, monomial));
    }
    long common = Longs.gcd(left * right, bottom);
    return Quotient.cancelled(
        Polynomial.term(Longs.quotient(left * right, common), monomial),
        Polynomial.of(Longs.quotient(bottom, common)));
  }

  private static long top(Quotient term) {
    return term.isShort() ? term.top() : term.numerator().smallCoefficient(0);
  }

  private static long bottom(Quotient term) {
    return term.isShort() ? term.bottom() : term.denominator().smallCoefficient(0);
  }

  private static Monomial monomial(Quotient term) {
    return term.isShort() ? Monomial.ONE : term.numerator().monomial(0);
  }
}

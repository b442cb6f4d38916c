package glm.simplify;

import glm.algebra.Sum;
import glm.term.Polynomial;
import glm.term.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Under {@code on rounded} numbers are still exact fractions; they are rounded only once their
 * denominators outgrow the precision, which keeps iterations from swelling.
 */
final class Rounding {
  private static final int GUARD_DIGITS = 5;
  private static final int BITS_FOR_A_DIGIT = 4;

  private Rounding() {}

  static Quotient of(Quotient value, Simplifier simplifier) {
    int digits = simplifier.precision() + GUARD_DIGITS;
    Polynomial top = value.numerator();
    if (!value.denominator().isConstant()
        || value.denominator().constant().bitLength() <= digits * BITS_FOR_A_DIGIT) {
      return value;
    }
    BigDecimal bottom = new BigDecimal(value.denominator().constant());
    MathContext context = new MathContext(digits);
    Sum sum = new Sum(simplifier.arithmetic());
    for (int i = 0; i < top.size(); i++) {
      BigDecimal rounded = new BigDecimal(top.coefficient(i)).divide(bottom, context);
      rounded = rounded.setScale(Math.max(0, rounded.scale()));
      Polynomial term = Polynomial.term(rounded.unscaledValue(), top.monomial(i));
      sum.add(
          simplifier
              .arithmetic()
              .quotient(term, Polynomial.of(BigInteger.TEN.pow(rounded.scale()))));
    }
    Quotient total = sum.total();
    return total.equals(value) ? value : total;
  }
}

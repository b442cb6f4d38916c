package glm.rewrite.simplify;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;

/**
 * Under {@code on rounded} numbers are still exact fractions; they are rounded only once their
 * denominators outgrow the precision, which keeps iterations from swelling.
 */
final class RoundedFractions {
  private static final int GUARD_DIGITS = 5;

  /** How many of the guard digits a difference must reach into before it counts as 0. */
  private static final int SURE_DIGITS = 2;

  private static final int BITS_FOR_A_DIGIT = 4;

  private RoundedFractions() {}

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

  /** Drops the terms of a sum that are only what rounding left of a term of one summand. */
  static Quotient withoutNoise(Quotient sum, Quotient summand, Simplifier simplifier) {
    if (sum.isPolynomial()
        || !sum.denominator().isConstant()
        || !summand.denominator().isConstant()) {
      return sum;
    }
    Map<Monomial, BigInteger> before = new HashMap<>();
    for (int i = 0; i < summand.numerator().size(); i++) {
      before.put(summand.numerator().monomial(i), summand.numerator().coefficient(i).abs());
    }
    BigInteger scale =
        BigInteger.TEN
            .pow(simplifier.precision() + SURE_DIGITS)
            .multiply(summand.denominator().constant());
    Polynomial top = sum.numerator();
    TermTable kept = new TermTable(top.size());
    for (int i = 0; i < top.size(); i++) {
      BigInteger was = before.getOrDefault(top.monomial(i), BigInteger.ZERO);
      BigInteger size = top.coefficient(i).abs().multiply(scale);
      if (size.compareTo(was.multiply(sum.denominator().constant())) > 0) {
        kept.addTerm(top.coefficient(i), top.monomial(i));
      }
    }
    Polynomial rest = kept.build();
    return rest.size() == top.size()
        ? sum
        : simplifier.arithmetic().quotient(rest, sum.denominator());
  }
}

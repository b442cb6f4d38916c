package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.algebra.number.Rational;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The short cuts for small numbers and single terms agree with the general arithmetic. */
class ShortValuesTest {
  private final Samples samples = new Samples(11);
  private final Arithmetic arithmetic = new Arithmetic();

  private Rational fraction() {
    int[] bits = {1, 2, 5, 16, 30, 31, 32};
    BigInteger top = samples.integer(bits[samples.random.nextInt(bits.length)]);
    return samples.random.nextBoolean()
        ? Rational.of(top)
        : Rational.of(top, samples.integer(bits[samples.random.nextInt(bits.length)]));
  }

  private static void assertIs(Rational expected, Quotient found) {
    assertEquals(expected.numerator(), found.numerator().constant());
    assertEquals(expected.denominator(), found.denominator().constant());
    assertEquals(Quotient.of(expected), found);
    assertEquals(Quotient.of(expected).hashCode(), found.hashCode());
  }

  @Test
  void fractionsOnBothSidesOfAnInt() {
    for (int round = 0; round < 3000; round++) {
      Rational a = fraction();
      Rational b = fraction();
      Quotient x = Quotient.of(a);
      Quotient y = Quotient.of(b);
      assertIs(a.plus(b), arithmetic.add(x, y));
      assertIs(a.minus(b), arithmetic.subtract(x, y));
      assertIs(a.times(b), arithmetic.multiply(x, y));
      assertIs(a.over(b), arithmetic.divide(x, y));
    }
  }

  @Test
  void productsOfSingleTermsUnderATruncation() {
    Truncation truncation =
        new Truncation(List.of(new Truncation.Bound(Map.of(samples.kernel(0), 1), 3)));
    arithmetic.setTruncation(truncation);
    for (int round = 0; round < 1000; round++) {
      Polynomial a = samples.polynomial(1, 3, 3, samples.bits());
      Polynomial b = samples.polynomial(1, 3, 3, samples.bits());
      Monomial monomial = a.monomial(0).times(b.monomial(0));
      Polynomial whole = Polynomial.term(a.coefficient(0).multiply(b.coefficient(0)), monomial);
      assertEquals(
          Quotient.of(truncation.apply(whole)),
          arithmetic.multiply(Quotient.of(a), Quotient.of(b)));
    }
  }

  @Test
  void sumsOfProductsOverSingleTerms() {
    for (int round = 0; round < 100; round++) {
      List<Quotient> factors = new ArrayList<>();
      List<Quotient> others = new ArrayList<>();
      Quotient inOrder = Quotient.ZERO;
      for (int k = 0; k < 4; k++) {
        factors.add(overATerm());
        others.add(overATerm());
        inOrder = arithmetic.add(inOrder, arithmetic.multiply(factors.get(k), others.get(k)));
      }
      assertEquals(inOrder, new TermDenominators(factors, others, arithmetic).total());
    }
  }

  private Quotient overATerm() {
    return arithmetic.quotient(
        samples.polynomial(1 + samples.random.nextInt(12), 3, 3, samples.bits()),
        samples.polynomial(1, 3, 2, samples.bits()));
  }
}

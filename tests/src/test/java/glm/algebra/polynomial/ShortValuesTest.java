package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
      Polynomial below = Polynomial.of(samples.integer(samples.bits()));
      Polynomial otherBelow = round % 2 == 0 ? Polynomial.ONE : Polynomial.of(6);
      assertEquals(
          arithmetic.quotient(
              truncation.apply(Samples.naiveProduct(a, b)), below.times(otherBelow)),
          arithmetic.multiply(arithmetic.quotient(a, below), arithmetic.quotient(b, otherBelow)));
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

  @Test
  void aSumThatWaitsToBeCancelledActsAsTheCancelledOne() {
    for (int round = 0; round < 60; round++) {
      Polynomial top = samples.polynomial(60, 3, 5, 90).times(30);
      Polynomial bottom = Polynomial.of(samples.integer(samples.bits()).abs()).times(12);
      Supplier<Quotient> waiting = () -> Uncancelled.quotient(top, bottom, arithmetic);
      Quotient cancelled = arithmetic.quotient(top, bottom);
      Quotient other =
          arithmetic.quotient(
              samples.small(), round % 3 == 0 ? samples.small() : Polynomial.of(10));
      assertTrue(waiting.get().deferred() instanceof Uncancelled);
      assertEquals(cancelled.negate(), waiting.get().negate());
      assertEquals(arithmetic.add(cancelled, other), arithmetic.add(waiting.get(), other));
      assertEquals(
          arithmetic.multiply(cancelled, other), arithmetic.multiply(waiting.get(), other));
      assertEquals(
          arithmetic.multiply(other, cancelled), arithmetic.multiply(other, waiting.get()));
      assertEquals(Quotient.ZERO, arithmetic.subtract(waiting.get(), waiting.get()));
    }
  }
}

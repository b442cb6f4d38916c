package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sums of products that are never formed, against plain fractions of polynomials. */
class SumTest {
  private final Samples samples = new Samples(11);
  private final Arithmetic arithmetic = Arithmetic.exact(KernelOrder.DEFAULT);
  private Polynomial top = Polynomial.ZERO;
  private BigInteger bottom = BigInteger.ONE;

  private Quotient overNumber(int terms, int bits) {
    Polynomial numerator = samples.polynomial(terms, 3, 2, bits);
    BigInteger denominator = BigInteger.valueOf(1 + samples.random.nextInt(12));
    return arithmetic.quotient(
        numerator, Polynomial.of(denominator.pow(1 + samples.random.nextInt(1 + bits / 8))));
  }

  private void expect(Quotient... factors) {
    Polynomial numerator = Polynomial.ONE;
    BigInteger denominator = BigInteger.ONE;
    for (Quotient factor : factors) {
      numerator =
          arithmetic.truncation().apply(Samples.naiveProduct(numerator, factor.numerator()));
      denominator = denominator.multiply(factor.denominator().constant());
    }
    BigInteger shared = bottom.gcd(denominator);
    top = top.times(denominator.divide(shared)).plus(numerator.times(bottom.divide(shared)));
    bottom = bottom.multiply(denominator.divide(shared));
  }

  private void assertExpected(Quotient actual) {
    BigInteger common = bottom;
    for (int i = 0; i < top.size(); i++) {
      common = common.gcd(top.coefficient(i));
    }
    assertEquals(top, actual.numerator().times(common));
    assertEquals(bottom, actual.denominator().constant().multiply(common));
  }

  private void addProduct(Sum sum, int bits) {
    Quotient a = overNumber(1 + samples.random.nextInt(12), bits);
    Quotient b = overNumber(1 + samples.random.nextInt(12), bits);
    Quotient number = arithmetic.divide(Quotient.of(samples.integer(bits)), Quotient.of(6));
    Quotient product = arithmetic.multiply(a, b);
    switch (samples.random.nextInt(5)) {
      case 0 -> {
        sum.add(product.negate());
        expect(a, b, Quotient.of(-1));
      }
      case 1 -> {
        sum.add(arithmetic.multiply(product, number));
        expect(a, b, number);
      }
      case 2 -> {
        sum.add(a);
        expect(a);
      }
      case 3 -> {
        sum.add(product);
        sum.add(product.negate());
        sum.add(product);
        expect(a, b);
      }
      default -> {
        sum.add(arithmetic.add(product, b));
        expect(a, b);
        expect(b);
      }
    }
  }

  @Test
  void theTotalIsInLowestTermsHoweverLongTheSumAndItsNumbers() {
    for (int round = 0; round < 100; round++) {
      top = Polynomial.ZERO;
      bottom = BigInteger.ONE;
      Truncation.Bound bound = new Truncation.Bound(Map.of(samples.kernel(0), 1), 2 + round % 3);
      arithmetic.setTruncation(Truncation.NONE.and(bound));
      Sum sum = new Sum(arithmetic);
      int bits = round % 25 == 0 ? 40 + round : samples.bits();
      for (int count = round % 25 == 0 ? 700 : round % 7; count > 0; count--) {
        addProduct(sum, bits);
      }
      assertExpected(sum.total());
      addProduct(sum, 3);
      assertExpected(sum.total());
    }
  }

  @Test
  void eachProductKeepsTheTruncationUnderWhichItWasMade() {
    Sum sum = new Sum(arithmetic);
    for (int round = 0; round < 40; round++) {
      Truncation.Bound bound = new Truncation.Bound(Map.of(samples.kernel(0), 1), 2 + round % 3);
      arithmetic.setTruncation(Truncation.NONE.and(bound));
      addProduct(sum, 20);
    }
    assertExpected(sum.total());
  }

  @Test
  void quotientsAddAsTheyDoOneByOne() {
    for (int round = 0; round < 60; round++) {
      Sum sum = new Sum(arithmetic);
      Quotient expected = Quotient.ZERO;
      for (int count = round % 9; count > 0; count--) {
        Polynomial below = samples.dense(samples.random.nextInt(3), 1);
        Quotient term = arithmetic.divide(overNumber(3, samples.bits()), Quotient.of(below));
        sum.add(term);
        expected = arithmetic.add(expected, term);
      }
      assertEquals(expected, sum.total());
    }
  }
}

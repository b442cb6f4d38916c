package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private final Samples samples = new Samples(6);
  private final Arithmetic exact = Arithmetic.exact(KernelOrder.DEFAULT);
  private final Arithmetic plain = new Arithmetic();

  private Polynomial part(int kind) {
    return kind == 0 ? Polynomial.of(samples.integer(samples.bits())) : samples.small();
  }

  /** A number, a polynomial, a polynomial over a number, or a general quotient. */
  private Quotient quotient() {
    int kind = samples.random.nextInt(5);
    Polynomial bottom = kind == 1 || kind == 2 ? Polynomial.ONE : part(kind / 4);
    return exact.quotient(part(kind / 2), bottom);
  }

  @Test
  void polynomialsFormARingAcrossTheLengthOfALong() {
    for (int round = 0; round < 1000; round++) {
      Polynomial a = samples.small();
      Polynomial b = samples.small();
      Polynomial c = samples.small();
      assertEquals(a.plus(b).plus(c), c.plus(b).plus(a));
      assertEquals(a, a.plus(b).minus(b));
      assertEquals(a.hashCode(), b.plus(a).minus(b).hashCode());
      assertEquals(a.times(b).times(c), c.times(b).times(a));
      assertEquals(a.times(b.plus(c)), a.times(b).plus(a.times(c)));
      assertEquals(
          Samples.valueOf(a).add(Samples.valueOf(b)).mod(Samples.PRIME),
          Samples.valueOf(a.plus(b)));
    }
  }

  @Test
  void withFullGcdsEqualQuotientsHaveOneForm() {
    for (int round = 0; round < 300; round++) {
      Quotient a = quotient();
      Quotient b = quotient();
      Quotient c = quotient();
      assertEquals(a, exact.subtract(exact.add(a, b), b));
      assertEquals(a, exact.divide(exact.multiply(a, b), b));
      assertEquals(exact.add(exact.add(a, b), c), exact.add(a, exact.add(c, b)));
      assertEquals(
          exact.multiply(a, exact.add(b, c)),
          exact.add(exact.multiply(a, b), exact.multiply(c, a)));
      assertEquals(exact.invert(exact.multiply(a, exact.multiply(a, a))), exact.power(a, -3));
    }
  }

  @Test
  void withoutFullGcdsTheValuesAreTheSame() {
    for (int round = 0; round < 300; round++) {
      Quotient a = quotient();
      Quotient b = quotient();
      Quotient lazy = plain.divide(plain.add(plain.multiply(a, b), a), plain.multiply(a, a));
      Quotient lowest = exact.divide(exact.add(b, Quotient.ONE), a);
      assertEquals(lowest, plain.lowestTerms(lazy));
      assertTrue(plain.equal(lazy, lowest));
      assertFalse(plain.equal(lazy, exact.add(lowest, Quotient.ONE)));
    }
  }

  @Test
  void withoutFullGcdsOnlyEvidentFactorsCancel() {
    Polynomial top = samples.dense(1, 0, -1);
    assertEquals(top, plain.quotient(top, samples.dense(1, 2, 1)).numerator());
    assertEquals(Quotient.of(samples.dense(1, -1)), plain.quotient(top, samples.dense(1, 1)));
    Polynomial y = samples.variable(1);
    Polynomial content = y.plus(Polynomial.ONE);
    assertEquals(
        exact.quotient(samples.dense(1, 2), samples.dense(1, 3)),
        plain.quotient(samples.dense(1, 2).times(content), samples.dense(1, 3).times(content)));
    Polynomial other = y.plus(Polynomial.of(2));
    assertEquals(
        exact.quotient(content, samples.dense(1, -1).times(other)),
        plain.quotient(samples.dense(1, 1).times(content), top.times(other)));
  }

  @Test
  void numbersAreSubstitutedAsByHornersRule() {
    for (int round = 0; round < 40; round++) {
      Polynomial a = samples.polynomial(60, 3, 6, samples.bits());
      Quotient x = round % 8 == 0 ? Quotient.ZERO : exact.quotient(part(0), part(0));
      Quotient y = Quotient.of(round - 20);
      Quotient expected = horner(horner(Quotient.of(a), 0, x), 2, y);
      Map<Kernel, Quotient> values = Map.of(samples.kernel(0), x, samples.kernel(2), y);
      assertEquals(expected, NumericSubstitution.of(a, values, plain));
      assertNull(NumericSubstitution.of(a, Map.of(samples.kernel(0), sumOfKernels(1, 2)), plain));
    }
  }

  private Quotient horner(Quotient a, int kernel, Quotient value) {
    Polynomial[] coefficients = a.numerator().coefficientsIn(samples.kernel(kernel));
    Quotient sum = Quotient.ZERO;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum =
          exact.add(
              exact.multiply(sum, value), exact.quotient(coefficients[power], a.denominator()));
    }
    return sum;
  }

  private static String refusal(Runnable work) {
    return assertThrows(GlmError.class, work::run).cause();
  }

  private Quotient sumOfKernels(int from, int count) {
    Polynomial sum = Polynomial.ZERO;
    for (int k = from; k < from + count; k++) {
      sum = sum.plus(samples.variable(k));
    }
    return Quotient.of(sum);
  }

  @Test
  void hugePowersAreRefusedWithTheirSizeAndTheFlag() {
    String terms = refusal(() -> plain.power(sumOfKernels(0, 3), 100_000));
    assertTrue(terms.contains("5,000,150,001 terms") && terms.contains("--max-terms"), terms);
    String digits = refusal(() -> plain.power(Quotient.of(10), BigInteger.TEN.pow(10)));
    assertTrue(digits.contains("10,000,000,000 digits") && digits.contains("--max-digits"), digits);
    assertTrue(refusal(() -> plain.power(sumOfKernels(0, 2), 1_000_000)).contains("in all"));
  }

  @Test
  void hugeProductsAreRefusedBeforeTheyAreFormed() {
    Quotient a = plain.power(sumOfKernels(0, 5), 25);
    Quotient b = plain.power(sumOfKernels(5, 5), 25);
    assertTrue(refusal(() -> plain.multiply(a, b)).contains("--max-terms"));
  }

  @Test
  void theLimitsCanBeSet() {
    Quotient a = plain.power(sumOfKernels(0, 3), 10);
    plain.setMostTerms(231);
    assertEquals(231, plain.multiply(a, a).numerator().size());
    assertEquals(231, plain.power(sumOfKernels(0, 3), 20).numerator().size());
    plain.setMostTerms(230);
    assertThrows(GlmError.class, () -> plain.multiply(a, a));
    assertThrows(GlmError.class, () -> plain.power(sumOfKernels(0, 3), 20));
    assertThrows(GlmError.class, () -> plain.exactCopy().multiply(a, a));
    plain.setMostDigits(100);
    assertThrows(GlmError.class, () -> plain.exactCopy().checkDigits("factorial", 101));
    Quotient large = plain.power(Quotient.of(10), 60);
    Quotient tiny = plain.invert(large);
    assertThrows(GlmError.class, () -> plain.multiply(large, large));
    assertThrows(GlmError.class, () -> plain.multiply(tiny, tiny));
    assertThrows(GlmError.class, () -> plain.power(Quotient.of(10), -101));
    assertEquals(Quotient.ONE, plain.multiply(large, tiny));
  }

  @Test
  void someBasesAllowAnyExponent() {
    BigInteger odd = BigInteger.TEN.pow(20).add(BigInteger.ONE);
    Quotient x = samples.kernel(0).value();
    assertEquals(Quotient.of(-1), plain.power(Quotient.of(-1), odd.negate()));
    assertEquals(Quotient.ZERO, plain.power(Quotient.ZERO, odd));
    assertThrows(GlmError.class, () -> plain.power(x, odd));
    plain.setTruncation(Truncation.NONE.and(new Truncation.Bound(Map.of(samples.kernel(0), 1), 1)));
    assertEquals(Quotient.ZERO, plain.power(x, odd));
    assertEquals(
        Quotient.of(samples.dense(1_000_000_000, 1)),
        plain.power(Quotient.of(samples.dense(1, 1)), 1_000_000_000));
  }

  @Test
  void shortNumbersAgreeWithFractions() {
    long[] values = {1, -1, 6, -4, 128, Integer.MAX_VALUE, -Integer.MAX_VALUE, Integer.MIN_VALUE};
    for (long x : values) {
      for (long y : values) {
        Quotient a = Quotient.of(x);
        Quotient b = Quotient.of(y);
        assertEquals(Quotient.of(x - y), plain.subtract(a, b));
        assertEquals(Quotient.of(Rational.of(x, y)), plain.divide(a, b));
        assertEquals(x == y, plain.equal(plain.invert(a), plain.invert(b)));
      }
    }
    assertEquals("division by zero", refusal(() -> plain.divide(Quotient.ONE, Quotient.ZERO)));
    assertEquals("0^0 is undefined", refusal(() -> plain.power(Quotient.ZERO, 0)));
    assertEquals(Quotient.ONE, plain.power(Quotient.of(7), BigInteger.ZERO));
    assertEquals(Quotient.of(7), plain.power(Quotient.of(7), 1));
    assertEquals(Quotient.ONE, plain.power(Quotient.of(-1), Integer.MIN_VALUE));
  }

  @Test
  void onlyADenominatorWithATermOfOrderZeroIsTruncated() {
    plain.setTruncation(Truncation.NONE.and(new Truncation.Bound(Map.of(samples.kernel(0), 1), 1)));
    Quotient regular = plain.invert(Quotient.of(samples.dense(1, 1)));
    Quotient singular = plain.invert(samples.kernel(0).value());
    assertEquals(samples.dense(2, 1), plain.multiply(regular, regular).denominator());
    assertEquals(samples.dense(2, 1), plain.power(regular, 2).denominator());
    assertEquals(samples.dense(1, 1, 0), plain.multiply(regular, singular).denominator());
    assertEquals(samples.dense(1, 1, 0), plain.multiply(singular, regular).denominator());
    assertEquals(samples.dense(1, 0, 0), plain.power(singular, 2).denominator());
    // (x+2)^2/4 is x+1 once its square term has gone.
    Quotient half = plain.quotient(samples.dense(1, 2), Polynomial.of(2));
    assertEquals(Quotient.of(samples.dense(1, 1)), plain.power(half, 2));
    assertEquals(Quotient.of(samples.dense(1, 1)), plain.multiply(half, half));
  }
}

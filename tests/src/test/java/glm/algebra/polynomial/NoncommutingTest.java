package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.base.error.GlmError;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NoncommutingTest {
  private final Samples samples = new Samples(10);
  private final Arithmetic arithmetic = new Arithmetic();

  @BeforeEach
  void declare() {
    samples.table.declareNoncommuting(samples.kernel(1));
    samples.table.declareNoncommuting(samples.kernel(2));
  }

  @Test
  void aFactorOnTheRightDividesAndOneOnTheLeftDoesNot() {
    for (int round = 0; round < 100; round++) {
      Polynomial a = samples.small().times(samples.small());
      Polynomial b = samples.small();
      assertEquals(a, ExactDivision.quotient(a.times(b), b));
    }
    Polynomial p = samples.variable(1);
    assertNull(ExactDivision.quotient(p.times(samples.variable(2)), p));
  }

  @Test
  void aFactorCancelsOnlyNextToItsInverse() {
    Quotient p = samples.kernel(1).value();
    Quotient q = samples.kernel(2).value();
    Quotient product = arithmetic.multiply(p, q);
    assertEquals(p, arithmetic.divide(product, q));
    Quotient stuck = arithmetic.divide(product, p);
    assertEquals(p.numerator(), stuck.denominator());
    assertEquals(product, arithmetic.multiply(stuck, p));
    assertThrows(GlmError.class, () -> arithmetic.multiply(stuck, q));
    assertThrows(GlmError.class, () -> arithmetic.add(stuck, arithmetic.invert(q)));
    // The inverse of p times the inverse of q is the inverse of q*p.
    assertEquals(
        arithmetic.invert(arithmetic.multiply(q, p)),
        arithmetic.multiply(arithmetic.invert(p), arithmetic.invert(q)));
  }

  @Test
  void commutingFactorsCancelAnywhere() {
    Polynomial shared = samples.dense(2, 6);
    Polynomial p = samples.variable(1);
    assertEquals(
        arithmetic.quotient(p, samples.dense(1, 1)),
        arithmetic.quotient(p.times(shared), samples.dense(1, 1).times(shared)));
  }

  @Test
  void onlyTheRightSideOfASystemMayHoldThem() {
    Matrices matrices = new Matrices(arithmetic);
    Quotient p = samples.kernel(1).value();
    Matrix a =
        new Matrix(
            2, 2, new Quotient[] {Quotient.ONE, Quotient.ONE, Quotient.of(3), Quotient.of(5)});
    Matrix b = new Matrix(2, 2, new Quotient[] {p, Quotient.ONE, samples.kernel(2).value(), p});
    assertEquals(b, matrices.multiply(a, matrices.solve(a, b)));
    assertThrows(GlmError.class, () -> matrices.inverse(b));
    assertThrows(GlmError.class, () -> matrices.determinant(b));
  }

  @Test
  void aDenominatorPassesOnlyWhatItCommutesWith() {
    Quotient p = samples.kernel(1).value();
    Quotient q = samples.kernel(2).value();
    assertThrows(GlmError.class, () -> arithmetic.power(arithmetic.divide(p, q), 2));
    // p*q times the inverse of p*q, with a commuting factor that hides the match.
    Quotient x = Quotient.of(samples.dense(1, 1));
    Quotient product = arithmetic.multiply(p, q);
    assertEquals(x, arithmetic.multiply(product, arithmetic.divide(x, product)));
  }
}

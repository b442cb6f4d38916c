package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertThrows;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import glm.base.error.Interruption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InterruptionTest {
  private final Samples samples = new Samples(7);

  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  private static void assertStops(Runnable work) {
    Thread.currentThread().interrupt();
    assertThrows(Interruption.class, work::run);
  }

  @Test
  void productsAndPowersStop() {
    Polynomial dense = samples.polynomial(3000, 3, 20, 30);
    Polynomial wide = samples.polynomial(100, 30, 2, 30);
    assertStops(() -> dense.times(dense));
    assertStops(() -> wide.times(wide));
    assertStops(() -> samples.dense(1, 1, 1).pow(5000, Truncation.NONE));
    assertStops(() -> samples.dense(1, 1).pow(5000, Truncation.NONE));
  }

  @Test
  void gcdsAndDivisionsStop() {
    Polynomial shared = samples.polynomial(20, 3, 5, 30);
    Polynomial a = shared.times(samples.polynomial(20, 3, 5, 30));
    Polynomial b = shared.times(samples.polynomial(20, 3, 5, 30));
    assertStops(() -> Gcd.split(a, b));
    assertStops(() -> ExactDivision.quotient(a, shared));
  }

  @Test
  void theWaitForTheLibraryStops() {
    Polynomial a = samples.polynomial(20, 3, 5, 30).times(samples.polynomial(20, 3, 5, 30));
    assertStops(() -> RingsBridge.factors(a));
  }

  @Test
  void linearAlgebraStops() {
    Quotient[] entries = new Quotient[400];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Quotient.of(samples.integer(10));
    }
    Matrix a = new Matrix(20, 20, entries);
    Matrices matrices = new Matrices(new Arithmetic());
    assertStops(() -> matrices.inverse(a));
    assertStops(() -> matrices.determinant(a));
    assertStops(() -> matrices.multiply(a, a));
  }
}

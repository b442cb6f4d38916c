package glm.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.matrix.Resultant;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.base.error.GlmError;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DivisionTest {
  private final Samples samples = new Samples(2);
  private final Kernel x = samples.kernel(0);
  private final Arithmetic exact = Arithmetic.exact(KernelOrder.DEFAULT);

  @Test
  void exactDivisionUndoesAProductAndRefusesItsNeighbours() {
    for (int round = 0; round < 600; round++) {
      int kernels = round % 20 == 0 ? 40 : 1 + round % 4;
      Polynomial a = samples.polynomial(1 + round % 17, kernels, 3, samples.bits());
      Polynomial b = samples.polynomial(1 + round % 7, kernels, 3, samples.bits());
      Polynomial product = Samples.naiveProduct(a, b);
      assertEquals(a, ExactDivision.quotient(product, b));
      // The change vanishes where every kernel is 1, so the quick test cannot see it.
      Polynomial change =
          Polynomial.term(1, samples.monomial(kernels, 4))
              .minus(Polynomial.term(1, samples.monomial(kernels, 4)));
      Polynomial nearby = ExactDivision.quotient(product.plus(change), b);
      if (nearby != null) {
        assertEquals(product.plus(change), Samples.naiveProduct(nearby, b));
      }
      assertNull(ExactDivision.quotient(product.times(6).plus(b.times(3)), b.times(6)));
    }
  }

  @Test
  void pseudoDivisionMeetsItsDefinition() {
    for (int round = 0; round < 200; round++) {
      Polynomial a = samples.polynomial(6, 2, 5, samples.bits());
      Polynomial b = samples.small();
      PseudoDivision division = PseudoDivision.of(a, b, x);
      assertEquals(
          a.times(division.multiplier()), division.quotient().times(b).plus(division.remainder()));
      assertTrue(division.remainder().isZero() || division.remainder().degree(x) < b.degree(x));
    }
  }

  @Test
  void divisionWorksOverQuotientsOfTheOtherKernels() {
    Polynomial bottom = samples.variable(1).plus(Polynomial.of(2));
    for (int round = 0; round < 60; round++) {
      Quotient a = exact.quotient(samples.polynomial(5, 2, 4, 5), bottom);
      Quotient b = exact.quotient(samples.polynomial(3, 2, 2, 5), Polynomial.of(3));
      Division division = Division.of(a, b, x, KernelOrder.DEFAULT);
      assertEquals(a, exact.add(exact.multiply(division.quotient(), b), division.remainder()));
    }
    Quotient inverse = exact.invert(x.value());
    assertThrows(GlmError.class, () -> Division.of(inverse, x.value(), x, KernelOrder.DEFAULT));
  }

  @Test
  void resultantIsSylvestersDeterminant() {
    for (int round = 0; round < 150; round++) {
      Polynomial shared = round % 10 == 0 ? samples.dense(2, 1) : Polynomial.ONE;
      Polynomial a = samples.polynomial(4, 1 + round % 3, 4, 4).times(shared);
      Polynomial b = samples.polynomial(3, 1 + round % 3, 4, 4).times(shared);
      assertEquals(sylvester(a, b).numerator(), Resultant.of(a, b, x));
    }
  }

  private Quotient sylvester(Polynomial a, Polynomial b) {
    int size = a.degree(x) + b.degree(x);
    Quotient[] entries = new Quotient[size * size];
    Arrays.fill(entries, Quotient.ZERO);
    for (int row = 0; row < size; row++) {
      Polynomial source = row < b.degree(x) ? a : b;
      int last = row < b.degree(x) ? row + a.degree(x) : row;
      for (int power = 0; power <= source.degree(x); power++) {
        entries[row * size + last - power] = Quotient.of(source.coefficientOf(x, power));
      }
    }
    return new Matrices(exact).determinant(new Matrix(size, size, entries));
  }

  @Test
  void aLeadingCoefficientThatDoesNotDivideIsNoticed() {
    assertNull(ExactDivision.quotient(samples.dense(5, -2), samples.dense(2, -1)));
  }
}

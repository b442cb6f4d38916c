package glm.macroscale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.SparseLu;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The floating-point linear algebra under the numerical methods. */
class ComplexMatricesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17, 200})
  void aSparseSystemAndItsTransposeAreSolved(int size) {
    Random random = new Random(size);
    SparseMatrix matrix =
        SparseMatrix.ofColumns(
            size,
            size,
            j -> {
              ComplexVector column = ComplexVector.unit(size, (j + 1) % size).times(3);
              for (int entry = 0; entry < 3; entry++) {
                column.add(random.nextInt(size), random.nextGaussian(), random.nextGaussian());
              }
              return column;
            });
    ComplexVector x = ComplexVector.random(size, random).times(new Complex(1, 2));
    ComplexVector y = ComplexVector.random(size, random);
    assertEquals(
        0, new SparseLu(matrix, new int[0]).solve(matrix.times(x)).add(-1, x).norm(), 1e-9);
    assertEquals(
        0, matrix.transpose().times(y).dot(x).subtract(y.dot(matrix.times(x))).norm(), 1e-9);
  }

  @Test
  void aSingularSystemIsRefused() {
    SparseMatrix twice = SparseMatrix.ofColumns(2, 2, j -> ComplexVector.unit(2, 0));
    assertThrows(Unsolved.class, () -> new SparseLu(twice, new int[0]));
  }

  /** A cyclic shift stalls the plain iteration. Its eigenvalues are roots of unity. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void theEigenvaluesOfACycleAreFound(int size) {
    for (Complex factor : new Complex[] {Complex.ONE, Complex.I}) {
      FieldMatrix<Complex> cycle =
          DenseMatrices.of(size, size, (i, j) -> (i + 1) % size == j ? factor : Complex.ZERO);
      Complex sum = Complex.ZERO;
      for (Complex value : DenseMatrices.eigenvalues(cycle)) {
        assertEquals(0, value.divide(factor).pow(size).subtract(1).norm(), 1e-10);
        sum = sum.add(value);
      }
      assertEquals(0, sum.norm(), 1e-10);
    }
  }
}

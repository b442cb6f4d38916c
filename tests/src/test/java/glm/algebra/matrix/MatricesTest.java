package glm.algebra.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Modulus;
import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Division;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Samples;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class MatricesTest {
  private final Samples samples = new Samples(4);
  private final Arithmetic exact = Arithmetic.exact(KernelOrder.DEFAULT);
  private final Matrices matrices = new Matrices(exact);

  private static Matrix matrix(int rows, int columns, BiFunction<Integer, Integer, Quotient> at) {
    Quotient[] entries = new Quotient[rows * columns];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = at.apply(i / columns, i % columns);
    }
    return new Matrix(rows, columns, entries);
  }

  private Matrix numeric(int rows, int columns, double density, int bits) {
    return matrix(
        rows,
        columns,
        (i, j) ->
            samples.random.nextDouble() < density
                ? Quotient.of(Rational.of(samples.integer(bits), samples.integer(2)))
                : Quotient.ZERO);
  }

  private Matrix symbolic(int rows, int columns, double density, int kernels) {
    return matrix(
        rows,
        columns,
        (i, j) -> {
          if (samples.random.nextDouble() > density) {
            return Quotient.ZERO;
          }
          Polynomial bottom =
              samples.random.nextInt(12) == 0 ? samples.dense(1, 1 + i % 2) : Polynomial.ONE;
          return exact.quotient(samples.polynomial(2, kernels, 1, 2), bottom);
        });
  }

  /** Gaussian elimination as it is taught. */
  private Quotient textbookDeterminant(Matrix a) {
    if (a.rows() == 0) {
      return Quotient.ONE;
    }
    for (int row = 0; row < a.rows(); row++) {
      int top = row;
      Quotient pivot = a.get(top, 0);
      if (!pivot.isZero()) {
        Matrix rest =
            matrix(
                a.rows() - 1,
                a.rows() - 1,
                (i, j) -> {
                  int from = i < top ? i : i + 1;
                  Quotient factor = exact.divide(a.get(from, 0), pivot);
                  return exact.subtract(
                      a.get(from, j + 1), exact.multiply(factor, a.get(top, j + 1)));
                });
        return exact.multiply(top % 2 == 0 ? pivot : pivot.negate(), textbookDeterminant(rest));
      }
    }
    return Quotient.ZERO;
  }

  private void checkSquare(Matrix a, Matrix right) {
    Quotient determinant = matrices.determinant(a);
    assertEquals(textbookDeterminant(a), determinant);
    assertEquals(determinant.isZero(), matrices.rank(a) < a.rows());
    if (determinant.isZero()) {
      assertThrows(GlmError.class, () -> matrices.inverse(a));
    } else {
      assertEquals(Matrix.identity(a.rows()), matrices.multiply(matrices.inverse(a), a));
      assertEquals(right, matrices.multiply(a, matrices.solve(a, right)));
    }
  }

  @Test
  void numericDeterminantsInversesAndSolutions() {
    for (int round = 0; round < 90; round++) {
      int size = 1 + round % 13;
      int bits = round % 4 == 0 ? Math.min(65, samples.bits()) : 3;
      Matrix right = round % 3 == 0 ? numeric(size, 2, 1, 200) : symbolic(size, 2, 1, round % 5);
      checkSquare(numeric(size, size, round % 2 == 0 ? 1 : 0.35, bits), right);
    }
  }

  @Test
  void symbolicDeterminantsInversesAndSolutions() {
    for (int round = 0; round < 60; round++) {
      int size = 1 + round % 5;
      int kernels = size > 3 ? 1 + round % 2 : 3;
      checkSquare(
          symbolic(size, size, round % 3 == 0 ? 1 : 0.6, kernels), symbolic(size, 1, 0.8, 2));
    }
  }

  @Test
  void largerMatricesInOneKernel() {
    Matrix shift = matrices.scale(Matrix.identity(11), samples.kernel(0).value());
    checkSquare(matrices.add(numeric(11, 11, 0.9, 1), shift), numeric(11, 1, 1, 3));
  }

  @Test
  void interpolationAndEliminationAgree() {
    Random random = new Random(5);
    Polynomial x = samples.variable(0);
    for (int size = 14; size < 17; size++) {
      Polynomial[][] rows = new Polynomial[size][size];
      for (Polynomial[] row : rows) {
        Arrays.setAll(
            row, k -> x.pow(random.nextInt(3), Truncation.NONE).times(random.nextInt(5) - 2));
      }
      rows[1] = size == 15 ? rows[0].clone() : rows[1];
      assertEquals(
          InterpolatedDeterminant.of(rows), new Bareiss(rows, size, Pivots.PLAIN).determinant());
    }
  }

  @Test
  void minorsAndEliminationAgree() {
    for (int round = 0; round < 60; round++) {
      int size = 2 + round % 6;
      Matrix a = symbolic(size, size, 0.7, 2);
      Polynomial[][] rows = new ClearedMatrix(a, KernelOrder.DEFAULT).rows;
      MinorPlan plan = MinorPlan.of(rows, size, Double.POSITIVE_INFINITY);
      assertNotNull(plan);
      Polynomial expanded = Minors.determinant(plan, Truncation.NONE);
      assertEquals(new Bareiss(rows, size, Pivots.PLAIN).determinant(), expanded);
    }
  }

  @Test
  void aGenericDeterminantHasATermForEachPermutation() {
    Matrix a = matrix(8, 8, (i, j) -> samples.kernel(8 * i + j).value());
    assertEquals(40320, matrices.determinant(a).numerator().size());
  }

  @Test
  void longTridiagonalDeterminantsFollowTheirRecurrence() {
    Quotient x = samples.kernel(0).value();
    Quotient before = Quotient.ONE;
    Quotient last = x;
    for (int size = 2; size <= 70; size++) {
      Quotient next = exact.subtract(exact.multiply(x, last), before);
      before = last;
      last = next;
      if (size % 7 == 0) {
        Matrix a =
            matrix(
                size, size, (i, j) -> i.equals(j) ? x : Quotient.of(Math.abs(i - j) == 1 ? 1 : 0));
        assertEquals(last, matrices.determinant(a));
      }
    }
  }

  @Test
  void truncatedDeterminantsKeepTheLowTerms() {
    Truncation truncation =
        Truncation.NONE.and(new Truncation.Bound(Map.of(samples.kernel(0), 1), 2));
    Arithmetic truncating = new Arithmetic();
    truncating.setTruncation(truncation);
    Matrix a = matrix(6, 6, (i, j) -> Quotient.of(samples.polynomial(3, 2, 1, 3)));
    assertEquals(
        truncation.apply(matrices.determinant(a).numerator()),
        new Matrices(truncating).determinant(a).numerator());
  }

  @Test
  void aLargeSparseSystemIsSolved() {
    Matrix a = matrices.add(numeric(200, 200, 0.02, 4), Matrix.identity(200));
    Matrix right = numeric(200, 1, 1, 4);
    assertEquals(right, matrices.multiply(a, matrices.solve(a, right)));
  }

  @Test
  void theInverseOfHilbertsMatrixSumsToTheSquareOfItsSize() {
    Matrix inverse =
        matrices.inverse(matrix(30, 30, (i, j) -> Quotient.of(Rational.of(1, i + j + 1))));
    Matrix ones = matrix(30, 1, (i, j) -> Quotient.ONE);
    assertEquals(
        Quotient.of(900),
        matrices.multiply(ones.transpose(), matrices.multiply(inverse, ones)).get(0, 0));
  }

  @Test
  void aPrimeThatHidesAPivotIsFoundOut() {
    Quotient prime = Quotient.of(BigInteger.valueOf(Modulus.FIRST.prime()));
    Matrix base = numeric(9, 10, 1, 5);
    Matrix wide =
        matrix(9, 10, (i, j) -> j == 2 ? exact.multiply(prime, base.get(i, j)) : base.get(i, j));
    assertEquals(2, matrices.echelon(wide).pivotColumn(2));
    checkSquare(matrix(9, 9, wide::get), numeric(9, 1, 1, 3));
  }

  @Test
  void productsOfNarrowMatricesHaveThatRankAndNullspace() {
    for (int round = 0; round < 40; round++) {
      boolean numbers = round % 2 == 0;
      int rank = 1 + round % (numbers ? 7 : 3);
      int rows = rank + round % 5 + (numbers ? 4 : 0);
      int columns = rank + round % 4 + (numbers ? 5 : 0);
      Matrix left = numbers ? numeric(rows, rank, 1, 20) : symbolic(rows, rank, 1, 1);
      Matrix a = matrices.multiply(left, numeric(rank, columns, 1, 20));
      assertEquals(rank, matrices.rank(a));
      List<Matrix> basis = matrices.nullspace(a);
      assertEquals(columns - rank, basis.size());
      for (Matrix vector : basis) {
        assertEquals(Matrix.zero(rows, 1), matrices.multiply(a, vector));
        assertTrue(vector.parts().stream().anyMatch(entry -> !Quotient.ZERO.equals(entry)));
      }
    }
  }

  @Test
  void relationsBetweenKernelsDecideWhatIsSingular() {
    Quotient i = samples.kernel(0).value();
    Quotient relation = Quotient.of(samples.dense(1, 0, 1));
    Matrices complex =
        new Matrices(
            exact,
            new Pivots() {
              @Override
              public Quotient simplify(Quotient value) {
                return value.isPolynomial()
                    ? Division.of(value, relation, samples.kernel(0), exact.order()).remainder()
                    : value;
              }

              @Override
              public boolean vanishes(Polynomial pivot) {
                return simplify(Quotient.of(pivot)).isZero();
              }
            });
    Matrix a = new Matrix(2, 2, new Quotient[] {Quotient.ONE, i, i, Quotient.of(-1)});
    assertEquals(1, complex.rank(a));
    assertEquals(1, complex.nullspace(a).size());
    assertEquals(Quotient.ZERO, complex.determinant(a));
    assertThrows(GlmError.class, () -> complex.inverse(a));
  }

  @Test
  void cofactorsExpandTheDeterminantAlongAnyRow() {
    Matrix a = symbolic(4, 4, 1, 2);
    for (int row = 0; row < 4; row++) {
      Quotient sum = Quotient.ZERO;
      for (int column = 0; column < 4; column++) {
        sum = exact.add(sum, exact.multiply(a.get(row, column), matrices.cofactor(a, row, column)));
      }
      assertEquals(textbookDeterminant(a), sum);
    }
    assertThrows(GlmError.class, () -> matrices.cofactor(a, 4, 0));
    assertThrows(GlmError.class, () -> matrices.cofactor(a, 0, -1));
  }

  @Test
  void powersAreRepeatedProducts() {
    Matrix a = numeric(3, 3, 1, 5);
    Matrix power = Matrix.identity(3);
    for (int exponent = 0; exponent < 12; exponent++) {
      assertEquals(power, matrices.power(a, exponent));
      assertEquals(Matrix.identity(3), matrices.multiply(power, matrices.power(a, -exponent)));
      power = matrices.multiply(power, a);
    }
  }

  @Test
  void anEchelonFormIsItsOwnAfterMixingItsRows() {
    int[][] rows = {{1, 2, 0, 3}, {0, 0, 1, 4}, {0, 0, 0, 0}};
    Matrix reduced = matrix(3, 4, (i, j) -> Quotient.of(rows[i][j]));
    for (Matrix mixer : List.of(numeric(3, 3, 1, 9), symbolic(3, 3, 1, 2))) {
      Echelon found = Echelon.of(matrices.multiply(mixer, reduced), exact, Pivots.PLAIN);
      assertEquals(reduced, matrix(3, 4, found::entry));
    }
  }
}

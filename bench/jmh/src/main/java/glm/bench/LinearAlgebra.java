package glm.bench;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import java.util.Random;
import java.util.function.BiFunction;
import org.openjdk.jmh.annotations.Benchmark;

/** Determinants, inverses and solutions, of numbers and of symbols. */
public class LinearAlgebra extends Workload {
  private final Random random = new Random(1);
  private final Matrices matrices = new Matrices(new Arithmetic());
  private final Matrix toeplitz =
      matrix(12, 12, (i, j) -> Math.abs(i - j) > 5 ? Quotient.ZERO : name("r" + Math.abs(i - j)));
  private final Matrix generic = matrix(6, 6, (i, j) -> name("a" + i + j));
  private final Matrix shifted = matrix(24, 24, (i, j) -> i.equals(j) ? name("x") : integer());
  private final Matrix sparse =
      matrix(
          256, 256, (i, j) -> i.equals(j) || random.nextInt(50) == 0 ? fraction() : Quotient.ZERO);
  private final Matrix column = matrix(256, 1, (i, j) -> fraction());
  private final Matrix dense = matrix(64, 64, (i, j) -> fraction());

  private static Matrix matrix(int rows, int columns, BiFunction<Integer, Integer, Quotient> at) {
    Quotient[] entries = new Quotient[rows * columns];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = at.apply(i / columns, i % columns);
    }
    return new Matrix(rows, columns, entries);
  }

  private Quotient name(String name) {
    return kernels.name(name).value();
  }

  private Quotient integer() {
    return Quotient.of(random.nextInt(19) - 9);
  }

  private Quotient fraction() {
    return Quotient.of(Rational.of(2 * random.nextInt(20) - 19, 1 + random.nextInt(9)));
  }

  @Benchmark
  public Quotient toeplitzDeterminant() {
    return matrices.determinant(toeplitz);
  }

  @Benchmark
  public Quotient characteristicPolynomial() {
    return matrices.determinant(shifted);
  }

  @Benchmark
  public Matrix genericInverse() {
    return matrices.inverse(generic);
  }

  @Benchmark
  public Matrix sparseSolution() {
    return matrices.solve(sparse, column);
  }

  @Benchmark
  public Quotient sparseDeterminant() {
    return matrices.determinant(sparse);
  }

  @Benchmark
  public Matrix denseInverse() {
    return matrices.inverse(dense);
  }
}

package glm.macroscale.numeric.linear;

import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ComplexSchurTransformer;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/** Hipparchus' dense complex matrices, and their inverses and eigenvalues. */
public final class DenseMatrices {
  private static final int ATTEMPTS = 8;
  private static final double ROUNDING = 1e-11;

  /** A matrix as {@code vectors * triangle * vectors^H}. */
  public record Schur(FieldMatrix<Complex> vectors, FieldMatrix<Complex> triangle) {}

  private DenseMatrices() {}

  /** From the entry at each row and column. */
  public static FieldMatrix<Complex> of(
      int height, int width, BiFunction<Integer, Integer, Complex> entry) {
    Complex[][] entries = new Complex[height][width];
    for (int at = 0; at < height * width; at++) {
      entries[at / width][at % width] = entry.apply(at / width, at % width);
    }
    return new Array2DRowFieldMatrix<>(entries, false);
  }

  public static FieldMatrix<Complex> zero(int size) {
    return of(size, size, (i, j) -> Complex.ZERO);
  }

  public static FieldMatrix<Complex> identity(int size) {
    return of(size, size, (i, j) -> i.equals(j) ? Complex.ONE : Complex.ZERO);
  }

  /** Each of some rows times each of some columns. */
  public static FieldMatrix<Complex> products(
      List<ComplexVector> rows, List<ComplexVector> columns) {
    return of(rows.size(), columns.size(), (i, j) -> rows.get(i).dot(columns.get(j)));
  }

  /** The columns of the product of some columns with a matrix. */
  public static List<ComplexVector> times(List<ComplexVector> columns, FieldMatrix<Complex> right) {
    List<ComplexVector> product = new ArrayList<>();
    for (int j = 0; j < right.getColumnDimension(); j++) {
      product.add(ComplexVector.combination(columns, right.getColumn(j)));
    }
    return product;
  }

  public static FieldMatrix<Complex> adjoint(FieldMatrix<Complex> matrix) {
    return of(
        matrix.getColumnDimension(),
        matrix.getRowDimension(),
        (i, j) -> matrix.getEntry(j, i).conjugate());
  }

  /** The greatest sum of sizes along a row, which bounds the eigenvalues. */
  public static double norm(FieldMatrix<Complex> matrix) {
    double norm = 0;
    for (int row = 0; row < matrix.getRowDimension(); row++) {
      norm = Math.max(norm, Arrays.stream(matrix.getRow(row)).mapToDouble(Complex::norm).sum());
    }
    return norm;
  }

  /**
   * @throws Unsolved if there is none
   */
  public static FieldMatrix<Complex> inverse(FieldMatrix<Complex> matrix) {
    var solver = new FieldLUDecomposition<>(matrix).getSolver();
    if (!solver.isNonSingular()) {
      throw new Unsolved(Unsolved.Reason.SINGULAR);
    }
    return solver.getInverse();
  }

  /**
   * The library's iteration can stall, and on a cyclic matrix it returns a wrong triangle. So only
   * its vectors are taken, and checked, and another frame gives the iteration another path.
   *
   * @throws Unsolved if an entry is not finite, or no attempt succeeds
   */
  public static Schur schur(FieldMatrix<Complex> matrix) {
    int size = matrix.getRowDimension();
    double norm = norm(matrix);
    if (Double.isFinite(norm) && isTriangular(matrix, 0)) {
      return new Schur(identity(size), matrix);
    }
    FieldMatrix<Complex> centred =
        matrix.subtract(identity(size).scalarMultiply(matrix.getTrace().divide(size)));
    FieldMatrix<Complex> scaled = centred.scalarMultiply(new Complex(1 / norm(centred)));
    for (int attempt = 0; attempt < ATTEMPTS && Double.isFinite(norm); attempt++) {
      Interruption.check();
      FieldMatrix<Complex> frame = attempt == 0 ? identity(size) : reflection(size, attempt);
      FieldMatrix<Complex> lifted =
          frame
              .multiply(scaled)
              .multiply(frame)
              .add(identity(size).scalarMultiply(new Complex(attempt)));
      try {
        FieldMatrix<Complex> vectors = frame.multiply(new ComplexSchurTransformer(lifted).getP());
        FieldMatrix<Complex> triangle = adjoint(vectors).multiply(matrix).multiply(vectors);
        if (isTriangular(triangle, ROUNDING * norm)) {
          return new Schur(vectors, triangle);
        }
      } catch (MathRuntimeException stalled) {
        continue;
      }
    }
    throw new Unsolved(Unsolved.Reason.DIVERGED);
  }

  private static FieldMatrix<Complex> reflection(int size, int seed) {
    ComplexVector normal = ComplexVector.random(size, new Random(seed)).orthonormalTo(List.of());
    return identity(size)
        .subtract(of(size, size, (i, j) -> new Complex(2 * normal.re(i) * normal.re(j))));
  }

  private static boolean isTriangular(FieldMatrix<Complex> matrix, double tolerance) {
    for (int row = 0; row < matrix.getRowDimension(); row++) {
      for (int column = 0; column < row; column++) {
        if (!(matrix.getEntry(row, column).norm() <= tolerance)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * @throws Unsolved as {@link #schur} does
   */
  public static List<Complex> eigenvalues(FieldMatrix<Complex> matrix) {
    double norm = norm(matrix);
    boolean real = norm > 0 && Double.isFinite(norm) && isReal(matrix);
    // The iteration can stall on a cluster at the origin, so that is then lifted off it.
    for (double lift = 0; real && lift < 2; lift = 100 * lift + 1e-4) {
      try {
        return realEigenvalues(matrix, norm, lift);
      } catch (MathRuntimeException stalled) {
        Interruption.check();
      }
    }
    return diagonal(schur(matrix).triangle());
  }

  private static List<Complex> diagonal(FieldMatrix<Complex> matrix) {
    List<Complex> diagonal = new ArrayList<>();
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      diagonal.add(matrix.getEntry(i, i));
    }
    return diagonal;
  }

  private static boolean isReal(FieldMatrix<Complex> matrix) {
    return Arrays.stream(matrix.getData())
        .flatMap(Arrays::stream)
        .allMatch(entry -> entry.getImaginary() == 0);
  }

  /** The real iteration is many times faster, and gives conjugates exactly. */
  private static List<Complex> realEigenvalues(
      FieldMatrix<Complex> matrix, double norm, double lift) {
    int size = matrix.getRowDimension();
    RealMatrix real = new Array2DRowRealMatrix(size, size);
    for (int at = 0; at < size * size; at++) {
      real.setEntry(at / size, at % size, matrix.getEntry(at / size, at % size).getReal() / norm);
    }
    RealMatrix raised = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(lift);
    double[][] t = new SchurTransformer(real.add(raised)).getT().subtract(raised).getData();
    List<Complex> eigenvalues = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (i + 1 < size && t[i + 1][i] != 0 && (i + 2 == size || isBlock(t, i))) {
        double half = (t[i][i] - t[i + 1][i + 1]) / 2;
        Complex root = new Complex(half * half + t[i + 1][i] * t[i][i + 1]).sqrt();
        eigenvalues.add(root.add(t[i][i] - half).multiply(norm));
        eigenvalues.add(root.negate().add(t[i][i] - half).multiply(norm));
        i++;
      } else {
        eigenvalues.add(new Complex(t[i][i] * norm));
      }
    }
    return eigenvalues;
  }

  /** Rounding is left below the diagonal, so of two neighbours there the greater makes a block. */
  private static boolean isBlock(double[][] t, int i) {
    return Math.abs(t[i + 1][i]) >= Math.abs(t[i + 2][i + 1]);
  }
}

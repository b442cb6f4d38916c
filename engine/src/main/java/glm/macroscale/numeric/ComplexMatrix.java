package glm.macroscale.numeric;

import glm.base.error.Interruption;
import glm.macroscale.exact.Complex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A dense square matrix of floating-point complex numbers. A vector is two arrays, re and im. */
public final class ComplexMatrix {
  private static final int ATTEMPTS = 4;

  final int size;
  final double[][] re;
  final double[][] im;

  public ComplexMatrix(int size) {
    this.size = size;
    this.re = new double[size][size];
    this.im = new double[size][size];
  }

  public void add(int row, int column, Complex value) {
    re[row][column] += value.re();
    im[row][column] += value.im();
  }

  public Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  /** The greatest sum of sizes along a row, which bounds the eigenvalues. */
  public double norm() {
    double norm = 0;
    for (int row = 0; row < size; row++) {
      norm = Math.max(norm, rowSize(row));
    }
    return norm;
  }

  double rowSize(int row) {
    double sum = 0;
    for (int column = 0; column < size; column++) {
      sum += Math.abs(re[row][column]) + Math.abs(im[row][column]);
    }
    return sum;
  }

  double[][] times(double[][] vector) {
    double[][] product = new double[2][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        product[0][row] +=
            re[row][column] * vector[0][column] - im[row][column] * vector[1][column];
        product[1][row] +=
            re[row][column] * vector[1][column] + im[row][column] * vector[0][column];
      }
    }
    return product;
  }

  /**
   * The library takes real matrices, and the real form of this one has each eigenvalue beside its
   * conjugate. Lifting the whole spectrum above the real axis first tells them apart. There are
   * none if its iteration does not converge.
   */
  public List<Complex> eigenvalues() {
    double norm = norm();
    if (size == 1 || norm == 0) {
      return Collections.nCopies(size, get(0, 0));
    }

    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Interruption.check();
      try {
        return eigenvalues(norm, 1.5 + 0.37 * attempt);
      } catch (MaxCountExceededException | MathArithmeticException stalled) {
        // Another lift gives the iteration another path.
        continue;
      }
    }
    return List.of();
  }

  private List<Complex> eigenvalues(double norm, double lift) {
    double[][] real = new double[2 * size][2 * size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double imaginary = im[row][column] / norm + (row == column ? lift : 0);
        real[2 * row][2 * column] = re[row][column] / norm;
        real[2 * row + 1][2 * column + 1] = re[row][column] / norm;
        real[2 * row + 1][2 * column] = imaginary;
        real[2 * row][2 * column + 1] = -imaginary;
      }
    }
    EigenDecomposition decomposition =
        new EigenDecomposition(new Array2DRowRealMatrix(real, false));
    List<Complex> eigenvalues = new ArrayList<>();
    for (int i = 0; i < 2 * size; i++) {
      if (decomposition.getImagEigenvalue(i) > 0) {
        eigenvalues.add(
            new Complex(
                    decomposition.getRealEigenvalue(i), decomposition.getImagEigenvalue(i) - lift)
                .times(norm));
      }
    }
    return eigenvalues;
  }
}

package glm.macroscale.numeric;

import glm.base.error.Interruption;
import glm.macroscale.exact.Complex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * The eigenproblem {@code (L - lambda B) v = 0}, in which rows of B may be zero. Only eigenvalues
 * near a shift are wanted, so it is inverted about that shift, and a large one is then projected.
 */
final class Pencil {
  /** The largest matrix whose eigenvalues are all computed. */
  private static final int LARGEST = 30;

  private final int size;

  /** L, and then -B. */
  private final ComplexMatrix[] parts;

  Pencil(int size) {
    this.size = size;
    this.parts = new ComplexMatrix[] {new ComplexMatrix(size), new ComplexMatrix(size)};
  }

  void add(int time, int row, int column, Complex value) {
    parts[time].add(row, column, value);
  }

  /** A bound on the fastest rate, which is not finite if an entry is unknown. */
  double rate() {
    return parts[0].norm() / parts[1].norm();
  }

  /** The nearest first. */
  List<Complex> eigenvaluesNear(Complex shift) {
    Factors factors = new Factors(shift);
    ComplexMatrix inverted = size <= LARGEST ? whole(factors) : projected(factors);
    List<Complex> eigenvalues = new ArrayList<>();
    double noise = 1e-13 * inverted.norm();
    for (Complex value : Double.isFinite(noise) ? inverted.eigenvalues() : List.<Complex>of()) {
      if (value.abs() > noise) {
        eigenvalues.add(shift.minus(Complex.ONE.over(value)));
      }
    }
    eigenvalues.sort(Comparator.comparingDouble(value -> value.minus(shift).abs()));
    return eigenvalues;
  }

  private ComplexMatrix whole(Factors factors) {
    ComplexMatrix inverted = new ComplexMatrix(size);
    for (int column = 0; column < size; column++) {
      double[][] unit = new double[2][size];
      unit[0][column] = 1;
      double[][] image = factors.solve(parts[1].times(unit));
      for (int row = 0; row < size; row++) {
        inverted.add(row, column, new Complex(image[0][row], image[1][row]));
      }
    }
    return inverted;
  }

  /** Arnoldi's projection, from several vectors so that a repeated eigenvalue is found repeated. */
  private ComplexMatrix projected(Factors factors) {
    int starts = 3;
    Random random = new Random(1);
    ComplexMatrix projection = new ComplexMatrix(LARGEST);
    List<double[][]> basis = new ArrayList<>();
    List<double[][]> images = new ArrayList<>();
    while (basis.size() < LARGEST) {
      double[][] next = new double[2][size];
      for (int i = 0; i < size; i++) {
        next[0][i] = random.nextGaussian();
      }
      if (basis.size() >= starts) {
        double[][] image = images.get(basis.size() - starts);
        // A little noise keeps the basis growing after an invariant subspace is exhausted.
        double noise = 1e-14 * Math.sqrt(dot(image, image).re());
        for (int i = 0; i < size; i++) {
          next[0][i] = image[0][i] + noise * next[0][i];
          next[1][i] = image[1][i];
        }
      }
      basis.add(orthonormal(next, basis));
      images.add(factors.solve(parts[1].times(next)));
    }
    for (int row = 0; row < LARGEST; row++) {
      for (int column = 0; column < LARGEST; column++) {
        projection.add(row, column, dot(basis.get(row), images.get(column)));
      }
    }
    return projection;
  }

  private double[][] orthonormal(double[][] vector, List<double[][]> basis) {
    for (int pass = 0; pass < 3; pass++) {
      for (double[][] other : basis) {
        subtract(vector[0], vector[1], dot(other, vector), other[0], other[1], 0);
      }
      double length = Math.sqrt(dot(vector, vector).re());
      for (int i = 0; i < size; i++) {
        vector[0][i] /= length;
        vector[1][i] /= length;
      }
    }
    return vector;
  }

  private Complex dot(double[][] a, double[][] b) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < size; i++) {
      re += a[0][i] * b[0][i] + a[1][i] * b[1][i];
      im += a[0][i] * b[1][i] - a[1][i] * b[0][i];
    }
    return new Complex(re, im);
  }

  private static void subtract(
      double[] re, double[] im, Complex factor, double[] otherRe, double[] otherIm, int from) {
    for (int i = from; i < re.length; i++) {
      re[i] -= factor.re() * otherRe[i] - factor.im() * otherIm[i];
      im[i] -= factor.re() * otherIm[i] + factor.im() * otherRe[i];
    }
  }

  /** The LU factors of the shifted matrix, pivoted by size relative to each row. */
  private final class Factors {
    private final ComplexMatrix lu = new ComplexMatrix(size);
    private final int[] rows = new int[size];

    Factors(Complex shift) {
      double[] scales = new double[size];
      for (int row = 0; row < size; row++) {
        rows[row] = row;
        for (int column = 0; column < size; column++) {
          lu.add(
              row, column, parts[0].get(row, column).plus(shift.times(parts[1].get(row, column))));
        }
        scales[row] = lu.rowSize(row);
      }
      for (int k = 0; k < size; k++) {
        Interruption.check();
        for (int i = k + 1; i < size; i++) {
          if (weight(rows[i], k) / scales[rows[i]] > weight(rows[k], k) / scales[rows[k]]) {
            int other = rows[k];
            rows[k] = rows[i];
            rows[i] = other;
          }
        }
        for (int i = k + 1; i < size; i++) {
          if (weight(rows[i], k) > 0) {
            Complex factor = lu.get(rows[i], k).over(lu.get(rows[k], k));
            subtract(lu.re[rows[i]], lu.im[rows[i]], factor, lu.re[rows[k]], lu.im[rows[k]], k + 1);
            lu.re[rows[i]][k] = factor.re();
            lu.im[rows[i]][k] = factor.im();
          }
        }
      }
    }

    private double weight(int row, int column) {
      return Math.abs(lu.re[row][column]) + Math.abs(lu.im[row][column]);
    }

    double[][] solve(double[][] target) {
      double[][] x = new double[2][size];
      for (int i = 0; i < size; i++) {
        set(x, i, new Complex(target[0][rows[i]], target[1][rows[i]]).minus(partial(i, x, 0, i)));
      }
      for (int i = size - 1; i >= 0; i--) {
        set(
            x,
            i,
            new Complex(x[0][i], x[1][i])
                .minus(partial(i, x, i + 1, size))
                .over(lu.get(rows[i], i)));
      }
      return x;
    }

    private Complex partial(int i, double[][] x, int from, int to) {
      double[] re = lu.re[rows[i]];
      double[] im = lu.im[rows[i]];
      double sumRe = 0;
      double sumIm = 0;
      for (int j = from; j < to; j++) {
        sumRe += re[j] * x[0][j] - im[j] * x[1][j];
        sumIm += re[j] * x[1][j] + im[j] * x[0][j];
      }
      return new Complex(sumRe, sumIm);
    }

    private static void set(double[][] x, int i, Complex value) {
      x[0][i] = value.re();
      x[1][i] = value.im();
    }
  }
}

package glm.algebra.matrix;

import glm.algebra.number.IntegerEchelon;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Polynomial;
import glm.base.error.Interruption;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The determinant of a dense matrix in one kernel, from its values at consecutive integers. */
final class InterpolatedDeterminant {
  private static final int FEWEST_ROWS = 14;

  /** For each row, so high a degree means that the entries are sparse. */
  private static final int HIGHEST_DEGREE = 8;

  private InterpolatedDeterminant() {}

  /** Null if the matrix is small or sparse, or has several kernels. */
  static @Nullable Polynomial of(Polynomial[][] rows) {
    Kernel[] kernels = {};
    long present = 0;
    long degree = 0;
    for (Polynomial[] row : rows) {
      long highest = 0;
      for (Polynomial entry : row) {
        kernels = KernelSet.union(kernels, entry.kernels());
        present += entry.isZero() ? 0 : 1;
        highest = Math.max(highest, entry.totalDegree());
      }
      degree += highest;
    }
    long size = rows.length;
    if (size < FEWEST_ROWS
        || kernels.length != 1
        || 3 * present < size * size
        || degree > HIGHEST_DEGREE * size) {
      return null;
    }
    BigInteger[] values = new BigInteger[(int) degree + 1];
    for (int point = 0; point < values.length; point++) {
      values[point] = IntegerEchelon.determinant(at(point, rows));
    }
    return through(values, kernels[0]);
  }

  private static BigInteger[][] at(int point, Polynomial[][] rows) {
    Interruption.check();
    BigInteger[][] values = new BigInteger[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        Polynomial entry = rows[i][j];
        values[i][j] = BigInteger.ZERO;
        for (int term = 0; term < entry.size(); term++) {
          BigInteger power =
              BigInteger.valueOf(point).pow((int) entry.monomial(term).totalDegree());
          values[i][j] = values[i][j].add(entry.coefficient(term).multiply(power));
        }
      }
    }
    return values;
  }

  /** Newton's form at 0, 1, ..., whose divided differences are integers. It overwrites them. */
  private static Polynomial through(BigInteger[] values, Kernel kernel) {
    for (int order = 1; order < values.length; order++) {
      for (int k = values.length - 1; k >= order; k--) {
        values[k] = values[k].subtract(values[k - 1]).divide(BigInteger.valueOf(order));
      }
    }
    Polynomial total = Polynomial.ZERO;
    for (int k = values.length - 1; k >= 0; k--) {
      total =
          total
              .times(kernel.value().numerator().minus(Polynomial.of(k)))
              .plus(Polynomial.of(values[k]));
    }
    return total;
  }
}

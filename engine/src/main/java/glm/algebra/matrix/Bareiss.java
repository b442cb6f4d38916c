package glm.algebra.matrix;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.term.Polynomial;
import glm.algebra.term.SumOfProducts;
import glm.base.error.Interruption;
import java.util.Arrays;

/**
 * Fraction-free elimination. Every entry along the way is a minor of the matrix with kernels as
 * plain indeterminates, so the divisions are exact; the kernels' relations only decide which minors
 * may be pivots. A row with a zero under the pivot is left alone until it is needed.
 */
final class Bareiss {
  private final Polynomial[][] rows;

  /** For each row, the pivot of the last step that changed it. */
  private final Polynomial[] divisors;

  private final int[] pivotColumns;
  private int rank;
  private int sign = 1;

  /** Pivots are taken from the first columns, leftmost first. The rows are overwritten. */
  Bareiss(Polynomial[][] rows, int columns, Pivots pivots) {
    this.rows = rows;
    pivotColumns = new int[rows.length];
    divisors = new Polynomial[rows.length];
    Arrays.fill(divisors, Polynomial.ONE);
    for (int column = 0; column < columns; column++) {
      int best = shortestPivot(column, pivots);
      if (best >= 0) {
        raise(best, column);
        eliminate(column);
      }
    }
  }

  private int shortestPivot(int column, Pivots pivots) {
    int best = -1;
    for (int row = rank; row < rows.length; row++) {
      Polynomial entry = rows[row][column];
      if (!entry.isZero()
          && (best < 0 || entry.size() < rows[best][column].size())
          && !pivots.vanishes(entry)) {
        best = row;
      }
    }
    return best;
  }

  /** Moves a row up to be the next pivot's, and makes up the steps that it skipped. */
  private void raise(int index, int column) {
    Polynomial[] row = rows[index];
    Polynomial divisor = divisors[index];
    rows[index] = rows[rank];
    divisors[index] = divisors[rank];
    rows[rank] = row;
    sign = index == rank ? sign : -sign;
    Polynomial last = minor(rank);
    for (int k = column; k < row.length && divisor != last; k++) {
      row[k] = ExactDivision.byFactor(last.times(row[k]), divisor);
    }
  }

  private void eliminate(int column) {
    Polynomial[] pivotRow = rows[rank];
    Polynomial pivot = pivotRow[column];
    pivotColumns[rank++] = column;
    for (int i = rank; i < rows.length; i++) {
      Polynomial[] row = rows[i];
      if (!row[column].isZero()) {
        Polynomial[] weights = {pivot, row[column].negate()};
        for (int k = column + 1; k < row.length; k++) {
          Interruption.check();
          Polynomial cross = SumOfProducts.of(weights, new Polynomial[] {row[k], pivotRow[k]});
          row[k] = ExactDivision.byFactor(cross, divisors[i]);
        }
        divisors[i] = pivot;
      }
    }
  }

  int[] pivotColumns() {
    return Arrays.copyOf(pivotColumns, rank);
  }

  /** The minor of the first pivots. */
  Polynomial minor(int count) {
    return count == 0 ? Polynomial.ONE : rows[count - 1][pivotColumns[count - 1]];
  }

  /** The determinant of a square matrix. */
  Polynomial determinant() {
    return rank < rows.length ? Polynomial.ZERO : minor(rank).times(sign);
  }

  /** A column without a pivot, as a combination of the pivots' columns to its left. */
  Cleared combination(int column) {
    int count = 0;
    while (count < rank && pivotColumns[count] < column) {
      count++;
    }
    Polynomial denominator = minor(count);
    Polynomial[] numerators = new Polynomial[count];
    for (int i = count - 1; i >= 0; i--) {
      if (i == count - 1) {
        numerators[i] = rows[i][column];
        continue;
      }
      Interruption.check();
      Polynomial[] entries = new Polynomial[count - i];
      for (int k = i; k < count; k++) {
        entries[k - i] = rows[i][k == i ? column : pivotColumns[k]];
      }
      Polynomial[] weights = Arrays.copyOfRange(numerators, i, count);
      weights[0] = denominator.negate();
      numerators[i] =
          ExactDivision.byFactor(SumOfProducts.of(entries, weights), minor(i + 1).negate());
    }
    return new Cleared(numerators, denominator);
  }
}

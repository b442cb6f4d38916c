package glm.domain.number;

import glm.algebra.matrix.Matrix;
import glm.algebra.matrix.Pivots;
import glm.algebra.term.Quotient;
import glm.algebra.value.NumberDomain;
import glm.base.error.Interruption;

/**
 * Row reduction by the operations of a domain in which exact elimination would misjudge what is 0.
 */
class GaussJordan {
  final Quotient[][] rows;
  private final NumberDomain numbers;
  private final Pivots pivots;
  private final int[] pivotColumns;
  private Quotient determinant = Quotient.ONE;
  private int rank;

  GaussJordan(Matrix a, NumberDomain numbers, Pivots pivots) {
    this.numbers = numbers;
    this.pivots = pivots;
    pivotColumns = new int[a.rows()];
    rows = new Quotient[a.rows()][a.columns()];
    for (int row = 0; row < a.rows(); row++) {
      for (int column = 0; column < a.columns(); column++) {
        Quotient entry = a.get(row, column);
        rows[row][column] = entry.isZero() ? entry : pivots.simplify(entry);
      }
    }
  }

  /** Seeks pivots in the first so many columns. */
  final void reduce(int columns) {
    for (int column = 0; column < columns && rank < rows.length; column++) {
      Interruption.check();
      int pivot = pivot(rank, column);
      if (pivot >= 0) {
        eliminate(pivot, column);
      }
    }
    // Going back up last spares a banded matrix from filling in.
    for (int row = rank - 1; row > 0; row--) {
      Interruption.check();
      clearAbove(row);
    }
  }

  /** The row, from {@code first} on, with which to clear a column; -1 if all are 0 there. */
  int pivot(int first, int column) {
    for (int row = first; row < rows.length; row++) {
      if (!rows[row][column].isZero()) {
        return row;
      }
    }
    return -1;
  }

  void eliminate(int pivot, int column) {
    Quotient[] chosen = rows[pivot];
    rows[pivot] = rows[rank];
    rows[rank] = chosen;
    Quotient lead = chosen[column];
    determinant =
        pivots.simplify(numbers.multiply(determinant, pivot == rank ? lead : lead.negate()));
    for (int k = column + 1; k < chosen.length; k++) {
      chosen[k] = chosen[k].isZero() ? chosen[k] : pivots.simplify(numbers.divide(chosen[k], lead));
    }
    chosen[column] = Quotient.ONE;
    pivotColumns[rank] = column;
    clear(rank, rank + 1, rows.length);
    rank++;
  }

  void clearAbove(int row) {
    clear(row, 0, row);
  }

  /** Clears the column of one row's pivot in a range of rows. */
  private void clear(int pivotRow, int from, int to) {
    Quotient[] chosen = rows[pivotRow];
    int column = pivotColumns[pivotRow];
    int[] present = new int[chosen.length];
    int count = 0;
    for (int k = column + 1; k < chosen.length; k++) {
      if (!chosen[k].isZero()) {
        present[count++] = k;
      }
    }
    for (int at = from; at < to; at++) {
      Quotient[] row = rows[at];
      if (!row[column].isZero()) {
        Quotient factor = row[column].negate();
        row[column] = Quotient.ZERO;
        for (int i = 0; i < count; i++) {
          int k = present[i];
          row[k] = pivots.simplify(numbers.add(row[k], numbers.multiply(factor, chosen[k])));
        }
      }
    }
  }

  final int rank() {
    return rank;
  }

  /** The determinant of the columns that were reduced, which must be as many as the rows. */
  final Quotient determinant() {
    return rank == rows.length ? determinant : Quotient.ZERO;
  }

  /** The entries from one column on. */
  Matrix from(int first) {
    int width = rows[0].length - first;
    Quotient[] entries = new Quotient[rows.length * width];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], first, entries, row * width, width);
    }
    return new Matrix(rows.length, width, entries);
  }
}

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
  private Quotient determinant = Quotient.ONE;
  private int rank;

  GaussJordan(Matrix a, NumberDomain numbers, Pivots pivots) {
    this.numbers = numbers;
    this.pivots = pivots;
    rows = new Quotient[a.rows()][a.columns()];
    for (int row = 0; row < a.rows(); row++) {
      for (int column = 0; column < a.columns(); column++) {
        rows[row][column] = pivots.simplify(a.get(row, column));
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
    int[] present = new int[chosen.length];
    int count = 0;
    for (int k = column + 1; k < chosen.length; k++) {
      if (!chosen[k].isZero()) {
        chosen[k] = pivots.simplify(numbers.divide(chosen[k], lead));
        present[count++] = k;
      }
    }
    chosen[column] = Quotient.ONE;
    for (Quotient[] row : rows) {
      if (row != chosen && !row[column].isZero()) {
        Quotient factor = row[column].negate();
        row[column] = Quotient.ZERO;
        for (int i = 0; i < count; i++) {
          int k = present[i];
          row[k] = pivots.simplify(numbers.add(row[k], numbers.multiply(factor, chosen[k])));
        }
      }
    }
    rank++;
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

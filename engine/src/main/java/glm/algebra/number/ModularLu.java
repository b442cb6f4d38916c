package glm.algebra.number;

import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;

/** Gaussian elimination of an integer matrix modulo a prime. It does no work on zeros. */
final class ModularLu {
  final Modulus modulus;

  /** The original index of each row; those of the pivots come first. */
  final int[] rowOrder;

  final int[] pivotColumns;
  int rank;

  /** The upper factor, with the multipliers in the places that they cleared. */
  private final long[][] rows;

  private final long[] inverses;
  private final int[] nonZeros;
  private long pivotProduct = 1;

  /** For each pivot's row, the other pivots in whose columns it is not zero; made on first use. */
  private int[][] occupied = {};

  /** Pivots are taken from the first columns, leftmost first. */
  ModularLu(BigInteger[][] matrix, int columns, Modulus modulus) {
    this.modulus = modulus;
    rows = new long[matrix.length][columns];
    rowOrder = new int[rows.length];
    nonZeros = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rowOrder[i] = i;
      for (int j = 0; j < columns; j++) {
        rows[i][j] = modulus.reduce(matrix[i][j]);
        nonZeros[i] += rows[i][j] == 0 ? 0 : 1;
      }
    }
    pivotColumns = new int[Math.min(rows.length, columns)];
    inverses = new long[pivotColumns.length];
    for (int column = 0; column < columns; column++) {
      if (raisePivot(column)) {
        eliminate(column);
      }
    }
  }

  /** The row that began sparsest tends to fill the others least. */
  private boolean raisePivot(int column) {
    int best = -1;
    for (int i = rank; i < rows.length; i++) {
      if (rows[i][column] != 0 && (best < 0 || nonZeros[rowOrder[i]] < nonZeros[rowOrder[best]])) {
        best = i;
      }
    }
    if (best > rank) {
      long[] row = rows[best];
      rows[best] = rows[rank];
      rows[rank] = row;
      int index = rowOrder[best];
      rowOrder[best] = rowOrder[rank];
      rowOrder[rank] = index;
      pivotProduct = modulus.minus(0, pivotProduct);
    }
    return best >= 0;
  }

  private void eliminate(int column) {
    Interruption.check();
    long[] pivot = rows[rank];
    int end = pivot.length;
    while (pivot[end - 1] == 0) {
      end--;
    }
    long inverse = modulus.inverse(pivot[column]);
    for (int i = rank + 1; i < rows.length; i++) {
      long[] row = rows[i];
      if (row[column] != 0) {
        row[column] = modulus.times(row[column], inverse);
        modulus.subtractMultiple(row, 0, row[column], pivot, column + 1, end);
      }
    }
    pivotProduct = modulus.times(pivotProduct, pivot[column]);
    inverses[rank] = inverse;
    pivotColumns[rank++] = column;
  }

  /** The determinant of a square matrix. */
  long determinant() {
    return rank < rows.length ? 0 : pivotProduct;
  }

  /** Replaces a right side, for the pivots' rows, by the solution, for the pivots' columns. */
  void solve(long[] x) {
    if (occupied.length < rank) {
      findOccupied();
    }
    for (int i = 0; i < rank; i++) {
      x[i] = reduced(i, 0, i, x);
    }
    for (int i = rank - 1; i >= 0; i--) {
      x[i] = modulus.times(reduced(i, i, rank, x), inverses[i]);
    }
  }

  private long reduced(int i, int from, int to, long[] x) {
    int[] places = occupied[i];
    long[] row = rows[i];
    long rest = x[i];
    int start = from == 0 ? 0 : -Arrays.binarySearch(places, from) - 1;
    for (int at = start; at < places.length && places[at] < to; at++) {
      rest = modulus.minus(rest, modulus.times(row[pivotColumns[places[at]]], x[places[at]]));
    }
    return rest;
  }

  private void findOccupied() {
    occupied = new int[rank][];
    int[] places = new int[rank];
    for (int i = 0; i < rank; i++) {
      int count = 0;
      for (int k = 0; k < rank; k++) {
        if (k != i && rows[i][pivotColumns[k]] != 0) {
          places[count++] = k;
        }
      }
      occupied[i] = Arrays.copyOf(places, count);
    }
  }
}

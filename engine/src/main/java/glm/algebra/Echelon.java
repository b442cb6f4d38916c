package glm.algebra;

import glm.error.GlmError;
import glm.error.Interruption;
import glm.term.Polynomial;
import glm.term.Quotient;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The reduced row echelon form, by Bareiss's fraction-free elimination. Every entry along the way
 * is a minor of the matrix with kernels as plain indeterminates, so the divisions are exact; the
 * kernels' relations only decide which minors may be pivots.
 */
final class Echelon {
  private final Polynomial[][] rows;
  private final int[] pivotColumns;
  private final Arithmetic arithmetic;
  private final UnaryOperator<Quotient> simplify;
  private Polynomial lastPivot = Polynomial.ONE;
  private int rank;

  private Echelon(Polynomial[][] rows, Arithmetic arithmetic, UnaryOperator<Quotient> simplify) {
    this.rows = rows;
    this.pivotColumns = new int[rows.length];
    this.arithmetic = arithmetic;
    this.simplify = simplify;
  }

  /** Pivots are taken from the first {@code unknowns} columns, leftmost first. */
  static Echelon of(
      Quotient[][] matrix, int unknowns, Arithmetic arithmetic, UnaryOperator<Quotient> simplify) {
    Polynomial[][] rows = new Polynomial[matrix.length][];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < unknowns; column++) {
        Quotient entry = matrix[row][column];
        if (!entry.numerator().commutes() || !entry.denominator().commutes()) {
          throw new GlmError("cannot eliminate in a matrix with non-commuting entries");
        }
      }
      rows[row] = ClearedRow.of(matrix[row], arithmetic.order()).entries();
    }
    Echelon echelon = new Echelon(rows, arithmetic, simplify);
    for (int column = 0; column < unknowns; column++) {
      echelon.eliminate(column);
    }
    return echelon;
  }

  private void eliminate(int column) {
    int best = -1;
    for (int row = rank; row < rows.length; row++) {
      Polynomial entry = rows[row][column];
      if (!entry.isZero()
          && (best < 0 || entry.size() < rows[best][column].size())
          && !simplify.apply(Quotient.of(entry)).isZero()) {
        best = row;
      }
    }
    if (best < 0) {
      return;
    }
    Polynomial[] pivotRow = rows[best];
    rows[best] = rows[rank];
    rows[rank] = pivotRow;
    for (Polynomial[] row : rows) {
      Polynomial factor = row[column];
      for (int k = 0; k < row.length && row != pivotRow; k++) {
        Interruption.check();
        Polynomial cross = row[k].times(pivotRow[column]).minus(pivotRow[k].times(factor));
        row[k] = Objects.requireNonNull(ExactDivision.quotient(cross, lastPivot));
      }
    }
    lastPivot = pivotRow[column];
    pivotColumns[rank++] = column;
  }

  int rank() {
    return rank;
  }

  int pivotColumn(int row) {
    return pivotColumns[row];
  }

  /** An entry of a row that has been scaled to a pivot of 1. */
  Quotient entry(int row, int column) {
    return simplify.apply(arithmetic.quotient(rows[row][column], lastPivot));
  }
}

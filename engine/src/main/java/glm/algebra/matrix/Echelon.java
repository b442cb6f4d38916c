package glm.algebra.matrix;

import glm.algebra.number.IntegerEchelon;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The reduced row echelon form of a matrix, with the leftmost pivots. */
public abstract class Echelon {
  private final int[] pivotColumns;
  private final @Nullable Cleared[] combinations;
  private final Arithmetic exact;
  private final Pivots pivots;

  private Echelon(int[] pivotColumns, int columns, Arithmetic exact, Pivots pivots) {
    this.pivotColumns = pivotColumns;
    this.combinations = new Cleared[columns];
    this.exact = exact;
    this.pivots = pivots;
  }

  static Echelon of(Matrix a, Arithmetic exact, Pivots pivots) {
    ClearedMatrix cleared = new ClearedMatrix(a, exact.order());
    if (cleared.suitsPrimes()) {
      IntegerEchelon integers = IntegerEchelon.of(cleared.integers(), a.columns());
      return new Echelon(integers.pivotColumns(), a.columns(), exact, pivots) {
        @Override
        Cleared combination(int column) {
          IntegerEchelon.Combination found = integers.column(column);
          return Cleared.of(found.numerators(), found.denominator());
        }
      };
    }
    Bareiss bareiss = new Bareiss(cleared.rows, a.columns(), pivots);
    return new Echelon(bareiss.pivotColumns(), a.columns(), exact, pivots) {
      @Override
      Cleared combination(int column) {
        return bareiss.combination(column);
      }
    };
  }

  /** A column without a pivot, in terms of at least those pivots' columns that precede it. */
  abstract Cleared combination(int column);

  public final int rank() {
    return pivotColumns.length;
  }

  /** The column of the leading 1 in a row below the rank. */
  public final int pivotColumn(int row) {
    return pivotColumns[row];
  }

  /** An entry, in lowest terms and simplified. */
  public final Quotient entry(int row, int column) {
    if (row >= rank() || column < pivotColumns[row]) {
      return Quotient.ZERO;
    }
    if (Arrays.binarySearch(pivotColumns, column) >= 0) {
      return column == pivotColumns[row] ? Quotient.ONE : Quotient.ZERO;
    }
    Cleared known = combinations[column];
    if (known == null) {
      known = combination(column);
      combinations[column] = known;
    }
    Polynomial top = known.entries()[row];
    return pivots.simplify(exact.quotient(top, known.denominator()));
  }
}

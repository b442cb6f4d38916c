package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import java.util.Arrays;

/** A matrix being built. Indices count from 0. */
final class Grid {
  private static final long MOST_ENTRIES = 10_000_000;

  /** The entry of a matrix at a place. */
  interface Entries {
    Quotient at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final Quotient[] entries;

  Grid(long rows, long columns) {
    if (rows < 1 || columns < 1 || rows > MOST_ENTRIES / columns) {
      throw new GlmError("cannot make a " + rows + "x" + columns + " matrix");
    }
    this.rows = (int) rows;
    this.columns = (int) columns;
    this.entries = new Quotient[this.rows * this.columns];
    Arrays.fill(entries, Quotient.ZERO);
  }

  Grid(Matrix matrix) {
    this(matrix.rows(), matrix.columns());
    paste(matrix, 0, 0);
  }

  static Matrix tabulate(long rows, long columns, Entries source) {
    Grid grid = new Grid(rows, columns);
    for (int k = 0; k < grid.entries.length; k++) {
      Interruption.check();
      grid.entries[k] = source.at(k / grid.columns, k % grid.columns);
    }
    return grid.matrix();
  }

  Quotient get(int row, int column) {
    return entries[row * columns + column];
  }

  void set(int row, int column, Quotient value) {
    entries[row * columns + column] = value;
  }

  void paste(Matrix block, int top, int left) {
    for (int row = 0; row < block.rows(); row++) {
      for (int column = 0; column < block.columns(); column++) {
        set(top + row, left + column, block.get(row, column));
      }
    }
  }

  void swapRows(int first, int second) {
    for (int column = 0; column < columns; column++) {
      Quotient kept = get(first, column);
      set(first, column, get(second, column));
      set(second, column, kept);
    }
  }

  /** The matrix; the grid must not change afterwards. */
  Matrix matrix() {
    return new Matrix(rows, columns, entries);
  }
}

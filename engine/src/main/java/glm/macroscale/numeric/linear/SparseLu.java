package glm.macroscale.numeric.linear;

import glm.base.error.Interruption;
import java.util.Arrays;
import org.hipparchus.complex.Complex;

/**
 * Gaussian elimination that keeps a sparse matrix sparse. A cross-section of two directions has
 * thousands of unknowns, for which Hipparchus' dense factorisation would take minutes.
 */
public final class SparseLu {
  /** A pivot may be this much smaller than the best, if its row has fewer entries. */
  private static final double THRESHOLD = 0.1;

  /** The factors may take about 150 MB. */
  private static final int MOST_ENTRIES = 5_000_000;

  private final int size;
  private final int[] order;
  private final int[] pivotRows;
  private final ComplexVector reciprocals;

  /** Both are numbered by the matrix's own rows, and by steps of the elimination. */
  private final SparseMatrix lower;

  private final SparseMatrix upper;
  private final double[] rowSizes;
  private final int[] rowCounts;

  /** The step at which each row was the pivot; the size until then. */
  private final int[] steps;

  /**
   * @param order in which to eliminate the first columns; any others follow in turn
   * @throws Unsolved if the matrix is singular, or its factors too large
   */
  public SparseLu(SparseMatrix matrix, int[] order) {
    size = matrix.height();
    this.order = Arrays.copyOf(order, size);
    for (int step = order.length; step < size; step++) {
      this.order[step] = step;
    }
    pivotRows = new int[size];
    reciprocals = new ComplexVector(size);
    lower = new SparseMatrix(size);
    upper = new SparseMatrix(size);
    rowSizes = new double[size];
    rowCounts = new int[size];
    steps = new int[size];
    Arrays.fill(steps, size);
    for (int at = 0; at < matrix.entries(); at++) {
      int row = matrix.rows[at];
      rowSizes[row] = Math.max(rowSizes[row], Math.abs(matrix.re[at]) + Math.abs(matrix.im[at]));
      rowCounts[row]++;
    }
    ComplexVector column = new ComplexVector(size);
    for (int step = 0; step < size; step++) {
      Interruption.check();
      int[] rows = eliminated(matrix, step, column);
      store(column, rows, step, pivot(column, rows));
    }
  }

  /**
   * Fills a zero vector with a step's column after the steps before, and gives the rows that are
   * not zero. A banded matrix costs only its band.
   */
  private int[] eliminated(SparseMatrix matrix, int step, ComplexVector column) {
    int from = matrix.starts[order[step]];
    int to = matrix.starts[order[step] + 1];
    int first = step;
    for (int at = from; at < to; at++) {
      first = Math.min(first, steps[matrix.rows[at]]);
    }
    matrix.addColumn(order[step], 1, 0, column);
    eliminate(column, first, step);
    int reached = lower.starts[step] - lower.starts[first];
    if (8 * reached > size) {
      return column.support();
    }
    int[] rows = Arrays.copyOfRange(matrix.rows, from, to + reached);
    System.arraycopy(lower.rows, lower.starts[first], rows, to - from, reached);
    return column.support(rows);
  }

  /** Applies some steps of the elimination to a column. */
  private void eliminate(ComplexVector column, int from, int to) {
    for (int step = from; step < to; step++) {
      int row = pivotRows[step];
      if (column.re[row] != 0 || column.im[row] != 0) {
        lower.addColumn(step, -column.re[row], -column.im[row], column);
      }
    }
  }

  private int pivot(ComplexVector column, int[] rows) {
    double best = 0;
    for (int row : rows) {
      double weight = weight(column, row);
      best = weight > best ? weight : best;
    }
    if (!(best > 0 && Double.isFinite(best))) {
      throw new Unsolved(Unsolved.Reason.SINGULAR);
    }
    int pivot = -1;
    for (int row : rows) {
      if (weight(column, row) >= THRESHOLD * best
          && (pivot < 0 || rowCounts[row] < rowCounts[pivot])) {
        pivot = row;
      }
    }
    return pivot;
  }

  private double weight(ComplexVector column, int row) {
    double entry = Math.abs(column.re[row]) + Math.abs(column.im[row]);
    return steps[row] < size ? 0 : entry / rowSizes[row];
  }

  /** Moves a column into the factors, which leaves it zero. */
  private void store(ComplexVector column, int[] rows, int step, int pivot) {
    Complex reciprocal = column.get(pivot).reciprocal();
    double a = reciprocal.getReal();
    double b = reciprocal.getImaginary();
    reciprocals.set(step, reciprocal);
    pivotRows[step] = pivot;
    steps[pivot] = step;
    for (int row : rows) {
      double re = column.re[row];
      double im = column.im[row];
      if (steps[row] == size) {
        lower.append(row, a * re - b * im, a * im + b * re);
      } else if (row != pivot) {
        upper.append(row, re, im);
      }
      column.set(row, 0, 0);
    }
    upper.endColumn();
    lower.endColumn();
    if (upper.entries() + lower.entries() > MOST_ENTRIES) {
      throw new Unsolved(Unsolved.Reason.TOO_LARGE);
    }
  }

  public ComplexVector solve(ComplexVector target) {
    ComplexVector rest = target.copy();
    eliminate(rest, 0, size);
    ComplexVector solution = new ComplexVector(size);
    for (int step = size - 1; step >= 0; step--) {
      double re = rest.re[pivotRows[step]];
      double im = rest.im[pivotRows[step]];
      double a = re * reciprocals.re[step] - im * reciprocals.im[step];
      double b = re * reciprocals.im[step] + im * reciprocals.re[step];
      solution.set(order[step], a, b);
      upper.addColumn(step, -a, -b, rest);
    }
    return solution;
  }
}

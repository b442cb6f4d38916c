package glm.algebra.matrix;

import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The finest block triangular form of a square matrix, from its pattern of zeros: each column is
 * matched to a row, and columns whose rows depend on each other in a cycle make a block.
 */
final class BlockTriangularForm {
  private static final int DONE = Integer.MAX_VALUE;

  /** The row that each column is matched to. */
  final int[] rowOf;

  /** The columns of each block. The rows of a block are zero in the columns of later ones. */
  final List<int[]> columns = new ArrayList<>();

  private final Matrix matrix;
  private final int[] visits;
  private final int[] stack;
  private int stackSize;
  private int clock;

  private BlockTriangularForm(Matrix matrix) {
    this.matrix = matrix;
    rowOf = new int[matrix.rows()];
    visits = new int[rowOf.length];
    stack = new int[rowOf.length];
    Arrays.fill(rowOf, -1);
  }

  /** Null if the zeros alone make the matrix singular. */
  static @Nullable BlockTriangularForm of(Matrix matrix) {
    BlockTriangularForm blocks = new BlockTriangularForm(matrix);
    for (int row = 0; row < matrix.rows(); row++) {
      Interruption.check();
      if (!blocks.match(row, new boolean[matrix.rows()])) {
        return null;
      }
    }
    for (int column = 0; column < matrix.rows(); column++) {
      if (blocks.visits[column] == 0) {
        blocks.visit(column);
      }
    }
    return blocks;
  }

  private boolean match(int row, boolean[] tried) {
    for (int column = 0; column < rowOf.length; column++) {
      if (rowOf[column] < 0 && !matrix.get(row, column).isZero()) {
        rowOf[column] = row;
        return true;
      }
    }
    for (int column = 0; column < rowOf.length; column++) {
      if (!tried[column] && !matrix.get(row, column).isZero()) {
        tried[column] = true;
        if (match(rowOf[column], tried)) {
          rowOf[column] = row;
          return true;
        }
      }
    }
    return false;
  }

  /** Tarjan's search. Gives the earliest visit that the column leads back to. */
  private int visit(int column) {
    int start = stackSize;
    stack[stackSize++] = column;
    visits[column] = ++clock;
    int earliest = clock;
    for (int next = 0; next < rowOf.length; next++) {
      if (!matrix.get(rowOf[column], next).isZero()) {
        earliest = Math.min(earliest, visits[next] == 0 ? visit(next) : visits[next]);
      }
    }
    if (earliest == visits[column]) {
      int[] block = Arrays.copyOfRange(stack, start, stackSize);
      Arrays.sort(block);
      for (int member : block) {
        visits[member] = DONE;
      }
      columns.add(block);
      stackSize = start;
    }
    return earliest;
  }

  /** The rows that are matched to some columns. */
  int[] rows(int[] block) {
    int[] rows = new int[block.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = rowOf[block[i]];
    }
    return rows;
  }

  /** The sign of a permutation of the numbers from 0 up. */
  static int sign(int[] permutation) {
    boolean[] seen = new boolean[permutation.length];
    int sign = 1;
    for (int start = 0; start < seen.length; start++) {
      for (int at = permutation[start]; !seen[start] && at != start; at = permutation[at]) {
        seen[at] = true;
        sign = -sign;
      }
    }
    return sign;
  }
}

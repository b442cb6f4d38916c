package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.List;

/** Joins matrices, takes pieces of them, and answers questions about their shape. */
final class MatrixPieces implements Library {
  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "matrix_augment", "matrix_stack" -> {
        List<Matrix> blocks = matrices(call, MatrixArguments.spread(call));
        yield joined(blocks, call.name().equals("matrix_stack") ? 1 : blocks.size());
      }
      case "block_matrix" -> blockMatrix(call);
      case "kronecker_product" -> kronecker(call);
      case "extend" -> extended(call);
      case "copy_into" -> copied(call);
      case "sub_matrix", "minor" -> piece(call);
      case "swap_entries" -> swapped(call);
      default -> ofOne(call);
    };
  }

  private static Value ofOne(Call call) {
    call.expect(1);
    if (call.name().equals("matrixp")) {
      return truth(call.value(0) instanceof Matrix);
    }
    Matrix a = call.matrix(0);
    return switch (call.name()) {
      case "row_dim" -> Quotient.of(a.rows());
      case "column_dim" -> Quotient.of(a.columns());
      case "squarep" -> truth(a.rows() == a.columns());
      case "symmetricp" -> truth(isSymmetric(a, call.algebra()));
      default ->
          Grid.tabulate(a.columns(), a.rows(), (r, c) -> conjugate(a.get(c, r), call.algebra()));
    };
  }

  private static Value truth(boolean holds) {
    return Quotient.of(holds ? 1 : 0);
  }

  static boolean isSymmetric(Matrix a, Algebra algebra) {
    for (int row = 0; row < a.rows() && a.rows() == a.columns(); row++) {
      for (int column = 0; column < row; column++) {
        if (!algebra.subtract(a.get(row, column), a.get(column, row)).isZero()) {
          return false;
        }
      }
    }
    return a.rows() == a.columns();
  }

  private static Quotient conjugate(Quotient a, Algebra algebra) {
    return a.isNumber() ? a : algebra.call("conj", a);
  }

  private static List<Matrix> matrices(Call call, List<Value> items) {
    return MatrixArguments.each(call, items, Matrix.class, "matrices");
  }

  private static Matrix blockMatrix(Call call) {
    call.expect(3);
    int across = MatrixArguments.atLeast(call, 1, 1);
    long count = (long) MatrixArguments.atLeast(call, 0, 1) * across;
    List<Matrix> blocks = matrices(call, call.list(2).parts());
    if (blocks.size() != count) {
      throw new GlmError("block_matrix needs " + count + " matrices, not " + blocks.size());
    }
    return joined(blocks, across);
  }

  /** Blocks in rows of {@code across} each. */
  private static Matrix joined(List<Matrix> blocks, int across) {
    long height = 0;
    long width = 0;
    for (int k = 0; k < blocks.size(); k++) {
      height += k % across == 0 ? blocks.get(k).rows() : 0;
      width += k < across ? blocks.get(k).columns() : 0;
    }
    Grid grid = new Grid(height, width);
    int top = 0;
    for (int start = 0; start < blocks.size(); start += across) {
      Matrix first = blocks.get(start);
      int left = 0;
      for (Matrix block : blocks.subList(start, start + across)) {
        if (block.rows() != first.rows()) {
          throw new GlmError("cannot put " + block.kind() + " beside " + first.kind());
        }
        if (left + block.columns() <= width) {
          grid.paste(block, top, left);
        }
        left += block.columns();
      }
      if (left != width) {
        throw new GlmError(
            "cannot stack rows of length " + left + " under rows of length " + width);
      }
      top += first.rows();
    }
    return grid.matrix();
  }

  private static Matrix kronecker(Call call) {
    call.expect(2);
    Matrix a = call.matrix(0);
    Matrix b = call.matrix(1);
    return Grid.tabulate(
        (long) a.rows() * b.rows(),
        (long) a.columns() * b.columns(),
        (r, c) ->
            call.algebra()
                .multiply(
                    a.get(r / b.rows(), c / b.columns()), b.get(r % b.rows(), c % b.columns())));
  }

  private static Matrix extended(Call call) {
    call.expect(4);
    Matrix a = call.matrix(0);
    Quotient filler = call.scalar(3);
    return Grid.tabulate(
        (long) a.rows() + MatrixArguments.atLeast(call, 1, 0),
        (long) a.columns() + MatrixArguments.atLeast(call, 2, 0),
        (r, c) -> r < a.rows() && c < a.columns() ? a.get(r, c) : filler);
  }

  private static Matrix copied(Call call) {
    call.expect(4);
    Matrix block = call.matrix(0);
    Matrix whole = call.matrix(1);
    int top = MatrixArguments.position(call, 2, whole.rows());
    int left = MatrixArguments.position(call, 3, whole.columns());
    if (top + block.rows() > whole.rows() || left + block.columns() > whole.columns()) {
      String place = "(" + (top + 1) + "," + (left + 1) + ")";
      throw new GlmError(block.kind() + " does not fit into " + whole.kind() + " at " + place);
    }
    Grid grid = new Grid(whole);
    grid.paste(block, top, left);
    return grid.matrix();
  }

  private static Matrix piece(Call call) {
    call.expect(3);
    Matrix a = call.matrix(0);
    if (call.name().equals("minor")) {
      int row = MatrixArguments.position(call, 1, a.rows());
      int column = MatrixArguments.position(call, 2, a.columns());
      return Grid.tabulate(
          a.rows() - 1,
          a.columns() - 1,
          (r, c) -> a.get(r < row ? r : r + 1, c < column ? c : c + 1));
    }
    List<Integer> rows = MatrixArguments.positions(call, 1, a.rows());
    List<Integer> columns = MatrixArguments.positions(call, 2, a.columns());
    return Grid.tabulate(rows.size(), columns.size(), (r, c) -> a.get(rows.get(r), columns.get(c)));
  }

  private static Matrix swapped(Call call) {
    call.expect(3);
    Matrix a = call.matrix(0);
    int[] first = place(call, 1, a);
    int[] second = place(call, 2, a);
    Grid grid = new Grid(a);
    grid.set(first[0], first[1], a.get(second[0], second[1]));
    grid.set(second[0], second[1], a.get(first[0], first[1]));
    return grid.matrix();
  }

  private static int[] place(Call call, int index, Matrix a) {
    ListValue pair = call.list(index);
    if (pair.size() != 2) {
      throw call.wrong(index, "a list of a row and a column");
    }
    return new int[] {
      MatrixArguments.position(call, index, pair.get(0), a.rows()),
      MatrixArguments.position(call, index, pair.get(1), a.columns())
    };
  }
}

package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ZeroTest;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;

/** Operations on rows; those on columns are the same on the transpose. */
final class Lines implements Library {
  @Override
  public Value call(Call call) {
    String name = call.name();
    if (name.endsWith("pivot")) {
      return pivoted(call);
    }
    String verb = name.substring(0, name.lastIndexOf('_'));
    call.expect(
        switch (verb) {
          case "add" -> 4;
          case "swap", "add_to", "mult" -> 3;
          default -> 2;
        });
    boolean columns = name.endsWith("columns");
    Matrix a = columns ? call.matrix(0).transpose() : call.matrix(0);
    if (verb.equals("get")) {
      List<Value> lines = new ArrayList<>();
      for (int row : MatrixArguments.positions(call, 1, a.rows())) {
        Matrix line = rows(a, List.of(row));
        lines.add(columns ? line.transpose() : line);
      }
      return new ListValue(lines);
    }
    Matrix result = onRows(call, verb, a);
    return columns ? result.transpose() : result;
  }

  static Matrix rows(Matrix a, List<Integer> rows) {
    return Grid.tabulate(rows.size(), a.columns(), (r, c) -> a.get(rows.get(r), c));
  }

  private static Matrix onRows(Call call, String verb, Matrix a) {
    Algebra algebra = call.algebra();
    Grid grid = new Grid(a);
    switch (verb) {
      case "swap" ->
          grid.swapRows(
              MatrixArguments.position(call, 1, a.rows()),
              MatrixArguments.position(call, 2, a.rows()));
      case "add" -> {
        int from = MatrixArguments.position(call, 1, a.rows());
        addMultiple(
            grid, MatrixArguments.position(call, 2, a.rows()), call.scalar(3), a, from, algebra);
      }
      case "add_to", "mult" -> {
        for (int row : MatrixArguments.positions(call, 1, a.rows())) {
          for (int column = 0; column < a.columns(); column++) {
            grid.set(
                row,
                column,
                verb.equals("mult")
                    ? algebra.multiply(call.scalar(2), a.get(row, column))
                    : algebra.add(call.scalar(2), grid.get(row, column)));
          }
        }
      }
      case "remove" -> {
        List<Integer> kept = allRows(a);
        kept.removeAll(MatrixArguments.positions(call, 1, a.rows()));
        if (kept.isEmpty()) {
          throw new GlmError(call.name() + " would leave nothing of " + call.matrix(0).kind());
        }
        return rows(a, kept);
      }
      default -> {
        return rows(a, MatrixArguments.positions(call, 1, a.rows()));
      }
    }
    return grid.matrix();
  }

  private static List<Integer> allRows(Matrix a) {
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < a.rows(); row++) {
      rows.add(row);
    }
    return rows;
  }

  private static void addMultiple(
      Grid grid, int to, Quotient factor, Matrix a, int from, Algebra algebra) {
    for (int column = 0; column < a.columns(); column++) {
      grid.set(
          to,
          column,
          algebra.add(a.get(to, column), algebra.multiply(factor, a.get(from, column))));
    }
  }

  private static Matrix pivoted(Call call) {
    boolean all = call.name().equals("pivot");
    call.expect(all ? 3 : 4);
    Matrix a = call.matrix(0);
    int row = MatrixArguments.position(call, 1, a.rows());
    int column = MatrixArguments.position(call, 2, a.columns());
    if (ZeroTest.under(call.algebra()).vanishes(a.get(row, column))) {
      throw new GlmError("cannot pivot on the zero at (" + (row + 1) + "," + (column + 1) + ")");
    }
    Grid grid = new Grid(a);
    for (int other : all ? allRows(a) : MatrixArguments.positions(call, 3, a.rows())) {
      if (other != row) {
        Quotient factor = call.algebra().divide(a.get(other, column), a.get(row, column));
        addMultiple(grid, other, factor.negate(), a, row, call.algebra());
      }
    }
    return grid.matrix();
  }
}

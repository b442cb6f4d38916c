package glm.algebra.matrix;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves {@code a*x = b} block by block, so that no denominator gathers factors it cannot keep. */
final class BlockSolver {
  private final Matrix a;
  private final Matrix b;
  private final Arithmetic exact;
  private final Pivots pivots;

  /** The solution row by row, not yet simplified. */
  private final Quotient[] solution;

  private final List<Integer> solvedRows = new ArrayList<>();

  private BlockSolver(Matrix a, Matrix b, Arithmetic exact, Pivots pivots) {
    this.a = a;
    this.b = b;
    this.exact = exact;
    this.pivots = pivots;
    this.solution = new Quotient[b.rows() * b.columns()];
  }

  /** In lowest terms; null if the square matrix {@code a} is singular. */
  static @Nullable Matrix solve(Matrix a, Matrix b, Arithmetic exact, Pivots pivots) {
    BlockTriangularForm blocks = BlockTriangularForm.of(a);
    if (blocks == null) {
      return null;
    }
    BlockSolver solver = new BlockSolver(a, b, exact, pivots);
    for (int[] columns : blocks.columns) {
      if (!solver.solveBlock(blocks.rows(columns), columns)) {
        return null;
      }
    }
    return new Matrix(b.rows(), b.columns(), solver.solution);
  }

  private boolean solveBlock(int[] rows, int[] columns) {
    ClearedMatrix block = new ClearedMatrix(a.select(rows, columns), exact.order());
    Quotient[][] remaining = new Quotient[b.columns()][rows.length];
    for (int i = 0; i < rows.length; i++) {
      Quotient[] rest = remainingSide(rows[i]);
      Quotient scale = Quotient.of(block.denominators[i]);
      for (int k = 0; k < rest.length; k++) {
        remaining[k][i] = exact.multiply(scale, rest[k]);
      }
    }
    Polynomial[][] sides = new Polynomial[remaining.length][];
    Polynomial[] bottoms = new Polynomial[remaining.length];
    for (int k = 0; k < sides.length; k++) {
      Cleared side = Cleared.of(remaining[k], exact.order());
      sides[k] = side.entries();
      bottoms[k] = side.denominator();
    }
    Cleared[] found = SquareSystem.solve(block, sides, pivots);
    if (found == null) {
      return false;
    }
    for (int k = 0; k < found.length; k++) {
      Polynomial bottom = found[k].denominator().times(bottoms[k]);
      for (int i = 0; i < columns.length; i++) {
        Interruption.check();
        solution[columns[i] * b.columns() + k] = exact.quotient(found[k].entries()[i], bottom);
      }
    }
    for (int column : columns) {
      solvedRows.add(column);
    }
    return true;
  }

  /** A row of {@code b}, less the part that the unknowns already found account for. */
  private Quotient[] remainingSide(int row) {
    Quotient[] rest = b.row(row);
    for (int known : solvedRows) {
      Quotient factor = a.get(row, known);
      for (int k = 0; k < rest.length && !factor.isZero(); k++) {
        Interruption.check();
        Quotient part = exact.multiply(factor, solution[known * rest.length + k]);
        rest[k] = exact.subtract(rest[k], part);
      }
    }
    return rest;
  }
}

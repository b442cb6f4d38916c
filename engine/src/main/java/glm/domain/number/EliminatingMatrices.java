package glm.domain.number;

import glm.algebra.matrix.Echelon;
import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.matrix.Pivots;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.algebra.value.NumberDomain;
import org.jspecify.annotations.Nullable;

/** Matrices whose ranks, determinants and inverses come from a domain's own row reduction. */
abstract class EliminatingMatrices extends Matrices {
  final NumberDomain numbers;
  final Pivots pivots;

  EliminatingMatrices(NumberDomain numbers, Arithmetic arithmetic, Pivots pivots) {
    super(arithmetic, pivots);
    this.numbers = numbers;
    this.pivots = pivots;
  }

  /** A reduction that is ready to run, or null if exact methods should do the work. */
  abstract @Nullable GaussJordan reduction(Matrix a);

  private @Nullable GaussJordan reduced(Matrix a, int columns) {
    GaussJordan reduction = a.rows() == 0 ? null : reduction(a);
    if (reduction != null) {
      reduction.reduce(columns);
    }
    return reduction;
  }

  @Override
  public Echelon echelon(Matrix a) {
    GaussJordan reduced = reduced(a, a.columns());
    return super.echelon(reduced == null ? a : reduced.from(0));
  }

  @Override
  public Quotient determinant(Matrix a) {
    GaussJordan reduced = a.rows() == a.columns() ? reduced(a, a.columns()) : null;
    return reduced == null ? super.determinant(a) : reduced.determinant();
  }

  @Override
  public Matrix solve(Matrix a, Matrix b) {
    int size = a.rows();
    if (a.columns() != size || b.rows() != size) {
      return super.solve(a, b);
    }
    GaussJordan reduced = reduced(sideBySide(a, b), size);
    if (reduced == null) {
      return super.solve(a, b);
    }
    if (reduced.rank() < size) {
      throw singular(a);
    }
    return reduced.from(size);
  }

  static Matrix sideBySide(Matrix a, Matrix b) {
    int width = a.columns() + b.columns();
    Quotient[] entries = new Quotient[a.rows() * width];
    for (int i = 0; i < entries.length; i++) {
      int column = i % width;
      entries[i] =
          column < a.columns() ? a.get(i / width, column) : b.get(i / width, column - a.columns());
    }
    return new Matrix(a.rows(), width, entries);
  }
}

package glm.algebra.matrix;

import glm.algebra.number.IntegerEchelon;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;

/** Determinants. As in Reduce, the denominators of each row are cleared first. */
final class Determinant {
  private Determinant() {}

  static Quotient of(Matrix a, Arithmetic arithmetic) {
    BlockTriangularForm blocks = BlockTriangularForm.of(a);
    if (blocks == null) {
      return Quotient.ZERO;
    }
    ClearedMatrix cleared = new ClearedMatrix(a, arithmetic.order());
    Polynomial bottom = Polynomial.ONE;
    for (Polynomial denominator : cleared.denominators) {
      bottom = bottom.times(denominator);
    }
    // A division to come could bring dropped terms back within the truncation.
    Truncation truncation = bottom.isConstant() ? arithmetic.truncation() : Truncation.NONE;
    Polynomial top = Polynomial.of(BlockTriangularForm.sign(blocks.rowOf));
    for (int[] columns : blocks.columns) {
      top = top.times(of(cleared.select(blocks.rows(columns), columns), truncation), truncation);
    }
    return arithmetic.quotient(truncation.apply(top), bottom);
  }

  private static Polynomial of(ClearedMatrix a, Truncation truncation) {
    if (a.rows.length == 1) {
      return a.rows[0][0];
    }
    if (a.suitsPrimes()) {
      return Polynomial.of(IntegerEchelon.determinant(a.integers()));
    }
    Polynomial interpolated = InterpolatedDeterminant.of(a.rows);
    if (interpolated != null) {
      return interpolated;
    }
    MinorPlan plan = MinorPlan.of(a.rows, a.rows.length, 1);
    return plan != null
        ? Minors.determinant(plan, truncation)
        : new Bareiss(a.rows, a.rows.length, Pivots.PLAIN).determinant();
  }
}

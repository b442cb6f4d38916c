package glm.algebra.matrix;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import java.util.Arrays;

/** Products of matrices whose shapes agree. */
final class MatrixProduct {
  private MatrixProduct() {}

  static Matrix of(Matrix a, Matrix b, Arithmetic arithmetic) {
    Quotient[] sums = new Quotient[a.rows() * b.columns()];
    if (hasNumericDenominators(a) && hasNumericDenominators(b)) {
      overCommonDenominators(a, b, arithmetic, sums);
    } else {
      termByTerm(a, b, arithmetic, sums);
    }
    return new Matrix(a.rows(), b.columns(), sums);
  }

  /** Each entry of the product is cancelled once. */
  private static void overCommonDenominators(
      Matrix a, Matrix b, Arithmetic arithmetic, Quotient[] sums) {
    ClearedMatrix rows = new ClearedMatrix(a, arithmetic.order());
    ClearedMatrix columns = new ClearedMatrix(b.transpose(), arithmetic.order());
    for (int at = 0; at < sums.length; at++) {
      int i = at / b.columns();
      int j = at % b.columns();
      Interruption.check();
      Polynomial top = arithmetic.sumOfProducts(rows.rows[i], columns.rows[j]);
      sums[at] = arithmetic.quotient(top, rows.denominators[i].times(columns.denominators[j]));
    }
  }

  /** What cancels depends on the order of these operations, which is Reduce's. */
  private static void termByTerm(Matrix a, Matrix b, Arithmetic arithmetic, Quotient[] sums) {
    Arrays.fill(sums, Quotient.ZERO);
    for (int row = 0; row < a.rows(); row++) {
      for (int k = 0; k < a.columns(); k++) {
        Interruption.check();
        Quotient factor = a.get(row, k);
        for (int column = 0; column < b.columns() && !factor.isZero(); column++) {
          int at = row * b.columns() + column;
          sums[at] = arithmetic.add(sums[at], arithmetic.multiply(factor, b.get(k, column)));
        }
      }
    }
  }

  private static boolean hasNumericDenominators(Matrix a) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        if (!a.get(i, j).denominator().isConstant()) {
          return false;
        }
      }
    }
    return true;
  }
}

package glm.algebra;

import glm.error.GlmError;
import glm.error.Interruption;
import glm.term.Polynomial;
import glm.term.Quotient;
import java.util.Objects;

/** Determinants, with the denominators of each row cleared first. */
final class Determinant {
  private Determinant() {}

  static Quotient of(Matrix a, Arithmetic arithmetic) {
    int size = a.rows();
    Polynomial[][] rows = new Polynomial[size][];
    Polynomial denominator = Polynomial.ONE;
    for (int row = 0; row < size; row++) {
      Quotient[] entries = new Quotient[size];
      for (int column = 0; column < size; column++) {
        entries[column] = a.get(row, column);
        if (!entries[column].numerator().commutes()) {
          throw new GlmError("a matrix with non-commuting entries has no determinant");
        }
      }
      ClearedRow cleared = ClearedRow.of(entries, arithmetic.order());
      rows[row] = cleared.entries();
      denominator = denominator.times(cleared.denominator());
    }
    return arithmetic.quotient(bareiss(rows), denominator);
  }

  private static Polynomial bareiss(Polynomial[][] rows) {
    Polynomial last = Polynomial.ONE;
    int sign = 1;
    for (int k = 0; k < rows.length; k++) {
      int best = k;
      while (rows[best][k].isZero()) {
        if (++best == rows.length) {
          return Polynomial.ZERO;
        }
      }
      Polynomial[] pivot = rows[best];
      rows[best] = rows[k];
      sign = best == k ? sign : -sign;
      for (int i = k + 1; i < rows.length; i++) {
        for (int j = k + 1; j < rows.length; j++) {
          Interruption.check();
          Polynomial cross = rows[i][j].times(pivot[k]).minus(pivot[j].times(rows[i][k]));
          rows[i][j] = Objects.requireNonNull(ExactDivision.quotient(cross, last));
        }
      }
      last = pivot[k];
    }
    return last.times(sign);
  }
}

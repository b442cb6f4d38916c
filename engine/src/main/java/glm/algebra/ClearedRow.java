package glm.algebra;

import glm.term.KernelOrder;
import glm.term.Polynomial;
import glm.term.Quotient;
import java.util.Objects;

/** Some quotients as polynomials over their least common denominator. */
record ClearedRow(Polynomial[] entries, Polynomial denominator) {
  static ClearedRow of(Quotient[] row, KernelOrder order) {
    Polynomial common = Polynomial.ONE;
    for (Quotient entry : row) {
      if (!entry.isPolynomial()) {
        common = common.times(Gcd.split(common, entry.denominator()).second());
      }
    }
    common = order.isNegative(common) ? common.negate() : common;
    Polynomial[] entries = new Polynomial[row.length];
    for (int i = 0; i < row.length; i++) {
      Polynomial widening = ExactDivision.quotient(common, row[i].denominator());
      entries[i] = row[i].numerator().times(Objects.requireNonNull(widening));
    }
    return new ClearedRow(entries, common);
  }
}

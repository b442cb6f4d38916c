package glm.algebra;

import glm.term.KernelOrder;
import glm.term.Polynomial;
import glm.term.Quotient;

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
      entries[i] = row[i].numerator().times(ExactDivision.byFactor(common, row[i].denominator()));
    }
    return new ClearedRow(entries, common);
  }
}

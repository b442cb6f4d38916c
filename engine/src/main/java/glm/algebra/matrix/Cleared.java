package glm.algebra.matrix;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import java.math.BigInteger;

/** A row or column of quotients, as polynomials over one denominator. */
public record Cleared(Polynomial[] entries, Polynomial denominator) {
  /** Over the least common denominator. */
  static Cleared of(Quotient[] line, KernelOrder order) {
    Interruption.check();
    Polynomial common = Polynomial.ONE;
    for (Quotient entry : line) {
      if (!entry.isPolynomial() && !entry.denominator().equals(common)) {
        common = common.times(Gcd.split(common, entry.denominator()).second());
      }
    }
    common = order.isNegative(common) ? common.negate() : common;
    Polynomial[] entries = new Polynomial[line.length];
    for (int i = 0; i < line.length; i++) {
      Polynomial top = line[i].numerator();
      entries[i] =
          top.isZero() ? top : top.times(ExactDivision.byFactor(common, line[i].denominator()));
    }
    return new Cleared(entries, common);
  }

  static Cleared of(BigInteger[] numerators, BigInteger denominator) {
    Polynomial[] entries = new Polynomial[numerators.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Polynomial.of(numerators[i]);
    }
    return new Cleared(entries, Polynomial.of(denominator));
  }
}

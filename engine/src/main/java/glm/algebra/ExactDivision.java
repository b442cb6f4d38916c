package glm.algebra;

import glm.error.GlmError;
import glm.error.Interruption;
import glm.term.Kernel;
import glm.term.Monomial;
import glm.term.Polynomial;
import glm.term.TermTable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Division that leaves no remainder, over the integers. */
public final class ExactDivision {
  private ExactDivision() {}

  /** The polynomial {@code q} with {@code a = q*b}, or null if there is none. */
  public static @Nullable Polynomial quotient(Polynomial a, Polynomial b) {
    if (b.isZero()) {
      throw new GlmError("division by zero");
    }
    if (a.isZero() || b.isOne()) {
      return a;
    }
    if (!a.commutes() || !b.commutes()) {
      return Noncommuting.rightQuotient(a, b);
    }
    if (b.size() == 1) {
      BigInteger number = b.coefficient(0);
      Monomial monomial = b.monomial(0);
      return a.contentWith(number).equals(number.abs())
              && a.commonMonomialWith(monomial).equals(monomial)
          ? a.over(number).over(monomial)
          : null;
    }
    for (Kernel kernel : b.kernels()) {
      if (a.degree(kernel) < b.degree(kernel)) {
        return null;
      }
    }
    Kernel main = b.kernels()[0];
    Polynomial[] rest = a.coefficientsIn(main);
    Polynomial[] divisor = b.coefficientsIn(main);
    int degree = divisor.length - 1;
    TermTable quotient = new TermTable();
    for (int power = rest.length - 1; power >= 0; power--) {
      Interruption.check();
      if (rest[power].isZero()) {
        continue;
      }
      Polynomial next = power < degree ? null : quotient(rest[power], divisor[degree]);
      if (next == null) {
        return null;
      }
      quotient.add(next, 1, Monomial.of(main, power - degree));
      for (int k = 0; k < degree; k++) {
        rest[power - degree + k] = rest[power - degree + k].minus(next.times(divisor[k]));
      }
    }
    return quotient.build();
  }
}

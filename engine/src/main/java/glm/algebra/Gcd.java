package glm.algebra;

import glm.term.KernelOrder;
import glm.term.Polynomial;
import java.util.Objects;

/** Greatest common divisors of polynomials over the integers. */
public final class Gcd {
  private Gcd() {}

  /** The gcd, with a positive leading term. */
  public static Polynomial of(Polynomial a, Polynomial b, KernelOrder order) {
    Polynomial gcd = split(a, b).factor();
    return order.isNegative(gcd) ? gcd.negate() : gcd;
  }

  /** The gcd, of either sign, with both cofactors. */
  public static CommonFactor split(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero()
          ? new CommonFactor(b, a, Polynomial.ONE)
          : new CommonFactor(a, Polynomial.ONE, b);
    }
    if (!a.commutes() && !b.commutes()) {
      return Noncommuting.split(a, b);
    }
    if (a.size() == 1 || b.size() == 1) {
      return CommonFactor.ofTerms(a, b);
    }
    if (!a.commutes() || !b.commutes()) {
      return Noncommuting.split(a, b);
    }
    Polynomial gcd = RingsBridge.gcd(a, b);
    return new CommonFactor(
        gcd,
        Objects.requireNonNull(ExactDivision.quotient(a, gcd)),
        Objects.requireNonNull(ExactDivision.quotient(b, gcd)));
  }
}

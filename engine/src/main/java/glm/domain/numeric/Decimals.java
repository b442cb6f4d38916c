package glm.domain.numeric;

import glm.algebra.number.BigIntegers;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Numerical results as values of the language. */
public final class Decimals {
  /** The digits beyond those shown that a rounded value keeps. */
  private static final int KEPT_DIGITS = 4;

  private static final int SPARE_DIGITS = 30;

  private Decimals() {}

  /** Well beyond the precision in force, for a number from which others are computed. */
  public static int workingDigits(Algebra algebra) {
    return algebra.precision() + SPARE_DIGITS;
  }

  /** A decimal as the fraction that it is. */
  public static Quotient of(BigDecimal number) {
    if (number.scale() <= 0) {
      return Quotient.of(number.toBigInteger());
    }
    BigInteger power = BigInteger.TEN.pow(number.scale());
    BigInteger common = BigIntegers.gcd(number.unscaledValue(), power);
    return Quotient.cancelled(
        Polynomial.of(number.unscaledValue().divide(common)), Polynomial.of(power.divide(common)));
  }

  /** A ball to a little more than the precision in force. A part that may be zero is left out. */
  public static Quotient of(Ball number, Algebra algebra) {
    return of(number, algebra.precision() + KEPT_DIGITS, algebra).asRounded();
  }

  public static Quotient of(Ball number, int digits, Algebra algebra) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    Ball clean = number.snapped();
    Quotient i = algebra.kernels().name("i").value();
    return exact.add(
        of(clean.re().decimal(digits)), exact.multiply(of(clean.im().decimal(digits)), i));
  }
}

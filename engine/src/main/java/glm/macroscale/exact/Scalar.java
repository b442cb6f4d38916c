package glm.macroscale.exact;

import glm.algebra.polynomial.Factored;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;

/** An element of a {@link Field}, in lowest terms. */
public final class Scalar {
  public static final Scalar ZERO = of(Polynomial.ZERO);
  public static final Scalar ONE = of(Polynomial.ONE);
  public static final Scalar MINUS_ONE = of(-1);

  final Polynomial top;
  final Factored bottom;

  Scalar(Polynomial top, Factored bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  public static Scalar of(long value) {
    return of(Polynomial.of(value));
  }

  public static Scalar of(BigInteger value) {
    return of(Polynomial.of(value));
  }

  static Scalar of(Polynomial value) {
    return new Scalar(value, Factored.ONE);
  }

  public Polynomial numerator() {
    return top;
  }

  public boolean isZero() {
    return top.isZero();
  }

  /** Whether this is a rational number. */
  public boolean isNumber() {
    return top.isConstant() && bottom.isNumber();
  }

  public Scalar negate() {
    return new Scalar(top.negate(), bottom);
  }
}

package glm.library.polynomials;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.output.print.OneLine;

/** Questions that the polynomial functions, and those built on them, ask of their operands. */
public final class Operands {
  private static final int HIGHEST_DEGREE = 10_000_000;

  private Operands() {}

  /** An argument that must be a polynomial; it has a numeric denominator only with fractions. */
  static Quotient polynomial(Call call, int index, Value value) {
    if (value instanceof Quotient scalar
        && (scalar.isPolynomial()
            || scalar.denominator().isConstant() && call.algebra().numbers().hasFractions())) {
      return scalar;
    }
    throw call.wrong(index, "a polynomial");
  }

  static Quotient polynomial(Call call, int index) {
    return polynomial(call, index, call.scalar(index));
  }

  /** A power, of at least 0, that no rule has seen. */
  public static Quotient power(Kernel kernel, int exponent) {
    return exponent == 0 ? Quotient.ONE : Quotient.of(Monomial.of(kernel, exponent));
  }

  /** The coefficients of all powers from 0 up, unless they are too many to hold. */
  public static Polynomial[] coefficients(Polynomial a, Kernel kernel) {
    int degree = a.degree(kernel);
    if (degree > HIGHEST_DEGREE) {
      throw new GlmError("the degree " + degree + " in " + shown(kernel) + " is too high");
    }
    return a.coefficientsIn(kernel);
  }

  /** A kernel as messages show it. */
  public static String shown(Kernel kernel) {
    return OneLine.of(kernel.value());
  }
}

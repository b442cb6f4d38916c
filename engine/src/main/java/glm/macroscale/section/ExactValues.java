package glm.macroscale.section;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.List;

/**
 * Elementary functions of exact arguments, as elements of a field, whatever the script's switches.
 */
public final class ExactValues {
  private final Field field;
  private final Algebra algebra;

  public ExactValues(Field field, Variables variables) {
    this.field = field;
    this.algebra = variables.algebra();
  }

  public Scalar pi() {
    return field.of(field.kernels().name("pi").value());
  }

  public Scalar exp(Quotient argument) {
    return power(field.kernels().name("e").value(), argument);
  }

  public Scalar log(Quotient argument) {
    return argument.isOne()
        ? Scalar.ZERO
        : field.of(algebra.exactly(() -> algebra.call("log", argument)));
  }

  public Scalar power(Quotient base, Quotient exponent) {
    return exponent.isZero()
        ? Scalar.ONE
        : field.of(algebra.exactly(() -> algebra.power(base, exponent)));
  }

  /** The cosine and the sine. */
  public List<Scalar> circle(Quotient angle) {
    return angle.isZero()
        ? List.of(Scalar.ONE, Scalar.ZERO)
        : List.of(
            field.of(algebra.exactly(() -> algebra.call("cos", angle))),
            field.of(algebra.exactly(() -> algebra.call("sin", angle))));
  }

  /** One of the two square roots. Squares come out as they are, with no absolute value. */
  public Scalar root(Scalar square) {
    if (square.isZero()) {
      return square;
    }
    Quotient value = field.value(square);
    Factorisation factors =
        Factorisation.of(value.numerator().times(value.denominator()), field.arithmetic().order());
    Polynomial outside = Polynomial.ONE;
    Polynomial inside = Polynomial.of(factors.content());
    for (Factorisation.Factor factor : factors.factors()) {
      outside = outside.times(factor.base().pow(factor.multiplicity() / 2, Truncation.NONE));
      inside = factor.multiplicity() % 2 == 1 ? inside.times(factor.base()) : inside;
    }
    return field.multiply(
        field.of(field.arithmetic().quotient(outside, value.denominator())),
        power(Quotient.of(inside), Quotient.of(Rational.of(1, 2))));
  }
}

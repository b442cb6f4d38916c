package glm.domain.univariate;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import java.util.Arrays;
import java.util.List;

/** A polynomial in one variable whose coefficients are quotients. */
public final class QuotientPolynomial extends UnivariatePolynomial<Quotient, QuotientPolynomial> {
  private final ExactField space;
  private final Quotient[] coefficients;

  /** From the coefficients of the powers 0, 1, 2 and so on. */
  public QuotientPolynomial(ExactField space, Quotient... coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].isZero()) {
      length--;
    }
    this.space = space;
    this.coefficients = Arrays.copyOf(coefficients, length);
  }

  public static QuotientPolynomial of(ExactField space, Polynomial value, Kernel variable) {
    Polynomial[] parts = value.coefficientsIn(variable);
    Quotient[] coefficients = new Quotient[parts.length];
    Arrays.setAll(coefficients, k -> Quotient.of(parts[k]));
    return new QuotientPolynomial(space, coefficients);
  }

  /** From a quotient whose denominator is free of the variable. */
  public static QuotientPolynomial of(ExactField space, Quotient value, Kernel variable) {
    Quotient scale = space.divide(Quotient.ONE, Quotient.of(value.denominator()));
    return of(space, value.numerator(), variable).times(scale);
  }

  @Override
  public ExactField field() {
    return space;
  }

  @Override
  protected QuotientPolynomial with(List<Quotient> others) {
    return new QuotientPolynomial(space, others.toArray(new Quotient[0]));
  }

  @Override
  protected QuotientPolynomial self() {
    return this;
  }

  @Override
  public Quotient value(Kernel variable) {
    Sum sum = new Sum(space.arithmetic());
    for (int power = 0; power <= degree(); power++) {
      if (!coefficients[power].hasNumericDenominator()) {
        // A common denominator may hold powers of roots, which must be reduced at each step.
        return at(variable.value());
      }
      sum.add(space.multiply(coefficients[power], space.power(variable.value(), power)));
    }
    return sum.total();
  }

  @Override
  public int degree() {
    return coefficients.length - 1;
  }

  @Override
  public Quotient get(int power) {
    return power >= 0 && power < coefficients.length ? coefficients[power] : Quotient.ZERO;
  }

  /** The discriminant of a quadratic. */
  public Quotient discriminant() {
    return space.subtract(
        space.power(get(1), 2), space.multiply(space.multiply(get(0), get(2)), 4));
  }

  @Override
  public QuotientPolynomial plus(QuotientPolynomial other) {
    Quotient[] sum = new Quotient[Math.max(coefficients.length, other.coefficients.length)];
    Arrays.setAll(sum, k -> space.add(get(k), other.get(k)));
    return new QuotientPolynomial(space, sum);
  }

  @Override
  public QuotientPolynomial times(Quotient factor) {
    Quotient[] product = new Quotient[coefficients.length];
    Arrays.setAll(product, k -> space.multiply(coefficients[k], factor));
    return new QuotientPolynomial(space, product);
  }

  @Override
  public QuotientPolynomial times(QuotientPolynomial other) {
    Quotient[] product = zeros(coefficients.length + other.coefficients.length);
    for (int j = 0; j <= degree(); j++) {
      Interruption.check();
      for (int k = 0; k <= other.degree(); k++) {
        product[j + k] = space.add(product[j + k], space.multiply(get(j), other.get(k)));
      }
    }
    return new QuotientPolynomial(space, product);
  }

  public static Quotient[] zeros(int count) {
    Quotient[] zeros = new Quotient[count];
    Arrays.fill(zeros, Quotient.ZERO);
    return zeros;
  }
}

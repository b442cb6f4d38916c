package glm.domain.univariate;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polynomial in one variable whose coefficients are quotients. */
public final class QuotientPolynomial {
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

  /** The degree; -1 for zero. */
  public int degree() {
    return coefficients.length - 1;
  }

  public boolean isZero() {
    return coefficients.length == 0;
  }

  public Quotient get(int power) {
    return power >= 0 && power < coefficients.length ? coefficients[power] : Quotient.ZERO;
  }

  public Quotient leading() {
    return get(degree());
  }

  /** The discriminant of a quadratic. */
  public Quotient discriminant() {
    return space.subtract(
        space.power(get(1), 2), space.multiply(space.multiply(get(0), get(2)), 4));
  }

  public Quotient at(Quotient point) {
    Quotient total = Quotient.ZERO;
    for (int k = degree(); k >= 0; k--) {
      Interruption.check();
      total = space.add(space.multiply(total, point), coefficients[k]);
    }
    return total;
  }

  public QuotientPolynomial plus(QuotientPolynomial other) {
    Quotient[] sum = new Quotient[Math.max(coefficients.length, other.coefficients.length)];
    Arrays.setAll(sum, k -> space.add(get(k), other.get(k)));
    return new QuotientPolynomial(space, sum);
  }

  public QuotientPolynomial minus(QuotientPolynomial other) {
    return plus(other.times(Quotient.of(-1)));
  }

  public QuotientPolynomial times(Quotient factor) {
    Quotient[] product = new Quotient[coefficients.length];
    Arrays.setAll(product, k -> space.multiply(coefficients[k], factor));
    return new QuotientPolynomial(space, product);
  }

  public QuotientPolynomial over(Quotient divisor) {
    return times(Surds.reciprocal(space, divisor));
  }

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

  public QuotientPolynomial pow(int exponent) {
    QuotientPolynomial power = new QuotientPolynomial(space, Quotient.ONE);
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  public QuotientPolynomial derivative() {
    Quotient[] derivative = new Quotient[coefficients.length];
    Arrays.setAll(derivative, k -> space.multiply(get(k + 1), k + 1));
    return new QuotientPolynomial(space, derivative);
  }

  public QuotientPolynomial integral() {
    Quotient[] integral = new Quotient[coefficients.length + 1];
    Arrays.setAll(integral, k -> k == 0 ? Quotient.ZERO : space.divide(get(k - 1), k));
    return new QuotientPolynomial(space, integral);
  }

  public QuotientPolynomial quotient(QuotientPolynomial divisor) {
    Quotient[] both = divide(divisor);
    int split = Math.min(divisor.degree(), both.length);
    return new QuotientPolynomial(space, Arrays.copyOfRange(both, split, both.length));
  }

  public QuotientPolynomial remainder(QuotientPolynomial divisor) {
    Quotient[] both = divide(divisor);
    return new QuotientPolynomial(
        space, Arrays.copyOf(both, Math.min(divisor.degree(), both.length)));
  }

  /** The remainder's coefficients, followed by the quotient's. */
  private Quotient[] divide(QuotientPolynomial divisor) {
    Quotient[] work = coefficients.clone();
    int degree = divisor.degree();
    Quotient scale = Surds.reciprocal(space, divisor.leading());
    for (int k = degree(); k >= degree; k--) {
      Interruption.check();
      work[k] = space.multiply(work[k], scale);
      for (int j = 1; j <= degree; j++) {
        work[k - j] = space.subtract(work[k - j], space.multiply(work[k], divisor.get(degree - j)));
      }
    }
    return work;
  }

  /** The inverse modulo another polynomial, or null if the two share a root. */
  public @Nullable QuotientPolynomial inverse(QuotientPolynomial modulus) {
    QuotientPolynomial previous = modulus;
    QuotientPolynomial current = remainder(modulus);
    QuotientPolynomial previousFactor = new QuotientPolynomial(space);
    QuotientPolynomial factor = new QuotientPolynomial(space, Quotient.ONE);
    while (current.degree() > 0) {
      QuotientPolynomial quotient = previous.quotient(current);
      QuotientPolynomial next = previous.minus(quotient.times(current));
      QuotientPolynomial nextFactor = previousFactor.minus(quotient.times(factor));
      previous = current;
      previousFactor = factor;
      current = next;
      factor = nextFactor;
    }
    return space.isZero(current.get(0)) ? null : factor.over(current.get(0));
  }

  public static Quotient[] zeros(int count) {
    Quotient[] zeros = new Quotient[count];
    Arrays.fill(zeros, Quotient.ZERO);
    return zeros;
  }
}

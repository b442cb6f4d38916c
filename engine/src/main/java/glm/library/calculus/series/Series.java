package glm.library.calculus.series;

import glm.algebra.number.Longs;
import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.ComplexSplit;
import java.util.Arrays;
import java.util.List;

/**
 * A truncated series in a small positive variable h. Coefficient k multiplies {@code
 * h^((start+k)/steps)}, and the error is of the order of the power after the last. The first
 * coefficient is not zero; with no coefficient, only the order of the error is known.
 */
final class Series {
  /** Thrown when more terms of an operand might let an operation go on. */
  static final class TooShort extends Undecided {
    private static final long serialVersionUID = 1;

    TooShort() {
      super("no term that is not zero was found in a divisor");
    }
  }

  private static final int MOST_TERMS = 200_000;

  private final ExactField space;
  private final int steps;
  private final int start;
  private final Quotient[] terms;

  Series(ExactField space, int steps, int start, Quotient[] terms) {
    int zeros = 0;
    while (zeros < terms.length && terms[zeros].isZero()) {
      zeros++;
    }
    this.space = space;
    this.steps = steps;
    this.start = start + zeros;
    this.terms = zeros == 0 ? terms : Arrays.copyOfRange(terms, zeros, terms.length);
  }

  /** {@code coefficient * h^exponent}, with some number of terms known. */
  static Series term(ExactField space, Quotient coefficient, int exponent, int length) {
    Quotient[] terms = zeros(length);
    terms[0] = coefficient;
    return new Series(space, 1, exponent, terms);
  }

  static Quotient[] zeros(long count) {
    return QuotientPolynomial.zeros(bounded(count));
  }

  private static int bounded(long size) {
    if (Math.abs(size) > MOST_TERMS) {
      throw new Undecided("the series would need too many terms");
    }
    return (int) size;
  }

  int length() {
    return terms.length;
  }

  Quotient get(int index) {
    return terms[index];
  }

  /** The exponent of a term; past the last, that of the error. */
  Rational exponent(int index) {
    return Rational.of(start + index, steps);
  }

  Rational errorExponent() {
    return exponent(terms.length);
  }

  /** The coefficient of a whole power. */
  Quotient coefficient(int power) {
    int index = power * steps - start;
    if (index >= terms.length) {
      throw new TooShort();
    }
    return index < 0 ? Quotient.ZERO : terms[index];
  }

  /** The same series, without leading coefficients that are zero by some identity. */
  Series trimmed() {
    int zeros = 0;
    while (zeros < terms.length && space.isZero(terms[zeros])) {
      zeros++;
    }
    return new Series(space, steps, start + zeros, Arrays.copyOfRange(terms, zeros, terms.length));
  }

  /** The trimmed series, which must have a leading term. */
  Series withLead() {
    Series trimmed = trimmed();
    if (trimmed.terms.length == 0) {
      throw new TooShort();
    }
    return trimmed;
  }

  /** Whether a series that is {@link #trimmed} has a negative power. */
  boolean isUnbounded() {
    if (terms.length == 0 && start <= 0) {
      throw new TooShort();
    }
    return start < 0;
  }

  private Series refined(int otherSteps) {
    int factor = otherSteps / (int) Longs.gcd(steps, otherSteps);
    if (factor == 1) {
      return this;
    }
    Quotient[] spread = zeros((long) terms.length * factor);
    for (int k = 0; k < terms.length; k++) {
      spread[k * factor] = terms[k];
    }
    return new Series(
        space, bounded((long) steps * factor), bounded((long) start * factor), spread);
  }

  Series plus(Series other) {
    if (steps != other.steps) {
      return refined(other.steps).plus(other.refined(steps));
    }
    int first = Math.min(start, other.start);
    Quotient[] sum =
        zeros(Math.min(start + terms.length, other.start + other.terms.length) - first);
    for (Series part : List.of(this, other)) {
      for (int k = part.start - first; k < sum.length; k++) {
        sum[k] = space.add(sum[k], part.terms[k + first - part.start]);
      }
    }
    return new Series(space, steps, first, sum);
  }

  Series plus(Quotient constant) {
    int end = start + terms.length;
    if (end <= 0 || constant.isZero()) {
      return this;
    }
    Quotient[] alone = zeros(end);
    alone[0] = constant;
    return plus(new Series(space, steps, 0, alone));
  }

  Series negate() {
    return times(Quotient.of(-1));
  }

  Series times(Quotient factor) {
    Quotient[] product = new Quotient[terms.length];
    Arrays.setAll(product, k -> space.multiply(terms[k], factor));
    return new Series(space, steps, start, product);
  }

  Series times(Series other) {
    if (steps != other.steps) {
      return refined(other.steps).times(other.refined(steps));
    }
    Quotient[] product = zeros(Math.min(terms.length, other.terms.length));
    for (int j = 0; j < product.length; j++) {
      Interruption.check();
      for (int k = 0; j + k < product.length && !terms[j].isZero(); k++) {
        product[j + k] = space.add(product[j + k], space.multiply(terms[j], other.terms[k]));
      }
    }
    return new Series(space, steps, bounded((long) start + other.start), product);
  }

  /** The product with a power of h. */
  Series shifted(Rational exponent) {
    if (exponent.numerator().bitLength() > 30 || exponent.denominator().bitLength() > 30) {
      throw new Undecided("an exponent is too large");
    }
    Series fine = refined(exponent.denominator().intValue());
    long shift = exponent.times(Rational.of(fine.steps)).numerator().longValue();
    return new Series(space, fine.steps, bounded(fine.start + shift), fine.terms);
  }

  /** A power with a positive exponent. */
  Series pow(int exponent) {
    if (exponent == 1) {
      return this;
    }
    Series half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  /** The power series with some coefficients, at this series, which must vanish with h. */
  Series into(Quotient[] coefficients) {
    Series total = times(Quotient.ZERO).plus(coefficients[0]);
    Series power = this;
    for (int k = 1; k < coefficients.length; k++) {
      total = total.plus(power.times(coefficients[k]));
      power = power.times(this);
    }
    return total;
  }

  boolean isComplex() {
    return Arrays.stream(terms).anyMatch(term -> ComplexSplit.isComplex(space, term));
  }

  Series conjugate() {
    Quotient[] mirrored = new Quotient[terms.length];
    Arrays.setAll(
        mirrored,
        k -> space.subtract(space.multiply(ComplexSplit.of(space, terms[k]).re(), 2), terms[k]));
    return new Series(space, steps, start, mirrored);
  }

  /** The series over its leading term. */
  Series unit() {
    return new Series(space, steps, 0, terms).times(space.divide(Quotient.ONE, terms[0]));
  }

  /** Any power of a series that starts with 1, by Miller's recurrence. */
  Series unitPower(Quotient exponent) {
    Quotient[] power = zeros(terms.length);
    power[0] = Quotient.ONE;
    Quotient next = space.add(exponent, Quotient.ONE);
    for (int n = 1; n < power.length; n++) {
      Interruption.check();
      for (int k = 1; k <= n; k++) {
        if (!terms[k].isZero()) {
          Quotient weight = space.subtract(space.multiply(next, k), Quotient.of(n));
          Quotient product = space.multiply(space.multiply(weight, terms[k]), power[n - k]);
          power[n] = space.add(power[n], product);
        }
      }
      power[n] = space.divide(power[n], n);
    }
    return new Series(space, steps, 0, power);
  }

  /** The exponential of a series that vanishes with h. */
  Series exp() {
    return waves(0)[0];
  }

  /**
   * For a series u that vanishes with h, the solutions c and s of {@code s'=c*u'} and {@code
   * c'=sign*s*u'} that start at 1 and 0. With the sign 0, c is instead the exponential.
   */
  Series[] waves(int sign) {
    Quotient[] even = zeros((long) start + terms.length);
    Quotient[] odd = sign == 0 ? even : zeros(even.length);
    even[0] = Quotient.ONE;
    for (int n = 1; n < even.length; n++) {
      even[n] = space.multiply(integratedProduct(odd, n), sign == 0 ? 1 : sign);
      odd[n] = sign == 0 ? even[n] : integratedProduct(even, n);
    }
    return new Series[] {new Series(space, steps, 0, even), new Series(space, steps, 0, odd)};
  }

  /** Term n of the integral of a factor times this series' derivative. */
  private Quotient integratedProduct(Quotient[] factor, int n) {
    Interruption.check();
    Quotient total = Quotient.ZERO;
    for (int k = start; k <= n; k++) {
      total = space.add(total, space.multiply(space.multiply(terms[k - start], k), factor[n - k]));
    }
    return space.divide(total, n);
  }

  /** The change in F(u) from h=0, given the series of F'(u), where u is this series. */
  Series chain(Series slope) {
    Quotient[] weighted = new Quotient[terms.length];
    Arrays.setAll(weighted, k -> space.multiply(terms[k], Quotient.of(exponent(k))));
    Series rate = new Series(space, steps, start, weighted).times(slope);
    if (rate.start <= 0) {
      throw rate.terms.length == 0 ? new TooShort() : new Undecided("it has a branch point");
    }
    Quotient[] integral = new Quotient[rate.terms.length];
    Arrays.setAll(integral, k -> space.divide(rate.terms[k], Quotient.of(rate.exponent(k))));
    return new Series(space, rate.steps, rate.start, integral);
  }
}

package glm.library.calculus.series;

import glm.algebra.number.Longs;
import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.ComplexSplit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

  /** The same series with plain coefficients, less leading ones that are zero by some identity. */
  Series trimmed() {
    Quotient[] plain = new Quotient[terms.length];
    for (int k = 0; k < plain.length; k++) {
      plain[k] = HeldReciprocal.released(space, terms[k]);
    }
    for (int k = 0; k < plain.length && space.isZero(plain[k]); k++) {
      plain[k] = Quotient.ZERO;
    }
    return new Series(space, steps, start, plain);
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
    Quotient[] negated = new Quotient[terms.length];
    for (int k = 0; k < negated.length; k++) {
      negated[k] = terms[k].negate();
    }
    return new Series(space, steps, start, negated);
  }

  Series times(Quotient factor) {
    if (factor.isOne()) {
      return this;
    }
    Quotient[] product = new Quotient[terms.length];
    Arrays.setAll(product, k -> space.multiply(terms[k], factor));
    return new Series(space, steps, start, product);
  }

  Series times(Series other) {
    if (steps != other.steps) {
      return refined(other.steps).times(other.refined(steps));
    }
    Quotient[] product = zeros(Math.min(terms.length, other.terms.length));
    int[] present = present();
    for (int n = 0; n < product.length; n++) {
      ProductCoefficient sum = new ProductCoefficient(space);
      for (int i = 0; i < present.length && present[i] <= n; i++) {
        sum.add(terms[present[i]], other.terms[n - present[i]]);
      }
      product[n] = sum.over(1);
    }
    return new Series(space, steps, bounded((long) start + other.start), product);
  }

  /** The places of the terms that are not zero, which are few in the series of a polynomial. */
  private int[] present() {
    int[] places = new int[terms.length];
    int count = 0;
    for (int k = 0; k < terms.length; k++) {
      places[count] = k;
      count += terms[k].isZero() ? 0 : 1;
    }
    return Arrays.copyOf(places, count);
  }

  /** The quotient by a series, given the reciprocal of its leading coefficient. */
  Series over(Series other, Quotient scale) {
    if (steps != other.steps) {
      return refined(other.steps).over(other.refined(steps), scale);
    }
    Quotient[] quotient = zeros(Math.min(terms.length, other.terms.length));

    Quotient[] negated = other.negate().terms;
    for (int n = 0; n < quotient.length; n++) {
      ProductCoefficient sum = new ProductCoefficient(space);
      sum.add(Quotient.ONE, terms[n]);
      for (int k = 1; k <= n; k++) {
        sum.add(negated[k], quotient[n - k]);
      }
      quotient[n] = scale.isOne() ? sum.over(1) : space.multiply(sum.over(1), scale);
    }
    return new Series(space, steps, bounded((long) start - other.start), quotient);
  }

  /** A sum of series, each with a constant weight. */
  static Series combination(List<Series> parts, List<Quotient> weights) {
    Series finest = parts.get(0);
    for (Series part : parts) {
      finest = finest.refined(part.steps);
    }
    List<Series> fine = new ArrayList<>();
    int first = Integer.MAX_VALUE;
    int end = Integer.MAX_VALUE;
    for (Series part : parts) {
      Series same = part.refined(finest.steps);
      fine.add(same);
      first = Math.min(first, same.start);
      end = Math.min(end, same.start + same.terms.length);
    }
    Quotient[] total = zeros(end - first);
    for (int n = first; n < end; n++) {
      ProductCoefficient sum = new ProductCoefficient(finest.space);
      for (int k = 0; k < fine.size(); k++) {
        Series part = fine.get(k);
        sum.add(weights.get(k), n < part.start ? Quotient.ZERO : part.terms[n - part.start]);
      }
      total[n - first] = sum.over(1);
    }
    return new Series(finest.space, finest.steps, first, total);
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

  boolean hasWholePowers() {
    return IntStream.range(0, terms.length)
        .allMatch(k -> terms[k].isZero() || exponent(k).isInteger());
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

  /** The series over its leading term, given the reciprocal of the leading coefficient. */
  Series unit(Quotient reciprocal) {
    Quotient[] unit = times(reciprocal).terms.clone();
    unit[0] = Quotient.ONE;
    return new Series(space, steps, 0, unit);
  }

  /** Any power of a series that starts with 1, by Miller's recurrence. */
  Series unitPower(Quotient exponent) {
    Quotient[] power = zeros(terms.length);
    power[0] = Quotient.ONE;
    Quotient next = space.add(exponent, Quotient.ONE);
    for (int n = 1; n < power.length; n++) {
      ProductCoefficient sum = new ProductCoefficient(space);
      for (int k = 1; k <= n; k++) {
        if (!terms[k].isZero() && !power[n - k].isZero()) {
          Quotient weight = space.subtract(space.multiply(next, k), Quotient.of(n));
          sum.add(space.multiply(weight, terms[k]), power[n - k]);
        }
      }
      power[n] = sum.over(n);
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
    Series rate = rate();
    for (int n = 1; n < even.length; n++) {
      even[n] = rate.integratedProduct(odd, n, sign == 0 ? 1 : sign);
      odd[n] = sign == 0 ? even[n] : rate.integratedProduct(even, n, 1);
    }
    return new Series[] {new Series(space, steps, 0, even), new Series(space, steps, 0, odd)};
  }

  /** Term n of the {@link #integral} of this series times a factor, with a sign. */
  private Quotient integratedProduct(Quotient[] factor, int n, int sign) {
    ProductCoefficient sum = new ProductCoefficient(space);
    for (int k = start; k <= n; k++) {
      sum.add(terms[k - start], factor[n - k]);
    }
    return sum.over((long) sign * n);
  }

  /** The derivative by the logarithm of the smallest power of h. */
  private Series rate() {
    Quotient[] weighted = new Quotient[terms.length];
    for (int k = 0; k < weighted.length; k++) {
      weighted[k] = space.multiply(terms[k], start + k);
    }
    return new Series(space, steps, start, weighted);
  }

  /** The inverse of {@link #rate}, for a series that vanishes with h. */
  private Series integral() {
    if (start <= 0) {
      throw terms.length == 0 ? new TooShort() : new Undecided("it has a branch point");
    }
    Quotient[] integral = new Quotient[terms.length];
    for (int k = 0; k < integral.length; k++) {
      integral[k] = space.divide(terms[k], start + k);
    }
    return new Series(space, steps, start, integral);
  }

  /** The logarithm of a series that starts with 1. */
  Series unitLog() {
    return rate().over(this, Quotient.ONE).integral();
  }

  /** The change in F(u) from h=0, given the series of F'(u), where u is this series. */
  Series chain(Series slope) {
    return refined(slope.steps).rate().times(slope).integral();
  }
}

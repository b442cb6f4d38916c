package glm.algebra.polynomial;

import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.SumOfProducts;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Field operations on quotients, under one engine's kernel order, truncation and gcd switch.
 *
 * <p>As in Reduce, a product cancels each numerator against the other denominator, and a sum goes
 * over the least common denominator and is then cancelled. With non-commuting kernels, {@code n/d}
 * means {@code n} times the inverse of {@code d}.
 */
public final class Arithmetic {
  /** Keeping the factors of denominators pays after so many operations on ones as long as this. */
  private static final int USES_BEFORE_FACTORING = 16;

  private static final int TERMS_FOR_FACTORING = 6;

  /** It pays at once in a sum of so many fractions. */
  private static final int TERMS_OF_A_LONG_SUM = 12;

  private KernelOrder order = KernelOrder.DEFAULT;
  private Truncation truncation = Truncation.NONE;
  private boolean fullGcd;
  private boolean inPowerSeries;
  final SizeLimit limit;
  private @Nullable FactoredDenominators factored;

  /** The entries of a matrix product, and the terms of a sum, often repeat two denominators. */
  private record Below(Polynomial a, Polynomial b, Truncation used, Polynomial product) {}

  private @Nullable Below lastBelow;
  private int longDenominators;

  public Arithmetic() {
    this(new SizeLimit());
  }

  private Arithmetic(SizeLimit limit) {
    this.limit = limit;
  }

  /** With full gcds and no truncation: quotients in lowest terms stay so. */
  public static Arithmetic exact(KernelOrder order) {
    Arithmetic arithmetic = new Arithmetic();
    arithmetic.order = order;
    arithmetic.fullGcd = true;
    return arithmetic;
  }

  /** As {@link #exact}, with this order and these limits. */
  public Arithmetic exactCopy() {
    Arithmetic copy = exact(order);
    copy.setMostDigits(limit.mostDigits);
    copy.setMostTerms(limit.mostTerms);
    return copy;
  }

  /** A copy with another truncation. */
  public Arithmetic under(Truncation other) {
    Arithmetic copy = new Arithmetic(limit);
    copy.order = order;
    copy.fullGcd = fullGcd;
    copy.truncation = other;
    return copy;
  }

  /** Limits the digits of each number that a product or power forms. */
  public void setMostDigits(long digits) {
    limit.mostDigits = digits;
  }

  /** Sets whether 0^0 is 1, as in a term of a power series, and gives the setting before. */
  public boolean setInPowerSeries(boolean on) {
    boolean before = inPowerSeries;
    inPowerSeries = on;
    return before;
  }

  /** Limits the terms of a product or power. */
  public void setMostTerms(long terms) {
    limit.mostTerms = terms;
  }

  /**
   * Refuses a number that is about to be formed elsewhere, if it is over the limit.
   *
   * @param what names the result in the message, such as "factorial"
   */
  public void checkDigits(String what, double digits) {
    limit.checkDigits(what, digits);
  }

  public KernelOrder order() {
    return order;
  }

  public void setOrder(KernelOrder order) {
    factored = order == this.order ? factored : null;
    this.order = order;
  }

  public Truncation truncation() {
    return truncation;
  }

  public void setTruncation(Truncation truncation) {
    this.truncation = truncation;
  }

  /** Whether all common factors cancel, or only those that {@link EvidentFactor} finds. */
  public void setFullGcd(boolean fullGcd) {
    this.fullGcd = fullGcd;
  }

  boolean hasFullGcd() {
    return fullGcd;
  }

  public Quotient add(Quotient a, Quotient b) {
    if (a.isShort() && b.isShort()) {
      return ShortNumbers.add(a, b);
    }
    if (a.deferred() != null && b.hasOneTermBelow()
        || b.deferred() != null && a.hasOneTermBelow()) {
      Sum sum = new Sum(this);
      sum.add(a);
      sum.add(b);
      return sum.total();
    }
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (a.isPolynomial() && b.isPolynomial()) {
      return Quotient.of(a.numerator().plus(b.numerator()));
    }
    if (a.denominator().isConstant() && b.denominator().isConstant()) {
      return NumericDenominators.add(a, b);
    }
    if (a.denominator().equals(b.denominator())) {
      return quotient(a.numerator().plus(b.numerator()), a.denominator());
    }
    FactoredDenominators faster = fasterRoute(a.denominator(), b.denominator());
    Quotient sum = faster == null ? null : faster.add(a, b);
    if (sum != null) {
      return sum;
    }
    Noncommuting.requireCommute(a.denominator(), b.denominator());
    CommonFactor shared = Gcd.split(a.denominator(), b.denominator());
    Polynomial top =
        sumOfProducts(
            new Polynomial[] {a.numerator(), b.numerator()},
            new Polynomial[] {shared.second(), shared.first()});
    return quotient(top, denominatorProduct(a.denominator(), shared.second()));
  }

  /** The same as adding in order. */
  public Quotient sum(List<Quotient> terms) {
    Polynomial longest = Polynomial.ONE;
    for (Quotient term : terms) {
      longest = term.denominator().size() > longest.size() ? term.denominator() : longest;
    }
    FactoredDenominators faster =
        terms.size() < TERMS_OF_A_LONG_SUM || longest.size() == 1
            ? fasterRoute(longest, longest)
            : factored();
    Quotient sum = faster == null || terms.size() <= 2 ? null : faster.sum(terms);
    if (sum == null) {
      sum = Quotient.ZERO;
      for (Quotient term : terms) {
        sum = add(sum, term);
      }
    }
    return sum;
  }

  public Quotient subtract(Quotient a, Quotient b) {
    return add(a, b.negate());
  }

  public Quotient multiply(Quotient a, Quotient b) {
    if (a.isShort() && b.isShort()) {
      return ShortNumbers.multiply(a, b);
    }
    Quotient term = ShortTerms.multiply(a, b, truncation);
    if (term != null) {
      return term;
    }
    Quotient later = Unexpanded.is(a) || Unexpanded.is(b) ? Unexpanded.product(a, b, this) : null;
    if (later != null) {
      return later;
    }
    if (a.deferred() instanceof Uncancelled sum && isShorter(b, sum)) {
      return multiply(Quotient.of(sum.top), multiply(b, sum.scale()));
    }
    if (b.deferred() instanceof Uncancelled sum && isShorter(a, sum)) {
      return multiply(multiply(a, sum.scale()), Quotient.of(sum.top));
    }
    DeferredProduct product = a.deferred() != null && b.isNumber() ? DeferredProduct.take(a) : null;
    if (product != null && product.truncation == truncation) {
      return product.leftIsShorter()
          ? multiply(multiply(product.left, b), product.right)
          : multiply(product.left, multiply(product.right, b));
    }
    if (a.isOne() || b.isOne()) {
      return a.isOne() ? b : a;
    }

    if (a.isZero() || b.isZero()) {
      return Quotient.ZERO;
    }
    return a.hasNumericDenominator() && b.hasNumericDenominator()
        ? overNumbers(a, b)
        : overPolynomials(a, b);
  }

  private static boolean isShorter(Quotient factor, Uncancelled sum) {
    return factor.deferred() == null
        && factor.hasNumericDenominator()
        && factor.numerator().size() < sum.termCount();
  }

  private Quotient overNumbers(Quotient a, Quotient b) {
    limit.checkDigitsOfProduct(a.denominator(), b.denominator());
    if (!limit.surelyAllows(a.numerator(), b.numerator(), truncation)) {
      return quotient(
          product(a.numerator(), b.numerator()), a.denominator().times(b.denominator()));
    }
    return DeferredProduct.suits(a.numerator(), b.numerator())
        ? DeferredProduct.of(a, b, truncation)
        : NumericDenominators.multiply(a, b, truncation);
  }

  private Quotient overPolynomials(Quotient a, Quotient b) {
    FactoredDenominators faster = fasterRoute(a.denominator(), b.denominator());
    Quotient product = faster == null ? null : faster.multiply(a, b);
    if (product != null) {
      return product;
    }
    Noncommuting.requireCommute(a.denominator(), b.numerator());
    // A non-commuting factor can cancel only where it stands next to its inverse.
    CommonFactor outer =
        b.denominator().commutes() || b.numerator().commutes() && a.denominator().commutes()
            ? cancel(a.numerator(), b.denominator())
            : Noncommuting.commutingFactor(a.numerator(), b.denominator());
    CommonFactor inner =
        a.denominator().commutes() || b.denominator().commutes()
            ? cancel(b.numerator(), a.denominator())
            : Noncommuting.commutingFactor(b.numerator(), a.denominator());
    return tidied(
        product(outer.first(), inner.first()), denominatorProduct(outer.second(), inner.second()));
  }

  public Quotient divide(Quotient a, Quotient b) {
    return a.isShort() && b.isShort() && !b.isZero()
        ? ShortNumbers.divide(a, b)
        : multiply(a, invert(b));
  }

  public Quotient invert(Quotient a) {
    if (a.isZero()) {
      throw divisionByZero();
    }
    return signed(a.denominator(), a.numerator());
  }

  public Quotient power(Quotient base, int exponent) {
    if (exponent == 0 && base.isZero() && !inPowerSeries) {
      throw new GlmError("0^0 is undefined");
    }
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? Quotient.ONE : base;
    }
    if (exponent == Integer.MIN_VALUE) {
      return power(power(base, exponent / 2), 2);
    }
    if (exponent < 0) {
      return power(invert(base), -exponent);
    }
    Monomial monomial = base.isShortTerm() ? base.asMonomial() : null;
    if (monomial != null && monomial.size() == 1) {
      Monomial power = monomial.pow(exponent);
      return truncation.drops(power) ? Quotient.ZERO : Quotient.of(power);
    }
    Polynomial top = limit.power(base.numerator(), exponent, truncation);
    if (base.isPolynomial()) {
      return Quotient.of(top);
    }
    Polynomial bottom = base.denominator();
    Noncommuting.requireCommute(bottom, base.numerator());
    return tidied(
        top, limit.power(bottom, exponent, vanishes(bottom) ? Truncation.NONE : truncation));
  }

  /** A power with any integer exponent; few bases allow one beyond an int. */
  public Quotient power(Quotient base, BigInteger exponent) {
    if (exponent.bitLength() < Integer.SIZE) {
      return power(base, exponent.intValue());
    }
    if (exponent.signum() < 0) {
      return power(invert(base), exponent.negate());
    }
    if (base.isInt() && Math.abs(base.intValue()) <= 1) {
      return power(base, exponent.testBit(0) ? 1 : 2);
    }
    if (vanishes(base.numerator()) && !vanishes(base.denominator())) {
      return Quotient.ZERO;
    }
    limit.checkPower(base.numerator(), exponent.doubleValue(), truncation);
    limit.checkPower(base.denominator(), exponent.doubleValue(), truncation);
    throw new GlmError("this exponent is above the greatest, " + Integer.MAX_VALUE);
  }

  /** The product of two polynomials, truncated and within the limits. */
  public Polynomial product(Polynomial a, Polynomial b) {
    return limit.product(a, b, truncation);
  }

  /** The quotient of two polynomials, cancelled as a division cancels it. */
  public Quotient quotient(Polynomial numerator, Polynomial denominator) {
    if (denominator.isZero()) {
      throw divisionByZero();
    }
    if (denominator.isOne() || numerator.isZero()) {
      return Quotient.of(numerator);
    }
    FactoredDenominators faster = fasterRoute(denominator, denominator);
    Quotient quotient = faster == null ? null : faster.quotient(numerator, denominator);
    if (quotient != null) {
      return quotient;
    }
    CommonFactor common = cancel(numerator, denominator);
    return signed(common.first(), common.second());
  }

  /** The same value with every common factor cancelled. */
  public Quotient lowestTerms(Quotient a) {
    if (a.numerator().size() == 1 || a.denominator().size() == 1) {
      return a;
    }
    CommonFactor common = Gcd.split(a.numerator(), a.denominator());
    return common.factor().isConstant() ? a : signed(common.first(), common.second());
  }

  /** Whether the difference is zero. */
  public boolean equal(Quotient a, Quotient b) {
    if (a.denominator().equals(b.denominator())) {
      return a.numerator().equals(b.numerator());
    }
    if (a.denominator().isConstant() && b.denominator().isConstant()) {
      return false;
    }
    return subtract(a, b).isZero();
  }

  private @Nullable FactoredDenominators fasterRoute(Polynomial bottom, Polynomial otherBottom) {
    if (Math.max(bottom.size(), otherBottom.size()) < TERMS_FOR_FACTORING) {
      return null;
    }
    if (longDenominators < USES_BEFORE_FACTORING) {
      longDenominators++;
      return factored;
    }
    return factored();
  }

  private FactoredDenominators factored() {
    if (factored == null || !factored.base.makeRoom()) {
      factored = new FactoredDenominators(this, limit);
    }
    return factored;
  }

  /** The sum of {@code factors[k]*others[k]}, truncated and within the limits. */
  public Polynomial sumOfProducts(Polynomial[] factors, Polynomial[] others) {
    boolean allowed = true;
    for (int k = 0; k < factors.length && allowed; k++) {
      allowed = limit.surelyAllows(factors[k], others[k], truncation);
    }
    if (allowed) {
      return truncation.apply(new SumOfProducts(factors, others, truncation).total());
    }
    TermTable sum = new TermTable();
    for (int k = 0; k < factors.length; k++) {
      sum.add(product(factors[k], others[k]));
    }
    return sum.build();
  }

  private CommonFactor cancel(Polynomial a, Polynomial b) {
    if (a.isOne() || b.isOne()) {
      return CommonFactor.none(a, b);
    }
    return fullGcd ? Gcd.split(a, b) : EvidentFactor.split(a, b, order);
  }

  /**
   * Truncating a denominator is sound only if it has a term of order zero: otherwise the dropped
   * terms would change the value at an order that is kept.
   */
  private Polynomial denominatorProduct(Polynomial a, Polynomial b) {
    Truncation used = vanishes(a) || vanishes(b) ? Truncation.NONE : truncation;
    if (a.size() == 1 || b.size() == 1) {
      return limit.product(a, b, used);
    }
    Below last = lastBelow;
    if (last == null || last.used() != used || !last.a().equals(a) || !last.b().equals(b)) {
      last = new Below(a, b, used, limit.product(a, b, used));
      lastBelow = last;
    }
    return last.product();
  }

  private boolean vanishes(Polynomial polynomial) {
    for (int i = 0; i < polynomial.size(); i++) {
      if (!truncation.concerns(polynomial.monomial(i))) {
        return false;
      }
    }
    return true;
  }

  /** From products of cancelled parts; what is left after a truncation may have a new factor. */
  Quotient tidied(Polynomial top, Polynomial bottom) {
    if (truncation.isNone() || top.isZero()) {
      return signed(top, bottom);
    }
    CommonFactor common = fullGcd ? Gcd.split(top, bottom) : CommonFactor.ofTerms(top, bottom);
    return signed(common.first(), common.second());
  }

  private Quotient signed(Polynomial top, Polynomial bottom) {
    return order.isNegative(bottom)
        ? Quotient.cancelled(top.negate(), bottom.negate())
        : Quotient.cancelled(top, bottom);
  }

  private static GlmError divisionByZero() {
    return new GlmError("division by zero");
  }
}

package glm.algebra.term;

import glm.algebra.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A scalar value: one expanded numerator over one denominator whose leading term is positive.
 * Numbers and monomials common to both are always cancelled; other factors may remain, so equal
 * quotients can differ in structure. {@code glm.algebra.polynomial.Arithmetic} computes with them.
 */
public final class Quotient implements Value {
  private static final int CACHED = 128;
  private static final Quotient[] INTEGERS = new Quotient[2 * CACHED];

  static {
    for (int i = 0; i < INTEGERS.length; i++) {
      INTEGERS[i] = new Quotient(Polynomial.of(i - CACHED), Polynomial.ONE);
    }
  }

  public static final Quotient ZERO = of(0);
  public static final Quotient ONE = of(1);

  /** A value with a numeric denominator that has not been worked out yet. */
  public interface Deferred {
    Quotient value();

    Quotient negate();
  }

  private Polynomial numerator;
  private Polynomial denominator;

  /** While this is set, the two parts mean nothing. */
  private volatile @Nullable Deferred deferred;

  private Quotient(Polynomial numerator, Polynomial denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** A value that is worked out when a part of it is first needed. */
  public static Quotient later(Deferred work) {
    Quotient value = new Quotient(Polynomial.ZERO, Polynomial.ONE);
    value.deferred = work;
    return value;
  }

  public static Quotient of(long value) {
    return value >= -CACHED && value < CACHED
        ? INTEGERS[(int) value + CACHED]
        : new Quotient(Polynomial.of(value), Polynomial.ONE);
  }

  public static Quotient of(BigInteger value) {
    return of(Polynomial.of(value));
  }

  public static Quotient of(Rational value) {
    return cancelled(Polynomial.of(value.numerator()), Polynomial.of(value.denominator()));
  }

  public static Quotient of(Monomial monomial) {
    return monomial.size() == 1 && monomial.exponent(0) == 1
        ? monomial.kernel(0).value()
        : of(Polynomial.term(1, monomial));
  }

  public static Quotient of(Polynomial polynomial) {
    if (polynomial.isConstant() && polynomial.isSmall()) {
      return of(polynomial.isZero() ? 0 : polynomial.small[0]);
    }
    return new Quotient(polynomial, Polynomial.ONE);
  }

  /** From parts that already meet the invariants of this class. */
  public static Quotient cancelled(Polynomial numerator, Polynomial denominator) {
    return denominator.isOne() || numerator.isZero()
        ? of(numerator)
        : new Quotient(numerator, denominator);
  }

  public Polynomial numerator() {
    if (deferred != null) {
      settle();
    }
    return numerator;
  }

  public Polynomial denominator() {
    if (deferred != null) {
      settle();
    }
    return denominator;
  }

  private void settle() {
    Deferred work = deferred;
    if (work != null) {
      Quotient value = work.value();
      numerator = value.numerator();
      denominator = value.denominator();
      deferred = null;
    }
  }

  /** The work still to be done, if any. */
  public @Nullable Deferred deferred() {
    return deferred;
  }

  /** This and {@link #hasOneTermBelow} leave a deferred value as it is. */
  public boolean hasNumericDenominator() {
    return deferred != null || denominator.isConstant();
  }

  public boolean hasOneTermBelow() {
    return deferred != null || denominator.size() == 1;
  }

  public boolean isZero() {
    return numerator().isZero();
  }

  public boolean isOne() {
    return numerator().isOne() && isPolynomial();
  }

  /** Whether the denominator is 1. */
  public boolean isPolynomial() {
    return denominator() == Polynomial.ONE;
  }

  /** Whether this is a rational number. */
  public boolean isNumber() {
    return numerator().isConstant() && denominator.isConstant();
  }

  public boolean isInteger() {
    return denominator() == Polynomial.ONE && numerator.isConstant();
  }

  /** Whether this is an integer that {@link #intValue} can give. */
  public boolean isInt() {
    return isInteger()
        && (numerator.isZero()
            || numerator.isSmall() && Math.abs(numerator.small[0]) <= Integer.MAX_VALUE);
  }

  public int intValue() {
    return isZero() ? 0 : (int) numerator.small[0];
  }

  /** The value of a quotient that {@link #isNumber}. */
  public Rational rational() {
    return Rational.of(numerator().constant(), denominator().constant());
  }

  /** The sign of a quotient that {@link #isNumber}. */
  public int signum() {
    return isZero() ? 0 : numerator().signum(0);
  }

  /** The monomial that this value is, with coefficient 1, or null. */
  public @Nullable Monomial asMonomial() {
    return isPolynomial() ? numerator().asMonomial() : null;
  }

  /** The kernel that this value is, or null. */
  public @Nullable Kernel asKernel() {
    Monomial monomial = asMonomial();
    return monomial != null && monomial.size() == 1 && monomial.exponents[0] == 1
        ? monomial.kernels[0]
        : null;
  }

  /** The distinct kernels of both parts, as {@link Polynomial#kernels} orders them. */
  public Kernel[] kernels() {
    return KernelSet.union(numerator().kernels(), denominator().kernels());
  }

  public boolean contains(Kernel kernel) {
    return numerator().contains(kernel) || denominator().contains(kernel);
  }

  public Quotient negate() {
    Deferred work = deferred;
    return work != null ? work.negate() : cancelled(numerator.negate(), denominator);
  }

  @Override
  public String kind() {
    return isNumber() ? "a number" : "a scalar expression";
  }

  @Override
  public Form form() {
    return PlainForm.of(this);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || object instanceof Quotient other
            && numerator().equals(other.numerator())
            && denominator().equals(other.denominator());
  }

  @Override
  public int hashCode() {
    return numerator().hashCode() * 31 + denominator().hashCode();
  }

  /** For debugging; users see the output of the printer. */
  @Override
  public String toString() {
    return isPolynomial()
        ? numerator().toString()
        : "(" + numerator() + ")/(" + denominator() + ")";
  }
}

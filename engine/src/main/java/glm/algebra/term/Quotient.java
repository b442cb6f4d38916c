package glm.algebra.term;

import glm.algebra.number.Longs;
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
      INTEGERS[i] = new Quotient(i - CACHED, 1);
    }
  }

  public static final Quotient ZERO = of(0);
  public static final Quotient ONE = of(1);

  /** A value that has not been worked out yet, with what is known of it all the same. */
  public interface Deferred {
    Quotient value();

    Quotient negate();

    default boolean hasNumericDenominator() {
      return true;
    }

    default boolean hasOneTermBelow() {
      return true;
    }

    /** Whether it is certain that the numerator or the denominator has several terms. */
    default boolean holdsASum() {
      return false;
    }

    default boolean isRounded() {
      return false;
    }

    /** For a value that {@link #holdsASum}, what {@link Quotient#kernels} gives. */
    default Kernel[] kernelsOfSum() {
      return value().kernels();
    }
  }

  /** A floating-point number other than 0. It becomes a fraction only if that is asked for. */
  public interface Approximation extends Deferred {
    int signum();

    /** False only if the fraction is certainly no integer. */
    boolean mayBeWhole();

    @Override
    default boolean isRounded() {
      return true;
    }
  }

  /**
   * The parts of a short number; for any other value, 0 and 0. Loops compute with these, and seldom
   * ask for their polynomials.
   */
  private int top;

  private int bottom;

  private @Nullable Polynomial numerator;
  private @Nullable Polynomial denominator;

  /** While this is set, the other fields mean nothing. */
  private @Nullable Deferred deferred;

  private @Nullable Approximation approximation;

  /** Whether rounding had a part in this value. It shows in print, but not in equality. */
  private boolean rounded;

  private short decimalDigits;

  private Quotient(Polynomial numerator, Polynomial denominator) {

    this.numerator = numerator;
    this.denominator = denominator;
  }

  private Quotient(int top, int bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  /** A value that is worked out when a part of it is first needed. */
  public static Quotient later(Deferred work) {
    Quotient value = new Quotient(0, 0);
    value.rounded = work.isRounded();
    value.deferred = work;
    return value;
  }

  public static Quotient of(Approximation number) {
    Quotient value = new Quotient(0, 0);
    value.rounded = true;
    value.approximation = number;
    value.deferred = number;
    return value;
  }

  public static Quotient of(long value) {
    if (value >= -CACHED && value < CACHED) {
      return INTEGERS[(int) value + CACHED];
    }
    return isShort(value)
        ? new Quotient((int) value, 1)
        : new Quotient(Polynomial.of(value), Polynomial.ONE);
  }

  private static boolean isShort(long part) {
    return part == (int) part && part != Integer.MIN_VALUE;
  }

  /** The fraction of two longs, of which the second is positive. */
  public static Quotient ratio(long top, long bottom) {
    long common = Longs.gcd(top, bottom);
    return common == 1
        ? cancelled(top, bottom)
        : cancelled(Longs.quotient(top, common), Longs.quotient(bottom, common));
  }

  private static Quotient cancelled(long top, long bottom) {
    if (bottom == 1) {
      return of(top);
    }
    return isShort(top) && isShort(bottom)
        ? new Quotient((int) top, (int) bottom)
        : new Quotient(Polynomial.of(top), Polynomial.of(bottom));
  }

  public static Quotient of(BigInteger value) {
    return Longs.fits(value) ? of(value.longValue()) : of(Polynomial.of(value));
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
    if (denominator.isOne() || numerator.isZero()) {
      return of(numerator);
    }
    Quotient value = new Quotient(numerator, denominator);
    if (isShort(numerator) && isShort(denominator)) {
      value.top = (int) numerator.small[0];
      value.bottom = (int) denominator.small[0];
    }
    return value;
  }

  private static boolean isShort(Polynomial part) {
    return part.isConstant() && part.isSmall() && isShort(part.small[0]);
  }

  public Polynomial numerator() {
    Polynomial known = numerator;
    return known != null ? known : formNumerator();
  }

  private Polynomial formNumerator() {
    if (deferred != null) {
      settle();
      return numerator();
    }
    Polynomial formed = Polynomial.of(top);
    numerator = formed;
    return formed;
  }

  public Polynomial denominator() {
    Polynomial known = denominator;
    return known != null ? known : formDenominator();
  }

  private Polynomial formDenominator() {
    if (deferred != null) {
      settle();
      return denominator();
    }
    Polynomial formed = Polynomial.of(bottom);
    denominator = formed;
    return formed;
  }

  private void settle() {
    Deferred work = deferred;
    if (work != null) {
      Quotient value = work.value();
      takeParts(value);
      deferred = null;
    }
  }

  private void takeParts(Quotient value) {
    denominator = value.denominator();
    numerator = value.numerator;
    top = value.top;
    bottom = value.bottom;
  }

  private boolean isDeferredSum() {
    Deferred work = deferred;
    return work != null && work.holdsASum();
  }

  public @Nullable Approximation approximation() {
    return approximation;
  }

  public boolean isRounded() {
    return rounded;
  }

  /** The digits of a numerical result that is printed as a decimal in any domain, or else 0. */
  public int decimalDigits() {
    return decimalDigits;
  }

  /** The same value as such a result. What is computed from it is an ordinary value again. */
  public Quotient asDecimal(int digits) {
    if (isZero() || asKernel() != null) {
      return this;
    }
    Quotient marked = roundedCopy();
    marked.decimalDigits = (short) Math.min(digits, Short.MAX_VALUE);
    return marked;
  }

  /** The same value, marked as rounded. Zero and kernels must stay the objects that they are. */
  public Quotient asRounded() {
    return rounded || isZero() || asKernel() != null ? this : roundedCopy();
  }

  private Quotient roundedCopy() {
    Quotient marked = new Quotient(0, 0);
    settle();
    marked.takeParts(this);
    marked.rounded = true;
    return marked;
  }

  /** A copy for another thread, which must not work a value out; null if that is still to do. */
  public @Nullable Quotient glimpse() {
    Approximation number = approximation;
    Polynomial above = numerator;
    Polynomial below = denominator;
    if (number != null || bottom != 0) {
      return number != null ? number.value() : cancelled(top, bottom);
    }
    return above == null || below == null ? null : cancelled(above, below);
  }

  /** The work still to be done, if any. */
  public @Nullable Deferred deferred() {
    return deferred;
  }

  /** This and {@link #hasOneTermBelow} leave a deferred value as it is. */
  public boolean hasNumericDenominator() {
    Deferred work = deferred;
    return work != null ? work.hasNumericDenominator() : bottom != 0 || denominator().isConstant();
  }

  public boolean hasOneTermBelow() {
    Deferred work = deferred;
    return work != null ? work.hasOneTermBelow() : bottom != 0 || denominator().size() == 1;
  }

  public boolean isZero() {
    return approximation == null && isInt() && top == 0;
  }

  public boolean isOne() {
    return isInt() && top == 1;
  }

  /** Whether the denominator is 1. */
  public boolean isPolynomial() {
    if (bottom != 0) {
      return bottom == 1;
    }
    Approximation number = approximation;
    return (number == null || number.mayBeWhole()) && denominator() == Polynomial.ONE;
  }

  /** Whether this is a rational number. */
  public boolean isNumber() {
    return bottom != 0 || approximation != null || isLongNumber();
  }

  private boolean isLongNumber() {
    return !isDeferredSum() && numerator().isConstant() && denominator().isConstant();
  }

  public boolean isInteger() {
    return bottom == 1 || !isDeferredSum() && isPolynomial() && numerator().isConstant();
  }

  /** Whether this is an integer that {@link #intValue} can give. */
  public boolean isInt() {
    return bottom == 1 || isIntOnceSettled();
  }

  private boolean isIntOnceSettled() {
    return deferred != null && !isDeferredSum() && isPolynomial() && bottom == 1;
  }

  /** The same, but false for a value that has not been worked out. */
  public boolean isKnownInt() {
    return bottom == 1;
  }

  /** The same, and not marked as rounded. */
  public boolean isExactInt() {
    return bottom == 1 && !rounded;
  }

  /** The value of a quotient that {@link #isInt}. */
  public int intValue() {
    return isInt() ? top : Integer.MIN_VALUE;
  }

  /** Whether this is known to be an exact fraction whose parts are ints, and can be negated. */
  public boolean isShort() {
    return bottom != 0 && approximation == null;
  }

  /** Whether this is short, or a floating-point number. */
  public boolean isKnownNumber() {
    return bottom != 0 || approximation != null;
  }

  /** The numerator of a quotient that {@link #isShort} or {@link #isKnownInt}. */
  public long top() {
    return top;
  }

  public long bottom() {
    return bottom;
  }

  /** The value of a quotient that {@link #isNumber}. */
  public Rational rational() {
    return bottom != 0
        ? Rational.of(top, bottom)
        : Rational.of(numerator().constant(), denominator().constant());
  }

  /** The sign of a quotient that {@link #isNumber}. */
  public int signum() {
    if (approximation != null) {
      return approximation.signum();
    }
    return isInt() || bottom != 0 ? Integer.signum(top) : numerator().signum(0);
  }

  /** Whether this is known to be an exact fraction of longs, other than 0, times a monomial. */
  public boolean isShortTerm() {
    if (bottom != 0) {
      return top != 0 && !rounded;
    }
    Polynomial above = numerator;
    Polynomial below = denominator;
    return !rounded
        && above != null
        && above.small.length == 1
        && (below == Polynomial.ONE || below != null && below.isSmall() && below.isConstant());
  }

  /** The monomial that this value is, with coefficient 1, or null. */
  public @Nullable Monomial asMonomial() {
    return approximation == null && !isDeferredSum() && isPolynomial()
        ? numerator().asMonomial()
        : null;
  }

  /** The kernel that this value is, or null. */
  public @Nullable Kernel asKernel() {
    Monomial monomial = bottom != 0 ? null : asMonomial();
    return monomial != null && monomial.size() == 1 && monomial.exponents[0] == 1
        ? monomial.kernels[0]
        : null;
  }

  /** The number of terms above the bar, and below it if there is one. */
  public long termCount() {
    return numerator().size() + (isPolynomial() ? 0L : denominator().size());
  }

  /** The distinct kernels of both parts, as {@link Polynomial#kernels} orders them. */
  public Kernel[] kernels() {
    Deferred work = deferred;
    if (work != null && work.holdsASum()) {
      return work.kernelsOfSum();
    }
    return approximation != null || bottom != 0
        ? Monomial.ONE.kernels
        : KernelSet.union(numerator().kernels(), denominator().kernels());
  }

  public boolean commutes() {
    Kernel[] all = kernels();
    return all.length == 0 || all[all.length - 1].commutes();
  }

  public boolean contains(Kernel kernel) {
    return numerator().contains(kernel) || denominator().contains(kernel);
  }

  public Quotient negate() {
    Deferred work = approximation != null ? approximation : deferred;
    if (work != null) {
      return work.negate();
    }
    Quotient negative =
        bottom != 0 ? cancelled(-top, bottom) : cancelled(numerator().negate(), denominator());
    return rounded ? negative.asRounded() : negative;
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
    if (this == object || !(object instanceof Quotient other)) {
      return this == object;
    }
    return isInt() || other.isInt()
        ? intValue() == other.intValue()
        : numerator().equals(other.numerator()) && denominator().equals(other.denominator());
  }

  @Override
  public int hashCode() {
    return isInt() ? (int) Longs.mix(top) : numerator().hashCode() * 31 + denominator().hashCode();
  }

  /** For debugging; users see the output of the printer. */
  @Override
  public String toString() {
    return isPolynomial()
        ? numerator().toString()
        : "(" + numerator() + ")/(" + denominator() + ")";
  }
}

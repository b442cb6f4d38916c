package glm.algebra.term;

import glm.algebra.number.BigIntegers;
import glm.algebra.number.CommonDivisor;
import glm.algebra.number.Integers;
import glm.algebra.number.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in kernels with integer coefficients. Its terms are in no particular
 * order; {@link KernelOrder} sorts them when order matters. Coefficients are longs exactly when all
 * of them fit.
 */
public final class Polynomial {
  private static final Monomial[] CONSTANT = {Monomial.ONE};
  private static final long[] NO_LONGS = {};

  public static final Polynomial ZERO = new Polynomial(new Monomial[0], NO_LONGS);
  public static final Polynomial ONE = new Polynomial(CONSTANT, new long[] {1});

  final Monomial[] monomials;

  /** The coefficients, or none if they are in {@link #wide}. */
  final long[] small;

  private final @Nullable Integers wide;
  private Kernel @Nullable [] kernels;

  /** The degree in each of {@link #kernels}, once known. */
  private long @Nullable [] degrees;

  private @Nullable PowerCoefficients asked;
  private int coefficientBits;
  private int hash;

  Polynomial(Monomial[] monomials, long[] small) {
    this.monomials = monomials;
    this.small = small;
    this.wide = null;
  }

  private Polynomial(Monomial[] monomials, Integers wide) {
    this.monomials = monomials;
    this.small = NO_LONGS;
    this.wide = wide;
  }

  /** From distinct monomials and non-zero coefficients. The arrays are kept. */
  public static Polynomial of(Monomial[] monomials, BigInteger[] coefficients) {
    return of(monomials, new Integers(NO_LONGS, coefficients));
  }

  /** The same from a list of coefficients. */
  public static Polynomial of(Monomial[] monomials, Integers coefficients) {
    return coefficients.fitLongs()
        ? new Polynomial(monomials, coefficients.longs())
        : new Polynomial(monomials, coefficients);
  }

  public static Polynomial of(long value) {
    return term(value, Monomial.ONE);
  }

  public static Polynomial of(BigInteger value) {
    return term(value, Monomial.ONE);
  }

  public static Polynomial term(long coefficient, Monomial monomial) {
    if (coefficient == 0 || coefficient == Long.MIN_VALUE) {
      return coefficient == 0 ? ZERO : term(BigInteger.valueOf(coefficient), monomial);
    }
    if (monomial.isOne()) {
      return coefficient == 1 ? ONE : new Polynomial(CONSTANT, new long[] {coefficient});
    }
    return new Polynomial(new Monomial[] {monomial}, new long[] {coefficient});
  }

  public static Polynomial term(BigInteger coefficient, Monomial monomial) {
    return Longs.fits(coefficient)
        ? term(coefficient.longValue(), monomial)
        : new Polynomial(
            new Monomial[] {monomial}, new Integers(NO_LONGS, new BigInteger[] {coefficient}));
  }

  /** The number of terms. */
  public int size() {
    return monomials.length;
  }

  public Monomial monomial(int index) {
    return monomials[index];
  }

  public BigInteger coefficient(int index) {
    return wide == null ? BigInteger.valueOf(small[index]) : wide.at(index);
  }

  /** All the coefficients. Nothing may be added to the list. */
  public Integers coefficients() {
    return wide == null ? new Integers(small) : wide;
  }

  /** Whether every coefficient is a long, so that {@link #smallCoefficient} may be used. */
  public boolean isSmall() {
    return wide == null;
  }

  public long smallCoefficient(int index) {
    return small[index];
  }

  public int signum(int index) {
    return wide == null ? Long.signum(small[index]) : wide.signum(index);
  }

  /** One term, as a polynomial. */
  public Polynomial term(int index) {
    return termWith(index, monomials[index]);
  }

  /** One term's coefficient times another monomial. */
  public Polynomial termWith(int index, Monomial monomial) {
    return isSmall() ? term(small[index], monomial) : term(coefficient(index), monomial);
  }

  public boolean isZero() {
    return monomials.length == 0;
  }

  public boolean isOne() {
    return this == ONE || small.length == 1 && small[0] == 1 && monomials[0].isOne();
  }

  /** Whether this is an integer, zero included. */
  public boolean isConstant() {
    return monomials.length == 0 || monomials.length == 1 && monomials[0].isOne();
  }

  /** The value of a polynomial that {@link #isConstant}. */
  public BigInteger constant() {
    return isZero() ? BigInteger.ZERO : coefficient(0);
  }

  /** The monomial that this polynomial is, with coefficient 1, or null. */
  public @Nullable Monomial asMonomial() {
    return small.length == 1 && small[0] == 1 ? monomials[0] : null;
  }

  /** The distinct kernels, the commuting ones first and sorted by id. Do not change the array. */
  public Kernel[] kernels() {
    Kernel[] known = kernels;
    if (known == null) {
      known = KernelSet.of(monomials);
      kernels = known;
    }
    return known;
  }

  public boolean contains(Kernel kernel) {
    return KernelSet.indexOf(kernels(), kernel) >= 0;
  }

  public boolean commutes() {
    Kernel[] known = kernels;
    if (known != null) {
      return known.length == 0 || known[known.length - 1].commutes();
    }
    for (Monomial monomial : monomials) {
      if (!monomial.commutes()) {
        return false;
      }
    }
    return true;
  }

  public int degree(Kernel kernel) {
    int degree = 0;
    for (Monomial monomial : monomials) {
      degree = Math.max(degree, monomial.degree(kernel));
    }
    return degree;
  }

  /** The greatest sum of the exponents in a term. */
  public long totalDegree() {
    long degree = 0;
    for (Monomial monomial : monomials) {
      degree = Math.max(degree, monomial.totalDegree());
    }
    return degree;
  }

  /** The degree in each of a set of commuting kernels that includes all of this polynomial's. */
  public long[] degrees(Kernel[] set) {
    long[] inSet = new long[set.length];
    raiseDegrees(inSet, set);
    return inSet;
  }

  /** Raises some degrees to at least those that {@link #degrees} gives. */
  public void raiseDegrees(long[] inSet, Kernel[] set) {
    Kernel[] own = kernels();
    long[] known = degrees;
    if (known == null) {
      known = new long[own.length];
      for (Monomial monomial : monomials) {
        monomial.raise(known, own);
      }
      degrees = known;
    }
    for (int i = 0, k = 0; i < own.length; k++) {
      if (set[k] == own[i]) {
        inSet[k] = Math.max(inSet[k], known[i++]);
      }
    }
  }

  /** Notes the kernels and degrees of a new polynomial, which spares passes over its terms. */
  Polynomial knowing(Kernel[] ownKernels, long[] ownDegrees) {
    kernels = ownKernels;
    degrees = ownDegrees;
    return this;
  }

  /** A number of bits that holds the size of every coefficient. */
  public int coefficientBits() {
    if (coefficientBits == 0) {
      coefficientBits = coefficients().bits();
    }
    return coefficientBits;
  }

  /** The coefficient of one power of a kernel. */
  public Polynomial coefficientOf(Kernel kernel, int power) {
    PowerCoefficients known = asked;
    if (known == null || known.kernel != kernel) {
      known = new PowerCoefficients(this, kernel);
    }
    // Constants are shared between engines, whose kernels they must not keep.
    asked = isConstant() ? null : known;
    return known.of(power);
  }

  /** The coefficients of all powers of a kernel, from 0 up to the degree. */
  public Polynomial[] coefficientsIn(Kernel kernel) {
    return new PowerCoefficients(this, kernel).all();
  }

  /** The derivative by a commuting kernel, on which no other kernel depends. */
  public Polynomial derivative(Kernel kernel) {
    int[] holders = new int[monomials.length];
    int count = 0;
    for (int i = 0; i < monomials.length; i++) {
      holders[count] = i;
      count += monomials[i].degree(kernel) > 0 ? 1 : 0;
    }
    Monomial[] lowered = new Monomial[count];
    int[] exponents = new int[count];
    long[] scaled = new long[isSmall() ? count : 0];
    boolean fits = isSmall();
    for (int at = 0; at < count; at++) {
      int i = holders[at];
      int factor = monomials[i].indexOf(kernel);
      exponents[at] = monomials[i].exponents[factor];
      lowered[at] = monomials[i].withExponent(factor, exponents[at] - 1);
      fits = fits && Longs.productFits(small[i], exponents[at]);
      if (fits) {
        scaled[at] = small[i] * exponents[at];
      }
    }
    return fits
        ? new Polynomial(lowered, scaled)
        : of(lowered, coefficients().select(holders, count).times(exponents));
  }

  /** The non-negative gcd of a number and all the coefficients; with 0, the content. */
  public BigInteger contentWith(BigInteger number) {
    if (isSmall() && Longs.fits(number)) {
      long common = Math.abs(number.longValue());
      for (int i = 0; i < small.length && common != 1; i++) {
        common = Longs.gcd(small[i], common);
      }
      return BigInteger.valueOf(common);
    }
    if (isSmall() && !isZero()) {
      return contentWith(BigIntegers.gcd(coefficient(0), number));
    }
    return wide == null ? number.abs() : CommonDivisor.of(wide, number);
  }

  /** The greatest commuting monomial that divides both the given one and every term. */
  public Monomial commonMonomialWith(Monomial start) {
    Monomial common = start;
    for (int i = 0; i < monomials.length && !common.isOne(); i++) {
      common = common.gcd(monomials[i]);
    }
    return common;
  }

  /** The greatest commuting monomial that divides every term. */
  public Monomial commonMonomial() {
    return isZero() ? Monomial.ONE : commonMonomialWith(monomials[0]);
  }

  public Polynomial plus(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (LopsidedSum.pays(this, other)) {
      return size() < other.size() ? LopsidedSum.of(other, this) : LopsidedSum.of(this, other);
    }
    TermTable sum = new TermTable(size() + other.size());
    sum.add(this);
    sum.add(other);
    Polynomial total = sum.build();
    return total.size() == sum.size() ? total.withKernelsOf(this, other) : total;
  }

  /** For a sum in which no term cancelled; this spares a pass over the longer summand. */
  Polynomial withKernelsOf(Polynomial a, Polynomial b) {
    if ((a.size() < b.size() ? b : a).kernels != null) {
      kernels = KernelSet.union(a.kernels(), b.kernels());
    }
    return this;
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negate());
  }

  public Polynomial negate() {
    return times(-1);
  }

  public Polynomial times(long factor) {
    if (factor == 1 || factor == 0 || isZero()) {
      return factor == 1 ? this : ZERO;
    }
    if (!isSmall()) {
      return timesBig(BigInteger.valueOf(factor));
    }
    long[] scaled = new long[small.length];
    for (int i = 0; i < scaled.length; i++) {
      if (!Longs.productFits(small[i], factor)) {
        return timesBig(BigInteger.valueOf(factor));
      }
      scaled[i] = small[i] * factor;
    }
    return withSameKernels(new Polynomial(monomials, scaled));
  }

  public Polynomial times(BigInteger factor) {
    return Longs.fits(factor) ? times(factor.longValue()) : timesBig(factor);
  }

  private Polynomial timesBig(BigInteger factor) {
    return withSameKernels(of(monomials, coefficients().times(factor)));
  }

  Polynomial withSameKernels(Polynomial scaled) {
    scaled.kernels = kernels;
    scaled.degrees = degrees;
    return scaled;
  }

  /** The product with a monomial on the right. */
  public Polynomial times(Monomial factor) {
    if (factor.isOne()) {
      return this;
    }
    Monomial[] shifted = new Monomial[size()];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = monomials[i].times(factor);
    }
    return withMonomials(shifted);
  }

  /** The same coefficients on other monomials, which are distinct. */
  Polynomial withMonomials(Monomial[] others) {
    return wide == null ? new Polynomial(others, small) : new Polynomial(others, wide);
  }

  public Polynomial times(Polynomial other) {
    return Product.of(this, other, Truncation.NONE);
  }

  public Polynomial times(Polynomial other, Truncation truncation) {
    return Product.of(this, other, truncation);
  }

  /** A power with an exponent of at least 0. */
  public Polynomial pow(int exponent, Truncation truncation) {
    return Product.power(this, exponent, truncation);
  }

  /** The quotient by a number that divides every coefficient. */
  public Polynomial over(BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    if (isSmall() && Longs.fits(divisor)) {
      long by = divisor.longValue();
      long[] divided = new long[small.length];
      for (int i = 0; i < divided.length; i++) {
        divided[i] = Longs.quotient(small[i], by);
      }
      return withSameKernels(new Polynomial(monomials, divided));
    }
    return withSameKernels(of(monomials, coefficients().over(divisor)));
  }

  /** The quotient by a commuting monomial that divides every term. */
  public Polynomial over(Monomial divisor) {
    if (divisor.isOne()) {
      return this;
    }
    Monomial[] shifted = new Monomial[size()];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = Objects.requireNonNull(monomials[i].over(divisor));
    }
    return withMonomials(shifted);
  }

  /** The terms at the first {@code count} of some distinct indices. */
  public Polynomial select(int[] indices, int count) {
    Monomial[] chosen = new Monomial[count];
    long[] longs = new long[isSmall() ? count : 0];

    for (int i = 0; i < count; i++) {
      chosen[i] = monomials[indices[i]];
      if (isSmall()) {
        longs[i] = small[indices[i]];
      }
    }
    return wide == null ? new Polynomial(chosen, longs) : of(chosen, wide.select(indices, count));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (this == object) {
      return true;
    }
    if (!(object instanceof Polynomial other) || size() != other.size()) {
      return false;
    }
    if (size() == 1 && isSmall() && other.isSmall()) {
      return small[0] == other.small[0] && monomials[0].equals(other.monomials[0]);
    }
    if (hashCode() != other.hashCode()) {
      return false;
    }
    if (Arrays.equals(monomials, other.monomials)) {
      return wide == null || other.wide == null
          ? Arrays.equals(small, other.small)
          : wide.hasSameMembers(other.wide);
    }
    return minus(other).isZero();
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      long sum = 0;
      for (int i = 0; i < monomials.length; i++) {
        sum +=
            Longs.mix(
                monomials[i].hash
                    + monomials[i].wordHash
                    + (wide == null ? small[i] : wide.longValue(i)));
      }
      hash = (int) sum | 1;
    }
    return hash;
  }

  /** For debugging; users see the output of the printer. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(isZero() ? "0" : "");
    for (int i = 0; i < monomials.length; i++) {
      text.append(i == 0 ? "" : " + ").append(coefficient(i)).append(monomials[i]);
    }
    return text.toString();
  }
}

package glm.domain.univariate;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.Coefficients;
import glm.domain.field.Relations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in one variable over the exact field. The algorithms are all here; a
 * subclass only stores the coefficients, and adds and multiplies them.
 *
 * @param <E> a coefficient
 * @param <P> the subclass
 */
public abstract class UnivariatePolynomial<E, P extends UnivariatePolynomial<E, P>> {
  /** No script can write this name without escapes. */
  private static final String VARIABLE = "polynomial variable";

  /** A power of a polynomial. */
  public final class Power {
    private final int exponent;

    private Power(int exponent) {
      this.exponent = exponent;
    }

    public P base() {
      return self();
    }

    public int exponent() {
      return exponent;
    }
  }

  private record Division<P>(P quotient, P remainder) {}

  public abstract Coefficients<E> field();

  /** The degree, which is -1 for zero. */
  public abstract int degree();

  /** The coefficient of any power. */
  public abstract E get(int power);

  public abstract P plus(P other);

  public abstract P times(P other);

  public abstract P times(E factor);

  /** As one of the engine's values, in a given variable. */
  public abstract Quotient value(Kernel variable);

  /** Another polynomial over the same field, from its coefficients, the constant first. */
  protected abstract P with(List<E> coefficients);

  protected abstract P self();

  public final boolean isZero() {
    return degree() < 0;
  }

  public final E leading() {
    return get(degree());
  }

  public final P minus(P other) {
    return plus(other.times(number(-1)));
  }

  public final P over(E divisor) {
    return times(field().invert(divisor));
  }

  public final P monic() {
    return isZero() ? self() : over(leading());
  }

  public final P power(int exponent) {
    P power = one();
    for (int i = 0; i < exponent; i++) {
      power = power.times(self());
    }
    return power;
  }

  /** This polynomial with an exponent, not multiplied out. */
  public final Power raised(int exponent) {
    return new Power(exponent);
  }

  public final E at(E point) {
    E total = number(0);
    for (int power = degree(); power >= 0; power--) {
      Interruption.check();
      total = field().add(field().multiply(total, point), get(power));
    }
    return total;
  }

  /** This polynomial of another. */
  public final P at(P argument) {
    P total = with(List.of());
    for (int power = degree(); power >= 0; power--) {
      total = total.times(argument).plus(with(List.of(get(power))));
    }
    return total;
  }

  public final P derivative() {
    List<E> lowered = new ArrayList<>();
    for (int power = 1; power <= degree(); power++) {
      lowered.add(field().multiply(get(power), number(power)));
    }
    return with(lowered);
  }

  /** The integral from zero. */
  public final P integral() {
    List<E> raised = new ArrayList<>(List.of(number(0)));
    for (int power = 0; power <= degree(); power++) {
      raised.add(field().multiply(get(power), field().invert(number(power + 1))));
    }
    return with(raised);
  }

  /** The quotient, without the remainder. */
  public final P over(P divisor) {
    return divide(divisor).quotient();
  }

  public final P modulo(P divisor) {
    return divide(divisor).remainder();
  }

  private Division<P> divide(P divisor) {
    int split = divisor.degree();
    if (degree() < split) {
      return new Division<>(with(List.of()), self());
    }
    Coefficients<E> field = field();
    E inverse = field.invert(divisor.leading());
    List<E> negated = divisor.times(number(-1)).list();
    // The quotient's coefficients replace those of the dividend as these are used up.
    List<E> work = list();
    for (int k = degree(); k >= split; k--) {
      Interruption.check();
      E next = field.multiply(work.get(k), inverse);
      work.set(k, next);
      for (int j = 1; j <= split; j++) {
        work.set(k - j, field.add(work.get(k - j), field.multiply(next, negated.get(split - j))));
      }
    }
    int length = split;
    while (length > 0 && field.isZero(work.get(length - 1))) {
      length--;
    }
    return new Division<>(with(work.subList(split, work.size())), with(work.subList(0, length)));
  }

  /** The monic greatest common divisor. */
  public final P gcd(P other) {
    if (isFree() && other.isFree()) {
      return read(Gcd.split(numerator(), other.numerator()).factor()).monic();
    }
    P a = self();
    P b = other;
    while (!b.isZero()) {
      P rest = a.modulo(b).monic();
      a = b;
      b = rest;
    }
    return a.monic();
  }

  /** The inverse modulo another polynomial, or null if the two share a root. */
  public final @Nullable P inverseModulo(P modulus) {
    P previous = modulus;
    P current = modulo(modulus);
    P previousFactor = with(List.of());
    P factor = one();
    while (current.degree() > 0) {
      Division<P> division = ((UnivariatePolynomial<E, P>) previous).divide(current);
      P nextFactor = previousFactor.minus(division.quotient().times(factor));
      previous = current;
      previousFactor = factor;
      current = division.remainder();
      factor = nextFactor;
    }
    return field().isZero(current.get(0)) ? null : factor.over(current.get(0));
  }

  /**
   * The monic factors, square-free and coprime. They are irreducible unless a surd or {@code i}
   * hides a further factor.
   */
  public final List<Power> factors() {
    if (degree() < 2) {
      return degree() < 1 ? List.of() : List.of(monic().raised(1));
    }
    List<Power> factors = new ArrayList<>();
    for (Factorisation.Factor factor :
        Factorisation.of(numerator(), field().arithmetic().order()).factors()) {
      if (factor.base().contains(variable())) {
        factors.add(read(factor.base()).monic().raised(factor.multiplicity()));
      }
    }
    return coprime(factors);
  }

  /**
   * Splits and merges factors that are irreducible with kernels as indeterminates, until no root is
   * repeated in one or shared by two. The product changes by a constant at most.
   */
  public static <E, P extends UnivariatePolynomial<E, P>>
      List<UnivariatePolynomial<E, P>.Power> coprime(
          List<UnivariatePolynomial<E, P>.Power> factors) {
    if (factors.stream().allMatch(factor -> factor.base().isFree())) {
      return factors;
    }
    List<UnivariatePolynomial<E, P>.Power> coprime = new ArrayList<>();
    factors.forEach(factor -> factor.base().includeIn(coprime, factor.exponent()));
    return coprime;
  }

  final void includeIn(List<Power> coprime, int exponent) {
    if (degree() < 1) {
      return;
    }
    P repeated = gcd(derivative());
    if (repeated.degree() > 0) {
      over(repeated).includeIn(coprime, exponent);
      repeated.includeIn(coprime, exponent);
      return;
    }
    for (int k = 0; k < coprime.size(); k++) {
      Power other = coprime.get(k);
      P common = gcd(other.base());
      if (common.degree() > 0) {
        coprime.set(k, common.raised(other.exponent() + exponent));
        other.base().over(common).includeIn(coprime, other.exponent());
        over(common).includeIn(coprime, exponent);
        return;
      }
    }
    coprime.add(raised(exponent));
  }

  /**
   * The polynomial g for which this one is {@code g(inner)}, or null if there is none.
   *
   * @param inner of degree 1 or more
   */
  public final @Nullable P inTermsOf(P inner) {
    List<E> digits = new ArrayList<>();
    UnivariatePolynomial<E, P> rest = this;
    while (!rest.isZero()) {
      Division<P> division = rest.divide(inner);
      if (division.remainder().degree() > 0) {
        return null;
      }
      digits.add(division.remainder().get(0));
      rest = division.quotient();
    }
    return with(digits);
  }

  /**
   * The only monic polynomial of some degree and without a constant term of which this one can be a
   * polynomial. It is the start of the series at infinity of a root of this one.
   *
   * @param innerDegree divides the degree
   */
  public final P possibleInner(int innerDegree) {
    Coefficients<E> field = field();
    long outerDegree = degree() / innerDegree;
    E inverse = field.invert(leading());
    List<E> series = new ArrayList<>(List.of(number(1)));
    for (int k = 1; k < innerDegree; k++) {
      Interruption.check();
      E sum = number(0);
      for (int j = 1; j <= k; j++) {
        E product = field.multiply(get(degree() - j), series.get(k - j));
        sum = field.add(sum, field.multiply(product, number(j - outerDegree * (k - j))));
      }
      series.add(
          field.multiply(field.multiply(sum, inverse), field.invert(number(outerDegree * k))));
    }
    series.add(number(0));
    Collections.reverse(series);
    return with(series);
  }

  final P one() {
    return with(List.of(number(1)));
  }

  /** The coefficients, the constant first, in a list that may be changed. */
  final List<E> list() {
    List<E> list = new ArrayList<>();
    for (int power = 0; power <= degree(); power++) {
      list.add(get(power));
    }
    return list;
  }

  /** Whether no relation binds the kernels of the coefficients. */
  final boolean isFree() {
    return Relations.areIndependent(value(variable()).kernels());
  }

  final Polynomial numerator() {
    return value(variable()).numerator();
  }

  private E number(long value) {
    return field().of(Quotient.of(value));
  }

  private Kernel variable() {
    return field().kernels().name(VARIABLE);
  }

  private P read(Polynomial polynomial) {
    List<E> coefficients = new ArrayList<>();
    for (Polynomial part : polynomial.coefficientsIn(variable())) {
      coefficients.add(field().of(Quotient.of(part)));
    }
    return with(coefficients);
  }
}

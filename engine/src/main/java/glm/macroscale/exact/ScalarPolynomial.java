package glm.macroscale.exact;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over a {@link Field} in one variable, an eigenvalue or Laplace's s. */
public final class ScalarPolynomial {
  /** No script can write this name without escapes. */
  private static final String VARIABLE = "macroscale variable";

  /** A power of a monic polynomial. */
  public record Power(ScalarPolynomial base, int exponent) {}

  /** The result of a division. */
  public record Division(ScalarPolynomial quotient, ScalarPolynomial remainder) {}

  private final Field field;

  /** Row k holds the coefficient of the kth power. */
  private final Column coefficients;

  public ScalarPolynomial(Field field, Column coefficients) {
    this.field = field;
    this.coefficients = coefficients;
  }

  /** From the coefficients, the constant first. */
  public static ScalarPolynomial of(Field field, Scalar... coefficients) {
    ColumnSum sum = new ColumnSum(field);
    for (int power = 0; power < coefficients.length; power++) {
      sum.add(power, coefficients[power]);
    }
    return new ScalarPolynomial(field, sum.total());
  }

  public static ScalarPolynomial monomial(Field field, int power) {
    return new ScalarPolynomial(field, Column.unit(power));
  }

  public Field field() {
    return field;
  }

  public Column coefficients() {
    return coefficients;
  }

  public boolean isZero() {
    return coefficients.isZero();
  }

  /** The degree, which is -1 for zero. */
  public int degree() {
    return isZero() ? -1 : coefficients.lastRow();
  }

  /** The multiplicity of the root zero. */
  public int lowestPower() {
    return coefficients.row(0);
  }

  public Scalar get(int power) {
    return field.get(coefficients, power);
  }

  public ScalarPolynomial plus(ScalarPolynomial other) {
    return new ScalarPolynomial(field, field.add(coefficients, other.coefficients));
  }

  public ScalarPolynomial minus(ScalarPolynomial other) {
    return plus(other.times(Scalar.MINUS_ONE));
  }

  public ScalarPolynomial times(Scalar factor) {
    return new ScalarPolynomial(field, field.scale(coefficients, factor));
  }

  public ScalarPolynomial times(ScalarPolynomial other) {
    ColumnSum product = new ColumnSum(field);
    for (int entry = 0; entry < other.coefficients.size(); entry++) {
      product.add(coefficients.spread(1, other.coefficients.row(entry)), other.coefficients, entry);
    }
    return new ScalarPolynomial(field, product.total());
  }

  public ScalarPolynomial power(int exponent) {
    ScalarPolynomial power = monomial(field, 0);
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  public ScalarPolynomial monic() {
    return isZero() ? this : times(field.invert(get(degree())));
  }

  public Division divide(ScalarPolynomial divisor) {
    Scalar inverse = field.invert(divisor.get(divisor.degree()));
    ColumnSum quotient = new ColumnSum(field);
    ScalarPolynomial rest = this;
    while (rest.degree() >= divisor.degree()) {
      int shift = rest.degree() - divisor.degree();
      Scalar next = field.multiply(rest.get(rest.degree()), inverse);
      quotient.add(shift, next);
      ColumnSum difference = new ColumnSum(field).add(rest.coefficients);
      difference.add(divisor.coefficients.spread(1, shift), next.negate());
      rest = new ScalarPolynomial(field, difference.total());
    }
    return new Division(new ScalarPolynomial(field, quotient.total()), rest);
  }

  public ScalarPolynomial over(ScalarPolynomial divisor) {
    return divide(divisor).quotient();
  }

  public ScalarPolynomial modulo(ScalarPolynomial divisor) {
    return divide(divisor).remainder();
  }

  /** This polynomial of another. */
  public ScalarPolynomial at(ScalarPolynomial argument) {
    ScalarPolynomial value = of(field);
    for (int power = degree(); power >= 0; power--) {
      value = value.times(argument).plus(of(field, get(power)));
    }
    return value;
  }

  public Scalar at(Scalar argument) {
    return at(of(field, argument)).get(0);
  }

  public ScalarPolynomial derivative() {
    ColumnSum sum = new ColumnSum(field);
    for (int power = 1; power <= degree(); power++) {
      sum.add(power - 1, field.multiply(get(power), Scalar.of(power)));
    }
    return new ScalarPolynomial(field, sum.total());
  }

  public ScalarPolynomial conjugate() {
    ColumnSum sum = new ColumnSum(field);
    for (int power = 0; power <= degree(); power++) {
      sum.add(power, field.conjugate(get(power)));
    }
    return new ScalarPolynomial(field, sum.total());
  }

  /** The monic greatest common divisor. */
  public ScalarPolynomial gcd(ScalarPolynomial other) {
    if (field.radicals().isEmpty()) {
      return read(Gcd.split(numerator(), other.numerator()).factor()).monic();
    }
    ScalarPolynomial a = this;
    ScalarPolynomial b = other;
    while (!b.isZero()) {
      ScalarPolynomial rest = a.modulo(b).monic();
      a = b;
      b = rest;
    }
    return a.monic();
  }

  /** The inverse modulo another polynomial, or null if they have a common factor. */
  public @Nullable ScalarPolynomial inverseModulo(ScalarPolynomial modulus) {
    ScalarPolynomial[] remainders = {modulus, modulo(modulus)};
    ScalarPolynomial[] multipliers = {of(field), monomial(field, 0)};
    while (remainders[1].degree() > 0) {
      Division division = remainders[0].divide(remainders[1]);
      remainders = new ScalarPolynomial[] {remainders[1], division.remainder()};
      ScalarPolynomial next = multipliers[0].minus(division.quotient().times(multipliers[1]));
      multipliers = new ScalarPolynomial[] {multipliers[1], next};
    }
    return remainders[1].isZero() ? null : multipliers[1].times(field.invert(remainders[1].get(0)));
  }

  /** The monic factors; they are irreducible unless a surd or {@code i} hides a factor. */
  public List<Power> factors() {
    if (degree() < 2) {
      return degree() < 1 ? List.of() : List.of(new Power(monic(), 1));
    }
    List<Power> factors = new ArrayList<>();
    for (Factorisation.Factor factor :
        Factorisation.of(numerator(), field.arithmetic().order()).factors()) {
      if (factor.base().contains(variable())) {
        factors.add(new Power(read(factor.base()).monic(), factor.multiplicity()));
      }
    }
    return factors;
  }

  /** The coefficients times their common denominator, the constant first. */
  public Polynomial[] cleared() {
    Polynomial[] cleared = new Polynomial[degree() + 1];
    Arrays.fill(cleared, Polynomial.ZERO);
    for (int entry = 0; entry < coefficients.size(); entry++) {
      cleared[coefficients.row(entry)] = coefficients.tops[entry];
    }
    return cleared;
  }

  /** As one of the engine's values, in a given variable. */
  public Quotient value(Kernel variable) {
    return field.value(field.cancelled(numerator(variable), coefficients.bottom));
  }

  private Kernel variable() {
    return field.kernels().name(VARIABLE);
  }

  private Polynomial numerator() {
    return numerator(variable());
  }

  private Polynomial numerator(Kernel variable) {
    TermTable sum = new TermTable();
    for (int entry = 0; entry < coefficients.size(); entry++) {
      sum.add(coefficients.tops[entry], 1, Monomial.of(variable, coefficients.row(entry)));
    }
    return sum.build();
  }

  private ScalarPolynomial read(Polynomial polynomial) {
    Polynomial[] parts = polynomial.coefficientsIn(variable());
    Scalar[] scalars = new Scalar[parts.length];
    for (int power = 0; power < parts.length; power++) {
      scalars[power] = Scalar.of(parts[power]);
    }
    return of(field, scalars);
  }
}

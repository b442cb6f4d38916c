package glm.macroscale.section.monomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials in a few variables as columns. The monomials are numbered by total degree, from 1.
 */
public final class GradedMonomials {
  private final Field field;
  private final List<Kernel> variables;
  private final List<MultiIndex> monomials = new ArrayList<>();
  private final Map<MultiIndex, Integer> numbers = new HashMap<>();
  private int degree = -1;

  public GradedMonomials(Field field, List<Kernel> variables) {
    this.field = field;
    this.variables = variables;
    count(0);
  }

  /** How many there are up to a degree. */
  public int count(int upTo) {
    for (; degree < upTo; degree++) {
      for (MultiIndex exponents : MultiIndex.ofDegree(variables.size(), degree + 1)) {
        numbers.put(exponents, monomials.size());
        monomials.add(exponents);
      }
    }
    return new MultiIndex(upTo + variables.size()).choose(new MultiIndex(upTo)).intValueExact();
  }

  public int number(MultiIndex exponents) {
    if (exponents.degree() > degree) {
      count(exponents.degree());
    }
    return Objects.requireNonNull(numbers.get(exponents));
  }

  public MultiIndex exponents(int monomial) {
    return monomials.get(monomial);
  }

  /** Null unless a value is a polynomial in the variables, with coefficients that are constant. */
  public @Nullable Column of(Quotient value, Variables all) {
    ColumnSum sum = new ColumnSum(field);
    Polynomial top = value.numerator();
    for (int i = 0; i < top.size(); i++) {
      Monomial rest = top.monomial(i);
      int[] exponents = new int[variables.size()];
      for (int at = 0; at < exponents.length; at++) {
        exponents[at] = rest.degree(variables.get(at));
        rest = exponents[at] > 0 ? rest.without(variables.get(at)) : rest;
      }
      Quotient weight = field.arithmetic().quotient(top.termWith(i, rest), value.denominator());
      if (!all.isConstant(weight)) {
        return null;
      }
      sum.add(number(new MultiIndex(exponents)), field.of(weight));
    }
    return sum.total();
  }

  /** The coefficient of the product of some variables, given by their numbers. */
  public Scalar coefficient(Column polynomial, int... factors) {
    int[] exponents = new int[variables.size()];
    for (int factor : factors) {
      exponents[factor]++;
    }
    return field.get(polynomial, number(new MultiIndex(exponents)));
  }

  /** That of zero is 0. */
  public int degree(Column polynomial) {
    return polynomial.isZero() ? 0 : exponents(polynomial.lastRow()).degree();
  }

  public Column times(Column polynomial, MultiIndex monomial) {
    ColumnSum product = new ColumnSum(field);
    for (int entry = 0; entry < polynomial.size(); entry++) {
      product.add(
          Column.unit(number(exponents(polynomial.row(entry)).plus(monomial))), polynomial, entry);
    }
    return product.total();
  }

  public Column times(Column a, Column b) {
    ColumnSum product = new ColumnSum(field);
    for (int entry = 0; entry < b.size(); entry++) {
      product.add(times(a, exponents(b.row(entry))), b, entry);
    }
    return product.total();
  }

  public Column derivative(int monomial, int variable) {
    MultiIndex exponents = exponents(monomial);
    int power = exponents.get(variable);
    return power == 0
        ? Column.ZERO
        : field.scale(Column.unit(number(exponents.with(variable, power - 1))), Scalar.of(power));
  }

  public Scalar expression(Column polynomial) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < polynomial.size(); entry++) {
      Monomial monomial = Monomial.ONE;
      for (int at = 0; at < variables.size(); at++) {
        monomial =
            monomial.times(
                Monomial.of(variables.get(at), exponents(polynomial.row(entry)).get(at)));
      }
      sum.add(Column.of(Polynomial.term(1, monomial)), polynomial, entry);
    }
    return field.get(sum.total(), 0);
  }
}

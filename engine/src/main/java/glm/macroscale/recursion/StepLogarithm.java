package glm.macroscale.recursion;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.ExactValues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Turns the model of a map, {@code U(t+k) = (1 + k A(d)) U(t)}, into the PDE that its solutions
 * obey, whose right side is {@code log(1 + k A(d))/k}. Matrices are lists of columns.
 */
final class StepLogarithm {
  private final Field field;
  private final Scalar step;
  private final Function<MultiIndex, List<Column>> differences;
  private final int modes;

  /** The slow multiplier z. The series is in {@code X = (1+kA)/z - 1}. */
  private final Scalar multiplier;

  private final Scalar growth;

  /** The coefficients found so far of each power of X, from the first. */
  private final List<Map<MultiIndex, List<Column>>> powers = new ArrayList<>();

  /** The highest power of X that has a term without d. */
  private int depth;

  StepLogarithm(
      Field field, Problem problem, Quotient step, Function<MultiIndex, List<Column>> differences) {
    this.field = field;
    this.step = field.of(step);
    this.differences = differences;
    MultiIndex zero = MultiIndex.zero(problem.dimensions());
    List<Column> first = differences.apply(zero);
    modes = first.size();
    Scalar trace = Scalar.ZERO;
    for (int mode = 0; mode < modes; mode++) {
      trace = field.add(trace, field.leading(field.get(first.get(mode), mode)));
    }
    multiplier =
        field.add(Scalar.ONE, field.divide(field.multiply(this.step, trace), Scalar.of(modes)));
    growth = new ExactValues(field, problem.variables()).log(field.value(multiplier));
    while (!power(depth + 1, zero).stream().allMatch(Column::isZero)) {
      if (++depth > modes * (field.degree() + 1)) {
        throw new GlmError(
            "the slow modes of a map must all have the same multiplier; a weak difference can be a parameter in small=");
      }
    }
  }

  /** The coefficient of d^n in the PDE. */
  List<Column> rates(MultiIndex n) {
    List<Column> rates = new ArrayList<>();
    for (int mode = 0; mode < modes; mode++) {
      ColumnSum sum = new ColumnSum(field).add(mode, n.isZero() ? growth : Scalar.ZERO);
      for (int power = 1; power <= n.degree() + (n.degree() + 1) * depth; power++) {
        sum.add(
            power(power, n).get(mode),
            field.fraction(BigInteger.valueOf(power % 2 == 1 ? 1 : -1), BigInteger.valueOf(power)));
      }
      rates.add(field.scale(sum.total(), field.invert(step)));
    }
    return rates;
  }

  private List<Column> power(int exponent, MultiIndex n) {
    while (powers.size() < exponent) {
      powers.add(new HashMap<>());
    }
    List<Column> known = powers.get(exponent - 1).get(n);
    if (known == null) {
      known = new ArrayList<>();
      for (int mode = 0; mode < modes; mode++) {
        known.add(exponent == 1 ? first(n, mode) : product(exponent, n, mode));
      }
      powers.get(exponent - 1).put(n, known);
    }
    return known;
  }

  private Column first(MultiIndex n, int mode) {
    ColumnSum sum = new ColumnSum(field).add(differences.apply(n).get(mode), step);
    return field.scale(
        sum.add(mode, n.isZero() ? field.subtract(Scalar.ONE, multiplier) : Scalar.ZERO).total(),
        field.invert(multiplier));
  }

  private Column product(int exponent, MultiIndex n, int mode) {
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex k : n.box()) {
      Column factor = power(1, k).get(mode);
      if (!factor.isZero()) {
        sum.add(field.apply(power(exponent - 1, n.minus(k)), factor));
      }
    }
    return sum.total();
  }
}

package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The coefficients that the linear method found, exactly or to some digits, and sums of them. */
abstract class LinearTerms {
  final Derivation derivation;
  final Problem problem;
  final Field field;
  final List<Kernel> amplitudes;

  LinearTerms(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.field = derivation.field();
    this.amplitudes = derivation.amplitudes().names();
  }

  /** An entry of A_n. */
  abstract Scalar rate(MultiIndex n, int row, int mode);

  /** An entry of V^n, as a function across the section. */
  abstract Scalar profile(MultiIndex n, int mode, int state);

  /** Each field on the slow subspace. */
  abstract List<Quotient> fields();

  /**
   * What is left of the equations and conditions, given a way to put the finished expressions into
   * them.
   */
  abstract List<Quotient> residuals(Supplier<List<Quotient>> ofExpressions);

  final List<MultiIndex> indices() {
    return MultiIndex.upTo(problem.dimensions(), problem.order());
  }

  /** A derivative of one amplitude, as a column that a coefficient can multiply. */
  final Column derivative(int mode, MultiIndex n) {
    return Column.of(
        problem.variables().derivative(amplitudes.get(mode).value(), 0, n).numerator());
  }

  final Quotient total(ColumnSum sum) {
    return field.value(field.get(sum.total(), 0));
  }

  /** The sum of some derivatives of each amplitude, times their coefficients. */
  final Quotient sum(
      List<MultiIndex> indices, BiFunction<MultiIndex, Integer, Scalar> coefficient) {
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex n : indices) {
      for (int mode = 0; mode < amplitudes.size(); mode++) {
        Scalar own = coefficient.apply(n, mode);
        if (!own.isZero()) {
          sum.add(derivative(mode, n), own);
        }
      }
    }
    return total(sum);
  }
}

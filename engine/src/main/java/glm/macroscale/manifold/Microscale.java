package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Measurement;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The functions of the fast variables, as columns on some basis: the profiles of a cross-section,
 * or the harmonics of some carriers. This is all that the iteration knows of either.
 */
public interface Microscale {
  Field field();

  /** The profile of an expression that holds no field. */
  Column of(Quotient coefficient);

  Quotient expression(Column profile);

  /** The number of layers, or 1. */
  default int layers() {
    return 1;
  }

  /** The formula that an {@link #expression} has in one layer. */
  default Quotient formula(Quotient expression, int layer) {
    return expression;
  }

  /** The profile that has a formula in one layer, and is zero in the others. */
  default Column inLayer(Quotient formula, int layer) {
    return of(formula);
  }

  /** A function of some profiles, point by point. */
  default Column pointwise(List<Column> profiles, Function<List<Quotient>, Quotient> function) {
    List<Quotient> expressions = profiles.stream().map(this::expression).toList();
    ColumnSum sum = new ColumnSum(field());
    for (int layer = 0; layer < layers(); layer++) {
      int own = layer;
      sum.add(
          inLayer(
              function.apply(expressions.stream().map(value -> formula(value, own)).toList()),
              layer));
    }
    return sum.total();
  }

  ColumnSum addProduct(Column a, Column b, ColumnSum sum);

  /** The fast part of a derivative. */
  Column derivative(Column profile, Kernel variable);

  Column measure(Column profile, Measurement where);

  /**
   * The basis functions to try for a solution whose residual has some others.
   *
   * @param attempt how many smaller sets have failed
   * @param rates has as its roots the rates at which the residual's monomials change
   */
  Set<Integer> near(Set<Integer> functions, int attempt, ScalarPolynomial rates);

  /** A basis function as a profile of one field; zero if that field cannot have it. */
  Column trialProfile(int field, int function);

  /** Why nothing cancels the residual of a monomial, which has some basis function. */
  GlmError noSolution(Monomial monomial, int function);

  default Column times(Column a, Column b) {
    return addProduct(a, b, new ColumnSum(field())).total();
  }
}

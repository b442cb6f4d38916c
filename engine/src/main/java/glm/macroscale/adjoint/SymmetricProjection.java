package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.section.ProfileSpace;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The slow row of a {@link SymmetricDiffusion} along a duct, which is {@code V(d)/mean(V(d)^2)}. It
 * serves where there are walls in two directions, and so no adjoint by parts.
 */
final class SymmetricProjection implements SlowRows {
  private final Problem problem;
  private final ProfileSpace space;
  private final Field field;
  private final Algebra algebra;
  private final Map<MultiIndex, Column> row = new HashMap<>();

  /** For a model that this {@link #suits}. */
  SymmetricProjection(Derivation derivation) {
    this.problem = derivation.problem();
    this.space = derivation.section().space();
    this.field = derivation.field();
    this.algebra = problem.variables().algebra();
    Map<MultiIndex, Column> slow = new HashMap<>();
    Map<MultiIndex, Scalar> norm = new HashMap<>();
    Scalar inverse = Scalar.ONE;
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order())) {
      Column profile =
          derivation.section().component(derivation.recursion().get(n).profiles().get(0), 0);
      slow.put(n, profile);
      ColumnSum square = new ColumnSum(field);
      for (MultiIndex k : n.box()) {
        space.addProduct(known(slow, k), known(slow, n.minus(k)), square);
      }
      norm.put(n, space.number(square.total()));
      inverse = n.isZero() ? field.invert(known(norm, n)) : inverse;
      ColumnSum rest = new ColumnSum(field).add(profile);
      for (MultiIndex k : n.box()) {
        rest.add(row.getOrDefault(k, Column.ZERO), known(norm, n.minus(k)).negate());
      }
      row.put(n, field.scale(rest.total(), inverse));
    }
  }

  private static <T> T known(Map<MultiIndex, T> series, MultiIndex n) {
    return Objects.requireNonNull(series.get(n));
  }

  static boolean suits(Derivation derivation) {
    return derivation.problem().geometry().shaped(Direction.Shape.PERIOD).isEmpty()
        && new SymmetricDiffusion(derivation).obstacle().isEmpty();
  }

  @Override
  public Quotient of(MultiIndex n, int mode, int state, Quotient data) {
    Column weight = known(row, n);
    if (!TwoScales.variesSlowly(data, problem)) {
      try {
        return field.value(space.number(space.times(weight, space.of(data))));
      } catch (NoClosedForm noProfile) {
        return mean(weight, data);
      }
    }
    return mean(weight, data);
  }

  /** Over a region it has to stay as a call of {@code mean}. */
  private Quotient mean(Column weight, Quotient data) {
    Arithmetic exact = field.arithmetic();
    Quotient mean = exact.multiply(field.value(space.expression(weight)), data);
    if (mean.isZero() || !problem.geometry().walls().isEmpty()) {
      return mean.isZero() ? mean : algebra.kernels().call("mean", mean).value();
    }
    for (Direction direction : problem.geometry().directions()) {
      Quotient element = problem.weight(direction);
      mean =
          exact.divide(
              integral(exact.multiply(element, mean), direction), integral(element, direction));
    }
    return mean;
  }

  private Quotient integral(Quotient integrand, Direction along) {
    return algebra.call("int", integrand, along.variable().value(), along.lower(), along.upper());
  }
}

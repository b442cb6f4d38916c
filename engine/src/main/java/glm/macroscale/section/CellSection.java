package glm.macroscale.section;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.LinearFunctional;

/**
 * Fourier series on a cell with smooth coefficients. To each degree in the small parameters only
 * finitely many waves occur, so nothing is cut off.
 */
final class CellSection extends CrossSection {
  private final Waves waves;

  CellSection(Field field, FirstOrder system, Geometry.Cell geometry) {
    super(field, system);
    this.waves = new Waves(field, problem.variables(), geometry);
  }

  @Override
  protected Column act(
      int equation, Derivative d, Quotient coefficient, MultiIndex k, int function) {
    Column factor = waves.of(coefficient);
    MultiIndex inner = inCell(d, k);
    if (inner == null) {
      return Column.ZERO;
    }
    Column product = waves.times(factor, waves.derivative(function, inner));
    return field.scale(product, Scalar.of(d.space().choose(k)));
  }

  @Override
  protected Scalar measure(
      LinearFunctional probe, Derivative d, Quotient coefficient, MultiIndex k, int function) {
    return field.get(act(0, d, coefficient, k, function), 0);
  }

  @Override
  protected Scalar expression(Column functions) {
    return waves.expression(functions);
  }

  /** Up to the sine of the roughest wave. */
  @Override
  protected int functionsFor(int roughest, int attempt) {
    return (roughest + 1) / 2 * 2 + 1;
  }

  @Override
  public String noSolution() {
    return "the cell problem has no finite Fourier series; make each variation of a coefficient"
        + " proportional to a parameter, as in 1+a*cos(x), and give small={a} and degree=";
  }
}

package glm.macroscale.edge;

import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The decaying solutions of equations with constant coefficients, {@code L(z) u = 0}, where z is
 * the normal derivative or the step to the next period of a lattice.
 *
 * <p>Let p be the factor of the determinant that has the decaying roots. Each vector of polynomials
 * l with {@code L l = 0} modulo p gives a solution, in which {@code z^k u} at the wall is the
 * highest coefficient of {@code z^k l} modulo p. So no root is needed by itself, and complex or
 * repeated ones are nothing special. The unknowns are the coefficients of l.
 */
final class BoundaryLayers {
  private final Field field;
  private final ScalarPolynomial[][] symbol;
  private final ScalarPolynomial factor;

  /**
   * @param decaying picks the decaying roots when nothing varies along the wall
   * @param isLattice whether roots that come in from infinity grow, and so do not matter
   */
  BoundaryLayers(
      WallOperators operators,
      ScalarPolynomial[][] symbol,
      UnaryOperator<ScalarPolynomial> decaying,
      boolean isLattice) {
    this.field = operators.field;
    this.symbol = symbol;
    ScalarPolynomial determinant = ScalarPolynomial.determinant(field, symbol);
    ScalarPolynomial leading = operators.leading(determinant);
    if (leading.isZero() || !isLattice && leading.degree() < determinant.degree()) {
      throw new GlmError(
          "a boundary layer here grows thinner as the solution varies more slowly, so it has no series");
    }
    this.factor = operators.continued(decaying.apply(leading), determinant);
  }

  int count() {
    return factor.degree();
  }

  int unknowns() {
    return symbol.length * count();
  }

  List<Scalar[]> equations() {
    List<Scalar[]> rows = new ArrayList<>();
    for (ScalarPolynomial[] equation : symbol) {
      List<ScalarPolynomial> images =
          IntStream.range(0, unknowns())
              .mapToObj(unknown -> image(equation[unknown / count()], unknown))
              .toList();
      for (int power = 0; power < count(); power++) {
        int own = power;
        rows.add(images.stream().map(image -> image.get(own)).toArray(Scalar[]::new));
      }
    }
    return rows;
  }

  /** An operator on one field, at the wall. */
  Scalar[] atWall(int number, ScalarPolynomial operator) {
    return IntStream.range(0, unknowns())
        .mapToObj(
            unknown ->
                unknown / count() == number
                    ? image(operator, unknown).get(count() - 1)
                    : Scalar.ZERO)
        .toArray(Scalar[]::new);
  }

  private ScalarPolynomial image(ScalarPolynomial operator, int unknown) {
    return operator.times(ScalarPolynomial.monomial(field, unknown % count())).modulo(factor);
  }
}

package glm.macroscale.edge;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.LinearForm;
import java.util.List;

/** Finitely many fields with constant coefficients. */
final class UniformMedium implements Medium {
  private final SlowBranch slow;
  private final WallOperators operators;
  private final BoundaryLayers layers;

  UniformMedium(SlowBranch slow, DecayingFactor roots, Wall wall) {
    this.slow = slow;
    this.operators = slow.operators;
    this.layers =
        new BoundaryLayers(
            operators,
            LinearForm.matrix(operators.problem.equations(), operators.field, this::operator),
            determinant -> roots.onSide(determinant, wall.side()),
            false);
  }

  private ScalarPolynomial operator(Derivative term, Quotient coefficient) {
    return ScalarPolynomial.monomial(operators.field, term.space().get(operators.normal))
        .times(operators.alongWall(term, coefficient));
  }

  @Override
  public ScalarPolynomial slow(Derivative term, Quotient coefficient) {
    return operator(term, coefficient).times(slow.field(term.field(), value -> value));
  }

  @Override
  public int layers() {
    return layers.count();
  }

  @Override
  public List<Scalar[]> layerEquations() {
    return layers.equations();
  }

  @Override
  public Scalar[] onLayers(Derivative term, Quotient coefficient) {
    return layers.atWall(term.field(), operator(term, coefficient));
  }

  @Override
  public int layerUnknowns() {
    return layers.unknowns();
  }
}

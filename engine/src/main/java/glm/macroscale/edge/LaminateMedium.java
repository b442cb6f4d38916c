package glm.macroscale.edge;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One field of second order in a medium that is periodic across the wall, with layers or smooth. Of
 * its two solutions at least one is slow. The other is a boundary layer only where a drift leaves
 * the domain, and then it takes up the one condition by itself.
 */
final class LaminateMedium implements Medium {
  private final SlowBranch slow;
  private final WallOperators operators;
  private final Problem problem;
  private final Direction direction;
  private final int layers;

  /** Where the wall is in the period, and the layer just inside it. */
  private final Quotient phase;

  private final int inside;

  LaminateMedium(SlowBranch slow, Wall wall) {
    this.slow = slow;
    this.operators = slow.operators;
    this.problem = operators.problem;
    this.direction = problem.geometry().directions().get(0);
    this.layers = 1 - slow.decaying(wall);
    Arithmetic exact = operators.field.arithmetic();
    Quotient periods = exact.divide(wall.position(), direction.upper());
    BigInteger whole =
        !periods.isNumber()
            ? BigInteger.ZERO
            : wall.side() > 0
                ? periods.rational().floor()
                : periods.rational().negate().floor().not();
    this.phase =
        exact.subtract(wall.position(), exact.multiply(Quotient.of(whole), direction.upper()));
    this.inside =
        IntStream.range(0, direction.pieces(exact).size())
            .filter(
                layer ->
                    direction.layers().isEmpty()
                        || holds(direction.layers().get(layer), wall.side()))
            .findFirst()
            .orElseThrow(
                () ->
                    new GlmError(
                        "cannot tell in which layer the wall at "
                            + NamedArguments.brief(wall.position())
                            + " lies; say so with positive="));
  }

  /** Whether the equations are of the kind that this class knows. */
  static boolean suits(Problem problem, Wall wall) {
    Direction period = problem.geometry().along(wall.variable());
    return period != null
        && problem.geometry().directions().size() == 1
        && !problem.geometry().isLattice()
        && problem.equations().size() == 1
        && problem.equations().get(0).nonlocal().isEmpty()
        && problem.equations().get(0).terms().keySet().stream()
                .mapToInt(period::order)
                .max()
                .orElse(0)
            == 2;
  }

  private boolean holds(Layer layer, int side) {
    Arithmetic exact = operators.field.arithmetic();
    Quotient above = exact.subtract(phase, layer.start());
    Quotient below = exact.subtract(layer.width(), above);
    return (problem.signs().of(above) > 0 || above.isZero() && side > 0)
        && (problem.signs().of(below) > 0 || below.isZero() && side < 0);
  }

  /** The normal derivative is d plus the derivative of the profile. */
  @Override
  public ScalarPolynomial slow(Derivative term, Quotient coefficient) {
    int order = direction.order(term);
    ScalarPolynomial sum = ScalarPolynomial.of(operators.field);
    for (int fast = 0; fast <= order; fast++) {
      int steps = fast;
      Scalar ways = Scalar.of(new MultiIndex(order).choose(new MultiIndex(fast)));
      sum =
          sum.plus(
              slow.field(0, profile -> atWall(profile, steps))
                  .times(ScalarPolynomial.monomial(operators.field, order - fast))
                  .times(ways));
    }
    return sum.times(operators.alongWall(term, atWall(problem.inLayer(coefficient, inside), 0)));
  }

  private Quotient atWall(Quotient profile, int derivatives) {
    Variables variables = problem.variables();
    Quotient formula =
        direction.insideProfile(inside, problem.signs(), variables.algebra()).of(profile);
    for (int step = 0; step < derivatives; step++) {
      formula = variables.derivative(formula, direction.variable());
    }
    return KernelReplacement.replacing(Map.of(direction.variable(), phase), variables.algebra())
        .of(formula);
  }

  @Override
  public int layers() {
    return layers;
  }

  @Override
  public List<Scalar[]> layerEquations() {
    return List.of();
  }

  /** Any condition on the field or its slope fixes the size of the layer. */
  @Override
  public Scalar[] onLayers(Derivative term, Quotient coefficient) {
    return Collections.nCopies(layers, Scalar.ONE).toArray(Scalar[]::new);
  }

  @Override
  public int layerUnknowns() {
    return layers;
  }
}

package glm.macroscale.edge;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lattice, whose equations hold on one side of a site. Its periods are numbered into the domain,
 * from the farthest that those equations reach beyond the wall, and z steps from each to the next.
 */
final class LatticeMedium implements Medium {
  private final SlowBranch slow;
  private final WallOperators operators;
  private final Problem problem;
  private final Arithmetic exact;
  private final Wall wall;
  private final LatticeWall sites;

  /** How many periods the equations reach beyond the wall. */
  private final int beyond;

  private final BoundaryLayers layers;
  private final int unseen;

  LatticeMedium(SlowBranch slow, DecayingFactor roots, Wall wall) {
    this.slow = slow;
    this.operators = slow.operators;
    this.problem = operators.problem;
    this.exact = operators.field.arithmetic();
    this.wall = wall;
    this.sites = new LatticeWall(problem, wall);
    this.beyond =
        -problem.equations().stream()
            .flatMap(equation -> equation.terms().keySet().stream())
            .mapToInt(this::periodReached)
            .min()
            .orElse(0);
    ScalarPolynomial[][] symbol =
        LinearForm.matrix(
            operators.problem.equations(),
            operators.field,
            (term, coefficient) -> operator(periodReached(term), term, coefficient));
    this.layers = new BoundaryLayers(operators, symbol, roots::insideCircle, true);
    this.unseen = unseenValues(symbol);
  }

  /** Counted from the first period inside, for a term of the equation at a site in that one. */
  private int periodReached(Derivative term) {
    int shift = wall.side() * term.shift().get(operators.normal);
    int there = wall.side() * (sites.place(term.field()) - 2 * wall.position().intValue());
    return periodOf(Math.floorMod(there - shift - 1, 2 * sites.period()) + 1 + shift);
  }

  /** The period that has a place, given in half sites from the wall into the domain. */
  private int periodOf(int halves) {
    return Math.floorDiv(halves - 1, 2 * sites.period());
  }

  private ScalarPolynomial operator(int period, Derivative term, Quotient coefficient) {
    if (term.space().get(operators.normal) > 0 || period + beyond < 0) {
      throw new GlmError(
          "on a lattice, a condition may have only values at the sites that the equations reach, and no derivative towards the wall");
    }
    return ScalarPolynomial.monomial(operators.field, period + beyond)
        .times(operators.alongWall(term, coefficient));
  }

  /** How many combinations of the values beyond the wall occur in no equation. */
  private int unseenValues(ScalarPolynomial[][] symbol) {
    int size = symbol.length;
    List<Scalar[]> rows = new ArrayList<>();
    for (int row = 0; row < size * beyond; row++) {
      ScalarPolynomial[] equation = symbol[row % size];
      int period = row / size;
      rows.add(
          IntStream.range(0, size * beyond)
              .mapToObj(
                  value ->
                      value / size < period
                          ? Scalar.ZERO
                          : equation[value % size].get(value / size - period))
              .toArray(Scalar[]::new));
    }
    return size * beyond
        - SeriesElimination.eliminate(operators.field, rows, rows.size(), 0, size * beyond).size();
  }

  @Override
  public int copies() {
    return sites.copies();
  }

  @Override
  public Quotient resolved(Quotient condition, int copy) {
    return sites.resolved(condition, copy);
  }

  @Override
  public ScalarPolynomial slow(Derivative term, Quotient coefficient) {
    return slow.shift(problem.geometry().distance(term.shift(), operators.normal, exact))
        .times(slow.field(term.field(), value -> value))
        .times(operators.alongWall(term, coefficient));
  }

  @Override
  public int layers() {
    return layers.count() - unseen;
  }

  @Override
  public List<Scalar[]> layerEquations() {
    return layers.equations();
  }

  @Override
  public Scalar[] onLayers(Derivative term, Quotient coefficient) {
    return layers.atWall(
        term.field(),
        operator(periodOf(wall.side() * term.shift().get(operators.normal)), term, coefficient));
  }

  @Override
  public int layerUnknowns() {
    return layers.unknowns();
  }
}

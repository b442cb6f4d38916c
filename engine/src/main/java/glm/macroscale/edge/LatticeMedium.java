package glm.macroscale.edge;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
  private final List<Kernel> indices;

  /** For each index, its variable of space and its period. */
  private final int[] axes;

  private final int[] periods;
  private final int own;

  /** The sites of one period along the wall. */
  private final List<MultiIndex> stations;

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
    NamedArguments options = problem.request().options();
    Map<Kernel, Quotient> sites = options.pairs("sites", "{j=x}");
    this.indices = List.copyOf(sites.keySet());
    this.axes =
        sites.values().stream()
            .mapToInt(x -> problem.variables().space().indexOf(x.asKernel()))
            .toArray();
    this.periods =
        indices.stream()
            .mapToInt(
                index ->
                    options.pairs("period", "{j=2}").getOrDefault(index, Quotient.ONE).intValue())
            .toArray();
    this.own = indices.indexOf(wall.variable());
    this.stations =
        new MultiIndex(
                IntStream.range(0, periods.length)
                    .map(i -> i == own ? 0 : periods[i] - 1)
                    .toArray())
            .box();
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

  /** The normal that an index runs along, or -1 if this class does not know the lattice. */
  static int normal(Problem problem, Kernel index) {
    NamedArguments options = problem.request().options();
    boolean square =
        !options.has("positions")
            && options.list("sites").stream()
                .allMatch(site -> ((Equation) site).right() instanceof Quotient);
    Quotient variable = square ? options.pairs("sites", "{j=x}").get(index) : null;
    return variable == null ? -1 : problem.variables().space().indexOf(variable.asKernel());
  }

  /** Counted from the first period inside, for a term of the equation at a site in that one. */
  private int periodReached(Derivative term) {
    int shift = wall.side() * term.shift().get(operators.normal);
    int there =
        wall.side()
            * (halves(problem.fields().kernels().get(term.field()), own)
                - 2 * wall.position().intValue());
    return periodOf(Math.floorMod(there - shift - 1, 2 * periods[own]) + 1 + shift);
  }

  /** The period that has a place, given in half sites from the wall into the domain. */
  private int periodOf(int halves) {
    return Math.floorDiv(halves - 1, 2 * periods[own]);
  }

  /** Twice the subscript for an index. The sites are the last subscripts. */
  private int halves(Kernel element, int index) {
    Quotient subscript = element.argument(element.arguments().size() - indices.size() + index);
    Quotient twice = exact.add(subscript, subscript);
    if (!twice.isInt()) {
      throw new GlmError(
          NamedArguments.brief(element.value())
              + " is at no site; a condition names sites beside the wall, as c(0) and c(-1) are");
    }
    return twice.intValue();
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
    return stations.size();
  }

  /** Each field becomes that of the first period, shifted from the wall's own site. */
  @Override
  public Quotient resolved(Quotient condition, int copy) {
    MultiIndex station = stations.get(copy);
    return new KernelReplacement(problem.variables().algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        int index = indices.indexOf(kernel);
        if (index >= 0) {
          return index == own ? wall.position() : Quotient.of(station.get(index));
        }
        boolean isField =
            problem.fields().kernels().stream()
                .anyMatch(
                    field ->
                        field.head() == kernel.head()
                            && field.arguments().size() == kernel.arguments().size());
        return isField
            ? shifted(algebra.kernels().call(kernel.head(), parts(kernel.arguments())), station)
            : null;
      }
    }.of(condition);
  }

  private Quotient shifted(Kernel element, MultiIndex station) {
    List<Value> subscripts = new ArrayList<>(element.arguments());
    Value[] shift = new Value[problem.dimensions() + 1];
    Arrays.fill(shift, Quotient.ZERO);
    for (int index = 0; index < indices.size(); index++) {
      int halves = halves(element, index);
      subscripts.set(
          subscripts.size() - indices.size() + index,
          Quotient.of(Rational.of(Math.floorMod(halves, 2 * periods[index]), 2)));
      shift[axes[index] + 1] =
          Quotient.of(
              halves - 2 * (index == own ? wall.position().intValue() : station.get(index)));
    }
    Kernel wrapped = operators.field.kernels().call(element.head(), subscripts);
    if (problem.fields().numberOf(wrapped) < 0) {
      throw new GlmError(NamedArguments.brief(element.value()) + " is no field of the lattice");
    }
    shift[0] = wrapped.value();
    return operators.field.kernels().call(KernelReplacement.SHIFT, shift).value();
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

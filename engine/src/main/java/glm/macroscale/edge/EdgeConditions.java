package glm.macroscale.edge;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.Sentences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A model's boundary conditions. Near a wall the fields are a slow part plus boundary layers. Put
 * into the microscale conditions, with the layers eliminated, they bind the amplitude to the data.
 */
public final class EdgeConditions {
  private final Problem problem;
  private final Wall wall;
  private final Assumptions signs;
  private final SlowBranch slow;
  private final WallOperators operators;
  private final Field field;
  private final Arithmetic exact;
  private final Quotient amplitude;

  public EdgeConditions(Derivation derivation, Wall wall) {
    this.problem = derivation.problem();
    this.wall = wall;
    requireSuitable(derivation);
    this.signs = problem.signs().copy();
    derivation.gap().conditions().forEach(signs::require);
    this.slow = new SlowBranch(derivation, signs, normal());
    this.operators = slow.operators;
    this.field = operators.field;
    this.exact = field.arithmetic();
    this.amplitude = derivation.amplitudes().names().get(0).value();
  }

  private void requireSuitable(Derivation derivation) {
    String obstacle =
        problem.typed().needsIteration()
            ? "a linear system with no sources, and with coefficients that do not vary"
            : derivation.amplitudes().count() > 1
                ? "a model with one amplitude"
                : problem.timestep() != null
                        || problem.geometry().along(problem.variables().time()) != null
                    ? "a system that is continuous and steady in time"
                    : derivation.field().isSeries()
                        ? "a model that is exact in its parameters, with no small="
                        : "";
    if (!obstacle.isEmpty()) {
      throw new GlmError("edge needs " + obstacle);
    }
  }

  private int normal() {
    boolean atSite = problem.geometry().isLattice() && wall.position().isInt();
    int normal =
        atSite
            ? LatticeWall.axes(problem).getOrDefault(wall.variable(), -1)
            : problem.geometry().isLattice()
                ? -1
                : problem.variables().space().indexOf(wall.variable());
    if (normal < 0 || !problem.variables().isConstant(wall.position())) {
      throw new GlmError(
          problem.geometry().isLattice()
              ? "the domain must be like j>0, with an index of a rectangular lattice and a whole number"
              : "the domain must be like x>0, with a variable of space and a constant");
    }
    return normal;
  }

  private Medium medium() {
    if (problem.geometry().isFinite()) {
      DecayingFactor roots = new DecayingFactor(operators, signs);
      return problem.geometry().isLattice()
          ? new LatticeMedium(slow, roots, wall)
          : new UniformMedium(slow, roots, wall);
    }
    if (LaminateMedium.suits(problem, wall)) {
      return new LaminateMedium(slow, wall);
    }
    throw new GlmError(
        "this cross-section has infinitely many boundary layers; edge takes finitely many fields, a lattice, or one field in a medium that is periodic only across the wall");
  }

  /**
   * The relation that every slow solution satisfies, and no artefact of the truncation does. It and
   * its normal derivatives are the further conditions that a model of high order needs.
   */
  public List<Equation> extra() {
    int order = slow.factor.degree();
    Scalar[] lower = IntStream.range(0, order).mapToObj(slow.factor::get).toArray(Scalar[]::new);
    return List.of(new Equation(normalDerivative(order), onAmplitude(lower).negate()));
  }

  /** From microscale conditions, each a held expression that must vanish at the wall. */
  public List<Equation> of(List<Quotient> conditions) {
    return of(conditions, Quotient.ZERO);
  }

  /** Likewise for the amplitude at some distance from the wall, along its variable of space. */
  public List<Equation> of(List<Quotient> conditions, Quotient distance) {
    Medium medium = medium();
    int slowRoots = slow.decaying(wall);
    int needed = medium.layers() + slowRoots;
    if (conditions.size() * medium.copies() != needed) {
      throw new GlmError(
          "this wall needs "
              + Sentences.plural(needed, "microscale condition")
              + (medium.copies() > 1 ? " in each period along it" : "")
              + ", not "
              + conditions.size() * medium.copies()
              + ": "
              + medium.layers()
              + " for boundary layers, and "
              + slowRoots
              + " for the model");
    }
    // A row has the layers' unknowns, then the amplitude's normal derivatives, then the data.
    int first = medium.layerUnknowns();
    int firstDatum = first + slow.factor.degree();
    List<Scalar[]> rows = new ArrayList<>();
    medium.layerEquations().forEach(equation -> rows.add(padded(equation, 0, firstDatum + needed)));
    int equations = rows.size();
    List<Quotient> data = new ArrayList<>();
    for (Quotient written : conditions) {
      for (int copy = 0; copy < medium.copies(); copy++) {
        Quotient condition = medium.resolved(written, copy);
        Scalar[] row =
            row(
                problem.linearForm(condition, "the condition " + NamedArguments.brief(written)),
                medium,
                slow.shift(distance.negate()),
                firstDatum + needed);
        row[firstDatum + data.size()] = Scalar.ONE;
        rows.add(row);
        data.add(datum(condition));
      }
    }
    // What the layers' own equations leave of each other is zero.
    int used = SeriesElimination.eliminate(field, rows, equations, 0, first).size();
    rows.subList(0, equations - used).clear();
    SeriesElimination.eliminate(field, rows, rows.size(), 0, first);
    if (rows.size() != slowRoots
        || rows.stream()
            .anyMatch(row -> !isZero(row, 0, first) || isZero(row, first, firstDatum))) {
      throw new GlmError(
          "these conditions do not fix the boundary layers and the model; they must be independent, and prescribe what enters the domain");
    }
    return solved(rows, first, data);
  }

  private static boolean isZero(Scalar[] row, int from, int to) {
    return Arrays.stream(row, from, to).allMatch(Scalar::isZero);
  }

  private static Scalar[] padded(Scalar[] entries, int offset, int length) {
    Scalar[] row = new Scalar[length];
    Arrays.fill(row, Scalar.ZERO);
    System.arraycopy(entries, 0, row, offset, entries.length);
    return row;
  }

  private Scalar[] row(LinearForm condition, Medium medium, ScalarPolynomial toWall, int length) {
    Scalar[] row = padded(new Scalar[0], 0, length);
    condition
        .terms()
        .forEach(
            (term, coefficient) -> {
              Scalar[] onLayers = padded(medium.onLayers(term, coefficient), 0, length);
              ScalarPolynomial reduced =
                  medium.slow(term, coefficient).times(toWall).modulo(slow.factor);
              Scalar[] onSlow =
                  padded(
                      IntStream.range(0, slow.factor.degree())
                          .mapToObj(reduced::get)
                          .toArray(Scalar[]::new),
                      medium.layerUnknowns(),
                      length);
              Arrays.setAll(row, at -> field.add(row[at], field.add(onLayers[at], onSlow[at])));
            });
    return row;
  }

  private Quotient datum(Quotient condition) {
    Quotient datum = problem.linearisation().withoutFields(condition);
    Quotient position =
        exact.multiply(
            wall.position(),
            problem.geometry().isLattice()
                ? LatticeWall.spacing(problem, operators.normal)
                : Quotient.ONE);
    return (Quotient)
        problem
            .variables()
            .algebra()
            .substitute(datum, Map.of(operators.normalVariable(), position));
  }

  /** Each row is solved for the lowest normal derivative that it has, if it has one by itself. */
  private List<Equation> solved(List<Scalar[]> rows, int first, List<Quotient> data) {
    int firstDatum = first + slow.factor.degree();
    List<Equation> equations = new ArrayList<>();
    SeriesElimination.eliminate(field, rows, rows.size(), first, firstDatum)
        .forEach(
            (column, row) -> {
              row[column] = Scalar.ZERO;
              equations.add(
                  new Equation(
                      normalDerivative(column - first),
                      exact
                          .add(
                              onAmplitude(Arrays.copyOfRange(row, first, firstDatum)),
                              onData(row, firstDatum, data))
                          .negate()));
            });
    for (Scalar[] row : rows) {
      equations.add(
          new Equation(
              onAmplitude(Arrays.copyOfRange(row, first, firstDatum)).negate(),
              onData(row, firstDatum, data)));
    }
    return equations;
  }

  private Quotient normalDerivative(int order) {
    return problem
        .variables()
        .derivative(
            amplitude, 0, MultiIndex.zero(problem.dimensions()).with(operators.normal, order));
  }

  private Quotient onAmplitude(Scalar[] byNormalOrder) {
    return exact.sum(
        IntStream.range(0, byNormalOrder.length)
            .mapToObj(
                order ->
                    operators.applied(
                        byNormalOrder[order],
                        order,
                        steps ->
                            problem.variables().further(amplitude.kernels()[0], steps).value()))
            .toList());
  }

  private Quotient onData(Scalar[] row, int firstDatum, List<Quotient> data) {
    return exact.sum(
        IntStream.range(0, data.size())
            .mapToObj(
                i ->
                    operators.applied(
                        row[firstDatum + i],
                        0,
                        steps -> problem.variables().differentiate(data.get(i), steps)))
            .toList());
  }
}

package glm.macroscale.adjoint;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Direction;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.AdjointSection;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.ProfileSpace;
import glm.macroscale.section.TrialFunctions;
import glm.macroscale.spectrum.Operators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Solves {@code X L_0 - S X B_0 + R = 0} for rows X of multipliers and a square matrix S. If S is
 * the slow A_0, the values of {@code X B_0 V^0} make the solution unique.
 *
 * <p>For m rows, entry (r,c) of those values has the number {@code r*m+c}, and entry e of row r of
 * the residual the number {@code m*m+e*m+r}.
 */
final class AdjointSolver {
  private final AdjointSection adjoint;
  private final ProfileSpace space;
  private final Field field;
  private final MultiIndex zero;
  private final List<Column> rates;
  private final List<Column> slow;
  private final int size;
  private final TrialFunctions trials;
  private final ScalarPolynomial eigenvalues;
  private final GrowingElimination system;
  private final Set<Integer> rows = new HashSet<>();

  /** The functions that any solution may need, which are mostly those of the slow subspace. */
  private final Set<Integer> seeds = new TreeSet<>(Set.of(0));

  /**
   * @param rates the columns of S
   * @param slow those of V^0; none if S has no slow eigenvalue
   */
  AdjointSolver(
      Derivation derivation, AdjointSection adjoint, List<Column> rates, List<Column> slow) {
    CrossSection section = derivation.section();
    this.adjoint = adjoint;
    this.space = section.space();
    this.field = section.field();
    this.zero = MultiIndex.zero(space.problem().dimensions());
    this.rates = rates;
    this.slow = slow;
    this.size = rates.size();
    this.trials = TrialFunctions.ofAdjoint(section);
    this.eigenvalues =
        Operators.characteristicPolynomial(field, rates.stream().map(field::leading).toList());
    this.system = new GrowingElimination(field);
    for (MultiIndex n : MultiIndex.upTo(zero.size(), derivation.profileOrder())) {
      for (Column profile : derivation.recursion().get(n).profiles()) {
        IntStream.range(0, profile.size())
            .forEach(entry -> seeds.add(profile.row(entry) / section.states()));
      }
    }
    // The adjoint of a Gaussian mode is a polynomial.
    for (Direction line : space.problem().geometry().shaped(Direction.Shape.LINE)) {
      seeds.add(space.of(line.variable().value()).lastRow());
    }
  }

  /**
   * The X that cancels a residual.
   *
   * @param values what {@code -X B_0 V^0} is to cancel, numbered as above
   */
  List<Column> solve(List<Column> residuals, Column values) {
    Column rest = field.add(joined(residuals), values);
    Column solution = Column.ZERO;
    while (!rest.isZero()) {
      Column change =
          field.scale(weights(field.isSeries() ? field.lowest(rest) : rest), Scalar.MINUS_ONE);
      solution = field.add(solution, change);
      rest = field.isSeries() ? field.add(rest, effect(change)) : Column.ZERO;
    }
    return split(solution);
  }

  private List<Column> split(Column unknowns) {
    return IntStream.range(0, size)
        .mapToObj(row -> unknowns.gather(size, row, Integer.MAX_VALUE))
        .toList();
  }

  private Column joined(List<Column> residuals) {
    ColumnSum sum = new ColumnSum(field);
    for (int row = 0; row < size; row++) {
      sum.add(residuals.get(row).spread(size, size * size + row));
    }
    return sum.total();
  }

  private Column weights(Column target) {
    Set<Integer> functions = new TreeSet<>(seeds);
    for (int entry = 0; entry < target.size(); entry++) {
      functions.add(adjoint.functionOf(Math.max(0, target.row(entry) / size - size)));
    }
    Column weights = system.solve(target);
    for (int attempt = 0; attempt < TrialFunctions.ATTEMPTS && weights == null; attempt++) {
      for (int row : adjoint.rows(trials.near(functions, attempt, eigenvalues))) {
        Interruption.check();
        if (rows.add(row)) {
          // Conditions may repeat one another, and a column that adds nothing gets no weight.
          IntStream.range(row * size, (row + 1) * size)
              .forEach(unknown -> system.add(unknown, field.leading(effect(Column.unit(unknown)))));
        }
      }
      weights = system.solve(target);
    }
    if (weights == null) {
      throw new GlmError("the adjoint cell problem has no solution in elementary functions");
    }
    return weights;
  }

  private Column effect(Column unknowns) {
    List<Column> multipliers = split(unknowns);
    List<Column> masses = multipliers.stream().map(row -> adjoint.apply(1, zero, row)).toList();
    List<Column> residuals = new ArrayList<>();
    ColumnSum values = new ColumnSum(field);
    for (int row = 0; row < size; row++) {
      ColumnSum sum = new ColumnSum(field).add(adjoint.apply(0, zero, multipliers.get(row)));
      for (int column = 0; column < size; column++) {
        sum.add(masses.get(column), field.get(rates.get(column), row));
      }
      residuals.add(sum.total());
      for (int mode = 0; mode < slow.size(); mode++) {
        values.add(row * size + mode, adjoint.value(masses.get(row), slow.get(mode)));
      }
    }
    return values.add(joined(residuals)).total();
  }
}

package glm.macroscale.recursion;

import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.FactorisedMatrix;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.TrialFunctions;
import glm.macroscale.spectrum.Operators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The one linear problem that every order solves for its V and A, given a residual R:
 *
 * <pre>  L_0 V - B_0 (V A_0 + V^0 A) + R = 0,    W V = 0.</pre>
 *
 * This Sylvester form needs no eigenvectors, so a Jordan block or a rotation is nothing special. It
 * is factorised once, with any small parameters at zero.
 *
 * <p>For m modes, entry (r,c) of A and of WV has the number {@code r*m+c}, and that of V and of the
 * residual the number {@code m*m+r*m+c}.
 */
final class CellProblem {

  private final CrossSection section;
  private final Field field;
  private final Amplitudes amplitudes;
  private final OrderTerms base;
  private final int modes;
  private final GrowingElimination growing;
  private final FactorisedMatrix system;
  private final TrialFunctions trials;
  private final ScalarPolynomial slow;

  /** The rows of a profile that are unknowns so far. */
  private final Set<Integer> rows = new HashSet<>();

  /** For each attempt, the functions of residuals that it has provided for. */
  private final List<Set<Integer>> covered = new ArrayList<>();

  /** Those of {@code B_0 V^0}, which A adds to every residual. */
  private final Set<Integer> moved = new TreeSet<>(Set.of(0));

  /** About V^0 and A_0, which must be free of the small parameters. */
  CellProblem(CrossSection section, Amplitudes amplitudes, OrderTerms base) {
    this.section = section;
    this.field = section.field();
    this.amplitudes = amplitudes;
    this.base = base;
    this.modes = amplitudes.count();
    this.growing = new GrowingElimination(field);
    this.trials = new TrialFunctions(section);
    this.slow = Operators.characteristicPolynomial(field, base.rates());
    FactorisedMatrix chosen = section.space().bases().isEmpty() ? square() : growing;
    if (chosen == null) {
      throw section.space().noSolution();
    }
    system = chosen;
    for (int unknown = 0; unknown < modes * modes && system == growing; unknown++) {
      moved.addAll(functions(add(unknown)));
    }
    grow(moved, 0);
  }

  /** With finitely many fields every unknown is known at once, which allows faster solvers. */
  private @Nullable FactorisedMatrix square() {
    List<Column> columns = new ArrayList<>();
    for (int unknown = 0; unknown < modes * (modes + section.states()); unknown++) {
      columns.add(column(unknown));
    }
    return FactorisedMatrix.square(field, columns);
  }

  /** The left sides for one unknown. */
  Column column(int unknown) {
    List<Column> profiles = new ArrayList<>(Collections.nCopies(modes, Column.ZERO));
    List<Column> rates = new ArrayList<>(profiles);
    int row = unknown / modes;
    (row < modes ? rates : profiles)
        .set(unknown % modes, Column.unit(row < modes ? row : row - modes));
    return field.leading(effect(new OrderTerms(profiles, rates), base));
  }

  /** Takes in, as unknowns, the functions that may be needed to cancel some others. */
  private void grow(Set<Integer> functions, int attempt) {
    if (covered.size() == attempt) {
      covered.add(new HashSet<>());
    }
    if (system != growing || covered.get(attempt).containsAll(functions)) {
      return;
    }
    for (int row : section.rows(trials.near(functions, attempt, slow))) {
      if (rows.add(row)) {
        for (int mode = 0; mode < modes; mode++) {
          add(modes * (modes + row) + mode);
        }
      }
    }
    covered.get(attempt).addAll(functions);
  }

  private Column add(int unknown) {
    Column column = column(unknown);
    if (growing.add(unknown, column) != null) {
      throw new GlmError(
          "the cell problem has more than one solution: a boundary condition is missing, or there"
              + " is a slow mode that no amplitude stands for");
    }
    return column;
  }

  /** The functions that a joined residual has. */
  private Set<Integer> functions(Column residual) {
    Set<Integer> functions = new TreeSet<>(moved);
    for (int entry = 0; entry < residual.size(); entry++) {
      functions.add(section.functionOf(Math.max(0, residual.row(entry) / modes - modes)));
    }
    return functions;
  }

  /** The left sides of the problem about some V^0 and A_0, without R. */
  Column effect(OrderTerms change, OrderTerms about) {
    List<Column> residuals = new ArrayList<>();
    List<Column> measured = new ArrayList<>();
    for (int mode = 0; mode < modes; mode++) {
      Column profile = change.profiles().get(mode);
      Column motion =
          field.add(
              field.apply(change.profiles(), about.rates().get(mode)),
              field.apply(about.profiles(), change.rates().get(mode)));
      residuals.add(field.add(section.apply(0, profile), section.apply(1, motion)));
      measured.add(amplitudes.of(profile));
    }
    return join(residuals, measured);
  }

  /** A residual and an error in the amplitudes, each by mode, as one column. */
  Column join(List<Column> residuals, List<Column> measured) {
    ColumnSum all = new ColumnSum(field);
    for (int mode = 0; mode < residuals.size(); mode++) {
      all.add(residuals.get(mode).spread(modes, modes * modes + mode));
    }
    for (int mode = 0; mode < measured.size(); mode++) {
      all.add(measured.get(mode).spread(modes, mode));
    }
    return all.total();
  }

  /** The V and A that cancel a joined residual, to its lowest degree in the small parameters. */
  OrderTerms correction(Column residual) {
    Column solution = residual.isZero() ? residual : weights(residual);
    if (solution == null) {
      throw section.space().noSolution();
    }
    solution = field.scale(solution, Scalar.MINUS_ONE);
    List<Column> profiles = new ArrayList<>();
    List<Column> rates = new ArrayList<>();
    for (int mode = 0; mode < modes; mode++) {
      profiles.add(solution.gather(modes, modes * modes + mode, Integer.MAX_VALUE));
      rates.add(solution.gather(modes, mode, modes));
    }
    return new OrderTerms(profiles, rates);
  }

  /**
   * The A alone of {@link #correction}, numbered as the unknowns are; null if that cannot be had
   * without V.
   */
  @Nullable Column rates(Column residual) {
    if (residual.isZero()) {
      return residual;
    }
    grow(functions(residual), 0);
    Column weights = system.firstWeights(residual, modes * modes);
    return weights == null ? null : field.scale(weights, Scalar.MINUS_ONE);
  }

  private @Nullable Column weights(Column residual) {
    Column solution = null;
    for (int attempt = 0; attempt < TrialFunctions.ATTEMPTS && solution == null; attempt++) {
      grow(functions(residual), attempt);
      solution = system.solve(residual);
    }
    return solution;
  }

  /**
   * The V and A that cancel a joined residual; each pass gains a degree in the small parameters.
   */
  OrderTerms solve(Column residual, OrderTerms about) {
    if (!field.isSeries()) {
      return correction(residual);
    }
    OrderTerms sum = correction(Column.ZERO);
    for (Column rest = residual; !rest.isZero(); ) {
      OrderTerms change = correction(field.lowest(rest));
      sum = sum.plus(change, field);
      rest = field.add(rest, effect(change, about));
    }
    return sum;
  }
}

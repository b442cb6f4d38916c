package glm.macroscale.recursion;

import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.FactorisedMatrix;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Geometry;
import glm.macroscale.section.CrossSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  private static final int ATTEMPTS = 3;

  private final CrossSection section;
  private final Field field;
  private final Amplitudes amplitudes;
  private final OrderTerms base;
  private final int modes;
  private final GrowingElimination growing;
  private final FactorisedMatrix system;
  private int unknowns;
  private int lastRow;

  /** About V^0 and A_0, which must be free of the small parameters. */
  CellProblem(CrossSection section, Amplitudes amplitudes, OrderTerms base) {
    this.section = section;
    this.field = section.field();
    this.amplitudes = amplitudes;
    this.base = base;
    this.modes = amplitudes.count();
    this.growing = new GrowingElimination(field);
    FactorisedMatrix chosen = growing;
    if (section.system().problem().geometry() instanceof Geometry.Finite) {
      List<Column> columns = new ArrayList<>();
      for (; unknowns < modes * (modes + section.states()); unknowns++) {
        columns.add(column(unknowns));
      }
      chosen = FactorisedMatrix.square(field, columns);
    }
    if (chosen == null) {
      throw new GlmError(section.noSolution());
    }
    system = chosen;
    grow(section.profileSize(0, 0));
  }

  private Column column(int unknown) {
    List<Column> profiles = new ArrayList<>(Collections.nCopies(modes, Column.ZERO));
    List<Column> rates = new ArrayList<>(profiles);
    int row = unknown / modes;
    (row < modes ? rates : profiles)
        .set(unknown % modes, Column.unit(row < modes ? row : row - modes));
    return field.leading(effect(new OrderTerms(profiles, rates), base));
  }

  /** Takes in the first rows of a profile as unknowns. */
  private void grow(int rows) {
    for (; unknowns < modes * (modes + rows); unknowns++) {
      Column column = column(unknowns);
      if (unknowns < modes * modes && !column.isZero()) {
        lastRow = Math.max(lastRow, column.lastRow());
      }
      if (growing.add(unknowns, column) != null) {
        throw new GlmError(
            "the cell problem has more than one solution: a boundary condition is missing, or there"
                + " is a slow mode that no amplitude stands for");
      }
    }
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
      throw new GlmError(section.noSolution());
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

  private @Nullable Column weights(Column residual) {
    int roughest = Math.max(lastRow, residual.lastRow()) / modes - modes;
    Column solution = null;
    for (int attempt = 0; attempt < ATTEMPTS && solution == null; attempt++) {
      grow(section.profileSize(roughest, attempt));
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

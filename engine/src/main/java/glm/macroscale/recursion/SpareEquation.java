package glm.macroscale.recursion;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.FactorisedMatrix;
import glm.macroscale.exact.Scalar;
import glm.macroscale.section.CrossSection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cell problem of one mode and a few fields, once A is known. The last equation then follows
 * from the others. Leaving it out saves its products, and a factor that would only cancel again.
 */
final class SpareEquation {
  private static final int MOST_STATES = 12;

  private final CrossSection section;
  private final CellProblem cell;
  private final FactorisedMatrix system;

  private SpareEquation(CrossSection section, CellProblem cell, FactorisedMatrix system) {
    this.section = section;
    this.cell = cell;
    this.system = system;
  }

  /** Null unless the problem is of this kind, and the last field moves only the last equation. */
  static @Nullable SpareEquation of(CrossSection section, CellProblem cell, int modes) {
    int states = section.states();
    if (modes != 1 || states > MOST_STATES || !section.space().bases().isEmpty()) {
      return null;
    }
    Column mass = section.apply(1, Column.unit(states - 1));
    if (mass.size() != 1 || mass.row(0) != states - 1) {
      return null;
    }
    List<Column> columns =
        IntStream.rangeClosed(1, states)
            .mapToObj(j -> cell.column(j).gather(1, 0, states))
            .toList();
    FactorisedMatrix system = FactorisedMatrix.square(section.field(), columns);
    return system == null ? null : new SpareEquation(section, cell, system);
  }

  /** The rows of a profile, or of a residual, that still count. */
  Column kept(Column column) {
    return column.gather(1, 0, section.states() - 1);
  }

  /** The V that cancels a residual in which A has its share. */
  Column profile(Column residual) {
    Column solution = system.solve(cell.join(List.of(kept(residual)), List.of()));
    return section.field().scale(Objects.requireNonNull(solution), Scalar.MINUS_ONE);
  }
}

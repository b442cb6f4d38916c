package glm.macroscale.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix, factorised once to be solved many times. */
public interface FactorisedMatrix {
  /** The weights of the columns that give a vector, or null if it is outside their span. */
  @Nullable Column solve(Column target);

  /** The fastest system for a square matrix, or null if it is singular. */
  static @Nullable FactorisedMatrix square(Field field, List<Column> columns) {
    FactorisedMatrix lifting = Lifting.of(field, columns);
    if (lifting != null) {
      return lifting;
    }
    GrowingElimination elimination = new GrowingElimination(field);
    boolean small = columns.size() < Lifting.SMALLEST;
    for (int unknown = 0; unknown < columns.size(); unknown++) {
      if (elimination.add(unknown, columns.get(unknown)) != null) {
        return null;
      }
      small &= columns.get(unknown).isNumeric();
    }
    return small ? new Inverse(field, elimination, columns.size()) : elimination;
  }
}

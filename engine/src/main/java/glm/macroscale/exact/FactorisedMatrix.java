package glm.macroscale.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix, factorised once to be solved many times. */
public interface FactorisedMatrix {
  /** The weights of the columns that give a vector, or null if it is outside their span. */
  @Nullable Column solve(Column target);

  /**
   * The first few weights of {@link #solve}, which may cost far less than all of them. Null means
   * that this way does not show the vector to be in the span.
   */
  default @Nullable Column firstWeights(Column target, int count) {
    Column all = solve(target);
    return all == null ? null : all.gather(1, 0, count);
  }

  /** The fastest system for a square matrix, or null if it is singular. */
  static @Nullable FactorisedMatrix square(Field field, List<Column> columns) {
    int size = columns.size();
    if (size > 0 && columns.stream().allMatch(c -> !c.isZero() && c.lastRow() < size)) {
      if (Lifting.suits(columns)) {
        return Lifting.of(field, columns);
      }
      if (size <= Inverse.LARGEST && columns.stream().allMatch(field::isLeading)) {
        return Inverse.of(field, columns);
      }
    }
    GrowingElimination elimination = new GrowingElimination(field);
    for (int unknown = 0; unknown < size; unknown++) {
      if (elimination.add(unknown, columns.get(unknown)) != null) {
        return null;
      }
    }
    return elimination;
  }
}

package glm.macroscale.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The inverse of a small matrix of numbers. A product with it cancels once, not at every step. */
final class Inverse implements FactorisedMatrix {
  private final Field field;
  private final List<Column> columns = new ArrayList<>();

  Inverse(Field field, FactorisedMatrix system, int size) {
    this.field = field;
    for (int row = 0; row < size; row++) {
      columns.add(Objects.requireNonNull(system.solve(Column.unit(row))));
    }
  }

  @Override
  public Column solve(Column target) {
    return field.apply(columns, target);
  }
}

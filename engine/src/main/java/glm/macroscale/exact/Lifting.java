package glm.macroscale.exact;

import glm.algebra.matrix.Cleared;
import glm.algebra.matrix.IntegerSystem;
import glm.algebra.polynomial.Factored;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A large square matrix of rational numbers, solved as an {@link IntegerSystem}. */
final class Lifting implements FactorisedMatrix {
  private static final int SMALLEST = 12;
  private static final int LARGEST = 8000;

  private final Field field;
  private final List<Column> columns;

  /** For the matrix of numerators; each column's denominator only scales its unknown. */
  private final IntegerSystem system;

  private Lifting(Field field, List<Column> columns, IntegerSystem system) {
    this.field = field;
    this.columns = columns;
    this.system = system;
  }

  static boolean suits(List<Column> columns) {
    int size = columns.size();
    return size >= SMALLEST && size <= LARGEST && columns.stream().allMatch(Column::isNumeric);
  }

  /** Null if the matrix is singular. */
  static @Nullable Lifting of(Field field, List<Column> columns) {
    int size = columns.size();
    BigInteger[][] numerators = new BigInteger[size][size];
    for (int j = 0; j < size; j++) {
      Polynomial[] column = columns.get(j).numerators(size);
      for (int row = 0; row < size; row++) {
        numerators[row][j] = column[row].constant();
      }
    }
    IntegerSystem system = IntegerSystem.of(numerators);
    return system == null ? null : new Lifting(field, columns, system);
  }

  @Override
  public Column solve(Column target) {
    Cleared found = system.solve(target.numerators(columns.size()));
    Polynomial[] weights = found.entries();
    for (int j = 0; j < weights.length; j++) {
      weights[j] = weights[j].times(columns.get(j).bottom.number());
    }
    Factored bottom = target.bottom.times(Factored.ONE.withNumber(found.denominator().constant()));
    return field.cancelled(IntStream.range(0, weights.length).toArray(), weights, bottom);
  }
}

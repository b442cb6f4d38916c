package glm.macroscale.exact;

import glm.algebra.matrix.Cleared;
import glm.algebra.matrix.Pivots;
import glm.algebra.matrix.SquareSystem;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A small matrix, solved by determinants. Their one denominator is that of the solution, whereas
 * elimination divides by every pivot in turn, and with many symbols those products dwarf it.
 */
final class Inverse implements FactorisedMatrix {
  static final int LARGEST = 14;

  /** A target with no more terms in an entry than this is solved for without the whole inverse. */
  private static final int SHORT_ENTRY = 8;

  private final Field field;
  private final List<Column> columns;
  private final int size;

  /** The rows found so far of the inverse, from the first. */
  private final List<Column> rows = new ArrayList<>();

  private @Nullable List<Column> whole;
  private int solved;

  private Inverse(Field field, List<Column> columns) {
    this.field = field;
    this.columns = columns;
    this.size = columns.size();
  }

  /** For columns free of the small parameters; null if the matrix is singular. */
  static @Nullable Inverse of(Field field, List<Column> columns) {
    Inverse inverse = new Inverse(field, columns);
    return inverse.addRow() ? inverse : null;
  }

  private boolean addRow() {
    Polynomial[][] transpose = new Polynomial[size][];
    Arrays.setAll(transpose, j -> columns.get(j).numerators(size));
    Cleared[] found = solved(transpose, List.of(Column.unit(rows.size())));
    if (found != null) {
      rows.add(field.scale(column(found[0]), field.denominator(columns.get(rows.size()))));
    }
    return found != null;
  }

  @Override
  public Column firstWeights(Column target, int count) {
    ColumnSum weights = new ColumnSum(field);
    for (int j = 0; j < count; j++) {
      if (j == rows.size()) {
        addRow();
      }
      Column row = rows.get(j);
      for (int entry = 0; entry < target.size(); entry++) {
        weights.add(row.gather(1, target.row(entry), 1).spread(1, j), target, entry);
      }
    }
    return weights.total();
  }

  @Override
  public Column solve(Column target) {
    if (whole == null) {
      boolean isShort = Arrays.stream(target.tops).allMatch(top -> top.size() <= SHORT_ENTRY);
      if (isShort && ++solved < size / 2) {
        return field.scale(
            solve(List.of(target)).get(0), new Scalar(Polynomial.ONE, target.bottom));
      }
      List<Column> units = new ArrayList<>();
      for (int row = 0; row < size; row++) {
        units.add(Column.unit(row));
      }
      whole = solve(units);
    }
    return field.apply(whole, target);
  }

  /** For the numerators of some targets. A column's denominator only scales its weight. */
  private List<Column> solve(List<Column> targets) {
    Polynomial[][] matrix = new Polynomial[size][size];
    List<Column> scales = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      Polynomial[] column = columns.get(j).numerators(size);
      for (int row = 0; row < size; row++) {
        matrix[row][j] = column[row];
      }
      scales.add(new ColumnSum(field).add(j, field.denominator(columns.get(j))).total());
    }
    return Arrays.stream(Objects.requireNonNull(solved(matrix, targets)))
        .map(found -> field.apply(scales, column(found)))
        .toList();
  }

  private Cleared @Nullable [] solved(Polynomial[][] matrix, List<Column> targets) {
    Pivots pivots =
        new Pivots() {
          @Override
          public Quotient simplify(Quotient raw) {
            return raw;
          }

          @Override
          public boolean vanishes(Polynomial pivot) {
            return field.of(Quotient.of(pivot)).isZero();
          }
        };
    Polynomial[][] sides =
        targets.stream().map(t -> t.numerators(size)).toArray(Polynomial[][]::new);
    return SquareSystem.solve(matrix, sides, pivots);
  }

  private Column column(Cleared found) {
    Scalar reciprocal = field.invert(field.of(Quotient.of(found.denominator())));
    return field.scale(field.column(found.entries()), reciprocal);
  }
}

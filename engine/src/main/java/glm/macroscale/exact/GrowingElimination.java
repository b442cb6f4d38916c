package glm.macroscale.exact;

import glm.algebra.polynomial.Factored;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sparse Gaussian elimination that takes columns one at a time, so a system can grow with the
 * degree of its solution. Each column is pivoted on its last row. With rows ordered by degree a
 * differential operator is then already triangular, and solving it is just integration.
 */
public final class GrowingElimination implements FactorisedMatrix {
  /**
   * A given column, less multiples of earlier pivots.
   *
   * @param rest its entries before the last
   * @param removed those multiples, by the number of the pivot
   */
  private record Pivot(
      int number,
      int unknown,
      Scalar inverse,
      Map<Integer, Scalar> rest,
      Map<Integer, Scalar> removed) {}

  private final Field field;
  private final List<Pivot> pivots = new ArrayList<>();
  private final Map<Integer, Pivot> byRow = new HashMap<>();
  private Adjoint adjoint = new Adjoint(0);

  public GrowingElimination(Field field) {
    this.field = field;
  }

  /** A basis of the weights that combine some columns to zero. */
  public static List<Column> kernel(Field field, List<Column> columns) {
    GrowingElimination elimination = new GrowingElimination(field);
    List<Column> kernel = new ArrayList<>();
    for (int unknown = 0; unknown < columns.size(); unknown++) {
      Column weights = elimination.add(unknown, columns.get(unknown));
      if (weights != null) {
        kernel.add(weights);
      }
    }
    return kernel;
  }

  /** The system of some columns, in which a dependent column is given no weight. */
  public static GrowingElimination of(Field field, List<Column> columns) {
    GrowingElimination elimination = new GrowingElimination(field);
    for (int unknown = 0; unknown < columns.size(); unknown++) {
      elimination.add(unknown, columns.get(unknown));
    }
    return elimination;
  }

  /** Adds a column; if it depends on the earlier ones, gives instead the weights that show it. */
  public @Nullable Column add(int unknown, Column column) {
    TreeMap<Integer, Scalar> entries = entries(column);
    TreeMap<Integer, Scalar> removed = reduce(entries);
    if (entries.isEmpty()) {
      Column weights = weights(removed);
      return new ColumnSum(field).add(unknown, Scalar.ONE).add(weights, Scalar.MINUS_ONE).total();
    }
    Map.Entry<Integer, Scalar> last = entries.pollLastEntry();
    Pivot pivot =
        new Pivot(pivots.size(), unknown, field.invert(last.getValue()), entries, removed);
    pivots.add(pivot);
    byRow.put(last.getKey(), pivot);
    return null;
  }

  @Override
  public @Nullable Column solve(Column target) {
    // A long denominator would cost a gcd at each step, so it is divided out at the end.
    Factored bottom = target.bottom;
    TreeMap<Integer, Scalar> entries =
        entries(new Column(target.rows, target.tops, bottom.withNumber(BigInteger.ONE)));
    TreeMap<Integer, Scalar> removed = reduce(entries);
    return entries.isEmpty()
        ? field.scale(weights(removed), field.fraction(BigInteger.ONE, bottom.number()))
        : null;
  }

  /** By the transposed system, which needs a pivot in each row that the target reaches. */
  @Override
  public @Nullable Column firstWeights(Column target, int count) {
    if (adjoint.count != count) {
      adjoint = new Adjoint(count);
    }
    ColumnSum weights = new ColumnSum(field);
    for (int entry = 0; entry < target.size(); entry++) {
      Column ofRow = adjoint.ofRow(target.row(entry));
      if (ofRow == null) {
        return null;
      }
      weights.add(ofRow, target, entry);
    }
    return weights.total();
  }

  /** The first few weights that give each pivot's column, and each row's unit vector. */
  private final class Adjoint {
    private final int count;
    private final List<Column> ofPivots = new ArrayList<>();
    private final Map<Integer, Column> ofRows = new HashMap<>();

    Adjoint(int count) {
      this.count = count;
    }

    @Nullable Column ofRow(int row) {
      Pivot pivot = byRow.get(row);
      if (pivot != null && !ofRows.containsKey(row)) {
        ColumnSum sum = new ColumnSum(field).add(ofPivot(pivot.number()));
        for (Map.Entry<Integer, Scalar> entry : pivot.rest().entrySet()) {
          Column earlier = ofRow(entry.getKey());
          if (earlier == null) {
            return null;
          }
          sum.add(earlier, entry.getValue().negate());
        }
        ofRows.put(row, field.scale(sum.total(), pivot.inverse()));
      }
      return ofRows.get(row);
    }

    private Column ofPivot(int number) {
      while (ofPivots.size() <= number) {
        Pivot pivot = pivots.get(ofPivots.size());
        ColumnSum sum = new ColumnSum(field);
        sum.add(pivot.unknown() < count ? Column.unit(pivot.unknown()) : Column.ZERO);
        pivot
            .removed()
            .forEach((other, multiple) -> sum.add(ofPivots.get(other), multiple.negate()));
        ofPivots.add(sum.total());
      }
      return ofPivots.get(number);
    }
  }

  private TreeMap<Integer, Scalar> entries(Column column) {
    TreeMap<Integer, Scalar> entries = new TreeMap<>();
    for (int entry = 0; entry < column.size(); entry++) {
      entries.put(column.row(entry), field.entry(column, entry));
    }
    return entries;
  }

  /** Clears last entries while there are pivots for them, and gives the multiples taken. */
  private TreeMap<Integer, Scalar> reduce(TreeMap<Integer, Scalar> entries) {
    TreeMap<Integer, Scalar> removed = new TreeMap<>();
    while (!entries.isEmpty()) {
      Pivot pivot = byRow.get(entries.lastKey());
      if (pivot == null) {
        break;
      }
      Scalar multiple = field.multiply(entries.pollLastEntry().getValue(), pivot.inverse());
      removed.put(pivot.number(), multiple);
      subtract(entries, multiple, pivot.rest());
    }
    return removed;
  }

  /** Turns multiples of the pivots, which it uses up, into multiples of the given columns. */
  private Column weights(TreeMap<Integer, Scalar> multiples) {
    ColumnSum weights = new ColumnSum(field);
    while (!multiples.isEmpty()) {
      Map.Entry<Integer, Scalar> last = multiples.pollLastEntry();
      Pivot pivot = pivots.get(last.getKey());
      weights.add(pivot.unknown(), last.getValue());
      subtract(multiples, last.getValue(), pivot.removed());
    }
    return weights.total();
  }

  private void subtract(Map<Integer, Scalar> from, Scalar multiple, Map<Integer, Scalar> entries) {
    Scalar factor = multiple.negate();
    for (Map.Entry<Integer, Scalar> entry : entries.entrySet()) {
      Scalar before = from.getOrDefault(entry.getKey(), Scalar.ZERO);
      Scalar after = field.add(before, field.multiply(factor, entry.getValue()));
      if (after.isZero()) {
        from.remove(entry.getKey());
      } else {
        from.put(entry.getKey(), after);
      }
    }
  }
}

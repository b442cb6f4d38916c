package glm.macroscale.section;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Numbers the products of one function from each of some bases. A product comes after all that are
 * smoother in every factor, so differential operators stay nearly triangular.
 */
final class FunctionTuples {
  private final Field field;
  private final List<MultiIndex> tuples = new ArrayList<>();
  private final Map<MultiIndex, Integer> numbers = new HashMap<>();

  /** The greatest function of each basis so far; every tuple up to it has a number. */
  private MultiIndex corner;

  FunctionTuples(Field field, int bases) {
    this.field = field;
    this.corner = MultiIndex.zero(bases);
    tuples.add(corner);
    numbers.put(corner, 0);
  }

  /** One factor of a product. */
  int factor(int function, int basis) {
    return corner.size() == 1 ? function : tuples.get(function).get(basis);
  }

  /** The product with one factor exchanged. */
  int with(int function, int basis, int factor) {
    if (corner.size() == 1) {
      return factor;
    }
    while (corner.get(basis) < factor) {
      corner = corner.with(basis, corner.get(basis) + 1);
      for (MultiIndex others : corner.with(basis, 0).box()) {
        MultiIndex tuple = others.with(basis, corner.get(basis));
        numbers.put(tuple, tuples.size());
        tuples.add(tuple);
      }
    }
    return Objects.requireNonNull(numbers.get(tuples.get(function).with(basis, factor)));
  }

  /** The product with one factor exchanged for a sum of functions of that basis. */
  Column with(int function, int basis, Column factor) {
    if (corner.size() == 1) {
      return factor;
    }
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < factor.size(); entry++) {
      sum.add(Column.unit(with(function, basis, factor.row(entry))), factor, entry);
    }
    return sum.total();
  }

  /** Every product of one function from each set, in order. */
  Set<Integer> products(List<? extends Collection<Integer>> factors) {
    Set<Integer> products = Set.of(0);
    for (int basis = 0; basis < factors.size(); basis++) {
      Set<Integer> longer = new TreeSet<>();
      for (int factor : factors.get(basis)) {
        for (int start : products) {
          longer.add(with(start, basis, factor));
        }
      }
      products = longer;
    }
    return products;
  }
}

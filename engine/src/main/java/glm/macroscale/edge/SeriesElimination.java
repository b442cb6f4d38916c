package glm.macroscale.edge;

import glm.base.error.Interruption;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gauss-Jordan elimination over power series, where a pivot must have a constant term. */
final class SeriesElimination {
  private SeriesElimination() {}

  /**
   * Clears each of a range of columns that has a pivot among the first few rows. The pivot rows are
   * scaled, taken out of the list, and given back by their columns.
   */
  static Map<Integer, Scalar[]> eliminate(
      Field field, List<Scalar[]> rows, int candidates, int from, int to) {
    Map<Integer, Scalar[]> pivots = new TreeMap<>();
    for (int column = from; column < to; column++) {
      Interruption.check();
      int at = column;
      int found =
          IntStream.range(0, candidates - pivots.size())
              .filter(row -> !field.leading(rows.get(row)[at]).isZero())
              .findFirst()
              .orElse(-1);
      if (found >= 0) {
        Scalar[] pivot = rows.remove(found);
        Scalar inverse = field.invert(pivot[at]);
        Arrays.setAll(pivot, entry -> field.multiply(pivot[entry], inverse));
        Stream.concat(rows.stream(), pivots.values().stream())
            .forEach(
                row -> {
                  Scalar multiple = row[at];
                  Arrays.setAll(
                      row,
                      entry -> field.subtract(row[entry], field.multiply(multiple, pivot[entry])));
                });
        pivots.put(column, pivot);
      }
    }
    return pivots;
  }
}

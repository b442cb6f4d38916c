package glm.macroscale.numeric;

import glm.domain.ball.Ball;
import glm.domain.numeric.NumericRoots;
import glm.macroscale.numeric.basis.Balls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** The eigenvalues of a small matrix to many digits, and the pairing of two sets of them. */
public final class Eigenvalues {
  private Eigenvalues() {}

  /**
   * Of a matrix given by its columns, through Faddeev and LeVerrier's characteristic polynomial.
   */
  public static List<Ball> of(List<Ball[]> matrix) {
    int size = matrix.size();
    if (size == 1) {
      return List.of(matrix.get(0)[0]);
    }
    Ball[] coefficients = Balls.unit(size + 1, size, Double.SIZE);
    List<Ball[]> power = matrix;
    for (int step = 1; step <= size; step++) {
      Ball trace = Balls.ZERO;
      for (int i = 0; i < size; i++) {
        trace = trace.plus(power.get(i)[i]);
      }
      Ball coefficient = trace.over(-step).midpoint();
      coefficients[size - step] = coefficient;
      List<Ball[]> before = power;
      power =
          IntStream.range(0, size)
              .mapToObj(
                  j ->
                      Balls.addMultiple(
                          Balls.combination(matrix, before.get(j)), coefficient, matrix.get(j)))
              .toList();
    }
    return NumericRoots.approximate(Arrays.asList(coefficients));
  }

  /**
   * Where a polynomial with no constant term, given from that term up, takes each of some values.
   */
  public static List<Ball> solving(List<Ball> operator, List<Ball> values) {
    if (operator.size() == 2) {
      return values;
    }
    List<Ball> roots = new ArrayList<>();
    for (Ball value : values) {
      List<Ball> polynomial = new ArrayList<>(operator);
      polynomial.set(0, value.negate());
      roots.addAll(NumericRoots.approximate(polynomial));
    }
    return roots;
  }

  public static List<Complex> nearest(List<Complex> expected, List<Complex> candidates) {
    return nearest(expected, candidates, (a, b) -> a.subtract(b).norm());
  }

  /** For each expected value a candidate of its own, with the closest pairs matched first. */
  public static <T> List<T> nearest(
      List<T> expected, List<T> candidates, ToDoubleBiFunction<T, T> distance) {
    record Pair(int expected, int candidate, double distance) {}
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < expected.size(); i++) {
      for (int j = 0; j < candidates.size(); j++) {
        pairs.add(new Pair(i, j, distance.applyAsDouble(expected.get(i), candidates.get(j))));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    Map<Integer, T> matched = new TreeMap<>();
    boolean[] taken = new boolean[candidates.size()];
    for (Pair pair : pairs) {
      if (!matched.containsKey(pair.expected()) && !taken[pair.candidate()]) {
        matched.put(pair.expected(), candidates.get(pair.candidate()));
        taken[pair.candidate()] = true;
      }
    }
    return List.copyOf(matched.values());
  }
}

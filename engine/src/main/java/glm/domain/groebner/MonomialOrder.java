package glm.domain.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An order of monomials. Two are compared by each weighted sum of their exponents in turn, and then
 * by the exponents themselves.
 *
 * @param weights a row for each sum; variables beyond the end of a row have no weight
 */
public record MonomialOrder(List<int[]> weights) {
  public static final MonomialOrder LEX = new MonomialOrder(List.of());

  /** Each of these three orders the variables from one position up to another. */
  public static MonomialOrder lex(int from, int to) {
    List<int[]> rows = new ArrayList<>();
    for (int k = from; k < to; k++) {
      rows.add(row(k, k + 1, 1));
    }
    return new MonomialOrder(rows);
  }

  public static MonomialOrder gradlex(int from, int to) {
    return degree(from, to).then(lex(from, to - 1));
  }

  public static MonomialOrder revgradlex(int from, int to) {
    List<int[]> rows = new ArrayList<>();
    for (int k = to - 1; k > from; k--) {
      rows.add(row(k, k + 1, -1));
    }
    return degree(from, to).then(new MonomialOrder(rows));
  }

  private static MonomialOrder degree(int from, int to) {
    return new MonomialOrder(List.of(row(from, to, 1)));
  }

  private static int[] row(int from, int to, int weight) {
    int[] row = new int[Math.max(from, to)];
    Arrays.fill(row, from, row.length, weight);
    return row;
  }

  /** With another order to break ties. */
  public MonomialOrder then(MonomialOrder other) {
    List<int[]> rows = new ArrayList<>(weights);
    rows.addAll(other.weights);
    return new MonomialOrder(rows);
  }

  /** For a ring with one more variable in front, which outweighs all the others. */
  MonomialOrder afterOneMore() {
    List<int[]> rows = new ArrayList<>(List.of(row(0, 1, 1)));
    for (int[] row : weights) {
      int[] moved = new int[row.length + 1];
      System.arraycopy(row, 0, moved, 1, row.length);
      rows.add(moved);
    }
    return weights.isEmpty() ? LEX : new MonomialOrder(rows);
  }

  /** Whether only finitely many monomials lie below each, which keeps degrees low. */
  boolean isGraded(int variables) {
    return !weights.isEmpty()
        && weights.get(0).length >= variables
        && Arrays.stream(weights.get(0)).allMatch(weight -> weight > 0);
  }
}

package glm.library.matrices;

import glm.algebra.number.Rational;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The simplex method in exact fractions, for variables that are at least 0. Bland's rule keeps it
 * from cycling.
 */
final class Tableau {
  /** Each row is an equation, with its right side last. */
  private final List<Rational[]> rows = new ArrayList<>();

  private final int[] basis;

  /**
   * The variables and then a slack for each row. An artificial one follows, for the first phase.
   */
  private final int real;

  /** Each constraint is some coefficients, and last a number that their sum may not exceed. */
  Tableau(List<Rational[]> constraints, int variables) {
    real = variables + constraints.size();
    basis = new int[constraints.size()];
    for (Rational[] constraint : constraints) {
      Rational[] row = zeros();
      System.arraycopy(constraint, 0, row, 0, variables);
      basis[rows.size()] = variables + rows.size();
      row[variables + rows.size()] = Rational.ONE;
      row[real] = Rational.ONE.negate();
      row[real + 1] = constraint[variables];
      rows.add(row);
    }
  }

  private Rational[] zeros() {
    Rational[] row = new Rational[real + 2];
    Arrays.fill(row, Rational.ZERO);
    return row;
  }

  /** Moves to a vertex, and says whether there is one. */
  boolean findVertex() {
    int worst = -1;
    for (int r = 0; r < rows.size(); r++) {
      Rational least = worst < 0 ? Rational.ZERO : rows.get(worst)[real + 1];
      worst = rows.get(r)[real + 1].compareTo(least) < 0 ? r : worst;
    }
    if (worst < 0) {
      return true;
    }
    pivot(worst, real);
    Rational[] cost = zeros();
    cost[real] = Rational.ONE;
    descend(cost, real + 1);
    if (value(real).signum() > 0) {
      return false;
    }
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; basis[r] == real; c++) {
        if (rows.get(r)[c].signum() != 0) {
          pivot(r, c);
        }
      }
    }
    return true;
  }

  /** Moves from a vertex to the least cost, and says whether the cost is bounded below. */
  boolean minimise(Rational[] prices) {
    Rational[] cost = zeros();
    System.arraycopy(prices, 0, cost, 0, prices.length);
    return descend(cost, real);
  }

  private boolean descend(Rational[] cost, int columns) {
    while (true) {
      Interruption.check();
      for (int r = 0; r < rows.size(); r++) {
        clear(cost, rows.get(r), basis[r]);
      }
      int entering = 0;
      while (entering < columns && cost[entering].signum() >= 0) {
        entering++;
      }
      int leaving = entering == columns ? -1 : tightestRow(entering);
      if (leaving < 0) {
        return entering == columns;
      }
      pivot(leaving, entering);
    }
  }

  private int tightestRow(int column) {
    Comparator<Integer> byRatio =
        Comparator.comparing(r -> rows.get(r)[real + 1].over(rows.get(r)[column]));
    return IntStream.range(0, rows.size())
        .filter(r -> rows.get(r)[column].signum() > 0)
        .boxed()
        .min(byRatio.thenComparing(r -> basis[r]))
        .orElse(-1);
  }

  private void pivot(int row, int column) {
    Rational[] chosen = rows.get(row);
    Rational lead = chosen[column];
    Arrays.setAll(chosen, c -> chosen[c].over(lead));
    for (Rational[] other : rows) {
      if (other != chosen) {
        clear(other, chosen, column);
      }
    }
    basis[row] = column;
  }

  private static void clear(Rational[] row, Rational[] by, int column) {
    Rational factor = row[column];
    if (factor.signum() != 0) {
      Arrays.setAll(row, c -> row[c].minus(factor.times(by[c])));
    }
  }

  Rational value(int variable) {
    for (int r = 0; r < rows.size(); r++) {
      if (basis[r] == variable) {
        return rows.get(r)[real + 1];
      }
    }
    return Rational.ZERO;
  }
}

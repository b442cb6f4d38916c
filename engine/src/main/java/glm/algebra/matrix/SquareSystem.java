package glm.algebra.matrix;

import glm.algebra.term.Polynomial;
import glm.algebra.term.SumOfProducts;
import glm.base.error.Interruption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Solves a square system of polynomials by the method that suits it. */
public final class SquareSystem {
  private SquareSystem() {}

  /** The solution for each right side, not in lowest terms, or null if the matrix is singular. */
  public static Cleared @Nullable [] solve(
      Polynomial[][] rows, Polynomial[][] sides, Pivots pivots) {
    Polynomial[] ones = new Polynomial[rows.length];
    Arrays.fill(ones, Polynomial.ONE);
    return solve(new ClearedMatrix(rows, ones), sides, pivots);
  }

  static Cleared @Nullable [] solve(ClearedMatrix a, Polynomial[][] sides, Pivots pivots) {
    if (a.suitsPrimes()) {
      IntegerSystem integers = IntegerSystem.of(a.integers());
      return integers == null ? null : integers.solve(sides);
    }
    int size = a.rows.length;
    if (size == 1) {
      Polynomial pivot = a.rows[0][0];
      return pivots.vanishes(pivot)
          ? null
          : times(new Polynomial[][] {{Polynomial.ONE}}, pivot, sides);
    }
    MinorPlan bordered =
        sides.length == 1 ? MinorPlan.of(joined(a.rows, sides), size + 1, 1) : null;
    if (bordered != null) {
      return byCramer(bordered, pivots);
    }
    MinorPlan[] plans = new MinorPlan[size];
    for (int i = 0; i < size; i++) {
      Polynomial[][] others = Arrays.copyOf(a.rows, size - 1);
      System.arraycopy(a.rows, i + 1, others, i, size - 1 - i);
      MinorPlan plan = MinorPlan.of(others, size, (1.0 + 3.0 * sides.length / size) / size);
      if (plan == null) {
        return byElimination(a.rows, sides, pivots);
      }
      plans[i] = plan;
    }
    return byCofactors(plans, a.rows[0], sides, pivots);
  }

  private static Cleared @Nullable [] byElimination(
      Polynomial[][] a, Polynomial[][] sides, Pivots pivots) {
    int size = a.length;
    Bareiss bareiss = new Bareiss(joined(a, sides), size, pivots);
    if (bareiss.pivotColumns().length < size) {
      return null;
    }
    Cleared[] solutions = new Cleared[sides.length];
    for (int k = 0; k < sides.length; k++) {
      solutions[k] = bareiss.combination(size + k);
    }
    return solutions;
  }

  /** The matrix with the right sides as further columns. */
  private static Polynomial[][] joined(Polynomial[][] a, Polynomial[][] sides) {
    int size = a.length;
    Polynomial[][] rows = new Polynomial[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOf(a[i], size + sides.length);
      for (int k = 0; k < sides.length; k++) {
        rows[i][size + k] = sides[k][i];
      }
    }
    return rows;
  }

  /** For one right side, a single expansion gives all the determinants of Cramer's rule. */
  private static Cleared @Nullable [] byCramer(MinorPlan bordered, Pivots pivots) {
    Polynomial[] minors = Minors.withoutEachColumn(bordered);
    int size = minors.length - 1;
    Polynomial[] tops = new Polynomial[size];
    for (int j = 0; j < size; j++) {
      tops[j] = (size - j) % 2 == 1 ? minors[j] : minors[j].negate();
    }
    return pivots.vanishes(minors[size]) ? null : new Cleared[] {new Cleared(tops, minors[size])};
  }

  /** The adjugate, from a plan for the matrix without each row in turn. */
  private static Cleared @Nullable [] byCofactors(
      MinorPlan[] plans, Polynomial[] firstRow, Polynomial[][] sides, Pivots pivots) {
    int size = plans.length;
    Polynomial[][] adjugate = new Polynomial[size][size];
    Polynomial[] firstCofactors = new Polynomial[size];
    for (int i = 0; i < size; i++) {
      Polynomial[] minors = Minors.withoutEachColumn(plans[i]);
      for (int j = 0; j < size; j++) {
        adjugate[j][i] = (i + j) % 2 == 0 ? minors[j] : minors[j].negate();
        firstCofactors[j] = adjugate[j][0];
      }
    }
    Polynomial determinant = SumOfProducts.of(firstCofactors, firstRow);
    if (pivots.vanishes(determinant)) {
      return null;
    }
    return times(adjugate, determinant, sides);
  }

  static Cleared[] times(Polynomial[][] rows, Polynomial bottom, Polynomial[][] sides) {
    Cleared[] solutions = new Cleared[sides.length];
    for (int k = 0; k < sides.length; k++) {
      Polynomial[] tops = new Polynomial[rows.length];
      for (int i = 0; i < tops.length; i++) {
        Interruption.check();
        tops[i] = SumOfProducts.of(rows[i], sides[k]);
      }
      solutions[k] = new Cleared(tops, bottom);
    }
    return solutions;
  }
}

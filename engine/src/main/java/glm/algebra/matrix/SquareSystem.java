package glm.algebra.matrix;

import glm.algebra.number.IntegerEchelon;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.SumOfProducts;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Solves a square system of polynomials by the method that suits it. */
final class SquareSystem {
  private SquareSystem() {}

  /** The solution for each right side, or null if the matrix is singular. */
  static Cleared @Nullable [] solve(ClearedMatrix a, Polynomial[][] sides, Pivots pivots) {
    if (a.suitsPrimes()) {
      return byLifting(a.integers(), sides);
    }
    int size = a.rows.length;
    if (size == 1) {
      Polynomial pivot = a.rows[0][0];
      return pivots.vanishes(pivot)
          ? null
          : times(new Polynomial[][] {{Polynomial.ONE}}, pivot, sides);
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
    Polynomial[][] rows = new Polynomial[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOf(a[i], size + sides.length);
      for (int k = 0; k < sides.length; k++) {
        rows[i][size + k] = sides[k][i];
      }
    }
    Bareiss bareiss = new Bareiss(rows, size, pivots);
    if (bareiss.pivotColumns().length < size) {
      return null;
    }
    Cleared[] solutions = new Cleared[sides.length];
    for (int k = 0; k < sides.length; k++) {
      solutions[k] = bareiss.combination(size + k);
    }
    return solutions;
  }

  /** Cramer's rule, from a plan for the matrix without each row in turn. */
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

  private static Cleared[] times(Polynomial[][] rows, Polynomial bottom, Polynomial[][] sides) {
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

  /** Each monomial of a right side gives a system of integers. */
  private static Cleared @Nullable [] byLifting(BigInteger[][] a, Polynomial[][] sides) {
    IntegerEchelon echelon = IntegerEchelon.of(a, a.length);
    if (echelon.pivotColumns().length < a.length) {
      return null;
    }
    long systems = 0;
    for (Polynomial[] side : sides) {
      systems += byMonomial(side).size();
    }
    if (systems > a.length) {
      return byInverse(echelon, a.length, sides);
    }
    Cleared[] solutions = new Cleared[sides.length];
    for (int k = 0; k < sides.length; k++) {
      solutions[k] = lifted(echelon, sides[k]);
    }
    return solutions;
  }

  private static Cleared lifted(IntegerEchelon echelon, Polynomial[] side) {
    TermTable[] sums = new TermTable[side.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new TermTable(1);
    }
    BigInteger bottom = BigInteger.ONE;
    for (Map.Entry<Monomial, BigInteger[]> part : byMonomial(side).entrySet()) {
      IntegerEchelon.Combination found = echelon.solve(part.getValue());
      BigInteger growth = found.denominator().divide(bottom);
      bottom = found.denominator();
      for (int i = 0; i < sums.length; i++) {
        sums[i].scale(growth);
        sums[i].addTerm(found.numerators()[i], part.getKey());
      }
    }
    Polynomial[] tops = new Polynomial[sums.length];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = sums[i].build();
    }
    return new Cleared(tops, Polynomial.of(bottom));
  }

  private static Cleared[] byInverse(IntegerEchelon echelon, int size, Polynomial[][] sides) {
    IntegerEchelon.Combination[] columns = new IntegerEchelon.Combination[size];
    for (int j = 0; j < size; j++) {
      BigInteger[] unit = zeros(size);
      unit[j] = BigInteger.ONE;
      columns[j] = echelon.solve(unit);
    }
    BigInteger bottom = columns[size - 1].denominator();
    Polynomial[][] inverse = new Polynomial[size][size];
    for (int j = 0; j < size; j++) {
      Interruption.check();
      BigInteger growth = bottom.divide(columns[j].denominator());
      for (int i = 0; i < size; i++) {
        inverse[i][j] = Polynomial.of(columns[j].numerators()[i].multiply(growth));
      }
    }
    return times(inverse, Polynomial.of(bottom), sides);
  }

  private static Map<Monomial, BigInteger[]> byMonomial(Polynomial[] side) {
    Map<Monomial, BigInteger[]> parts = new LinkedHashMap<>();
    for (int i = 0; i < side.length; i++) {
      for (int term = 0; term < side[i].size(); term++) {
        BigInteger[] part = parts.get(side[i].monomial(term));
        if (part == null) {
          part = zeros(side.length);
          parts.put(side[i].monomial(term), part);
        }
        part[i] = side[i].coefficient(term);
      }
    }
    return parts;
  }

  private static BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}

package glm.algebra.matrix;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.PseudoDivision;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;

/**
 * Resultants: as a small determinant if the coefficients hold kernels, or else by subresultants.
 */
public final class Resultant {
  /** Beyond this degree, the minors of a dense matrix are too many. */
  private static final int HIGHEST_FOR_MINORS = 16;

  private Resultant() {}

  /** The determinant of Sylvester's matrix in one kernel; zero if either polynomial is. */
  public static Polynomial of(Polynomial first, Polynomial second, Kernel kernel) {
    if (!first.commutes() || !second.commutes()) {
      throw new GlmError("polynomials in non-commuting kernels have no resultant");
    }
    if (first.isZero() || second.isZero()) {
      return Polynomial.ZERO;
    }
    if (first.degree(kernel) < second.degree(kernel)) {
      return of(second, first, kernel).times(swapSign(first, second, kernel));
    }
    int degree = first.degree(kernel);
    MinorPlan plan =
        degree <= HIGHEST_FOR_MINORS
                && second.degree(kernel) > 2
                && KernelSet.union(first.kernels(), second.kernels()).length > 2
            ? MinorPlan.of(bezout(first, second, kernel), degree, 1)
            : null;
    return plan != null
        ? Minors.determinant(plan, Truncation.NONE)
        : bySubresultants(first, second, kernel);
  }

  /** Bezout's matrix, whose rows are combinations of both polynomials of lower degree than a. */
  private static Polynomial[][] bezout(Polynomial a, Polynomial b, Kernel kernel) {
    int degree = a.degree(kernel);
    int excess = degree - b.degree(kernel);
    Polynomial raised = b.times(Monomial.of(kernel, excess));
    Polynomial[][] rows = new Polynomial[degree][degree];
    Polynomial combination = Polynomial.ZERO;
    for (int row = 0; row < degree; row++) {
      if (row >= excess) {
        int power = degree + excess - row;
        combination =
            combination
                .times(Monomial.of(kernel, 1))
                .plus(a.coefficientOf(kernel, power).times(raised))
                .minus(raised.coefficientOf(kernel, power).times(a));
      }
      Polynomial entries = row < excess ? b.times(Monomial.of(kernel, row)) : combination;
      for (int column = 0; column < degree; column++) {
        rows[row][column] = entries.coefficientOf(kernel, column);
      }
    }
    return rows;
  }

  private static Polynomial bySubresultants(Polynomial first, Polynomial second, Kernel kernel) {
    Polynomial a = first;
    Polynomial b = second;
    Polynomial leading = Polynomial.ONE;
    Polynomial minor = Polynomial.ONE;
    int sign = 1;
    while (b.contains(kernel)) {
      int drop = a.degree(kernel) - b.degree(kernel);
      sign *= swapSign(a, b, kernel);
      Polynomial remainder = PseudoDivision.of(a, b, kernel).remainder();
      a = b;
      b = ExactDivision.byFactor(remainder, leading.times(minor.pow(drop, Truncation.NONE)));
      leading = a.coefficientOf(kernel, a.degree(kernel));
      minor = nextMinor(minor, leading, drop);
    }
    return nextMinor(minor, b, a.degree(kernel)).times(sign);
  }

  private static int swapSign(Polynomial a, Polynomial b, Kernel kernel) {
    return (a.degree(kernel) & b.degree(kernel) & 1) == 0 ? 1 : -1;
  }

  /** {@code leading^drop / minor^(drop-1)}. */
  private static Polynomial nextMinor(Polynomial minor, Polynomial leading, int drop) {
    return drop == 0
        ? minor
        : ExactDivision.byFactor(
            leading.pow(drop, Truncation.NONE), minor.pow(drop - 1, Truncation.NONE));
  }
}

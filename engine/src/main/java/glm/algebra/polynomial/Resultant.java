package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;

/** Resultants, by the subresultant remainder sequence. */
public final class Resultant {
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

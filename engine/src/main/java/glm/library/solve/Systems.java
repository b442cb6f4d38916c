package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Chooses the method for a system, and eliminates one by one where unknowns are in functions. */
final class Systems {
  private final SolveContext work;
  private final IntSupplier arbitrary;

  /**
   * @param arbitrary numbers each new {@code arbint}
   */
  Systems(SolveContext work, IntSupplier arbitrary) {
    this.work = work;
    this.arbitrary = arbitrary;
  }

  List<Solution> solve(List<Quotient> given, Unknowns unknowns) {
    List<Quotient> equations = new ArrayList<>();
    for (Quotient written : given) {
      Polynomial top =
          work.zeros.withoutZeroTerms(written.numerator(), k -> !unknowns.in(k.value()).isEmpty());
      Quotient equation =
          top == written.numerator() ? written : work.exact.quotient(top, written.denominator());
      if (!equation.isZero()) {
        equations.add(
            unknowns.occurIn(equation.denominator()) ? work.exact.lowestTerms(equation) : equation);
      }
    }
    if (unknowns.areLinearIn(equations)) {
      Solution solution = SparseLinearSystem.solve(equations, unknowns, work);
      return solution == null || isPole(solution, equations, unknowns)
          ? List.of()
          : List.of(solution);
    }
    if (equations.size() == 1 && unknowns.size() == 1) {
      Kernel unknown = unknowns.list().get(0);
      List<Solution> solutions = new ArrayList<>();
      for (Root root : new SingleEquation(work, unknown, arbitrary).solve(equations.get(0))) {
        if (root.value().equals(unknown.value())) {
          return List.of(Solution.ALL_FREE);
        }
        solutions.add(new Solution(Map.of(unknown, root.value()), root.multiplicity()));
      }
      return solutions;
    }
    return unknowns.areOutermostIn(equations)
        ? PolynomialSystem.solve(equations, unknowns, work)
        : new SuccessiveSubstitution(work, this, unknowns).solve(equations);
  }

  /** Null unless the equations are a {@link CircularSystem} that can be solved as one. */
  @Nullable List<Solution> asCircular(List<Quotient> equations, Unknowns unknowns) {
    return new CircularSystem(work, unknowns, arbitrary).solve(equations);
  }

  private boolean isPole(Solution solution, List<Quotient> equations, Unknowns unknowns) {
    for (Quotient equation : equations) {
      Polynomial bottom = equation.denominator();
      if (unknowns.occurIn(bottom)
          && work.vanishes(work.substituteOutermost(bottom, solution.explicit()).numerator())) {
        return true;
      }
    }
    return false;
  }
}

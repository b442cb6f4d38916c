package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The solving of one equation, for other parts of the library. */
public final class ExplicitRoots {
  private ExplicitRoots() {}

  /**
   * The zeros of an expression in lowest terms, or null unless all have formulas. A periodic
   * function gives those of one period.
   */
  public static @Nullable List<Quotient> of(Quotient expression, Kernel unknown, Algebra algebra) {
    SingleEquation equation = new SingleEquation(new SolveContext(algebra), unknown, () -> 0);
    equation.quiet = true;
    List<Root> roots = equation.solve(expression);
    Map<Kernel, Value> firstPeriod =
        Map.of(algebra.kernels().call("arbint", Quotient.ZERO), Quotient.ZERO);
    return Root.allExplicit(roots)
        ? roots.stream()
            .map(root -> (Quotient) algebra.substitute(root.value(), firstPeriod))
            .toList()
        : null;
  }
}

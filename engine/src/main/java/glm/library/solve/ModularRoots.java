package glm.library.solve;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** {@code solve} for equations that are not linear, under {@code on modular}. */
final class ModularRoots {
  private ModularRoots() {}

  static List<Solution> of(
      List<Quotient> equations, Unknowns unknowns, ResidueRing ring, Algebra algebra) {
    Kernel unknown = unknowns.list().get(0);
    Polynomial equation = equations.get(0).numerator();
    if (equations.size() > 1 || !Arrays.equals(equation.kernels(), new Kernel[] {unknown})) {
      throw new GlmError(
          "under on modular, solve takes linear equations or one polynomial in one unknown");
    }
    List<Solution> solutions = new ArrayList<>();
    for (Factor factor : ring.factors(equation, algebra.arithmetic().order()).factors()) {
      if (factor.base().degree(unknown) == 1) {
        Quotient root = algebra.subtract(unknown.value(), Quotient.of(factor.base()));
        solutions.add(new Solution(Map.of(unknown, root), factor.multiplicity()));
      }
    }
    return solutions;
  }
}

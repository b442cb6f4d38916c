package glm.rewrite.simplify;

import glm.algebra.matrix.Pivots;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;

/** Judges pivots by the rules in force, and then by the identities of the functions in them. */
record RulePivots(Simplifier simplifier, SimplifierHost host) implements Pivots {
  @Override
  public Quotient simplify(Quotient raw) {
    return simplifier.finish(raw);
  }

  @Override
  public boolean vanishes(Polynomial pivot) {
    Polynomial simplified = simplify(Quotient.of(pivot)).numerator();
    for (Kernel kernel : simplified.kernels()) {
      if (!kernel.isName()) {
        return host.vanishes(simplified);
      }
    }
    return simplified.isZero();
  }
}

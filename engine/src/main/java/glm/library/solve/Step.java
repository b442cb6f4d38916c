package glm.library.solve;

import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.List;

/** Simpler expressions among whose roots are all those of a harder one. */
record Step(List<Quotient> equations, boolean mayAddRoots) {
  static final Step NO_ROOTS = new Step(List.of(), false);

  Step or(Step other) {
    List<Quotient> both = new ArrayList<>(equations);
    both.addAll(other.equations);
    return new Step(both, mayAddRoots || other.mayAddRoots);
  }
}

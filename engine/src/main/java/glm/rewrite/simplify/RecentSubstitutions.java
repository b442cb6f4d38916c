package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Loops repeat a few substitutions, whose effect on each kernel is worth remembering. */
final class RecentSubstitutions {
  private static final int MOST_KEPT = 6;

  private final Simplifier simplifier;
  private final List<Substitution> kept = new ArrayList<>();

  RecentSubstitutions(Simplifier simplifier) {
    this.simplifier = simplifier;
  }

  Substitution of(Map<Kernel, Value> replacements) {
    for (Substitution recent : kept) {
      if (recent.isFor(replacements)) {
        return recent;
      }
    }
    if (kept.size() == MOST_KEPT) {
      kept.remove(0).release();
    }
    Substitution substitution = new Substitution(simplifier, replacements);
    kept.add(substitution);
    return substitution;
  }

  void clear() {
    kept.clear();
  }
}

package glm.rewrite.simplify;

import glm.algebra.polynomial.ShortNumbers;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loops repeat a few substitutions, whose effect on each kernel is worth remembering. */
final class RecentSubstitutions {
  private static final int MOST_KEPT = 6;

  private record Kept(Kernel[] targets, Value[] values, Substitution substitution) {
    boolean isFor(Map<Kernel, Value> replacements) {
      boolean same = targets.length == replacements.size();
      for (int i = 0; same && i < targets.length; i++) {
        same = areSame(values[i], replacements.get(targets[i]));
      }
      return same;
    }
  }

  private final Simplifier simplifier;
  private final List<Kept> kept = new ArrayList<>();

  RecentSubstitutions(Simplifier simplifier) {
    this.simplifier = simplifier;
  }

  /** Comparing floats for equality would turn them into fractions. */
  private static boolean areSame(Value known, @Nullable Value value) {
    if (known instanceof Quotient a
        && value instanceof Quotient b
        && a != b
        && a.isKnownNumber()
        && b.isKnownNumber()) {
      return a.isShort() && b.isShort() && ShortNumbers.compare(a, b) == 0;
    }
    return known.equals(value);
  }

  Substitution of(Map<Kernel, Value> replacements) {
    for (int i = 0; i < kept.size(); i++) {
      if (kept.get(i).isFor(replacements)) {
        return kept.get(i).substitution();
      }
    }
    if (kept.size() == MOST_KEPT) {
      kept.remove(0).substitution().release();
    }
    Kernel[] targets = new Kernel[replacements.size()];
    Value[] values = new Value[targets.length];
    int count = 0;
    for (Map.Entry<Kernel, Value> entry : replacements.entrySet()) {
      targets[count] = entry.getKey();
      values[count++] = entry.getValue();
    }
    Substitution substitution = new Substitution(simplifier, replacements);
    kept.add(new Kept(targets, values, substitution));
    return substitution;
  }

  void clear() {
    kept.clear();
  }
}

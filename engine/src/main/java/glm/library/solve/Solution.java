package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Values of unknowns; those without one are free. A value may name free unknowns, and those that
 * come earlier in the map and are a {@code root_of}.
 */
record Solution(Map<Kernel, Quotient> values, int multiplicity) {
  static final Solution ALL_FREE = new Solution(Map.of(), 1);

  Solution with(Kernel unknown, Quotient value) {
    Map<Kernel, Quotient> more = new LinkedHashMap<>(values);
    more.put(unknown, value);
    return new Solution(more, multiplicity);
  }

  /** The values that can be put into an expression: all but each {@code root_of}. */
  Map<Kernel, Value> explicit() {
    Map<Kernel, Value> explicit = new HashMap<>();
    for (Map.Entry<Kernel, Quotient> entry : values.entrySet()) {
      if (RootOf.asCall(entry.getValue()) == null) {
        explicit.put(entry.getKey(), entry.getValue());
      }
    }
    return explicit;
  }
}

package glm.algebra.value;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import java.util.Map;

/** A value, such as a macroscale model, in which {@code sub} can replace more than its parts. */
public interface Substitutable extends Value {
  Value substituted(Map<Kernel, Value> replacements);
}

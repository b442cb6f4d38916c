package glm.algebra.value;

import glm.algebra.term.Value;
import java.util.Map;

/** A value, such as a macroscale model, that {@code store} writes as a call with named fields. */
public interface Storable extends Value {
  /** The built-in function that makes the value again from its fields. */
  String restorer();

  /** Expressions and lists of them, in the order in which to write them. */
  Map<String, Value> fields();
}

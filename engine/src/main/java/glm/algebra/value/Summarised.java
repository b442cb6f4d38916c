package glm.algebra.value;

import glm.algebra.term.Value;
import java.util.List;

/** A value, such as a macroscale model, that prints as several lines of text and formulas. */
public interface Summarised extends Value {
  /** Each line holds the items of one {@code write}. */
  List<List<Value>> summary();
}

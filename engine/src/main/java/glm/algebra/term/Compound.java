package glm.algebra.term;

import java.util.List;

/** A value made of other values, which evaluation and substitution treat part by part. */
public interface Compound extends Value {
  List<Value> parts();

  /** A value of the same shape with other parts. */
  Compound withParts(List<Value> parts);
}

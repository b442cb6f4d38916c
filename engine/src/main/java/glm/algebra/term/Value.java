package glm.algebra.term;

/** Whatever an expression can evaluate to. Values are immutable and equal by structure. */
public interface Value {
  /** What messages call this kind of value, such as "a list". */
  String kind();

  /** The plain prefix form: fully expanded, whatever the printing switches say. */
  Form form();
}

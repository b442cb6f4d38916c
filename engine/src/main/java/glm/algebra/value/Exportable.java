package glm.algebra.value;

import glm.algebra.term.Value;
import java.util.List;

/** A value, such as a macroscale model, that {@code export} can write as a function. */
public interface Exportable extends Value {
  /**
   * The function returns the right sides. Each left side is a kernel, such as {@code df(u,t)}, that
   * names its result; the names and derivatives on the right become the arguments.
   */
  List<Equation> equations();
}

package glm.eval;

import glm.algebra.term.Form;
import glm.algebra.term.Value;

/**
 * What a statement gives when control leaves it; the {@link Frame} holds the value or the label.
 */
enum Jump implements Value {
  RETURN,
  GO_TO;

  @Override
  public String kind() {
    return "a jump";
  }

  @Override
  public Form form() {
    return new Form.Name(name());
  }
}

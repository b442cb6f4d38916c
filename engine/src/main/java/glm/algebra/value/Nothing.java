package glm.algebra.value;

import glm.algebra.term.Form;
import glm.algebra.term.Value;

/** The result of a statement that has none. It prints nothing and counts as 0. */
public enum Nothing implements Value {
  NOTHING;

  @Override
  public String kind() {
    return "no value";
  }

  @Override
  public Form form() {
    return Form.whole(0);
  }
}

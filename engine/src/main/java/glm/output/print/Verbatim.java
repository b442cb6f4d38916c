package glm.output.print;

import glm.algebra.term.Form;
import glm.algebra.term.Value;

/** Text in another language, which is printed as it is: never split, escaped or terminated. */
public record Verbatim(String text) implements Value {
  @Override
  public String kind() {
    return "LaTeX text";
  }

  @Override
  public Form form() {
    return new Form.Text(text);
  }
}

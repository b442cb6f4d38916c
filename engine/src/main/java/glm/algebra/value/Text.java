package glm.algebra.value;

import glm.algebra.term.Form;
import glm.algebra.term.Value;
import org.jspecify.annotations.Nullable;

/** A string. */
public record Text(String text) implements Value {
  @Override
  public String kind() {
    return "a string";
  }

  @Override
  public Form form() {
    return new Form.Text(text);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Text other && text.equals(other.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}

package glm.algebra.value;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code left = right}, as a value.
 *
 * @param plain whether it prints expanded whatever the switches say, as Reduce prints one that was
 *     just written or that was stored in a list
 */
public record Equation(Value left, Value right, boolean plain) implements Compound {
  public Equation(Value left, Value right) {
    this(left, right, false);
  }

  @Override
  public List<Value> parts() {
    return List.of(left, right);
  }

  @Override
  public Equation withParts(List<Value> parts) {
    return new Equation(parts.get(0), parts.get(1), plain);
  }

  @Override
  public String kind() {
    return "an equation";
  }

  @Override
  public Form form() {
    return Form.of("equal", parts(), null);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Equation other && left.equals(other.left) && right.equals(other.right);
  }

  @Override
  public int hashCode() {
    return left.hashCode() * 31 + right.hashCode();
  }
}

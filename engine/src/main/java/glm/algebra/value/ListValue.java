package glm.algebra.value;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {a,b,c}}. The list given must not change afterwards. */
public record ListValue(List<Value> parts) implements Compound {
  public static final ListValue EMPTY = new ListValue(List.of());

  public static ListValue of(Value... items) {
    return new ListValue(List.of(items));
  }

  public static ListValue of(List<? extends Value> items) {
    return new ListValue(List.copyOf(items));
  }

  public int size() {
    return parts.size();
  }

  public Value get(int index) {
    return parts.get(index);
  }

  /** This list, which is not empty, without its first item. */
  public ListValue rest() {
    return new ListValue(SharedItems.rest(parts));
  }

  /** This list followed by another, in time that on average grows only with the shorter. */
  public ListValue followedBy(ListValue other) {
    return new ListValue(SharedItems.joined(parts, other.parts));
  }

  @Override
  public ListValue withParts(List<Value> others) {
    return new ListValue(others);
  }

  @Override
  public String kind() {
    return "a list";
  }

  @Override
  public Form form() {
    return Form.of("list", parts, null);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ListValue other && parts.equals(other.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }
}

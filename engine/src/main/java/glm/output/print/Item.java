package glm.output.print;

import glm.algebra.term.Form;
import glm.algebra.term.Value;
import java.util.List;

/** A value to print, with the (maybe empty) chain of assignment targets to echo before it. */
public record Item(List<Form> targets, Value value) {
  public static Item of(Value value) {
    return new Item(List.of(), value);
  }
}

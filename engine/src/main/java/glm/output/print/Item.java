package glm.output.print;

import glm.algebra.term.Form;
import glm.algebra.term.Value;
import java.util.List;

/**
 * A value to print, with the (maybe empty) chain of assignment targets to echo before it.
 *
 * @param inexact whether its whole coefficients came of rounding, and so are shown as decimals
 */
public record Item(List<Form> targets, Value value, boolean inexact) {
  public Item(List<Form> targets, Value value) {
    this(targets, value, false);
  }

  public static Item of(Value value) {
    return new Item(List.of(), value);
  }
}

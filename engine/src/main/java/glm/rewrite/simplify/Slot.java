package glm.rewrite.simplify;

import glm.algebra.term.Value;
import glm.base.memo.Cell;
import glm.base.memo.Memo;
import glm.rewrite.rules.Body;
import org.jspecify.annotations.Nullable;

/** Where a variable, an array element or an assigned kernel keeps what it was given. */
public final class Slot extends Cell {
  /** What a slot holds, as a whole, so that {@code where} can put it back. */
  record Content(@Nullable Value value, @Nullable Body rule, @Nullable Slot @Nullable [] entries) {}

  /** The value as it was assigned. Simplified forms are never written back. */
  @Nullable Value value;

  /** The version at which the value was known to be simplified. */
  long version;

  /** The rule of a {@code let} with no pattern variable. */
  @Nullable Body rule;

  /** For a matrix, the entries that were read or assigned one by one. */
  @Nullable Slot @Nullable [] entries;

  /** The value as it now simplifies. */
  @Nullable Memo<Value> current;

  /** Whether some result holds this slot's name because it was empty. */
  boolean seenEmpty;

  public boolean isEmpty() {
    return value == null && rule == null;
  }

  /** The value as it was assigned, which serves to tell its kind and shape. */
  public @Nullable Value assigned() {
    return value;
  }
}

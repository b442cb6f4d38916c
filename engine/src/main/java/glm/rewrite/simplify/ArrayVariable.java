package glm.rewrite.simplify;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An array. Its elements count from 0 and start at 0; in a long one, only those in use take up
 * room.
 */
public final class ArrayVariable implements Definition.Callable {
  private static final int MOST_INDEXED = 1 << 18;

  private final String name;
  private final int[] sizes;
  private final Store store;

  /** The elements by position: those of a short array here, and of any other in the map. */
  private final @Nullable Slot[] indexed;

  private final Map<Integer, Slot> elements = new HashMap<>();
  private boolean onlyScalars = true;

  public ArrayVariable(String name, int[] sizes, Store store) {
    this.name = name;
    this.sizes = sizes;
    this.store = store;
    long count = 1;
    for (int size : sizes) {
      count *= size;
      if (count > Integer.MAX_VALUE) {
        throw new GlmError(
            "the array " + name + " would have over " + Integer.MAX_VALUE + " elements");
      }
    }
    indexed = new Slot[count <= MOST_INDEXED ? (int) count : 0];
  }

  /** Assigns to an element a value that was simplified at some version. */
  public void assign(Value[] subscripts, Value value, long version) {
    store.write(element(subscripts), value, version);
    onlyScalars &= value instanceof Quotient;
  }

  public boolean holdsOnlyScalars() {
    return onlyScalars;
  }

  private Slot element(Value[] subscripts) {
    int position = Subscripts.position(name, sizes, 0, subscripts);
    Slot slot = position < indexed.length ? indexed[position] : elements.get(position);
    if (slot == null) {
      slot = new Slot();
      if (position < indexed.length) {
        indexed[position] = slot;
      } else {
        elements.put(position, slot);
      }
    }
    return slot;
  }

  @Override
  public Value call(List<Value> subscripts) {
    return get(subscripts.toArray(new Value[subscripts.size()]));
  }

  public Value get(Value[] subscripts) {
    Value value = store.read(element(subscripts));
    return value == null ? Quotient.ZERO : value;
  }

  /** The number of elements in each dimension. */
  public ListValue sizes() {
    List<Value> list = new ArrayList<>();
    for (int size : sizes) {
      list.add(Quotient.of(size));
    }
    return new ListValue(list);
  }
}

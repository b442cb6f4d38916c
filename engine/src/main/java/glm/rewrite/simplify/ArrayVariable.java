package glm.rewrite.simplify;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array. Its elements count from 0 and start at 0; only the pages in use take up room, with a
 * table of pages that reaches as far as the last.
 */
public final class ArrayVariable implements Definition.Callable {
  private static final int PAGE_BITS = 7;
  private static final int PAGE = 1 << PAGE_BITS;

  private final String name;
  private final int[] sizes;
  private final Store store;

  /** The elements by position. */
  private @Nullable Slot[] @Nullable [] pages = {};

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
    int number = position >> PAGE_BITS;
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, number + 1 + number / 4);
    }
    @Nullable Slot[] page = pages[number];
    if (page == null) {
      page = new Slot[PAGE];
      pages[number] = page;
    }
    Slot slot = page[position & PAGE - 1];
    if (slot == null) {
      slot = new Slot();
      page[position & PAGE - 1] = slot;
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

package glm.algebra.value;

import glm.algebra.term.Value;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The items of a list, as a window on a buffer that related lists share. A list that ends where the
 * buffer's used part does can grow into the free part, so building a list item by item is linear.
 */
final class SharedItems extends AbstractList<Value> implements RandomAccess {
  private static final class Buffer {
    final Value[] items;
    int low;
    int high;

    Buffer(int capacity) {
      items = new Value[capacity];
    }
  }

  private final Buffer buffer;
  private final int from;
  private final int to;

  private SharedItems(Buffer buffer, int from, int to) {
    this.buffer = buffer;
    this.from = from;
    this.to = to;
  }

  private static SharedItems copy(List<Value> items, int room) {
    Buffer buffer = new Buffer(items.size() + 2 * room);
    System.arraycopy(items.toArray(), 0, buffer.items, room, items.size());
    buffer.low = room;
    buffer.high = room + items.size();
    return new SharedItems(buffer, buffer.low, buffer.high);
  }

  static List<Value> rest(List<Value> items) {
    SharedItems shared = items instanceof SharedItems known ? known : copy(items, 0);
    return new SharedItems(shared.buffer, shared.from + 1, shared.to);
  }

  static List<Value> joined(List<Value> front, List<Value> back) {
    int room = (front.size() + back.size()) / 2 + 2;
    if (front.size() <= back.size()) {
      SharedItems base =
          back instanceof SharedItems known
                  && known.from == known.buffer.low
                  && known.from >= front.size()
              ? known
              : copy(back, room);
      base.buffer.low -= front.size();
      System.arraycopy(front.toArray(), 0, base.buffer.items, base.buffer.low, front.size());
      return new SharedItems(base.buffer, base.buffer.low, base.to);
    }
    SharedItems base =
        front instanceof SharedItems known
                && known.to == known.buffer.high
                && known.buffer.items.length - known.to >= back.size()
            ? known
            : copy(front, room);
    System.arraycopy(back.toArray(), 0, base.buffer.items, base.to, back.size());
    base.buffer.high += back.size();
    return new SharedItems(base.buffer, base.from, base.buffer.high);
  }

  @Override
  public Value get(int index) {
    return buffer.items[from + Objects.checkIndex(index, size())];
  }

  @Override
  public int size() {
    return to - from;
  }
}

package glm.algebra.packed;

import java.util.Arrays;

/**
 * Numbers packed monomials in the order of their arrival. A box that is small for the work to be
 * done in it is indexed directly, and any other is hashed.
 */
final class Slots {
  private static final int LARGEST_DIRECT = 1 << 23;
  private static final long SCATTER = 0x9e3779b97f4a7c15L;

  private final boolean direct;

  /** Each entry holds a slot plus one. */
  private int[] table;

  /** The key in each slot. */
  long[] keys = new long[16];

  int size;

  /** For keys from 0 up to and including {@code box}, and about so many searches. */
  Slots(long box, long searches) {
    direct = box < LARGEST_DIRECT && box / 8 < searches;
    table = new int[direct ? (int) box + 1 : 4 * keys.length];
  }

  /** Finds or makes the slot of {@code shift+row[j]} for each {@code j} in a range. */
  void find(long shift, long[] row, int from, int to, int[] slots) {
    if (size + to - from > keys.length) {
      grow(size + to - from);
    }
    if (direct) {
      findDirect((int) shift, row, from, to, slots);
    } else {
      findHashed(shift, row, from, to, slots);
    }
  }

  private void findDirect(int shift, long[] row, int from, int to, int[] slots) {
    int[] entries = table;
    for (int j = from; j < to; j++) {
      int key = shift + (int) row[j];
      int entry = entries[key];
      if (entry == 0) {
        keys[size] = key;
        entry = ++size;
        entries[key] = entry;
      }
      slots[j] = entry - 1;
    }
  }

  private void findHashed(long shift, long[] row, int from, int to, int[] slots) {
    int[] entries = table;
    long[] known = keys;
    int mask = entries.length - 1;
    int unused = Long.numberOfLeadingZeros(mask);
    for (int j = from; j < to; j++) {
      long key = shift + row[j];
      int at = (int) (key * SCATTER >>> unused);
      int entry = entries[at];
      while (entry != 0 && known[entry - 1] != key) {
        at = at + 1 & mask;
        entry = entries[at];
      }
      if (entry == 0) {
        known[size] = key;
        entry = ++size;
        entries[at] = entry;
      }
      slots[j] = entry - 1;
    }
  }

  private void grow(int needed) {
    keys = Arrays.copyOf(keys, Integer.highestOneBit(needed - 1) * 2);
    if (!direct) {
      int count = size;
      table = new int[4 * keys.length];
      size = 0;
      findHashed(0, keys, 0, count, new int[count]);
    }
  }

  void clear() {
    if (direct) {
      for (int slot = 0; slot < size; slot++) {
        table[(int) keys[slot]] = 0;
      }
    } else {
      Arrays.fill(table, 0);
    }
    size = 0;
  }
}

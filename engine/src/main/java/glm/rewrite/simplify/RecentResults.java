package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The memos of an operation on a value and a variable, for the very objects met lately. */
final class RecentResults {
  private static final int PLACES = 4096;

  /** The memos are dropped together once they hold this many terms, which bounds their memory. */
  private static final long MOST_TERMS = 1_000_000;

  /** Holding results that nobody asks for again is costly, so each repeat buys room for more. */
  private static final int TERMS_FOR_A_REPEATED_ONE = 16;

  private static final long FIRST_ROOM = 30_000;

  private record Entry(Quotient value, Kernel variable, Memo<Quotient> memo) {}

  private final Tracker tracker;
  private final @Nullable Entry[] entries = new Entry[PLACES];
  private long terms;
  private long room = FIRST_ROOM;

  /** The code of the last operation at each place, kept or not. */
  private final int[] codes = new int[PLACES];

  RecentResults(Tracker tracker) {
    this.tracker = tracker;
  }

  private static int code(Quotient value, Kernel variable) {
    return System.identityHashCode(value) + variable.hashCode();
  }

  @Nullable Quotient recall(Quotient value, Kernel variable, int termsOfValue) {
    int code = code(value, variable);
    if (codes[code & PLACES - 1] != code) {
      return null;
    }
    room = Math.min(MOST_TERMS, Math.max(room, 0) + (long) TERMS_FOR_A_REPEATED_ONE * termsOfValue);
    Entry entry = entries[code & PLACES - 1];
    return entry != null && entry.value() == value && entry.variable() == variable
        ? tracker.recall(entry.memo())
        : null;
  }

  /** For a memo that has ended. */
  void keep(Quotient value, Kernel variable, Memo<Quotient> memo, int termsHeld) {
    int code = code(value, variable);
    int place = code & PLACES - 1;
    codes[place] = code;
    if (room <= 0) {
      memo.release();
      return;
    }
    room -= termsHeld;
    terms += termsHeld;
    if (terms > MOST_TERMS) {
      clear();
    }
    release(entries[place]);
    entries[place] = new Entry(value, variable, memo);
  }

  void clear() {
    for (Entry entry : entries) {
      release(entry);
    }
    Arrays.fill(entries, null);
    terms = 0;
  }

  private static void release(@Nullable Entry entry) {
    if (entry != null) {
      entry.memo().release();
    }
  }
}

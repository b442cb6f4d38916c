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

  private record Entry(Quotient value, Kernel variable, Memo<Quotient> memo) {}

  private final Tracker tracker;
  private final @Nullable Entry[] entries = new Entry[PLACES];
  private long terms;

  RecentResults(Tracker tracker) {
    this.tracker = tracker;
  }

  private static int place(Quotient value, Kernel variable) {
    return (System.identityHashCode(value) + variable.hashCode()) & PLACES - 1;
  }

  @Nullable Quotient recall(Quotient value, Kernel variable) {
    Entry entry = entries[place(value, variable)];
    return entry != null && entry.value() == value && entry.variable() == variable
        ? tracker.recall(entry.memo())
        : null;
  }

  void keep(Quotient value, Kernel variable, Memo<Quotient> memo, int termsHeld) {
    terms += termsHeld;
    if (terms > MOST_TERMS) {
      clear();
    }
    int place = place(value, variable);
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

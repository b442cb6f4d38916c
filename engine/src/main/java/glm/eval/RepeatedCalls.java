package glm.eval;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results of the calls of a procedure that is called often, or has called itself. A recurrence
 * such as {@code p(n-1)+p(n-2)} then takes linear time, and a helper in nested loops runs once for
 * each argument. They are memos, so a call with a side effect is never kept, and a result is
 * dropped when anything that it read changes. Long results last until the outermost call ends, and
 * short ones until the top-level statement does.
 */
final class RepeatedCalls {
  /** A procedure that has had this many more misses than its hits repay is no longer tried. */
  private static final int MOST_MISSES = 4000;

  /** In a recursion a hit may spare a whole tree of calls. */
  private static final int MISSES_A_NESTED_HIT = 16;

  private static final int MOST_KEPT_BETWEEN_CALLS = 50_000;
  private static final int TERMS_OF_A_SHORT_RESULT = 8;

  /**
   * The results are dropped together beyond this size, since a plain recursion holds only a few.
   */
  private static final long MOST_TERMS = 300_000;

  /** The size that is assumed of a value that has not been formed. */
  private static final int DEFERRED_TERMS = 1000;

  private final Tracker tracker;
  private @Nullable Map<List<Value>, Memo<Value>> memos;
  private long credit = MOST_MISSES;
  private long termsOfLongResults;
  private int statement;
  private boolean hasHit;

  RepeatedCalls(Tracker tracker) {
    this.tracker = tracker;
  }

  /** Whether it is worth looking for a call, whose arguments were simplified at some version. */
  boolean suit(Value[] arguments, long version) {
    for (int i = 0; i < arguments.length && credit > 0; i++) {
      if (!(arguments[i] instanceof Quotient scalar) || !isQuickToCompare(scalar)) {
        return false;
      }
    }
    return credit > 0 && tracker.unchangedSince(version);
  }

  /** Rounding is left out, since it does not show in equality. */
  private static boolean isQuickToCompare(Quotient value) {
    return !value.isRounded() && (value.isShort() || value.isShortTerm());
  }

  @Nullable Value recall(List<Value> arguments, boolean recursive) {
    Value known = memos == null ? null : tracker.recall(memos.get(arguments));
    credit += known == null ? -1 : recursive ? MISSES_A_NESTED_HIT : 1;
    hasHit |= known != null;
    return known;
  }

  /** For a memo that has ended. */
  void keep(List<Value> arguments, Memo<Value> memo, Value result, boolean outermost) {
    long terms = terms(result);
    if (outermost && terms > TERMS_OF_A_SHORT_RESULT) {
      memo.release();
      return;
    }
    if (termsOfLongResults + terms > MOST_TERMS) {
      clear();
      credit = hasHit ? credit : 0;
    }
    if (credit <= 0) {
      memo.release();
      return;
    }
    termsOfLongResults += terms > TERMS_OF_A_SHORT_RESULT ? terms : 0;
    memos = memos == null ? new HashMap<>() : memos;
    memos.put(arguments, memo);
  }

  private static long terms(Value value) {
    if (value instanceof Quotient scalar) {
      if (scalar.isShort() || scalar.deferred() != null) {
        return scalar.isShort() || scalar.approximation() != null ? 1 : DEFERRED_TERMS;
      }
      return scalar.numerator().size() + scalar.denominator().size() - 1L;
    }
    return value instanceof Compound compound
        ? TERMS_OF_A_SHORT_RESULT + 1L + compound.parts().size()
        : 1;
  }

  /** Call it before and after each outermost call, with a count of the top-level statements. */
  void tidy(int currentStatement) {
    if (termsOfLongResults > 0
        || statement != currentStatement
        || memos != null && memos.size() > MOST_KEPT_BETWEEN_CALLS) {
      clear();
    }
    statement = currentStatement;
  }

  private void clear() {
    termsOfLongResults = 0;
    if (memos != null) {
      for (Memo<Value> memo : memos.values()) {
        memo.release();
      }
      memos = null;
    }
  }
}

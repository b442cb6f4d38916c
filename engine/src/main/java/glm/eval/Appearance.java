package glm.eval;

import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.memo.Tracker;
import glm.output.print.Shaper;
import glm.output.print.Style;
import glm.rewrite.simplify.Simplifier;
import org.jspecify.annotations.Nullable;

/**
 * The printed shapes that {@code part} and its kin see. Those of the very objects met lately are
 * remembered, since a loop or recursion over parts asks for each many times.
 */
public final class Appearance {
  private static final int PLACES = 1024;

  /** Long values share a few places, which bounds the memory that they hold. */
  private static final int PLACES_FOR_LONG = 4;

  private static final int MOST_TERMS_OF_SHORT = 32;

  private record Entry(Value value, boolean factorises, long version, long changes, Form shape) {}

  private final Simplifier simplifier;
  private final Shaper shaper;
  private final @Nullable Entry[] entries = new Entry[PLACES_FOR_LONG + PLACES];

  Appearance(Simplifier simplifier, Style style) {
    this.simplifier = simplifier;
    this.shaper = new Shaper(style);
  }

  /** See {@link Shaper#shape}. */
  Form shape(Value value) {
    simplifier.readStyle();
    return shaper.shape(value);
  }

  /** See {@link Shaper#outline}. */
  public Form outline(Value value, boolean factorises) {
    long changes = simplifier.readStyle();
    Tracker tracker = simplifier.tracker();
    int place = place(value);
    Entry entry = entries[place];
    if (entry == null
        || entry.value() != value
        || entry.factorises() != factorises
        || entry.changes() != changes
        || !tracker.unflushedSince(entry.version())) {
      Form shape = shaper.outline(value, factorises);
      entry = new Entry(value, factorises, tracker.version(), changes, shape);
      entries[place] = entry;
    }
    return entry.shape();
  }

  private static int place(Value value) {
    int hash = System.identityHashCode(value);
    boolean isShort =
        value instanceof Quotient scalar
            && scalar.numerator().size() + scalar.denominator().size() <= MOST_TERMS_OF_SHORT;
    return isShort ? PLACES_FOR_LONG + hash % PLACES : hash % PLACES_FOR_LONG;
  }
}

package glm.eval;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Unwinding;
import glm.output.print.OneLine;

/** Words for the calls, rules and loops that an error unwinds through. */
final class Context {
  /** Of a deep recursion, only this many calls at each end are described. */
  private static final int CALLS_AT_EACH_END = 4;

  private static final int MOST_TERMS_SHOWN = 40;

  private Context() {}

  /** Whether to describe the call at this depth; if not, it is counted instead. */
  static boolean describes(Unwinding error, int depth) {
    if (error.context().size() < CALLS_AT_EACH_END || depth <= CALLS_AT_EACH_END) {
      return true;
    }
    error.withinAnother();
    return false;
  }

  /** A value in a few words. */
  static String brief(Value value) {
    if (size(value) <= MOST_TERMS_SHOWN) {
      return OneLine.abridged(value.form());
    }
    return value instanceof Quotient ? "an expression of " + size(value) + " terms" : value.kind();
  }

  private static long size(Value value) {
    if (value instanceof Quotient scalar) {
      return scalar.termCount();
    }
    long size = 1;
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        size += size(part);
      }
    }
    return size;
  }
}

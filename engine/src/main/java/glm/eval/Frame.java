package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.rewrite.simplify.Simplifier;
import java.util.Arrays;

/** The local variables of one call of a procedure, firing of a rule or top-level statement. */
final class Frame {
  /** The version of a scalar that still has its initial 0. */
  static final long UNASSIGNED = Long.MIN_VALUE;

  Value[] values;

  /** The version at which each value was simplified. */
  long[] versions;

  /** What the {@link Jump} under way carries. */
  Value returned = Nothing.NOTHING;

  String label = "";

  Frame(int size) {
    values = new Value[size];
    versions = new long[size];
  }

  /** Makes room for code that was compiled after this frame was made. */
  void ensure(int size) {
    if (size > values.length) {
      values = Arrays.copyOf(values, size);
      versions = Arrays.copyOf(versions, size);
    }
  }

  void set(int slot, Value value, long version) {
    values[slot] = value;
    versions[slot] = version;
  }

  /** A variable's value as it simplifies now. */
  Value get(int slot, Simplifier simplifier) {
    Value value = values[slot];
    if (value instanceof Quotient scalar
        && (scalar.isKnownInt()
            || scalar.approximation() != null
            || scalar.deferred() == null && scalar.isInteger())) {
      return value;
    }
    long version = simplifier.tracker().version();
    Value now = simplifier.current(value, versions[slot]);
    if (now == value) {
      versions[slot] = version;
    }
    return now;
  }
}

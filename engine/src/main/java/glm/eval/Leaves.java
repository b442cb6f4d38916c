package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.rewrite.simplify.Simplifier;
import glm.rewrite.simplify.Slot;
import glm.syntax.Place;

/** The nodes with no operands. */
final class Leaves {
  private Leaves() {}

  static final class Constant extends Node {
    private final Value value;

    Constant(Interpreter engine, Place place, Value value) {
      super(engine, place);
      this.value = value;
    }

    @Override
    int scalarCalls(Frame frame) {
      return noCallsIfScalar(value);
    }

    @Override
    Value evaluate(Frame frame) {
      return engine.residue(value);
    }

    @Override
    Value operand(Frame frame) {
      return value;
    }
  }

  /** A numeral such as {@code 2.0}, which is an integer unless numbers are rounded. */
  static final class WholeDecimal extends Node {
    private final Quotient exact;
    private final Quotient rounded;

    WholeDecimal(Interpreter engine, Place place, Quotient value) {
      super(engine, place);
      this.exact = value;
      this.rounded = value.asRounded();
    }

    @Override
    int scalarCalls(Frame frame) {
      return 0;
    }

    @Override
    Value evaluate(Frame frame) {
      return engine.simplifier().numbers().isRounded() ? rounded : exact;
    }
  }

  static final class Local extends Node {
    private final int slot;

    Local(Interpreter engine, Place place, int slot) {
      super(engine, place);
      this.slot = slot;
    }

    @Override
    int scalarCalls(Frame frame) {
      return noCallsIfScalar(frame.values[slot]);
    }

    @Override
    Value evaluate(Frame frame) {
      Value value = frame.values[slot];
      return value instanceof Quotient scalar && scalar.isKnownInt() ? value : current(frame);
    }

    @Override
    Value operand(Frame frame) {
      Value value = frame.values[slot];
      return value instanceof Quotient scalar && scalar.isKnownInt() ? value : current(frame);
    }

    private Value current(Frame frame) {
      try {
        return frame.get(slot, engine.simplifier());
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }
  }

  static final class Global extends Node {
    private final Kernel name;
    private final Slot stored;
    private final boolean workspace;

    Global(Interpreter engine, Place place, Kernel name) {
      super(engine, place);
      this.name = name;
      this.stored = engine.simplifier().store().slotOf(name);
      this.workspace = name.name().equals("ws");
    }

    @Override
    int scalarCalls(Frame frame) {
      return workspace ? MAYBE_NOT_SCALAR : noCallsIfScalar(stored.assigned());
    }

    @Override
    Value evaluate(Frame frame) {
      return engine.residue(operand(frame));
    }

    @Override
    Value operand(Frame frame) {
      Simplifier simplifier = engine.simplifier();
      try {
        if (stored.assigned() instanceof Quotient number
            && (number.isKnownInt() || number.approximation() != null)) {
          // No rule, switch or assignment can change such a number.
          simplifier.tracker().read(stored);
          return number;
        }
        return workspace && stored.isEmpty()
            ? engine.workspace(0)
            : simplifier.values().finished(name, stored);
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }
  }

  /** The {@code e} of {@code e^x}. */
  static final class NaturalBase extends Node {
    private final Kernel e;

    NaturalBase(Interpreter engine, Place place) {
      super(engine, place);
      this.e = engine.simplifier().kernels().name("e");
    }

    @Override
    Value evaluate(Frame frame) {
      Simplifier simplifier = engine.simplifier();
      return simplifier.numbers().isRounded() ? e.value() : simplifier.values().finished(e);
    }
  }

  /** Code that makes no sense where it stands. It is an error only if it runs. */
  static final class Failure extends Node {
    private final String cause;

    Failure(Interpreter engine, Place place, String cause) {
      super(engine, place);
      this.cause = cause;
    }

    @Override
    Value evaluate(Frame frame) {
      throw new GlmError(place, cause);
    }
  }
}

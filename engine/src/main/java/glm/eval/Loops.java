package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Place;
import org.jspecify.annotations.Nullable;

/** The nodes of loops. */
final class Loops {
  private Loops() {}

  /** The variable and the body of a {@code for} loop, and what is done with the body's values. */
  record Body(String variable, int slot, Expr.Action action, Node node) {}

  /** A loop's body, during which the global of the variable's name has the variable's value. */
  static final class Sharing extends Node {
    private final Kernel name;
    private final int slot;
    private final Node body;

    Sharing(Interpreter engine, String variable, int slot, Node body) {
      super(engine, body.place);
      this.name = engine.simplifier().kernels().name(variable);
      this.slot = slot;
      this.body = body;
    }

    @Override
    Value evaluate(Frame frame) {
      Value outer = engine.simplifier().store().slotOf(name).assigned();
      engine.assign(name, frame.values[slot]);
      try {
        return body.evaluate(frame);
      } finally {
        if (outer == null) {
          engine.simplifier().store().clear(name);
        } else {
          engine.assign(name.name(), outer);
        }
      }
    }
  }

  private abstract static class Counted extends Node {
    final Body body;

    Counted(Interpreter engine, Place place, Body body) {
      super(engine, place);
      this.body = body;
    }

    /** Runs the body once. Gives a jump that leaves the loop, or null. */
    final @Nullable Value pass(Frame frame, Gathering gathering) {
      Value at = frame.values[body.slot()];
      Whereabouts whereabouts = engine.whereabouts();
      try {
        engine.checkLimits();
        whereabouts.loopPassBegins(body.variable(), at);
        return gathering.take(body.node(), frame);
      } catch (Unwinding error) {
        if (Context.describes(error, engine.simplifier().limits().depth())) {
          error.within("with " + body.variable() + " = " + Context.brief(at));
        }
        throw error.at(place);
      } finally {
        whereabouts.loopPassEnds();
      }
    }
  }

  /** The bound and the step are read on every pass, and the body may change the variable. */
  static final class For extends Counted {
    private final Node from;
    private final Node step;
    private final Node to;

    For(Interpreter engine, Place place, Node from, Node step, Node to, Body body) {
      super(engine, place, body);
      this.from = from;
      this.step = step;
      this.to = to;
    }

    @Override
    Value evaluate(Frame frame) {
      Simplifier simplifier = engine.simplifier();
      Gathering gathering = new Gathering(engine, body.action(), place);
      Quotient at = scalar(from.count(frame), from);
      while (true) {
        frame.set(body.slot(), at, simplifier.tracker().version());
        Quotient stride = stride(frame);
        if (isPast(at, scalar(to.count(frame), to), stride)) {
          return gathering.total();
        }
        Value jump = pass(frame, gathering);
        if (jump != null) {
          return jump;
        }
        Quotient last = scalar(frame.get(body.slot(), simplifier), this);
        if (stride.isKnownInt() && engine.operations().isPlainInt(last)) {
          at = Quotient.of(last.top() + stride.top());
        } else {
          at =
              engine.isModular()
                  ? simplifier.arithmetic().add(last, stride)
                  : simplifier.add(last, stride);
        }
      }
    }

    private Quotient stride(Frame frame) {
      Quotient stride = scalar(step.count(frame), step);
      if (stride != Quotient.ONE && (!stride.isNumber() || stride.isZero())) {
        throw new GlmError(
            step.place,
            "the step of a loop must be a number other than 0, not " + Context.brief(stride));
      }
      return stride;
    }

    private boolean isPast(Quotient at, Quotient end, Quotient stride) {
      if (at.isKnownInt() && end.isKnownInt()) {
        return stride == Quotient.ONE || stride.signum() > 0
            ? at.top() > end.top()
            : at.top() < end.top();
      }
      Quotient difference = engine.simplifier().subtract(at, end);
      if (!difference.isNumber()) {
        throw new GlmError(
            end.isNumber() ? from.place : to.place,
            "a loop cannot count from "
                + Context.brief(at)
                + " to "
                + Context.brief(end)
                + ": its bounds must be numbers");
      }
      return difference.signum() == stride.signum();
    }

    private static Quotient scalar(Value value, Node source) {
      if (value instanceof Quotient scalar) {
        return scalar;
      }
      throw new GlmError(source.place, "a loop counts with numbers, not with " + value.kind());
    }
  }

  static final class ForEach extends Counted {
    private final Node list;
    private final boolean tails;

    ForEach(Interpreter engine, Place place, Node list, boolean tails, Body body) {
      super(engine, place, body);
      this.list = list;
      this.tails = tails;
    }

    @Override
    Value evaluate(Frame frame) {
      long version = engine.simplifier().tracker().version();
      Value value = list.evaluate(frame);
      if (!(value instanceof ListValue items)) {
        throw new GlmError(
            list.place, "for each needs a list, but this is " + Context.brief(value));
      }
      Gathering gathering = new Gathering(engine, body.action(), place);
      ListValue rest = items;
      for (int i = 0, count = items.size(); i < count; i++) {
        rest = tails && i > 0 ? rest.rest() : rest;
        frame.set(body.slot(), tails ? rest : items.get(i), version);
        Value jump = pass(frame, gathering);
        if (jump != null) {
          return jump;
        }
      }
      return gathering.total();
    }
  }

  /** {@code while}, or {@code repeat} with its condition negated. */
  static final class While extends Node {
    private final Node condition;
    private final Node body;
    private final boolean testsFirst;

    While(Interpreter engine, Place place, Node condition, Node body, boolean testsFirst) {
      super(engine, place);
      this.condition = condition;
      this.body = body;
      this.testsFirst = testsFirst;
    }

    @Override
    Value evaluate(Frame frame) {
      for (boolean again = !testsFirst || condition.test(frame);
          again;
          again = condition.test(frame)) {
        engine.checkLimits();
        Value value = body.run(frame);
        if (value instanceof Jump) {
          return value;
        }
      }
      return Nothing.NOTHING;
    }
  }
}

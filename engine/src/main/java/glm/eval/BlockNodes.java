package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.syntax.Place;
import java.util.Map;

/** The nodes that choose or sequence statements. A {@link Jump} passes out through them. */
final class BlockNodes {
  private BlockNodes() {}

  static final class If extends Node {
    private final Node condition;
    private final Node then;
    private final Node otherwise;

    If(Interpreter engine, Place place, Node condition, Node then, Node otherwise) {
      super(engine, place);
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    Value evaluate(Frame frame) {
      return (condition.test(frame) ? then : otherwise).evaluate(frame);
    }

    @Override
    Value operand(Frame frame) {
      return (condition.test(frame) ? then : otherwise).evaluate(frame);
    }

    @Override
    boolean test(Frame frame) {
      return (condition.test(frame) ? then : otherwise).test(frame);
    }
  }

  static final class Group extends Node {
    private final Node[] statements;

    Group(Interpreter engine, Place place, Node[] statements) {
      super(engine, place);
      this.statements = statements;
    }

    @Override
    Value evaluate(Frame frame) {
      Value value = Nothing.NOTHING;
      for (int i = 0; i < statements.length && !(value instanceof Jump); i++) {
        value = statements[i].run(frame);
      }
      return value;
    }
  }

  static final class Block extends Node {
    private final int[] locals;
    private final Node[] statements;
    private final Map<String, Integer> labels;
    private final boolean passesJumps;

    /** With {@code passesJumps}, a label that is not here is looked for in an outer block. */
    Block(
        Interpreter engine,
        Place place,
        int[] locals,
        Node[] statements,
        Map<String, Integer> labels,
        boolean passesJumps) {
      super(engine, place);
      this.locals = locals;
      this.statements = statements;
      this.labels = labels;
      this.passesJumps = passesJumps;
    }

    @Override
    Value evaluate(Frame frame) {
      for (int slot : locals) {
        frame.set(slot, Quotient.ZERO, Frame.UNASSIGNED);
      }
      int next = 0;
      while (next < statements.length) {
        Node statement = statements[next++];
        Value value = statement.run(frame);
        if (value == Jump.RETURN) {
          return frame.returned;
        }
        if (value == Jump.GO_TO) {
          Integer target = labels.get(frame.label);
          if (target == null && passesJumps) {
            return value;
          }
          if (target == null) {
            throw noLabel(statement.place, frame);
          }
          engine.checkLimits();
          next = target;
        }
      }
      return Nothing.NOTHING;
    }
  }

  static GlmError noLabel(Place place, Frame frame) {
    return new GlmError(place, "there is no label " + frame.label + " to go to");
  }

  static final class Return extends Node {
    private final Node value;

    Return(Interpreter engine, Place place, Node value) {
      super(engine, place);
      this.value = value;
    }

    @Override
    Value evaluate(Frame frame) {
      frame.returned = value.evaluate(frame);
      return Jump.RETURN;
    }
  }

  static final class GoTo extends Node {
    private final String label;

    GoTo(Interpreter engine, Place place, String label) {
      super(engine, place);
      this.label = label;
    }

    @Override
    Value evaluate(Frame frame) {
      frame.label = label;
      return Jump.GO_TO;
    }
  }
}

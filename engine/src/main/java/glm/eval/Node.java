package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.output.print.Item;
import glm.rewrite.simplify.Operations;
import glm.syntax.Place;
import org.jspecify.annotations.Nullable;

/** A compiled expression or statement. */
abstract class Node {
  static final int MAYBE_NOT_SCALAR = -1;

  final Interpreter engine;
  final Place place;

  Node(Interpreter engine, Place place) {
    this.engine = engine;
    this.place = place;
  }

  /** The simplified value. */
  abstract Value evaluate(Frame frame);

  /** The value as an operand: power and product rules wait until the whole is formed. */
  Value operand(Frame frame) {
    return evaluate(frame);
  }

  /**
   * How many operators, array elements and recursive calls this evaluates, if its value is surely a
   * scalar; otherwise {@link #MAYBE_NOT_SCALAR}.
   */
  int scalarCalls(Frame frame) {
    return MAYBE_NOT_SCALAR;
  }

  /** The value as a condition. */
  boolean test(Frame frame) {
    return isTrue(evaluate(frame));
  }

  /** The value as it is printed, which for an assignment includes the target. */
  Item item(Frame frame) {
    return Item.of(evaluate(frame));
  }

  /** The value as it is stored or passed on, where no value counts as 0. */
  final Value argument(Frame frame) {
    Value value = evaluate(frame);
    return value == Nothing.NOTHING ? Quotient.ZERO : value;
  }

  /**
   * As {@link #argument}, where an integer counts and so is not reduced under {@code on modular}.
   */
  final Value count(Frame frame) {
    return engine.isModular() ? unreduced(frame) : argument(frame);
  }

  private Value unreduced(Frame frame) {
    Value raw = operand(frame);
    return raw instanceof Quotient scalar && scalar.isNumber()
        ? raw
        : engine.operations().finish(Operations.scalarOr(raw));
  }

  /** Runs this node as one statement of a block, group or loop. */
  final Value run(Frame frame) {
    engine.beginStatement(place);
    return evaluate(frame);
  }

  static int scalarCalls(Frame frame, Node... nodes) {
    int total = 0;
    for (Node node : nodes) {
      int calls = node.scalarCalls(frame);
      if (calls == MAYBE_NOT_SCALAR) {
        return calls;
      }
      total += calls;
    }
    return total;
  }

  static int noCallsIfScalar(@Nullable Value value) {
    return value == null || value instanceof Quotient ? 0 : MAYBE_NOT_SCALAR;
  }

  static boolean isTrue(Value value) {
    return value instanceof Quotient scalar ? !scalar.isZero() : value != Nothing.NOTHING;
  }
}

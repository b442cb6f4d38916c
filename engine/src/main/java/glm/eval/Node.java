package glm.eval;

import glm.print.Item;
import glm.syntax.Place;
import glm.term.Quotient;
import glm.term.Value;
import glm.value.Nothing;

/** A compiled expression or statement. */
abstract class Node {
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

  /** Runs this node as one statement of a block, group or loop. */
  final Value run(Frame frame) {
    engine.beginStatement(place);
    return evaluate(frame);
  }

  static boolean isTrue(Value value) {
    return value instanceof Quotient scalar ? !scalar.isZero() : value != Nothing.NOTHING;
  }
}

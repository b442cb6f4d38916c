package glm.eval;

import glm.algebra.polynomial.ShortNumbers;
import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.switches.Switch;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of relations and logic. As values, conditions are 1 and 0, and {@code =} is an
 * equation.
 */
final class ConditionNodes {
  private ConditionNodes() {}

  private abstract static class Condition extends Node {
    Condition(Interpreter engine, Place place) {
      super(engine, place);
    }

    @Override
    Value evaluate(Frame frame) {
      return test(frame) ? Quotient.ONE : Quotient.ZERO;
    }
  }

  static final class Not extends Condition {
    private final Node operand;

    Not(Interpreter engine, Place place, Node operand) {
      super(engine, place);
      this.operand = operand;
    }

    @Override
    boolean test(Frame frame) {
      return !operand.test(frame);
    }
  }

  static final class Logic extends Condition {
    private final boolean needsBoth;
    private final Node left;
    private final Node right;

    Logic(Interpreter engine, Place place, boolean needsBoth, Node left, Node right) {
      super(engine, place);
      this.needsBoth = needsBoth;
      this.left = left;
      this.right = right;
    }

    @Override
    boolean test(Frame frame) {
      return left.test(frame) == needsBoth ? right.test(frame) : !needsBoth;
    }
  }

  static final class Relation extends Condition {
    private final Expr.Binary written;

    /** Whether this holds of a number below, at and above another; null if it is no comparison. */
    private final boolean @Nullable [] bySign;

    private final Node left;
    private final Node right;

    Relation(Interpreter engine, Expr.Binary written, Node left, Node right) {
      super(engine, written.place());
      this.written = written;
      this.left = left;
      this.right = right;
      this.bySign =
          switch (written.operator()) {
            case EQUAL, EQ -> new boolean[] {false, true, false};
            case NOT_EQUAL -> new boolean[] {true, false, true};
            case GREATER -> new boolean[] {false, false, true};
            case GREATER_OR_EQUAL -> new boolean[] {false, true, true};
            case LESS -> new boolean[] {true, false, false};
            case LESS_OR_EQUAL -> new boolean[] {true, true, false};
            default -> null;
          };
    }

    @Override
    Value evaluate(Frame frame) {
      if (written.operator() != Infix.EQUAL) {
        return super.evaluate(frame);
      }
      Simplifier simplifier = engine.simplifier();
      if (!simplifier.isOn(Switch.EVALLHSEQP)
          && left instanceof Leaves.Global
          && written.left() instanceof Expr.Name name) {
        return new Equation(simplifier.kernels().name(name.text()).value(), right.argument(frame));
      }
      Value side = left.argument(frame);
      if (side instanceof Quotient scalar && scalar.isZero()) {
        LostDependence.check(left, frame);
      }
      return new Equation(side, right.argument(frame), true);
    }

    @Override
    boolean test(Frame frame) {
      boolean modular = engine.isModular();
      boolean counts = modular && isOrdering();
      Value a = counts ? left.count(frame) : left.evaluate(frame);
      Value b = counts ? right.count(frame) : right.evaluate(frame);
      if (bySign != null
          && !modular
          && a instanceof Quotient x
          && b instanceof Quotient y
          && x.isKnownInt()
          && y.isKnownInt()) {
        return bySign[x.top() < y.top() ? 0 : x.top() == y.top() ? 1 : 2];
      }
      try {
        return relates(a, b);
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }

    private boolean relates(Value a, Value b) {
      if (bySign == null) {
        return written.operator() == Infix.FREEOF ? isFree(a, b) : isMember(a, b);
      }
      return isOrdering()
          ? bySign[compare(a, b) + 1]
          : engine.operations().equal(engine.residue(a), engine.residue(b)) == bySign[1];
    }

    private boolean isOrdering() {
      return bySign != null && bySign[0] != bySign[2];
    }

    private int compare(Value a, Value b) {
      if (a instanceof Quotient x && b instanceof Quotient y && x.isShort() && y.isShort()) {
        return ShortNumbers.compare(x, y);
      }
      if ((a instanceof Quotient || a == Nothing.NOTHING)
          && (b instanceof Quotient || b == Nothing.NOTHING)) {
        Value raw = engine.operations().add(a, engine.operations().negate(b));
        Quotient difference =
            raw instanceof Quotient number && number.isNumber()
                ? number
                : (Quotient) engine.operations().expanded(engine.operations().finish(raw));
        if (!difference.isNumber() && Kernels.isConstant(difference)) {
          difference = engine.simplifier().call("sign", difference);
        }
        if (difference.isNumber()) {
          return difference.signum();
        }
      }
      String relation =
          Context.brief(a) + " " + written.operator().spelling() + " " + Context.brief(b);
      throw new GlmError("cannot tell whether " + relation + ": the difference is not a number");
    }

    private boolean isFree(Value value, Value of) {
      if (of instanceof ListValue list) {
        for (Value item : list.parts()) {
          if (!isFree(value, item)) {
            return false;
          }
        }
        return true;
      }
      Kernel kernel = of instanceof Quotient scalar ? scalar.asKernel() : null;
      if (kernel == null) {
        return !holds(value.form(), of.form());
      }
      return !engine.simplifier().dependsOn(value, kernel) && !holdsHead(value, kernel.name());
    }

    /** Heads such as {@code sqrt} or {@code plus} show only in the printed shape. */
    private boolean holdsHead(Value value, String name) {
      return switch (name) {
        case "sqrt", "plus", "minus", "times", "quotient", "expt", "list" ->
            (value instanceof Quotient || value instanceof Compound)
                && holdsHead(engine.appearance().shape(value), name);
        default -> false;
      };
    }

    private static boolean holdsHead(Form form, String head) {
      if (form instanceof Form.Node node) {
        for (Form argument : node.arguments()) {
          if (holdsHead(argument, head)) {
            return true;
          }
        }
        return node.head().equals(head);
      }
      return false;
    }

    private static boolean holds(Form whole, Form part) {
      if (whole instanceof Form.Node node) {
        for (Form argument : node.arguments()) {
          if (holds(argument, part)) {
            return true;
          }
        }
      }
      return KernelOrder.compareForms(whole, part) == 0;
    }

    private boolean isMember(Value item, Value list) {
      if (!(list instanceof ListValue items)) {
        throw new GlmError(
            "the right side of member must be a list, but it is " + Context.brief(list));
      }
      for (Value each : items.parts()) {
        if (engine.operations().equal(item, each)) {
          return true;
        }
      }
      return false;
    }
  }
}

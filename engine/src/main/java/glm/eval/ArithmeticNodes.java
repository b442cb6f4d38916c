package glm.eval;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.memo.Tracker;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Operations;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.util.Arrays;

/** The nodes of arithmetic, and those that build lists. */
final class ArithmeticNodes {
  private ArithmeticNodes() {}

  /** A node whose value is its operand form, finished. */
  private abstract static class Formula extends Node {
    final Operations operations;

    Formula(Interpreter engine, Place place) {
      super(engine, place);
      this.operations = engine.operations();
    }

    @Override
    Value evaluate(Frame frame) {
      Value raw = operand(frame);
      try {
        return operations.finish(raw);
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }
  }

  static final class Sum extends Formula {
    private final Node[] terms;
    private final Tracker tracker;

    /**
     * As in Reduce, a scalar term in a factor such as {@code (1+m)*v} is a multiple of the
     * identity.
     */
    private boolean isFactor;

    Sum(Interpreter engine, Place place, Node[] terms) {
      super(engine, place);
      this.terms = terms;
      this.tracker = engine.simplifier().tracker();
    }

    @Override
    int scalarCalls(Frame frame) {
      return scalarCalls(frame, terms);
    }

    @Override
    Value evaluate(Frame frame) {
      return sum(frame, true);
    }

    @Override
    Value operand(Frame frame) {
      return sum(frame, false);
    }

    /** Ints are added as they come, which is all the work in most loops. */
    private Value sum(Frame frame, boolean finishes) {
      try {
        long version = tracker.version();
        long ints = 0;
        for (int i = 0; i < terms.length; i++) {
          Negation minus = terms[i] instanceof Negation negation ? negation : null;
          Value term = (minus == null ? terms[i] : minus.operand).operand(frame);
          if (!(term instanceof Quotient scalar && operations.isPlainInt(scalar))) {
            Value signed = minus == null ? term : minus.negated(term);
            return sumFrom(frame, Quotient.of(ints), i, signed, finishes, version);
          }
          ints += minus == null ? scalar.top() : -scalar.top();
        }
        return Quotient.of(ints);
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }

    /** Goes on from the sum of the terms before one. Other numbers too are added as they come. */
    private Value sumFrom(
        Frame frame, Quotient before, int first, Value firstTerm, boolean finishes, long version) {
      Quotient numbers = before;
      Value term = firstTerm;
      int index = first;
      while (term instanceof Quotient number && number.isKnownNumber() && numbers.isKnownNumber()) {
        numbers = index == 0 ? number : engine.simplifier().numbers().add(numbers, number);
        if (++index == terms.length) {
          return finishes ? operations.finish(numbers) : numbers;
        }
        term = terms[index].operand(frame);
      }
      int skipped = Math.max(0, index - 1);
      Value[] values = new Value[terms.length - skipped];
      values[0] = numbers;
      values[index - skipped] = term;
      for (int i = index + 1; i < terms.length; i++) {
        values[i - skipped] = terms[i].operand(frame);
      }
      return total(isFactor ? operations.sums().withIdentities(values) : values, finishes, version);
    }

    private Value total(Value[] values, boolean finishes, long version) {
      if (!finishes) {
        return operations.sums().sum(values);
      }
      return !(terms[0] instanceof Formula) && tracker.unchangedSince(version)
          ? operations.sums().addToFinished(values)
          : operations.finish(operations.sums().sum(values));
    }
  }

  static final class Negation extends Formula {
    private final Node operand;

    Negation(Interpreter engine, Place place, Node operand) {
      super(engine, place);
      this.operand = operand;
    }

    @Override
    int scalarCalls(Frame frame) {
      return operand.scalarCalls(frame);
    }

    @Override
    Value operand(Frame frame) {
      return negated(operand.operand(frame));
    }

    Value negated(Value value) {
      try {
        return operations.negate(value);
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }
  }

  /** A product, a quotient or a power. */
  static final class Binary extends Formula {
    private final Expr.Binary written;
    private final Node left;
    private final Node right;

    Binary(Interpreter engine, Expr.Binary written, Node left, Node right) {
      super(engine, written.place());
      this.written = written;
      this.left = left;
      this.right = right;
      if (written.operator() == Infix.TIMES) {
        markFactor(left);
        markFactor(right);
      }
    }

    private static void markFactor(Node side) {
      if (side instanceof Sum sum) {
        sum.isFactor = true;
      }
    }

    @Override
    int scalarCalls(Frame frame) {
      return scalarCalls(frame, left, right);
    }

    @Override
    Value operand(Frame frame) {

      Infix operator = written.operator();
      Value a = left.operand(frame);
      // As in Reduce a product stops at a factor 0, which ends recurrences like n*f(n-1).
      if (operator == Infix.TIMES && a == Quotient.ZERO && maySkipRight(frame)) {
        return a;
      }
      Value b = operator == Infix.POWER ? right.count(frame) : right.operand(frame);
      try {
        if (operator == Infix.TIMES) {
          return operations.multiply(a, b);
        }
        if (operator == Infix.POWER) {
          return operations.power(a, b);
        }
        if (b instanceof Quotient divisor && divisor.isZero()) {
          throw divisionByZero();
        }
        return operations.divide(a, b);
      } catch (Unwinding error) {
        if (a instanceof Matrix || b instanceof Matrix) {
          error.within("in " + OneLine.abridged(Quoting.of(written)));
        }
        throw error.at(place);
      }
    }

    /** Whether the right factor is a scalar that could be costly, or endless, to evaluate. */
    private boolean maySkipRight(Frame frame) {
      boolean power = right instanceof Binary inner && inner.written.operator() == Infix.POWER;
      return right.scalarCalls(frame) > (power ? MAYBE_NOT_SCALAR : 0);
    }

    private GlmError divisionByZero() {
      String divisor = OneLine.abridged(Quoting.of(written.right()));
      return new GlmError(
          divisor.equals("0") ? "division by zero" : "division by zero: " + divisor + " is 0");
    }
  }

  static final class ListOf extends Node {
    private final Node[] items;

    ListOf(Interpreter engine, Place place, Node[] items) {
      super(engine, place);
      this.items = items;
    }

    @Override
    Value evaluate(Frame frame) {
      return new ListValue(Arrays.asList(arguments(items, frame)));
    }
  }

  static final class Cons extends Node {
    private final Node item;
    private final Node list;

    Cons(Interpreter engine, Place place, Node item, Node list) {
      super(engine, place);
      this.item = item;
      this.list = list;
    }

    @Override
    Value evaluate(Frame frame) {
      Value first = item.argument(frame);
      Value rest = list.evaluate(frame);
      if (rest instanceof ListValue others) {
        return ListValue.of(first).followedBy(others);
      }
      throw new GlmError(
          place, "the right side of . must be a list, but it is " + Context.brief(rest));
    }
  }

  static Value[] arguments(Node[] nodes, Frame frame) {
    Value[] values = new Value[nodes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = nodes[i].argument(frame);
    }
    return values;
  }
}

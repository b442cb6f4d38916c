package glm.eval;

import glm.algebra.polynomial.OrderedSum;
import glm.algebra.polynomial.Sum;
import glm.algebra.polynomial.TermProduct;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Operations;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of one run of a {@code for} loop, as it builds up. */
final class Gathering {
  private final Simplifier simplifier;
  private final Operations operations;
  private final Expr.Action action;
  private final Place place;
  private final long version;
  private final List<Value> items;
  private @Nullable Sum poured;
  private @Nullable OrderedSum ordered;
  private @Nullable TermProduct waitingFactors;
  private Value total;
  private @Nullable Polynomial denominator;
  private boolean oneDenominator = true;

  Gathering(Interpreter engine, Expr.Action action, Place place) {
    this.simplifier = engine.simplifier();
    this.operations = engine.operations();
    this.action = action;
    this.items =
        action == Expr.Action.COLLECT || action == Expr.Action.JOIN ? new ArrayList<>() : List.of();
    this.place = place;
    this.version = simplifier.tracker().version();
    this.total = action == Expr.Action.PRODUCT ? Quotient.ONE : Quotient.ZERO;
  }

  /** Runs the body and takes in its value. Gives a jump that leaves the loop, or null. */
  @Nullable Value take(Node body, Frame frame) {
    if (action == Expr.Action.DO) {
      Value value = body.run(frame);
      return value instanceof Jump ? value : null;
    }
    simplifier.values().nextStatement();
    switch (action) {
      case SUM -> add(body.operand(frame));
      case PRODUCT -> multiply(body.evaluate(frame));
      case COLLECT -> items.add(body.argument(frame));
      default -> join(body.evaluate(frame), body.place);
    }
    return null;
  }

  private void multiply(Value factor) {
    if (factor instanceof Quotient term && operations.mayWait(term)) {
      waitingFactors =
          waitingFactors == null ? new TermProduct(simplifier.arithmetic()) : waitingFactors;
      waitingFactors.multiplyBy(term);
    } else {
      total = operations.finish(operations.multiply(factor, soFar()));
    }
  }

  /** Rules act term by term, so over numeric denominators they can wait for the total. */
  private void add(Value raw) {
    if (poured == null
        && ordered == null
        && raw instanceof Quotient next
        && total instanceof Quotient before
        && operations.isPlainInt(next)
        && operations.isPlainInt(before)) {
      oneDenominator &= denominator == null || denominator.isOne();
      denominator = Polynomial.ONE;
      total = Quotient.of(before.top() + next.top());
      return;
    }
    boolean waits = raw instanceof Quotient scalar && scalar.hasNumericDenominator();
    Value term = waits ? raw : operations.finish(raw);
    // Asking for a numeric denominator would form a product that can go straight into the sum.
    Polynomial below =
        waits ? Polynomial.ONE : term instanceof Quotient scalar ? scalar.denominator() : null;
    oneDenominator &= below != null && (denominator == null || below.equals(denominator));
    denominator = below;
    if (ordered != null) {
      addInOrder(operations.finish(term));
    } else if (term instanceof Quotient scalar && pours(scalar)) {
      poured = poured == null ? new Sum(simplifier.arithmetic()) : poured;
      poured.add(scalar);
    } else {
      addInOrder(operations.finish(term));
    }
  }

  private void addInOrder(Value term) {
    if (term instanceof Quotient fraction && operations.sums().addsPlainly(fraction)) {
      if (ordered == null
          && soFar() instanceof Quotient before
          && operations.sums().addsPlainly(before)) {
        ordered = new OrderedSum(simplifier.arithmetic());
        ordered.add(before);
      }
      if (ordered != null) {
        ordered.add(fraction);
        return;
      }
    }
    total = operations.finish(operations.add(soFar(), term));
  }

  /** Without full gcds, the order of addition decides what cancels. */
  private boolean pours(Quotient term) {
    boolean simple =
        term.hasOneTermBelow() && total instanceof Quotient sum && sum.hasOneTermBelow();
    return simplifier.isOn(Switch.EXP)
        && (!simplifier.numbers().isRounded() || !term.isRounded() && term.isPolynomial())
        && (simple
            || oneDenominator
            || simplifier.isOn(Switch.GCD)
            || simplifier.isOn(Switch.EZGCD));
  }

  private Value soFar() {
    if (waitingFactors != null) {
      total = operations.finish(operations.multiply(total, waitingFactors.total()));
      waitingFactors = null;
    }
    if (ordered != null) {
      total = operations.finish(ordered.total());
      ordered = null;
    }
    if (poured != null) {
      Value sum = operations.finish(poured.total());
      poured = null;
      total = total == Quotient.ZERO ? sum : operations.finish(operations.add(total, sum));
    }
    return total;
  }

  private void join(Value value, Place source) {
    if (value instanceof ListValue list) {
      items.addAll(list.parts());
    } else if (value != Nothing.NOTHING) {
      throw new GlmError(source, "join needs lists, but this is " + Context.brief(value));
    }
  }

  Value total() {
    try {
      return switch (action) {
        case DO -> Nothing.NOTHING;
        case SUM, PRODUCT -> simplifier.current(soFar(), version);
        case COLLECT, JOIN -> simplifier.current(new ListValue(items), version);
      };
    } catch (Unwinding error) {
      throw error.at(place);
    }
  }
}

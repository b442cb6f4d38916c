package glm.eval;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.memo.Tracker;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.Definition;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A written rule. Evaluating it copies the local variables that it mentions and gives a {@link
 * RuleValue}; its condition and right side run later, in a frame of their own.
 */
final class RuleNode extends Node {
  private final Expr left;
  private final Expr right;
  private final @Nullable Expr condition;
  private final List<String> variables;
  private final List<String> marked;
  private final Scope outer;
  private final Scope inner;
  private final Node compiledRight;
  private final @Nullable Node compiledCondition;

  /** {@code quantifier} is the {@code for all} that the rule stands in, if any. */
  RuleNode(
      Interpreter engine,
      Expr left,
      Expr guardedRight,
      Expr.@Nullable ForAll quantifier,
      Scope outer) {
    super(engine, left.place());
    this.left = left;
    this.outer = outer;
    Expr guard = quantifier == null ? null : quantifier.condition();
    Expr body = guardedRight;
    while (body instanceof Expr.Binary when && when.operator() == Infix.WHEN) {
      guard = both(when.right(), guard);
      body = when.left();
    }
    right = body;
    condition = guard;
    variables = Tildes.in(left);
    marked = List.copyOf(variables);
    for (String variable : quantifier == null ? List.<String>of() : quantifier.variables()) {
      if (!variables.contains(variable)) {
        variables.add(variable);
      }
    }
    Scope scope = Scope.ofNewFrame(outer);
    for (String variable : variables) {
      scope = scope.withPatternVariable(variable);
    }
    inner = scope;
    // Compiling the left side makes any enclosing rule copy the locals that it mentions.
    engine.compiler().value(left, inner);
    compiledRight = engine.compiler().value(right, inner);
    compiledCondition = guard == null ? null : engine.compiler().value(guard, inner);
  }

  private static Expr both(Expr first, @Nullable Expr second) {
    if (first instanceof Expr.Binary when && when.operator() == Infix.WHEN) {
      return both(when.left(), both(when.right(), second));
    }
    return second == null ? first : new Expr.Binary(first.place(), Infix.AND, first, second);
  }

  @Override
  Value evaluate(Frame frame) {
    if (isDisabled(frame)) {
      return ListValue.EMPTY;
    }
    List<Scope.Capture> captures = inner.captures();
    Value[] captured = new Value[captures.size()];
    for (int i = 0; i < captured.length; i++) {
      captured[i] = frame.get(captures.get(i).from(), engine.simplifier());
    }
    try {
      return new Written(new LeftQuoting(captured, frame).form(left), captured);
    } catch (Unwinding error) {
      throw error.at(place);
    }
  }

  /** Reduce puts a local's value even under a tilde, where only a name still makes a variable. */
  private boolean isDisabled(Frame frame) {
    for (String variable : marked) {
      int slot = outer.declaredSlot(variable);
      if (slot != Scope.GLOBAL
          && frame.versions[slot] != Frame.UNASSIGNED
          && !(frame.values[slot] instanceof Quotient scalar && scalar.asKernel() != null)) {
        engine.warn(
            place,
            "this rule will never apply, as in Reduce: "
                + variable
                + " is also a local variable here; rename ~"
                + variable);
        return true;
      }
    }
    return false;
  }

  private class CapturedQuoting extends Quoting {
    private final Value[] captured;

    CapturedQuoting(Value[] captured) {
      this.captured = captured;
    }

    @Override
    final @Nullable Value local(String name) {
      for (int i = 0; i < captured.length; i++) {
        if (inner.captures().get(i).name().equals(name)) {
          return captured[i];
        }
      }
      return null;
    }
  }

  /** On the left, what no pattern could match, such as {@code mkid(u,j)}, is evaluated now. */
  private final class LeftQuoting extends CapturedQuoting {
    private final Frame frame;

    LeftQuoting(Value[] captured, Frame frame) {
      super(captured);
      this.frame = frame;
    }

    @Override
    Form other(Expr expr) {
      if (Tildes.mentions(expr, variables)) {
        throw new GlmError(expr.place(), "this cannot be part of a pattern");
      }
      Node node = engine.compiler().value(expr, outer);
      frame.ensure(outer.frameSize());
      return node.argument(frame).form();
    }

    @Override
    Form call(String operator, Expr.Call call) {
      Kernel head = engine.simplifier().kernels().name(operator);
      Definition definition = engine.simplifier().definition(head);
      Builtins.Entry entry = engine.builtins().find(operator);
      boolean function =
          entry != null
              && !entry.isOperator()
              && CallNode.isFunction(entry, definition, head)
              && (call != left
                  || operator.equals("mkid")
                  || operator.equals("part")
                  || operator.equals("lhs")
                  || operator.equals("first"));
      boolean evaluated = function || definition.callable() != null && call != left;
      return evaluated && !Tildes.mentions(call, variables)
          ? other(call)
          : super.call(operator, call);
    }
  }

  private final class Written extends RuleValue {
    private final Value[] captured;
    private @Nullable Form conditionForm;

    Written(Form left, Value[] captured) {
      super(left, variables);
      this.captured = captured;
    }

    @Override
    public Form right() {
      return new CapturedQuoting(captured).form(right);
    }

    @Override
    public @Nullable Form condition() {
      if (conditionForm == null && condition != null) {
        conditionForm = new CapturedQuoting(captured).form(condition);
      }
      return conditionForm;
    }

    @Override
    public boolean givesZero() {
      return right instanceof Expr.Numeral numeral && numeral.digits().signum() == 0;
    }

    @Override
    public boolean admits(Value[] bindings) {
      if (compiledCondition == null) {
        return true;
      }
      try {
        return compiledCondition.test(frameFor(bindings));
      } catch (Unwinding error) {
        throw within(error, "in the condition of the rule for ", bindings);
      }
    }

    @Override
    public boolean holds(Value[] bindings) {
      return compiledRight.test(frameFor(bindings));
    }

    @Override
    public Value result(Value[] bindings) {
      Place caller = engine.place();
      try {
        Value result = compiledRight.argument(frameFor(bindings));
        engine.whereabouts().ruleFired(place, this, bindings, result);
        return result;
      } catch (Unwinding error) {
        throw within(error, "in the rule for ", bindings);
      } finally {
        engine.resumeAt(caller);
      }
    }

    private Frame frameFor(Value[] bindings) {
      Simplifier simplifier = engine.simplifier();
      Frame frame = new Frame(inner.frameSize());
      long version = simplifier.tracker().version();
      for (int i = 0; i < variables.size(); i++) {
        if (i < bindings.length && bindings[i] != null) {
          frame.set(i, bindings[i], version);
        } else {
          frame.set(i, simplifier.kernels().name(variables.get(i)).value(), Tracker.NEVER);
        }
      }
      for (int i = 0; i < captured.length; i++) {
        frame.set(inner.captures().get(i).to(), captured[i], Tracker.NEVER);
      }
      return frame;
    }

    private Unwinding within(Unwinding error, String opening, Value[] bindings) {
      if (Context.describes(error, engine.simplifier().limits().depth())) {
        List<String> values = new ArrayList<>();
        for (int i = 0; i < bindings.length; i++) {
          if (bindings[i] != null) {
            values.add(variables.get(i) + " = " + Context.brief(bindings[i]));
          }
        }
        String with = values.isEmpty() ? "" : ", with " + String.join(", ", values);
        error.within(opening + OneLine.abridged(left()) + " at " + place + with);
      }
      return error;
    }
  }
}

package glm.library.core;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Summarised;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Tildes;
import glm.rewrite.rules.PatternCompiler;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.FormValues;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code map} and {@code select}. Their function is a name, an expression in one {@code ~w} or a
 * rule {@code ~w => ...}.
 */
final class Mapping extends CoreLibrary {
  /** The variable for a function that is given by name; no script can spell it. */
  private static final String ARGUMENT = "~";

  @Override
  public Value call(Call call) {
    call.expect(2);
    Value subject = call.value(1);
    Function function = functionOf(call);
    boolean selects = call.name().equals("select");
    List<Value> results = new ArrayList<>();
    Piece piece = Piece.of(subject, true, call.session());
    if (subject instanceof Quotient scalar && (scalar.isNumber() || piece.size() < 0)) {
      return !selects ? function.apply(subject) : function.test(subject) ? subject : Quotient.ZERO;
    }
    for (Value part : partsOf(subject, piece)) {
      if (!selects || function.test(part)) {
        results.add(selects ? part : function.apply(part));
      }
    }
    if (subject instanceof Compound compound && (!selects || piece.head().equals("list"))) {
      return compound.withParts(results);
    }
    return FormValues.apply(piece.head(), results, call.session().simplifier());
  }

  private static List<Value> partsOf(Value subject, Piece piece) {
    if (subject instanceof Compound compound && !(subject instanceof Summarised)) {
      return compound.parts();
    }
    if (!(subject instanceof Quotient)) {
      throw new GlmError("cannot go through the parts of " + subject.kind());
    }
    List<Value> parts = new ArrayList<>();
    for (int i = 0; i < piece.size(); i++) {
      parts.add(piece.part(i).value());
    }
    return parts;
  }

  private static Function functionOf(Call call) {
    Expr written = call.written(0);
    List<String> variables = Tildes.in(written);
    if (variables.size() == 1) {
      return new Written(call, written, variables.get(0));
    }
    if (variables.isEmpty()
        && call.value(0) instanceof RuleValue rule
        && !PatternCompiler.markedName(rule.left()).isEmpty()) {
      return new ByRule(rule);
    }
    if (written instanceof Expr.Name) {
      Expr argument = new Expr.Name(written.place(), ARGUMENT);
      return new Written(
          call, new Expr.Call(written.place(), written, List.of(argument)), ARGUMENT);
    }
    throw new GlmError(
        written.place(),
        call.name()
            + " needs a name, an expression in one variable such as ~w, or a rule ~w => ...");
  }

  private interface Function {
    Value apply(Value argument);

    boolean test(Value argument);
  }

  private record Written(Call call, Expr body, String variable) implements Function {
    @Override
    public Value apply(Value argument) {
      return call.evaluate(body, variable, argument);
    }

    @Override
    public boolean test(Value argument) {
      return call.test(body, variable, argument);
    }
  }

  private record ByRule(RuleValue rule) implements Function {
    @Override
    public Value apply(Value argument) {
      Value[] bindings = {argument};
      return rule.admits(bindings) ? rule.result(bindings) : argument;
    }

    @Override
    public boolean test(Value argument) {
      Value[] bindings = {argument};
      return rule.admits(bindings) && rule.holds(bindings);
    }
  }
}

package glm.library.core;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Session;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.FormValues;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Computed names, settings, errors, and arithmetic spelt as calls. */
final class CoreFunctions extends CoreLibrary {
  private static final int MOST_DIGITS = 1_000_000;

  @Override
  public Value call(Call call) {
    Session session = call.session();
    return switch (call.name()) {
      case "sub" -> Sub.call(call);
      case "mkid" -> session.simplifier().values().finished(identifier(call));
      case "set" -> set(call);
      case "ws" -> {
        call.expect(1);
        yield session.workspace(call.integer(0));
      }
      case "showrules" -> rules(call);
      case "setmod" -> modulus(call);
      case "rederr" -> throw new GlmError(message(call));
      case "linelength", "precision", "print_precision" -> setting(call, session);
      default -> FormValues.apply(call.name(), call.values(), session.simplifier());
    };
  }

  /** The name that the arguments of {@code mkid} spell. */
  private static Kernel identifier(Call call) {
    call.expect(2);
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < call.count(); i++) {
      Value value = call.value(i);
      Kernel kernel = value instanceof Quotient scalar ? scalar.asKernel() : null;
      if (kernel != null && kernel.isName()) {
        name.append(kernel.name());
      } else if (value instanceof Text text) {
        name.append(text.text());
      } else if (i > 0
          && value instanceof Quotient scalar
          && scalar.isInteger()
          && scalar.signum() >= 0) {
        name.append(scalar.numerator().constant());
      } else if (i == 0
          && call.written(0) instanceof Expr.Name written
          && !(value instanceof Quotient)) {
        name.append(written.text());
      } else {
        throw call.wrong(i, i == 0 ? "a name" : "a name or a natural number");
      }
    }
    return call.algebra().kernels().name(name.toString());
  }

  /** As in Reduce, a name made by {@code mkid} can be set again although it has a value. */
  private static Value set(Call call) {
    call.expect(2);
    Kernel target;
    if (call.written(0) instanceof Expr.Call inner
        && inner.head() instanceof Expr.Name head
        && head.text().equals("mkid")) {
      target = identifier(call.inner(0));
    } else {
      target = call.kernel(0);
    }
    Value value = call.value(1);
    call.session().assign(target, value);
    return value;
  }

  /** The rules for an operator and for its derivatives. */
  private static Value rules(Call call) {
    call.expect(1);
    if (!(call.written(0) instanceof Expr.Name name)) {
      throw call.wrong(0, "the name of an operator");
    }
    Simplifier simplifier = call.session().simplifier();
    simplifier.tracker().sideEffect();
    List<Value> rules = new ArrayList<>();
    for (RuleValue rule : simplifier.rules().inForce()) {
      Form left = rule.left();
      if (left instanceof Form.Node node && node.head().equals("df") && !name.text().equals("df")) {
        left = node.arguments().get(0);
      }
      if (left instanceof Form.Node node && node.head().equals(name.text())) {
        rules.add(rule);
      }
    }
    return new ListValue(rules);
  }

  private static Value modulus(Call call) {
    call.expect(1);
    if (!(call.unreduced(0) instanceof Quotient n && n.isInteger() && n.signum() > 0)) {
      throw call.wrong(0, "a positive integer");
    }
    return Quotient.of(call.session().setModulus(n.numerator().constant()));
  }

  private static String message(Call call) {
    List<String> words = new ArrayList<>();
    for (Value argument : call.values()) {
      for (Value item : argument instanceof ListValue list ? list.parts() : List.of(argument)) {
        words.add(item instanceof Text text ? text.text() : OneLine.of(item));
      }
    }
    return String.join(" ", words);
  }

  /** Gives the previous setting; 0 or {@code nil} changes nothing. */
  private static Value setting(Call call, Session session) {
    call.expect(1);
    Simplifier simplifier = session.simplifier();
    int wanted = call.integer(0);
    simplifier.tracker().sideEffect();
    if (call.name().equals("linelength")) {
      int before = session.output().lineLength();
      session.output().setLineLength(wanted == 0 ? before : wanted);
      return Quotient.of(before);
    }
    boolean printing = call.name().equals("print_precision");
    int before = printing ? session.style().chosenDigits() : simplifier.precision();
    if (wanted > MOST_DIGITS || wanted < (printing ? -1 : 0)) {
      throw call.wrong(0, "between 1 and " + MOST_DIGITS);
    }
    if (wanted > 0 && !printing) {
      simplifier.chooseNumbers(wanted);
    } else if (wanted != 0) {
      session.style().setChosenDigits(Math.max(0, wanted));
    }
    simplifier.styleChanged();
    return before == 0 ? Nothing.NOTHING : Quotient.of(before);
  }
}

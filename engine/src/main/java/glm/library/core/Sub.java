package glm.library.core;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.FormValues;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code sub(x=a,y=b,f)}, where any of the equations may come in lists. */
final class Sub {
  private Sub() {}

  static Value call(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    Simplifier simplifier = call.session().simplifier();
    int last = call.count() - 1;
    Map<Kernel, Value> replacements = new LinkedHashMap<>();
    for (int i = 0; i < last; i++) {
      gather(call.value(i), call.written(i), replacements, simplifier);
    }
    Kernel unit = simplifier.kernels().name("i");
    Value image = replacements.get(unit);
    if (image == null || image.equals(unit.value()) || image.equals(unit.value().negate())) {
      return simplifier.substitute(call.value(last), replacements);
    }
    // Anything but conjugation means that i is a variable here, so i^2 must not become -1 first.
    return simplifier.simplify(
        simplifier.rules().withPlainI(() -> simplifier.substitute(call.value(last), replacements)));
  }

  private static void gather(
      Value value, Expr written, Map<Kernel, Value> replacements, Simplifier simplifier) {
    if (value instanceof ListValue list) {
      for (int i = 0; i < list.size(); i++) {
        Expr source = written instanceof Expr.ListOf items ? items.items().get(i) : written;
        gather(list.get(i), source, replacements, simplifier);
      }
    } else if (value instanceof Equation equation) {
      replacements.putIfAbsent(target(equation.left(), written), equation.right());
    } else if (value instanceof RuleValue rule
        && rule.variables().isEmpty()
        && rule.condition() == null) {
      replacements.putIfAbsent(
          target(FormValues.of(rule.left(), simplifier), written), rule.result(new Value[0]));
    } else {
      throw new GlmError(
          written.place(),
          "sub needs equations before its last argument, but this is "
              + OneLine.abridged(value.form()));
    }
  }

  private static Kernel target(Value left, Expr written) {
    Kernel kernel = left instanceof Quotient scalar ? scalar.asKernel() : null;
    if (kernel != null) {
      return kernel;
    }
    String shown = OneLine.abridged(left.form());
    String cause =
        written instanceof Expr.Binary equation && equation.left() instanceof Expr.Name name
            ? "cannot substitute for " + name.text() + ": it has the value " + shown
            : "cannot substitute for "
                + shown
                + ": it is not a name or other kernel; where can replace powers and products";
    throw new GlmError(written.place(), cause);
  }
}

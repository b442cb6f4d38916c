package glm.library.calculus.sum;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.library.calculus.base.Entrywise;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets {@code i} be the index of a sum or product without its square becoming -1. */
final class ImaginaryIndex {
  /** A name that no script can write. */
  private static final String STAND_IN = "\u0002i";

  private ImaginaryIndex() {}

  /** Evaluates a call as it was written, with another name for the index. */
  static Value call(Call call, Expr.Name index) {
    Algebra algebra = call.algebra();
    Kernel standIn = algebra.kernels().name(STAND_IN);
    List<Value> arguments =
        new ArrayList<>(List.of(call.evaluate(call.written(0), index.text(), standIn.value())));
    for (int position = 1; position < call.count(); position++) {
      arguments.add(call.value(position));
    }
    return Entrywise.map(
        over(standIn, call.name(), arguments, algebra),
        result -> restore(result, standIn, algebra));
  }

  /** Names the index i again, in what is left of a call. */
  private static Quotient restore(Quotient result, Kernel standIn, Algebra algebra) {
    Quotient i = algebra.kernels().name("i").value();
    Map<Kernel, Value> calls = new LinkedHashMap<>();
    for (Kernel kernel : result.kernels()) {
      if (Kernels.bindsSecondArgument(kernel, standIn)) {
        List<Value> arguments = new ArrayList<>(kernel.arguments());
        arguments.set(0, rename(kernel.argument(0), standIn, algebra));
        arguments.set(1, i);
        calls.put(kernel, algebra.kernels().call(kernel.head(), arguments).value());
      }
    }
    return rename((Quotient) algebra.substitute(result, calls), standIn, algebra);
  }

  private static Quotient rename(Quotient value, Kernel standIn, Algebra algebra) {
    Kernel i = algebra.kernels().name("i");
    Value shown = algebra.substitute(value, Map.of(standIn, i.value()));
    if (algebra.dependsOn(value, standIn)
        && !algebra.substitute(shown, Map.of(i, standIn.value())).equals(value)) {
      throw new GlmError(
          "the result would hold powers of the index i, the imaginary unit; use another index");
    }
    return (Quotient) shown;
  }

  /** The value of a stored call, whose bounds may have become numbers; null if it stays. */
  static @Nullable Quotient value(Kernel call, Algebra algebra) {
    Kernel standIn = algebra.kernels().name(STAND_IN);
    Value result = over(standIn, call.name(), call.arguments(), algebra);
    return Kernels.within(result).contains(standIn) ? null : (Quotient) result;
  }

  private static Value over(Kernel standIn, String operator, List<Value> given, Algebra algebra) {
    List<Value> arguments = new ArrayList<>(given);
    arguments.set(
        0, algebra.substitute(given.get(0), Map.of(algebra.kernels().name("i"), standIn.value())));
    arguments.set(1, standIn.value());
    return Entrywise.call(algebra, operator, arguments);
  }
}

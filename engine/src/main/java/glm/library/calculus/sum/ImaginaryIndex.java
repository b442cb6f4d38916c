package glm.library.calculus.sum;

import glm.error.GlmError;
import glm.eval.Call;
import glm.library.calculus.base.Entrywise;
import glm.library.calculus.base.Kernels;
import glm.simplify.Algebra;
import glm.syntax.Expr;
import glm.term.Kernel;
import glm.term.Quotient;
import glm.term.Value;
import java.util.ArrayList;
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
    List<Value> arguments =
        new ArrayList<>(List.of(call.evaluate(rename(call.written(0), index.text()))));
    for (int position = 1; position < call.count(); position++) {
      arguments.add(call.value(position));
    }
    Kernel i = algebra.kernels().name("i");
    Kernel standIn = algebra.kernels().name(STAND_IN);
    Value result = over(standIn, call.name(), arguments, algebra);
    if (!Kernels.within(result).contains(standIn)) {
      return result;
    }
    Value shown = algebra.substitute(result, Map.of(standIn, i.value()));
    if (!Kernels.holdsName(result, "i")
        && algebra.substitute(shown, Map.of(i, standIn.value())).equals(result)) {
      return shown;
    }
    throw new GlmError(
        "the result of "
            + call.name()
            + " would hold powers of its index i, the imaginary unit; use another index");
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

  private static Expr rename(Expr expr, String index) {
    if (expr instanceof Expr.Name name) {
      return name.text().equals(index) ? new Expr.Name(name.place(), STAND_IN) : name;
    }
    if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.place(), call.head(), rename(call.arguments(), index));
    }
    if (expr instanceof Expr.Sum sum) {
      return new Expr.Sum(sum.place(), rename(sum.terms(), index));
    }
    if (expr instanceof Expr.Negation negation) {
      return new Expr.Negation(negation.place(), rename(negation.operand(), index));
    }
    if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(
          binary.place(),
          binary.operator(),
          rename(binary.left(), index),
          rename(binary.right(), index));
    }
    if (expr instanceof Expr.ListOf list) {
      return new Expr.ListOf(list.place(), rename(list.items(), index));
    }
    if (expr instanceof Expr.Tuple tuple) {
      return new Expr.Tuple(tuple.place(), rename(tuple.items(), index));
    }
    if (expr instanceof Expr.Numeral) {
      return expr;
    }
    throw new GlmError(
        expr.place(),
        "i, the imaginary unit, can only be the index of a plain formula; use another index");
  }

  private static List<Expr> rename(List<Expr> exprs, String index) {
    List<Expr> renamed = new ArrayList<>();
    for (Expr expr : exprs) {
      renamed.add(rename(expr, index));
    }
    return renamed;
  }
}

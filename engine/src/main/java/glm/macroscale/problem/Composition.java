package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A call of a function of small or varying things, taken apart so that it can be expanded.
 *
 * @param outer the function of some stand-ins
 * @param inner what each stand-in stands for, in order
 */
public record Composition(Quotient outer, Map<Kernel, Quotient> inner) {
  public static Composition of(Kernel call, Problem problem) {
    Algebra algebra = problem.variables().algebra();
    Map<Kernel, Quotient> inner = new LinkedHashMap<>();
    if (call.isCallOf("df") || call.isCallOf("sub")) {
      // Its variables are fields, as in df(f(c),c), so they are renamed all through it.
      Map<Kernel, Value> renamed = new LinkedHashMap<>();
      for (Kernel field : problem.fields().kernels()) {
        if (Kernels.mentions(call, field)) {
          renamed.put(field, standIn(field.value(), inner, problem));
        }
      }
      return new Composition((Quotient) algebra.substitute(call.value(), renamed), inner);
    }
    List<Value> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      if (problem.scaling().varies(arguments.get(i))) {
        if (!(arguments.get(i) instanceof Quotient argument)) {
          throw new GlmError(
              NamedArguments.brief(call.value()) + " cannot be expanded in a series");
        }
        arguments.set(i, standIn(argument, inner, problem));
      }
    }
    return new Composition(algebra.kernels().call(call.head(), arguments).value(), inner);
  }

  /** It may show in a result, as in {@code sub(arg1=0,df(f(arg1),arg1))}. */
  private static Quotient standIn(Quotient argument, Map<Kernel, Quotient> inner, Problem problem) {
    Kernel name = problem.variables().freshName("arg" + (inner.size() + 1), problem.request());
    inner.put(name, argument);
    return name.value();
  }

  /** A function of the stand-ins at some values of them. It may throw a {@link GlmError}. */
  public static Quotient at(Quotient function, Map<Kernel, Quotient> values, Algebra algebra) {
    Quotient result = function;
    for (Map.Entry<Kernel, Quotient> value : values.entrySet()) {
      result = (Quotient) algebra.substitute(result, Map.of(value.getKey(), value.getValue()));
    }
    return result;
  }
}

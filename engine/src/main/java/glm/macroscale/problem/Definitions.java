package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Eliminates the equations that only name an expression, as Fick's law names a flux. */
public final class Definitions {
  private Definitions() {}

  /** The other equations, with each defined name replaced in them and in the options. */
  public static List<Equation> eliminate(
      List<Equation> all, Kernel time, Map<String, Value> options, Algebra algebra) {
    List<Equation> equations = new ArrayList<>(all);
    for (int i = equations.size() - 1; i >= 0 && equations.size() > 1; i--) {
      Kernel name = definedBy(equations.get(i), time);
      if (name == null) {
        continue;
      }
      KernelReplacement rewriting =
          KernelReplacement.replacing(
              Map.of(name, (Quotient) equations.remove(i).right()), algebra);
      equations = rewriting.ofEquations(equations);
      options.computeIfPresent("about", (key, base) -> without(name, base));
      for (Map.Entry<String, Value> option : options.entrySet()) {
        option.setValue(
            option.getKey().equals("amplitude")
                ? onTheRight(option.getValue(), rewriting)
                : rewriting.of(option.getValue()));
      }
    }
    return equations;
  }

  /** The base value of a defined name follows from those of the fields, if any of them is given. */
  private static Value without(Kernel name, Value base) {
    return base instanceof ListValue list && list.size() > 1
        ? ListValue.of(
            list.parts().stream()
                .filter(
                    item -> !(item instanceof Equation pair && pair.left().equals(name.value())))
                .toList())
        : base;
  }

  /** The name on the left, if the right has neither it nor a derivative in time. */
  private static @Nullable Kernel definedBy(Equation equation, Kernel time) {
    Kernel name = ((Quotient) equation.left()).asKernel();
    if (name == null || !name.isName() || Kernels.isConstant(name) || name == time) {
      return null;
    }
    List<Kernel> derivatives = new ArrayList<>();
    Variables.addCalls(equation.right(), "df", derivatives);
    for (Kernel derivative : derivatives) {
      if (Variables.of(derivative).contains(time)) {
        return null;
      }
    }
    return Kernels.within(equation.right()).contains(name) ? null : name;
  }

  /**
   * An amplitude may take over a defined name, as in {@code n=mean(f)} and {@code amplitude={n=n}}.
   */
  private static Value onTheRight(Value amplitudes, KernelReplacement rewriting) {
    if (amplitudes instanceof ListValue list) {
      return ListValue.of(list.parts().stream().map(item -> onTheRight(item, rewriting)).toList());
    }
    return amplitudes instanceof Equation pair
        ? new Equation(pair.left(), rewriting.of(pair.right()))
        : amplitudes;
  }
}

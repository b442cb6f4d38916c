package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.List;

/** A held expression that must vanish at one end of an interval. */
record WallCondition(Quotient position, Quotient difference) {
  /** From the items of the option {@code boundary}, each at one of some ends. */
  static List<WallCondition> of(List<Value> items, List<Quotient> ends, Variables variables) {
    Kernel x = variables.space().get(0);
    List<WallCondition> conditions = new ArrayList<>();
    for (Value item : items) {
      if (item instanceof ListValue list) {
        conditions.addAll(of(list.parts(), ends, variables));
        continue;
      }
      Kernel call = item instanceof Quotient scalar ? scalar.asKernel() : null;
      if (call != null
          && call.isCallOf("at")
          && call.arguments().get(call.arguments().size() - 1) instanceof ListValue list) {
        List<Value> each =
            list.parts().stream()
                .<Value>map(
                    part ->
                        variables
                            .algebra()
                            .kernels()
                            .call("at", call.arguments().get(0), part)
                            .value())
                .toList();
        conditions.addAll(of(each, ends, variables));
        continue;
      }
      Quotient difference =
          call != null && call.isCallOf("at") ? Measurement.subject(call, variables.exact()) : null;
      if (call == null
          || difference == null
          || !(call.arguments().get(0) instanceof Equation place
              && place.left().equals(x.value())
              && ends.contains(place.right()))) {
        throw NamedArguments.wrong(
            "boundary",
            "a list of conditions like at("
                + x.name()
                + "="
                + NamedArguments.brief(ends.get(0))
                + ", p=1), at the ends of the domain",
            item);
      }
      conditions.add(new WallCondition((Quotient) place.right(), difference));
    }
    return conditions;
  }
}

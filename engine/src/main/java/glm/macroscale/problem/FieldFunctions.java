package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes out a name that {@code depend} ties to fields, so {@code depend d,c} makes it d(c). */
final class FieldFunctions {
  private FieldFunctions() {}

  static Request writtenOut(Request request, Variables variables, Fields fields) {
    Algebra algebra = variables.algebra();
    Map<Kernel, Quotient> calls = new HashMap<>();
    for (Kernel name : Kernels.within(request.contents())) {
      if (name.isName() && fields.isUnknown(name) && !fields.occurIn(name)) {
        List<Value> arguments =
            fields.kernels().stream()
                .filter(field -> algebra.dependsOn(name, field))
                .<Value>map(Kernel::value)
                .toList();
        if (!arguments.isEmpty()) {
          algebra.declareOperator(name);
          variables.addFunctionOfFields(name);
          calls.put(name, algebra.kernels().call(name, arguments).value());
        }
      }
    }
    return calls.isEmpty() ? request : request.with(calls, algebra);
  }
}

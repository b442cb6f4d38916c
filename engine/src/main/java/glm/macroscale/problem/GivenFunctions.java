package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the functions of space and time that a problem takes as known, such as {@code k(x)}. */
final class GivenFunctions {
  private GivenFunctions() {}

  static Set<Kernel> in(Request request, Variables variables, Fields fields) {
    Set<Kernel> amplitudes = request.options().amplitudes().keySet();
    Set<Kernel> given = new LinkedHashSet<>();
    for (Kernel kernel : Kernels.within(request.contents())) {
      if (hasTheForm(kernel, variables)
          && fields.isUnknown(kernel)
          && !fields.occurIn(kernel)
          && !amplitudes.contains(kernel)) {
        given.add(kernel);
      }
    }
    return given;
  }

  /** It depends on space or time, and each argument is one of those variables or a constant. */
  static boolean hasTheForm(Kernel kernel, Variables variables) {
    for (Value argument : kernel.arguments()) {
      if (!(argument instanceof Quotient scalar)
          || !scalar.isNumber() && !variables.all().contains(scalar.asKernel())) {
        return false;
      }
    }
    return !variables.isConstant(kernel.value())
        && variables.across().stream().noneMatch(variable -> variables.dependsOn(kernel, variable));
  }
}

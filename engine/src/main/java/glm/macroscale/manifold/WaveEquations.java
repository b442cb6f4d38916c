package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Linear equations whose only derivative in time is a second or higher one. The iteration can take
 * that for a first derivative, provided that it never meets a product of things that vary in time.
 */
public final class WaveEquations {
  private WaveEquations() {}

  /** The operator is given by its coefficients, the constant first. */
  public static boolean keepTheirOrder(Problem problem, List<Quotient> timeOperator) {
    int order = timeOperator.size() - 1;
    Variables variables = problem.variables();
    List<Quotient> typed = new ArrayList<>(problem.typed().equations());
    typed.addAll(problem.typed().conditions());
    typed.addAll(problem.typed().amplitudes());
    boolean whole =
        Kernels.within(ListValue.of(typed)).stream()
            .filter(variables::isDerivative)
            .allMatch(
                derivative ->
                    Collections.frequency(Variables.of(derivative), variables.time()) % order == 0);
    return whole
        && !problem.typed().isNonlinear()
        && !problem.request().options().has("about")
        && timeOperator.subList(0, order).stream().allMatch(Quotient::isZero)
        && typed.stream().allMatch(value -> hasOneUnsteadyFactor(value, problem));
  }

  /** Whether each term has at most one factor that varies in time, and is linear in it. */
  private static boolean hasOneUnsteadyFactor(Quotient value, Problem problem) {
    Variables variables = problem.variables();
    Predicate<Kernel> unsteady =
        kernel ->
            problem.fields().occurIn(kernel)
                || Kernels.within(kernel.value()).stream()
                    .anyMatch(inner -> variables.variesSlowly(inner, variables.time()));
    for (Monomial factors : Kernels.group(value.numerator(), unsteady).keySet()) {
      if (factors.totalDegree() > 1) {
        return false;
      }
      Kernel factor = factors.isOne() ? null : factors.kernel(0);
      Quotient operand = factor == null ? null : HeldCalls.operand(factor, variables);
      boolean plain =
          factor == null
              || problem.fields().numberOf(factor) >= 0
              || problem.scaling().givenFunctions().contains(factor);
      if (!plain && (operand == null || !hasOneUnsteadyFactor(operand, problem))) {
        return false;
      }
    }
    return Arrays.stream(value.denominator().kernels()).noneMatch(unsteady);
  }
}

package glm.macroscale.adjoint;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.TypedEquations;
import glm.macroscale.recursion.Derivation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Why the linear theory does not cover a problem. Each is a clause, or empty if it does. */
final class Obstacles {
  private Obstacles() {}

  /** Apart from any sources, the equations must be linear and the same at every station. */
  static String toSuperposition(Problem problem) {
    TypedEquations typed = problem.typed();
    if (typed.isNonlinear()) {
      return "the equations are nonlinear";
    }
    if (typed.hasCarriers()) {
      return "the amplitudes ride on carrier waves";
    }
    KernelReplacement unforced =
        KernelReplacement.replacing(
            Map.of(problem.scaling().sourceMark(), Quotient.ZERO), problem.variables().algebra());
    List<Value> terms = new ArrayList<>(unforced.ofAll(typed.equations()));
    terms.addAll(unforced.ofAll(typed.conditions()));
    terms.addAll(typed.amplitudes());
    terms.addAll(problem.request().options().list("across"));
    if (!Collections.disjoint(
        Kernels.within(ListValue.of(terms)), problem.scaling().givenFunctions())) {
      return "the coefficients vary slowly";
    }
    NamedArguments options = problem.request().options();
    return options.has("about") || options.has("weights")
        ? "the model has a base state or weights; derive it without about= and weights="
        : "";
  }

  /** The exact remainder is that of an exact model of a differential equation with no sources. */
  static String toRemainder(Derivation derivation) {
    Problem problem = derivation.problem();
    String obstacle = toSuperposition(problem);
    if (!obstacle.isEmpty()) {
      return obstacle;
    }
    if (problem.typed().hasSources()) {
      return "the equations have a source";
    }
    if (derivation.numerical() != null) {
      return "the model is numerical; derive it without digits=";
    }
    if (derivation.field().isSeries()) {
      return "the model is a series in small parameters";
    }
    if (problem.geometry().isLattice()) {
      return "a lattice has infinitely many operators L_k";
    }
    return problem.timestep() == null ? "" : "the equations are a map";
  }
}

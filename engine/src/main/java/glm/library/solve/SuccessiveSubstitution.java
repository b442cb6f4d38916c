package glm.library.solve;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.library.polynomials.Operands;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A system with unknowns inside functions: one equation gives one unknown for the others. */
final class SuccessiveSubstitution {
  private final SolveContext work;
  private final Systems systems;
  private final Unknowns unknowns;

  SuccessiveSubstitution(SolveContext work, Systems systems, Unknowns unknowns) {
    this.work = work;
    this.systems = systems;
    this.unknowns = unknowns;
  }

  List<Solution> solve(List<Quotient> equations) {
    for (Kernel unknown : unknowns.list()) {
      // A value for u would reach into another unknown, such as df(u,x).
      if (!unknowns.without(unknown).in(unknown.value()).isEmpty()) {
        throw new GlmError(
            "solve cannot invert functions while the unknown "
                + Operands.shown(unknown)
                + " holds another");
      }
    }
    List<Solution> solutions = new ArrayList<>();
    for (Solution candidate : candidates(equations)) {
      Map<Kernel, Value> values = candidate.explicit();
      if (values.size() < candidate.values().size() || !new Trial(equations, values).isRefuted()) {
        solutions.add(candidate);
      }
    }
    List<Solution> all = List.copyOf(solutions);
    solutions.removeIf(special -> all.stream().anyMatch(general -> includes(general, special)));
    return solutions;
  }

  private static boolean includes(Solution general, Solution special) {
    return general.values().size() < special.values().size()
        && special.values().entrySet().containsAll(general.values().entrySet());
  }

  private List<Solution> candidates(List<Quotient> given) {
    List<Quotient> equations = new ArrayList<>(given);
    equations.sort(Comparator.comparingInt(equation -> unknowns.in(equation).size()));
    for (Quotient equation : equations) {
      for (Kernel unknown : unknowns.list()) {
        if (unknown.equals(linearKernel(equation, unknown))) {
          return eliminate(unknown, equation, equations);
        }
      }
    }
    for (Quotient equation : equations) {
      Set<Kernel> present = unknowns.in(equation);
      if (present.size() == 1) {
        return eliminate(present.iterator().next(), equation, equations);
      }
    }
    List<Solution> circular = systems.asCircular(equations, unknowns);
    if (circular != null) {
      return circular;
    }
    for (Quotient equation : equations) {
      List<Solution> byFactors = byFactors(equation, equations);
      if (byFactors != null) {
        return byFactors;
      }
    }
    for (Quotient equation : equations) {
      for (Kernel unknown : unknowns.list()) {
        if (linearKernel(equation, unknown) != null) {
          return eliminate(unknown, equation, equations);
        }
      }
    }
    for (Quotient equation : equations) {
      for (Kernel unknown : unknowns.list()) {
        if (new Unknowns(List.of(unknown)).areLinearIn(List.of(equation))
            && equation.numerator().contains(unknown)) {
          return byCases(unknown, equation, equations);
        }
      }
    }
    throw refusal();
  }

  /** For {@code a*unknown+b}: either it gives the unknown, or {@code a} and {@code b} are zero. */
  private List<Solution> byCases(Kernel unknown, Quotient equation, List<Quotient> equations) {
    List<Solution> solutions = new ArrayList<>(eliminate(unknown, equation, equations));
    Polynomial[] parts = equation.numerator().coefficientsIn(unknown);
    if (unknowns.occurIn(parts[0]) || parts[0].isZero()) {
      List<Quotient> degenerate = new ArrayList<>(equations);
      degenerate.set(degenerate.indexOf(equation), Quotient.of(parts[0]));
      degenerate.add(Quotient.of(parts[1]));
      solutions.addAll(systems.solve(degenerate, unknowns));
    }
    return solutions;
  }

  /**
   * The one kernel by which an unknown enters an equation, if it holds no other unknown and the
   * equation gives it without dividing by any.
   */
  private @Nullable Kernel linearKernel(Quotient equation, Kernel unknown) {
    Kernel found = null;
    Polynomial top = equation.numerator();
    for (Kernel kernel : top.kernels()) {
      Set<Kernel> inside = unknowns.in(kernel.value());
      if (inside.contains(unknown)) {
        if (found != null || inside.size() > 1) {
          return null;
        }
        found = kernel;
      }
    }
    return found != null && top.degree(found) == 1 && !unknowns.occurIn(top.coefficientOf(found, 1))
        ? found
        : null;
  }

  private @Nullable List<Solution> byFactors(Quotient equation, List<Quotient> equations) {
    List<Factor> factors =
        new ArrayList<>(Factorisation.of(equation.numerator(), work.exact.order()).factors());
    factors.removeIf(factor -> !unknowns.occurIn(factor.base()));
    if (factors.isEmpty() || factors.size() == 1 && factors.get(0).multiplicity() == 1) {
      return null;
    }
    List<Solution> solutions = new ArrayList<>();
    for (Factor factor : factors) {
      List<Quotient> branch = new ArrayList<>(equations);
      branch.set(branch.indexOf(equation), Quotient.of(factor.base()));
      solutions.addAll(systems.solve(branch, unknowns));
    }
    return solutions;
  }

  private List<Solution> eliminate(Kernel unknown, Quotient equation, List<Quotient> equations) {
    List<Quotient> others = new ArrayList<>(equations);
    others.remove(equation);
    Kernel kernel = linearKernel(equation, unknown);
    if (kernel != null) {
      // The function's own value is simpler than the function of the root.
      Polynomial top = equation.numerator();
      Quotient value =
          work.divide(
              Quotient.of(top.coefficientOf(kernel, 0).negate()),
              Quotient.of(top.coefficientOf(kernel, 1)));
      others = substituted(others, Map.of(kernel, value));
    }
    List<Solution> solutions = new ArrayList<>();
    if (others != null) {
      for (Solution first : systems.solve(List.of(equation), new Unknowns(List.of(unknown)))) {
        Quotient value = first.values().get(unknown);
        solutions.addAll(
            value == null ? systems.solve(others, unknowns) : completed(unknown, value, others));
      }
    }
    return solutions;
  }

  private List<Solution> completed(Kernel unknown, Quotient value, List<Quotient> others) {
    if (RootOf.asCall(value) != null && Kernels.mentions(ListValue.of(others), unknown)) {
      throw refusal();
    }
    Unknowns remaining = unknowns.without(unknown);
    List<Quotient> rest = substituted(others, Map.of(unknown, value));
    List<Quotient> open = new ArrayList<>();
    for (Quotient equation : rest == null ? List.of(Quotient.ONE) : rest) {
      if (remaining.occurIn(equation.numerator()) || !holds(equation)) {
        open.add(equation);
      }
    }
    List<Solution> found = systems.solve(open, remaining);
    // The equations that failed may hold on some of the branches.
    if (found.isEmpty() && hasBranches(open)) {
      throw refusal();
    }
    List<Solution> solutions = new ArrayList<>();
    for (Solution solution : found) {
      List<Quotient> own = substituted(List.of(value), solution.explicit());
      if (own != null) {
        solutions.add(new Solution(solution.values(), 1).with(unknown, own.get(0)));
      }
    }
    return solutions;
  }

  private static boolean holds(Quotient equation) {
    return equation.isNumber()
        ? equation.isZero()
        : new Trial(List.of(equation), Map.of()).alwaysHolds();
  }

  private static boolean hasBranches(List<Quotient> equations) {
    Set<Kernel> parameters = new HashSet<>();
    for (Quotient equation : equations) {
      Evaluator.addUnknowns(equation, parameters);
    }
    parameters.removeIf(parameter -> !parameter.isCallOf("arbint"));
    return !parameters.isEmpty();
  }

  /** The expressions with values put in, or null if one of them is then undefined. */
  private @Nullable List<Quotient> substituted(
      List<Quotient> expressions, Map<Kernel, Value> values) {
    Trial trial = new Trial(expressions, values);
    if (trial.meetsPole() && trial.isRefuted()) {
      return null;
    }
    List<Quotient> results = new ArrayList<>();
    for (Quotient expression : expressions) {
      results.add(work.substitute(expression, values));
    }
    return results;
  }

  private GlmError refusal() {
    List<Quotient> names = new ArrayList<>();
    for (Kernel unknown : unknowns.list()) {
      names.add(unknown.value());
    }
    return new GlmError(
        "solve cannot find "
            + OneLine.of(ListValue.of(names))
            + ": the system is not polynomial in them, and no equation isolates one");
  }
}

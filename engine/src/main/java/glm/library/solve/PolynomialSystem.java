package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.groebner.Ideal;
import glm.domain.groebner.IdealSplitting;
import glm.domain.groebner.MonomialOrder;
import glm.domain.groebner.PolynomialRing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a polynomial system into triangular ones, and solves those from the last unknown up.
 *
 * <p>The chain of a lexicographic basis is its lowest element for each main unknown. Wherever the
 * chain's leading coefficients are not zero it has the same solutions as the basis, and the points
 * where one is zero make a system of their own.
 */
final class PolynomialSystem {
  private final SolveContext work;
  private final Unknowns unknowns;
  private final List<Polynomial> denominators = new ArrayList<>();
  private final IdealSplitting splitting;
  private final List<Ideal> components = new ArrayList<>();

  private PolynomialSystem(SolveContext work, Unknowns unknowns) {
    this.work = work;
    this.unknowns = unknowns;
    this.splitting =
        new IdealSplitting(
            new PolynomialRing(unknowns.list(), MonomialOrder.LEX, work), this::triangulate);
  }

  static List<Solution> solve(List<Quotient> equations, Unknowns given, SolveContext work) {
    int[] degrees = new int[given.size()];
    List<Polynomial> numerators = new ArrayList<>();
    for (Quotient equation : equations) {
      numerators.add(equation.numerator());
      for (int k = 0; k < degrees.length; k++) {
        degrees[k] = Math.max(degrees[k], equation.numerator().degree(given.list().get(k)));
      }
    }
    PolynomialSystem system =
        new PolynomialSystem(
            work, work.algebra.isOn(Switch.VAROPT) ? given.sortedBy(degrees) : given);
    for (Quotient equation : equations) {
      if (given.occurIn(equation.denominator())) {
        system.denominators.add(equation.denominator());
      }
    }
    system.splitting.split(numerators);
    // One unknown's value may be complex, so its square must not leave a root as an absolute value.
    return work.without(Switch.PRECISE, system::solutions);
  }

  private void triangulate(Ideal ideal) {
    for (Polynomial denominator : denominators) {
      List<Polynomial> saturated = ideal.saturation(denominator).basis();
      if (!ideal.containsAll(saturated)) {
        splitting.split(saturated);
        return;
      }
    }
    List<Polynomial> initials = initials(ideal);
    for (Polynomial initial : initials) {
      List<Polynomial> saturated = ideal.saturation(initial).basis();
      if (!ideal.containsAll(saturated)) {
        splitting.split(saturated);
        splitting.split(ideal.basis(), initial);
        return;
      }
    }
    components.add(ideal);
    for (Polynomial initial : initials) {
      splitting.split(ideal.basis(), initial);
    }
  }

  /** By main unknown, the last one first. */
  private Map<Kernel, Polynomial> chain(Ideal ideal) {
    Map<Kernel, Polynomial> chain = new LinkedHashMap<>();
    for (Polynomial element : ideal.basis()) {
      int main = 0;
      while (!element.contains(unknowns.list().get(main))) {
        main++;
      }
      chain.putIfAbsent(unknowns.list().get(main), element);
    }
    return chain;
  }

  /** The chain's leading coefficients that hold unknowns. */
  private List<Polynomial> initials(Ideal ideal) {
    List<Polynomial> initials = new ArrayList<>();
    for (Map.Entry<Kernel, Polynomial> link : chain(ideal).entrySet()) {
      Polynomial element = link.getValue();
      Polynomial initial = element.coefficientOf(link.getKey(), element.degree(link.getKey()));
      if (unknowns.occurIn(initial)) {
        initials.add(initial);
      }
    }
    return initials;
  }

  private List<Solution> solutions() {
    for (int k = components.size() - 1; k >= 0; k--) {
      Ideal component = components.remove(k);
      if (!isCovered(component)) {
        components.add(k, component);
      }
    }
    List<Solution> solutions = new ArrayList<>();
    for (Ideal component : components) {
      List<Solution> partial = List.of(Solution.ALL_FREE);
      for (Map.Entry<Kernel, Polynomial> link : chain(component).entrySet()) {
        partial = extended(partial, link.getKey(), link.getValue());
      }
      solutions.addAll(partial);
    }
    return solutions;
  }

  /** Whether the formulas of another component give these points too. */
  private boolean isCovered(Ideal component) {
    for (Ideal other : components) {
      boolean covers = component.containsAll(other.basis());
      for (Polynomial initial : covers ? initials(other) : List.<Polynomial>of()) {
        covers = covers && component.containsAll(component.saturation(initial).basis());
      }
      if (covers) {
        return true;
      }
    }
    return false;
  }

  private List<Solution> extended(List<Solution> partial, Kernel unknown, Polynomial element) {
    List<Solution> longer = new ArrayList<>();
    for (Solution solution : partial) {
      Quotient equation = work.substituteOutermost(element, solution.explicit());
      if (equation.numerator().degree(unknown) < element.degree(unknown)) {
        throw new GlmError(
            "solve cannot separate the cases of this system under the rules in force");
      }
      for (Root root : new PolynomialRoots(work, unknown).of(equation.numerator())) {
        longer.add(solution.with(unknown, root.value()));
      }
    }
    return longer;
  }
}

package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The terms of a form that belong to L_0 and B_0, with any small parameters at zero. */
public final class StationTerms {
  private StationTerms() {}

  /** In one layer, if there are layers. The sites of a lattice fall together. */
  public static Map<Derivative, Quotient> of(LinearForm form, int layer, Problem problem) {
    Map<Derivative, Quotient> station = new HashMap<>();
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      Derivative d = term.getKey();
      if (IntStream.range(0, problem.dimensions())
          .allMatch(i -> d.space().get(i) == 0 || problem.geometry().embeds(i))) {
        Derivative unshifted =
            new Derivative(
                d.field(), d.time(), d.space(), d.across(), MultiIndex.zero(problem.dimensions()));
        station.merge(
            unshifted,
            leading(problem.inLayer(term.getValue(), layer), problem),
            problem.variables().exact()::add);
      }
    }
    station.values().removeIf(Quotient::isZero);
    return station;
  }

  /** A coefficient with the small parameters at zero. */
  public static Quotient leading(Quotient coefficient, Problem problem) {
    Map<Kernel, Quotient> zeros = new HashMap<>();
    problem.small().forEach(small -> zeros.put(small, Quotient.ZERO));
    return KernelReplacement.replacing(zeros, problem.variables().algebra()).of(coefficient);
  }
}

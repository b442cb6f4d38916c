package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** All that the modes at one station depend on: these terms, and the shape of the section. */
  public static Set<Kernel> kernels(Problem problem) {
    List<Value> values = new ArrayList<>(problem.geometry().walls());
    for (String option : List.of("across", "period", "eigenvalues", "timestep")) {
      values.addAll(problem.request().options().list(option));
    }
    Direction layered = problem.geometry().layered();
    List<Layer> layers = layered == null ? List.of() : layered.layers();
    layers.forEach(layer -> values.add(layer.width()));
    problem.conditions().forEach(sum -> sum.forEach(term -> values.add(term.where().position())));
    for (LinearForm form : problem.forms()) {
      for (int layer = 0; layer < Math.max(1, layers.size()); layer++) {
        values.addAll(of(form, layer, problem).values());
      }
      form.nonlocal()
          .forEach(
              term ->
                  Collections.addAll(
                      values, term.coefficient(), term.functional().where().position()));
    }
    return Kernels.within(ListValue.of(values));
  }
}

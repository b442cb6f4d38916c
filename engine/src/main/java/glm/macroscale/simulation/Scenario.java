package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Problem;
import glm.macroscale.result.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * What is to be simulated.
 *
 * @param model with a number for every parameter
 * @param initial a formula for each field and lower time derivative that needs one
 * @param boundary the items of the option of that name; with none the domain is periodic
 * @param progress runs some work, and meanwhile shows the time that it starts from
 */
public record Scenario(
    Model model,
    Map<State, Quotient> initial,
    List<Value> boundary,
    Extents domain,
    double duration,
    BiConsumer<Double, Runnable> progress) {

  boolean isBounded() {
    return !boundary.isEmpty();
  }

  Problem problem() {
    return model.derivation().problem();
  }

  /** Those of the small parameters, which stay as names in the problem. */
  Map<Kernel, Quotient> values() {
    Map<Kernel, Quotient> values = new HashMap<>();
    model.parameters().forEach((name, value) -> values.put(name, (Quotient) value));
    return values;
  }

  /** Whether the solutions are real, so that opposite waves are conjugates. */
  boolean isReal() {
    return Stream.of(
            model.request().contents(),
            ListValue.of(List.copyOf(initial.values())),
            ListValue.of(List.copyOf(values().values())))
        .noneMatch(value -> Kernels.holdsName(value, "i"));
  }

  Evaluator point() {
    return Evaluator.at(values());
  }

  Quotient withValues(Quotient expression) {
    return KernelReplacement.replacing(values(), problem().variables().algebra()).of(expression);
  }
}

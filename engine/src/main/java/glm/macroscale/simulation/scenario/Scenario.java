package glm.macroscale.simulation.scenario;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.result.Model;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is to be simulated.
 *
 * @param model with a number for every parameter
 * @param given a formula for each given function
 * @param initial a formula for each field and lower time derivative that needs one
 * @param boundary the items of the option of that name; with none the domain is periodic
 */
public record Scenario(
    Model model,
    Map<Kernel, Quotient> given,
    Map<State, Quotient> initial,
    List<Value> boundary,
    Extents domain,
    double duration) {

  public boolean isBounded() {
    return !boundary.isEmpty();
  }

  public Problem problem() {
    return model.derivation().problem();
  }

  /** Those of the small parameters and the mark of a source, which stay as names in the problem. */
  public Map<Kernel, Quotient> values() {
    Map<Kernel, Quotient> values = new HashMap<>();
    model.parameters().forEach((name, value) -> values.put(name, (Quotient) value));
    values.put(problem().scaling().sourceMark(), Quotient.ONE);
    return values;
  }

  /** Whether the fields are real, so that their opposite waves are conjugates. */
  public boolean hasRealFields() {
    NamedArguments options = model.request().options();
    return Stream.of(
            model.request().equations(),
            options.list("boundary"),
            options.list("about"),
            boundary,
            initial.values(),
            given.values(),
            values().values())
        .allMatch(Scenario::areReal);
  }

  /** Whether the amplitudes are real too. */
  public boolean isReal() {
    return hasRealFields() && areReal(model.request().amplitudes());
  }

  public static boolean areReal(Collection<? extends Value> values) {
    return values.stream().noneMatch(value -> Kernels.holdsName(value, "i"));
  }

  /** With its formula for each given function, and for any derivative of one. */
  public Quotient withFormulas(Quotient expression) {
    Variables variables = problem().variables();
    return new KernelReplacement(variables.algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        Quotient formula = given.get(variables.differentiated(kernel));
        return formula != null && variables.isDerivative(kernel)
            ? variables.differentiate(formula, Variables.of(kernel))
            : formula;
      }
    }.of(expression);
  }

  /** For the line that shows the progress of a long run. */
  public void reached(double time) {
    showing("t = " + SignificantDigits.text(time) + " of " + SignificantDigits.text(duration));
  }

  public void showing(String stage) {
    problem().variables().algebra().stage(stage);
  }

  public Evaluator point() {
    return Evaluator.at(values());
  }

  public Quotient withValues(Quotient expression) {
    return KernelReplacement.replacing(values(), problem().variables().algebra()).of(expression);
  }
}

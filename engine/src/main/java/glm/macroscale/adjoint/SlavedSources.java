package glm.macroscale.adjoint;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.result.Model;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The part of the fields that follows the sources, in a model that has them as a series. Only the
 * rest of the data evolves freely. Convolutions start from rest, so they have no such part.
 */
final class SlavedSources {
  private final Problem problem;
  private final Algebra algebra;
  private final List<Quotient> fields;

  /** Puts in what is known of the sources. */
  private final UnaryOperator<Quotient> formulas;

  SlavedSources(Model model, UnaryOperator<Quotient> formulas) {
    this.formulas = formulas;
    this.problem = model.derivation().problem();
    this.algebra = problem.variables().algebra();
    boolean series = problem.typed().hasSources() && !model.expansions().hasConvolutions();
    if (series && problem.forms().stream().anyMatch(form -> form.timeOrder() > 1)) {
      throw new GlmError(
          "initial cannot project the data, since the sources are a series and the equations are"
              + " of higher order in time; give the velocities as fields of their own");
    }
    List<Kernel> amplitudes = model.derivation().amplitudes().names();
    fields =
        series
            ? model.expansions().subspaceAsSeries().stream()
                .map(field -> without((Quotient) field.right(), amplitudes::contains, 0))
                .toList()
            : List.of();
  }

  /** With zero for some names or functions, from some order of derivative upwards. */
  private Quotient without(Quotient value, Predicate<Kernel> chosen, int least) {
    Variables variables = problem.variables();
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        int order = variables.isDerivative(kernel) ? Variables.of(kernel).size() : 0;
        if (!chosen.test(variables.differentiated(kernel))) {
          return null;
        }
        return order >= least ? Quotient.ZERO : kernel.value();
      }
    }.of(value);
  }

  /** What the sources take from one amplitude, given the projection of each state's data. */
  Quotient share(BiFunction<Integer, Quotient, Quotient> projection) {
    Sum sum = new Sum(problem.variables().exact());
    for (int field = 0; field < fields.size(); field++) {
      sum.add(projection.apply(field, fields.get(field)));
    }
    Quotient kept =
        without(sum.total(), problem.scaling().givenFunctions()::contains, problem.order() + 1);
    return (Quotient)
        algebra.substitute(formulas.apply(kept), Map.of(problem.variables().time(), Quotient.ZERO));
  }
}

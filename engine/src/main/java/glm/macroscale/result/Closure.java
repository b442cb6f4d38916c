package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.manifold.ManifoldIteration;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.NoClosedForm;
import glm.rewrite.simplify.Algebra;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The error of a model, one for each amplitude: the exact remainder, or else its leading terms.
 *
 * @param caveat says so if it is only the leading terms; empty if it is exact
 */
public record Closure(List<Quotient> errors, String caveat) {
  /** How many orders beyond the model's are searched for a term that is not zero. */
  private static final int SEARCHED = 6;

  /** Whether a finite sum of convolutions exists. */
  public static boolean isExact(Derivation derivation) {
    return derivation.problem().isPlainSystem()
        && derivation.problem().timestep() == null
        && derivation.numerical() == null
        && derivation.modes().areAllStates()
        && derivation.manifold() == null
        && !derivation.field().isSeries();
  }

  public static Closure of(Derivation derivation, boolean uncertain) {
    Problem problem = derivation.problem();
    if (isExact(derivation)) {
      return new Closure(new Remainder(derivation, uncertain).all(), "");
    }
    String cause =
        problem.typed().isNonlinear()
            ? "the paper's remainder formula does not apply to nonlinear equations"
            : "no finite sum of convolutions gives the remainder";
    if (uncertain) {
      throw new GlmError(cause + ", so it has no form in uncertain derivatives");
    }
    return leading(derivation, cause);
  }

  /** The first neglected terms, given in place of the remainder for a cause; none if not closed. */
  static Closure leading(Derivation derivation, String cause) {
    try {
      return search(derivation, cause);
    } catch (NoClosedForm refusal) {
      return new Closure(
          List.of(),
          cause + ", and the leading error has no closed form; digits= finds it numerically");
    }
  }

  private static Closure search(Derivation derivation, String cause) {
    Problem problem = derivation.problem();
    ManifoldIteration manifold = derivation.manifold();
    ModelExpressions expansions = new ModelExpressions(derivation);
    int modes = derivation.amplitudes().count();
    List<Quotient> zeros = Collections.nCopies(modes, Quotient.ZERO);
    for (int order = problem.order() + 1; order <= problem.order() + SEARCHED; order++) {
      int weight = order + problem.scaling().leastWeight();
      List<MultiIndex> indices = MultiIndex.ofDegree(problem.dimensions(), order);
      List<Quotient> terms =
          manifold == null
              ? IntStream.range(0, modes).mapToObj(row -> expansions.rate(row, indices)).toList()
              : manifold.rates(weight, weight).stream().map(expansions::unmarked).toList();
      if (!terms.equals(zeros)) {
        String which = manifold == null ? "order " + order : "weight " + weight;
        return new Closure(
            terms,
            cause
                + "; this is the leading error, the neglected terms of "
                + which
                + inSeries(derivation));
      }
    }
    return new Closure(
        zeros,
        cause
            + "; the leading error lies beyond order "
            + (problem.order() + SEARCHED)
            + ", if there is any"
            + inSeries(derivation));
  }

  private static String inSeries(Derivation derivation) {
    return derivation.field().isSeries()
        ? ", and every coefficient also has an error of degree "
            + (derivation.field().degree() + 1)
            + " in the small parameters"
        : "";
  }

  /** A name for a result's own use, lengthened if the script or the problem has taken it. */
  public static Kernel dummy(String usual, Problem problem) {
    Algebra algebra = problem.variables().algebra();
    for (String text = usual; ; text = text.charAt(0) + text) {
      Kernel name = algebra.kernels().name(text);
      Value itself = name.value();
      if (problem.role(name).isEmpty()
          && !problem.amplitudeNames().contains(name)
          && algebra.simplify(itself).equals(itself)) {
        return name;
      }
    }
  }
}

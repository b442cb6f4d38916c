package glm.macroscale.result;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Findings.Result;
import glm.macroscale.verification.Candidate;
import glm.macroscale.verification.Verification;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers from the expressions of a stored file. Each is null where it takes a derivation. */
final class StoredResults {
  private final Findings findings;
  private final Problem problem;
  private final Arithmetic exact;
  private final List<Equation> evolution;
  private final List<Kernel> amplitudes;

  StoredResults(Findings findings) {
    this.findings = findings;
    this.problem = findings.problem();
    this.exact = problem.variables().exact();
    this.evolution = findings.equations(Result.EVOLUTION);
    this.amplitudes = findings.kernels(Result.UNKNOWNS).stream().limit(evolution.size()).toList();
  }

  /** Only a linear model with constant coefficients is made of these matrices alone. */
  @Nullable Matrix coefficient(MultiIndex n) {
    if (problem.typed().needsIteration()) {
      return null;
    }
    List<Quotient> entries = new ArrayList<>();
    for (Equation equation : evolution) {
      Quotient rate = (Quotient) equation.right();
      for (Kernel amplitude : amplitudes) {
        Kernel jet = problem.variables().derivative(amplitude.value(), 0, n).kernels()[0];
        entries.add(exact.quotient(rate.numerator().coefficientOf(jet, 1), rate.denominator()));
      }
    }
    return new Matrix(amplitudes.size(), amplitudes.size(), entries.toArray(new Quotient[0]));
  }

  /**
   * The residuals, if they all vanish. If they do not, only a derivation can tell an edited file
   * from a model whose last profile has no closed form.
   */
  @Nullable List<Quotient> proof() {
    // Such a file holds roundings, convolutions or another coordinate than the check works in.
    if (findings.request.options().has("digits")
        || problem.typed().hasSources()
        || !problem.walls().areAbsent()) {
      return null;
    }
    Candidate candidate = candidate();
    if (candidate == null) {
      return null;
    }
    List<Quotient> residuals =
        findings.algebra.exactly(
            () -> new Verification(problem, Derivation.microscale(problem), candidate).residuals());
    return residuals.stream().allMatch(Quotient::isZero) ? residuals : null;
  }

  private @Nullable Candidate candidate() {
    List<Equation> solved = findings.equations(Result.SOLVED);
    List<Equation> subspace = findings.equations(Result.SUBSPACE);
    List<Quotient> definitions = definitions();
    Kernel highest = solved.isEmpty() ? null : ((Quotient) solved.get(0).left()).asKernel();
    if (highest == null
        || !highest.isCallOf("df")
        || definitions.size() != amplitudes.size()
        || !subspace.stream().map(Equation::left).toList().equals(fields())
        || !differences(solved).equals(differences(evolution))) {
      return null;
    }
    return new Candidate(
        amplitudes,
        definitions,
        rightSides(subspace),
        Variables.of(highest).size(),
        rightSides(solved),
        problem.order() + problem.scaling().leastWeight());
  }

  private List<Quotient> fields() {
    return problem.fields().kernels().stream().map(Kernel::value).toList();
  }

  /** Amplitudes that were chosen for the user are defined in the summary. */
  private List<Quotient> definitions() {
    if (!problem.amplitudeNames().isEmpty()) {
      return problem.typed().amplitudes();
    }
    List<Equation> chosen = new ArrayList<>();
    for (Value sentence : findings.get(Result.SUMMARY).parts()) {
      for (Value item : ((ListValue) sentence).parts()) {
        if (item instanceof Equation equation
            && equation.left() instanceof Quotient name
            && equation.right() instanceof Quotient
            && amplitudes.contains(name.asKernel())) {
          chosen.add(equation);
        }
      }
    }
    return rightSides(chosen);
  }

  private List<Quotient> differences(List<Equation> equations) {
    return equations.stream()
        .map(equation -> exact.subtract((Quotient) equation.left(), (Quotient) equation.right()))
        .toList();
  }

  private static List<Quotient> rightSides(List<Equation> equations) {
    return equations.stream().map(equation -> (Quotient) equation.right()).toList();
  }
}

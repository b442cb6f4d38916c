package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's equations and boundary conditions as the user typed them, each as one held expression
 * that must vanish, and which method they call for. Only {@link MovingWalls} are mapped.
 */
public final class TypedEquations {
  private final Problem problem;
  private final List<Quotient> equations = new ArrayList<>();
  private final List<Quotient> conditions = new ArrayList<>();
  private final List<Quotient> amplitudes;
  private final boolean nonlinear;
  private final boolean carriers;
  private @Nullable List<Quotient> continuous;

  TypedEquations(Problem problem, Request request) {
    this.problem = problem;
    this.amplitudes = request.amplitudes();
    for (Quotient equation : request.equations()) {
      int number = equations.size();
      equations.add(
          new FormReader(problem, () -> request.name(number))
              .withCoefficientsDifferentiated(equation));
    }
    for (Value written : request.options().list("boundary")) {
      Quotient difference = FormReader.difference(written, problem.variables().exact());
      if (difference == null || difference.isZero()) {
        throw NamedArguments.wrong(
            "boundary", "a list of conditions like at(y=1, df(c,y)=0)", written);
      }

      conditions.add(
          new FormReader(problem, problem.nameOfCondition(conditions.size()))
              .withCoefficientsDifferentiated(difference));
    }
    Linearisation linearisation = problem.linearisation();
    nonlinear =
        !Stream.of(equations, conditions, amplitudes)
            .flatMap(List::stream)
            .allMatch(linearisation::isAffine);
    carriers = findCarriers();
    if (!nonlinear
        && !request.options().has("about")
        && !problem.scaling().givenFunctions().isEmpty()) {
      equations.replaceAll(linearisation::withSourcesMarked);
      conditions.replaceAll(linearisation::withSourcesMarked);
      request.options().amplitudes().forEach(this::requireNoSource);
    }
  }

  private void requireNoSource(Kernel amplitude, Quotient definition) {
    if (Kernels.mentions(
        problem.linearisation().withSourcesMarked(definition), problem.scaling().sourceMark())) {
      throw new GlmError(
          "the amplitude "
              + amplitude.name()
              + " has a source; every term of it must hold a field");
    }
  }

  private boolean findCarriers() {
    Variables variables = problem.variables();
    boolean found = false;
    for (Kernel kernel : Kernels.within(ListValue.of(amplitudes))) {
      boolean exponential = Kernels.isExponential(kernel);
      boolean wave =
          (exponential || Kernels.isOneOf(kernel, Set.of("sin", "cos")))
              && !problem.fields().occurIn(kernel);
      for (Kernel variable : variables.all()) {
        if (wave
            && !variables.across().contains(variable)
            && variables.dependsOn(kernel, variable)
            && (exponential || problem.geometry().along(variable) == null)) {
          requireFixedPhase(kernel);
          found = true;
        }
      }
    }
    if (found && (!problem.isPlainSystem() || problem.timestep() != null)) {
      throw new GlmError(
          "carriers such as mean(c*exp(-i*x)) need finitely many fields with constant coefficients, so no across, period or sites, and no steps in time");
    }
    if (found && problem.request().options().has("eigenvalues")) {
      throw new GlmError(
          "carriers choose the slow modes themselves, so leave out eigenvalues=; a frequency goes in the carrier, and a weak growth in weights=");
    }
    return found;
  }

  private void requireFixedPhase(Kernel carrier) {
    for (Kernel part : Kernels.within(carrier.value())) {
      if (problem.scaling().isSmallParameter(part)
          || problem.scaling().slowCoefficients().contains(part)
          || problem.request().options().names("small").contains(part)) {
        throw new GlmError(
            "a carrier's wavenumber and frequency must be those at onset, so they may not hold "
                + NamedArguments.brief(part.value())
                + ", which is small or varies; the model will show the detuning");
      }
    }
  }

  /**
   * An equation without its divisor, which need not have a profile. An exponential stays, since a
   * term such as {@code f*exp(-v^2/2)} has one and the equation's other terms times its inverse may
   * not.
   */
  public Quotient cleared(Quotient equation) {
    Set<Monomial> exponentials =
        Kernels.group(equation.denominator(), Kernels::isExponential).keySet();
    return problem
        .variables()
        .exact()
        .divide(
            Quotient.of(equation.numerator()),
            exponentials.size() == 1 ? Quotient.of(exponentials.iterator().next()) : Quotient.ONE);
  }

  /** Each is the right less the left side. */
  public List<Quotient> equations() {
    return equations;
  }

  /** Those of the option {@code boundary}. */
  public List<Quotient> conditions() {
    return conditions;
  }

  /** The definitions in the option {@code amplitude}. */
  public List<Quotient> amplitudes() {
    return amplitudes;
  }

  /** With a period in time, an amplitude is a mean over it even if it is not written as one. */
  public List<Quotient> overPeriod(List<Quotient> definitions) {
    Variables variables = problem.variables();
    if (problem.geometry().along(variables.time()) == null) {
      return definitions;
    }
    return definitions.stream()
        .map(
            definition ->
                Arrays.stream(definition.kernels())
                        .allMatch(
                            kernel ->
                                kernel.isCallOf("mean")
                                    || !problem.fields().occurIn(kernel)
                                        && variables.isConstant(kernel.value()))
                    ? definition
                    : variables.algebra().kernels().call("mean", definition).value())
        .toList();
  }

  /** What must be continuous between layers. */
  public List<Quotient> continuous() {
    if (continuous == null) {
      continuous = Continuity.of(equations, problem);
    }
    return continuous;
  }

  public boolean isNonlinear() {
    return nonlinear;
  }

  /** Whether the amplitudes ride on waves such as {@code exp(i*x)}. */
  public boolean hasCarriers() {
    return carriers;
  }

  /** Whether a term has a given function and no field. */
  public boolean hasSources() {
    return Stream.concat(equations.stream(), conditions.stream())
        .anyMatch(value -> Kernels.mentions(value, problem.scaling().sourceMark()));
  }

  /**
   * Whether the sources are all that varies, and the cross-section is finite, so that they enter as
   * convolutions.
   */
  public boolean hasConvolutions() {
    NamedArguments options = problem.request().options();
    KernelReplacement unforced =
        KernelReplacement.replacing(
            Map.of(problem.scaling().sourceMark(), Quotient.ZERO), problem.variables().algebra());
    return hasSources()
        && problem.geometry().isFinite()
        && problem.timestep() == null
        && !carriers
        && !options.has("weights")
        && !options.has("small")
        && Collections.disjoint(
            Kernels.within(ListValue.of(unforced.ofAll(equations))),
            problem.scaling().givenFunctions());
  }

  /** Whether the model takes the manifold iteration, and not just the linear recursion. */
  public boolean needsIteration() {
    NamedArguments options = problem.request().options();
    return nonlinear
        || carriers
        || options.has("about")
        || options.has("weights")
        || !problem.scaling().givenFunctions().isEmpty();
  }
}

package glm.macroscale.recursion;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.carrier.Harmonics;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.manifold.ManifoldIteration;
import glm.macroscale.manifold.Microscale;
import glm.macroscale.manifold.SectionProfiles;
import glm.macroscale.numeric.NumericalModel;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.macroscale.spectrum.Gap;
import glm.macroscale.spectrum.Mismatch;
import glm.macroscale.spectrum.SlowModes;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A problem carried through the method.
 *
 * @param system the linearised equations; with carriers, those for the envelopes
 * @param exact the linear method's exact steps; null if the model is numerical
 * @param manifold the whole model if it takes the iteration; the recursion has its linear terms
 * @param numerical the whole model if it has the option {@code digits}
 */
public record Derivation(
    Problem problem,
    FirstOrder system,
    Field field,
    Gap gap,
    Amplitudes amplitudes,
    @Nullable ExactSteps exact,
    @Nullable ManifoldIteration manifold,
    @Nullable NumericalModel numerical) {

  /** The stages of the linear method in exact arithmetic. */
  public record ExactSteps(CrossSection section, SlowModes modes, LinearRecursion recursion) {}

  /**
   * An equation of higher order in time keeps its own time operator where it can. It is taken as a
   * first-order system if it has none, if {@code eigenvalues} or the amplitudes ask for that, or if
   * the model would only repeat the equation.
   */
  public static Derivation of(Problem problem) {
    if (problem.request().options().has("digits")) {
      NumericalDerivation.check(problem);
    }
    if (problem.typed().needsIteration()) {
      return NonlinearDerivation.of(problem);
    }
    FirstOrder withStates = FirstOrder.withStates(problem);
    FirstOrder withPolynomial = FirstOrder.withPolynomial(problem);
    if (withPolynomial == null) {
      return of(withStates);
    }
    boolean repeats =
        problem.isPlainSystem()
            && problem.equations().size() == Math.max(1, problem.amplitudeNames().size())
            && !withPolynomial.timeOperator().get(1).isZero();
    boolean statesFirst = repeats || problem.request().options().has("eigenvalues");
    try {
      return of(statesFirst ? withStates : withPolynomial);
    } catch (Mismatch first) {
      try {
        return of(statesFirst ? withPolynomial : withStates);
      } catch (Mismatch second) {
        throw first.reason() == Mismatch.Reason.AMPLITUDE_NEEDS_STATES ? second : first;
      }
    }
  }

  private static Derivation of(FirstOrder system) {
    if (system.problem().request().options().has("digits")) {
      return NumericalDerivation.of(system);
    }
    Derivation derivation = ofSlowModes(section(system, field(system.problem())));
    derivation.recursion().extend(system.problem().order());
    return derivation;
  }

  static Field field(Problem problem) {
    return new Field(
        problem.signs(), problem.small(), problem.request().options().count("degree", 0));
  }

  static CrossSection section(FirstOrder system, Field field) {
    CrossSection section = new CrossSection(SectionKinds.space(field, system.problem()), system);
    section.space().bases().forEach(basis -> basis.checkConditions(false));
    return section;
  }

  /**
   * As far as the slow subspace at one station; later orders are worked out when they are wanted.
   */
  static Derivation ofSlowModes(CrossSection section) {
    Amplitudes amplitudes = Amplitudes.given(section);
    SlowModes modes = SlowModes.of(section);
    List<Column> basis = modes.basis();
    if (amplitudes.count() == 0) {
      amplitudes = Amplitudes.chosen(section, modes, basis);
    }
    LinearRecursion recursion = new LinearRecursion(section, amplitudes, basis);
    return new Derivation(
        section.system().problem(),
        section.system(),
        section.field(),
        modes.gap(),
        amplitudes,
        new ExactSteps(section, modes, recursion),
        null,
        null);
  }

  Derivation withManifold(Problem typed, ManifoldIteration iteration, Gap judged) {
    return new Derivation(typed, system, field, judged, amplitudes, exact, iteration, null);
  }

  /** The same functions over a field of their own, which shares no state with the derivation. */
  public Microscale freshMicroscale() {
    return microscale(problem, this::system);
  }

  /** The functions of a problem that has not been derived. */
  public static Microscale microscale(Problem problem) {
    return microscale(problem, () -> FirstOrder.withStates(problem));
  }

  private static Microscale microscale(Problem problem, Supplier<FirstOrder> system) {
    Field field = field(problem);
    return problem.typed().hasCarriers()
        ? new Harmonics(problem, field)
        : new SectionProfiles(section(system.get(), field));
  }

  /** Of the amplitudes, in terms of the fields. */
  public List<Quotient> definitions() {
    return manifold == null
        ? problem.typed().overPeriod(amplitudes.definitions())
        : manifold.definitions();
  }

  /** The error of a coefficient of about 1; none if the model is exact. */
  public double tolerance() {
    return numerical == null ? 0 : numerical.tolerance();
  }

  /** A user's error if the model is numerical, as are {@link #modes} and {@link #recursion}. */
  public CrossSection section() {
    return steps().section();
  }

  public SlowModes modes() {
    return steps().modes();
  }

  public LinearRecursion recursion() {
    return steps().recursion();
  }

  private ExactSteps steps() {
    if (exact == null) {
      throw new GlmError("this needs an exact model; derive it without digits=");
    }
    return exact;
  }

  /** The order up to which the profiles are known, which may be one less than the model's. */
  public int profileOrder() {
    return exact == null || manifold != null ? problem().order() : recursion().profileOrder();
  }
}

package glm.macroscale.recursion;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.macroscale.spectrum.Gap;
import glm.macroscale.spectrum.Mismatch;
import glm.macroscale.spectrum.SlowModes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem carried through the method.
 *
 * @param nonlinear the whole model of a nonlinear problem, whose linear terms the recursion has
 */
public record Derivation(
    CrossSection section,
    SlowModes modes,
    Gap gap,
    Amplitudes amplitudes,
    LinearRecursion recursion,
    @Nullable SlowManifold nonlinear) {

  /**
   * An equation of higher order in time keeps its own time operator where it can. It is taken as a
   * first-order system if it has none, if {@code eigenvalues} or the amplitudes ask for that, or if
   * the model would only repeat the equation.
   */
  public static Derivation of(Problem problem) {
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
    Problem problem = system.problem();
    int degree = problem.request().options().count("degree", 0);
    Field field = new Field(problem.signs(), problem.small(), degree);
    CrossSection section = new CrossSection(SectionKinds.space(field, problem), system);
    section.space().bases().forEach(basis -> basis.checkConditions(false));
    Amplitudes amplitudes = Amplitudes.given(section);
    SlowModes modes = SlowModes.of(section);
    List<Column> basis = modes.basis();
    if (amplitudes.count() == 0) {
      amplitudes = Amplitudes.chosen(section, modes, basis);
    }
    LinearRecursion recursion = new LinearRecursion(section, amplitudes, basis);
    Gap gap = modes.gap();
    SlowManifold nonlinear =
        problem.isNonlinear() ? new SlowManifold(section, amplitudes, recursion) : null;
    recursion.extend(problem.order());
    if (nonlinear != null) {
      nonlinear.extend(problem.order() + 1);
    }
    return new Derivation(section, modes, gap, amplitudes, recursion, nonlinear);
  }

  public Problem problem() {
    return section.system().problem();
  }

  public Field field() {
    return section.field();
  }
}

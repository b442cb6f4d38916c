package glm.macroscale.recursion;

import glm.base.error.GlmError;
import glm.macroscale.numeric.NumericalModel;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.spectrum.Gap;

/** Derives a model numerically, for the option {@code digits}. */
final class NumericalDerivation {
  private NumericalDerivation() {}

  /** Refuses what the option cannot do, before any work. */
  static void check(Problem problem) {
    NamedArguments options = problem.request().options();
    int digits = options.count("digits", 0);
    if (digits < 1 || digits > NumericalModel.MOST_DIGITS) {
      throw NamedArguments.wrong(
          "digits", "from 1 to " + NumericalModel.MOST_DIGITS, options.list("digits").get(0));
    }
    if (problem.typed().needsIteration()) {
      throw new GlmError(
          "digits= needs linear equations, with no source, given function, base state or weight");
    }
    if (!problem.parameters().isEmpty()) {
      throw new GlmError(
          "digits= needs a number for every parameter, but "
              + NamedArguments.brief(problem.parameters().get(0).value())
              + " has none; assign it one before the call");
    }
  }

  static Derivation of(FirstOrder system) {
    Problem problem = system.problem();
    Amplitudes given = Amplitudes.given(system);
    NumericalModel model =
        new NumericalModel(
            system,
            problem.request().options().count("digits", 0),
            given.count(),
            count -> (given.count() > 0 ? given : Amplitudes.ofMeans(system, count)).probes());
    Amplitudes amplitudes = given.count() > 0 ? given : Amplitudes.ofMeans(system, model.modes());
    Gap gap = Gap.of(model.gap(), model.slowRate(), problem.order());
    return new Derivation(
        problem, system, Derivation.field(problem), gap, amplitudes, null, null, model);
  }
}

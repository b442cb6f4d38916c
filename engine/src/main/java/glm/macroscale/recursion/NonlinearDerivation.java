package glm.macroscale.recursion;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.carrier.CarrierSpectrum;
import glm.macroscale.carrier.Envelopes;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.manifold.Correction;
import glm.macroscale.manifold.Equilibrium;
import glm.macroscale.manifold.ManifoldIteration;
import glm.macroscale.manifold.Microscale;
import glm.macroscale.manifold.SectionProfiles;
import glm.macroscale.manifold.WaveEquations;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.spectrum.Mismatch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Derives a model by the manifold iteration. The linear method, on the equations linearised about
 * the base, supplies its first terms and the verdict on the gap.
 */
final class NonlinearDerivation {
  private NonlinearDerivation() {}

  static Derivation of(Problem problem) {
    Field field = Derivation.field(problem);
    try {
      return problem.typed().hasCarriers() ? onCarriers(problem, field) : onSection(problem, field);
    } catch (NoClosedForm refusal) {
      throw refusal.withoutAdvice();
    }
  }

  private static Derivation onSection(Problem problem, Field field) {
    try {
      return onSection(FirstOrder.withStates(problem), field);
    } catch (Mismatch tooFewAmplitudes) {
      FirstOrder wave = FirstOrder.withPolynomial(problem);
      if (wave == null || !WaveEquations.keepTheirOrder(problem, wave.timeOperator())) {
        throw tooFewAmplitudes;
      }
      return onSection(wave, field);
    }
  }

  private static Derivation onSection(FirstOrder system, Field field) {
    Problem problem = system.problem();
    CrossSection section = Derivation.section(system, field);
    Microscale microscale = new SectionProfiles(section);
    Equilibrium.require(problem, microscale);
    Derivation linear = Derivation.ofSlowModes(section);
    int count = problem.fields().kernels().size();
    ManifoldIteration manifold =
        iterate(
            problem,
            linear,
            microscale,
            profile ->
                IntStream.range(0, count)
                    .mapToObj(number -> section.component(profile, number))
                    .toList());
    return linear.withManifold(problem, manifold, linear.gap());
  }

  private static Derivation onCarriers(Problem problem, Field field) {
    Envelopes envelopes = new Envelopes(problem, field);
    Equilibrium.require(problem, envelopes.harmonics());
    CarrierSpectrum spectrum = new CarrierSpectrum(problem, envelopes);
    Derivation linear =
        Derivation.ofSlowModes(
            Derivation.section(FirstOrder.withStates(envelopes.problem()), field));
    ManifoldIteration manifold =
        iterate(
            problem,
            linear,
            envelopes.harmonics(),
            profile -> envelopes.fields(number -> field.get(profile, number)));
    return linear.withManifold(problem, manifold, spectrum.gap(manifold.functions()));
  }

  /** The map takes a profile of the linear method to a profile for each field. */
  private static ManifoldIteration iterate(
      Problem problem,
      Derivation linear,
      Microscale microscale,
      Function<Column, List<Column>> byField) {
    Field field = microscale.field();
    List<Kernel> names = linear.amplitudes().names();
    OrderTerms first = linear.recursion().get(MultiIndex.zero(problem.dimensions()));
    List<Correction> modes = new ArrayList<>();
    for (int mode = 0; mode < names.size(); mode++) {
      Column rates = linear.recursion().rates(MultiIndex.zero(problem.dimensions())).get(mode);
      modes.add(
          new Correction(
              byField.apply(first.profiles().get(mode)),
              IntStream.range(0, names.size()).mapToObj(row -> field.get(rates, row)).toList()));
    }
    ManifoldIteration manifold =
        new ManifoldIteration(
            problem,
            microscale,
            linear.system().timeOrder(),
            names,
            problem.typed().overPeriod(definitions(problem, linear.amplitudes())),
            modes);
    // Convolutions need no series, which then waits until it is asked for.
    if (!problem.typed().hasConvolutions()) {
      manifold.extend(manifold.weight());
    }
    return manifold;
  }

  /** Amplitudes that were chosen for the user measure the departure from the base. */
  private static List<Quotient> definitions(Problem problem, Amplitudes amplitudes) {
    return !problem.amplitudeNames().isEmpty()
        ? problem.typed().amplitudes()
        : amplitudes.definitions().stream()
            .map(
                chosen ->
                    problem
                        .variables()
                        .exact()
                        .subtract(chosen, problem.linearisation().base(chosen)))
            .toList();
  }
}

package glm.macroscale.simulation.periodic;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.kernel.KernelMap;
import glm.domain.numeric.Evaluator;
import glm.macroscale.carrier.Envelopes;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Model;
import glm.macroscale.simulation.periodic.GridFormulas.Formula;
import glm.macroscale.simulation.periodic.GridFormulas.Sample;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.WaveGrid;
import glm.macroscale.simulation.stepping.Anderson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The amplitudes of one solution that rides on carriers. A mean over a carrier's phase keeps the
 * waves that are nearer to it than to any other. Carriers in time have no such neighbourhood at one
 * instant, so there the amplitudes are those for which the model's fields agree with the solution
 * on those waves.
 */
final class CarrierAmplitudes {
  private static final int MOST_ITERATIONS = 60;
  private static final double TOLERANCE = 1e-12;
  private static final double NUDGE = 1e-6;

  private final Scenario scenario;
  private final Variables variables;
  private final WaveGrid grid;
  private final List<State> states;
  private final int modes;
  private final List<Harmonic> carriers;

  /**
   * The longest waves of the grid, which are nearer to 0 than halfway to any sum of two carriers.
   */
  private final List<Harmonic> band;

  /** With steady carriers, the definitions without their means; otherwise empty. */
  private final List<Formula> definitions = new ArrayList<>();

  /** Each state on the model's manifold, and for each order each amplitude's derivative in time. */
  private final List<Formula> manifold = new ArrayList<>();

  private final List<List<Formula>> rates = new ArrayList<>();

  CarrierAmplitudes(Scenario scenario, List<State> states, WaveGrid grid) {
    this.scenario = scenario;
    this.variables = scenario.problem().variables();
    this.grid = grid;
    this.states = states;
    Derivation derivation = scenario.model().derivation();
    this.modes = derivation.amplitudes().count();
    this.carriers = waves(scenario);
    double reach = separation() / 2 * (1 - 1e-9);
    this.band =
        IntStream.range(0, grid.size())
            .mapToObj(grid::harmonic)
            .filter(wave -> scenario.domain().wavenumber(wave) < reach)
            .toList();
    if (envelopes(scenario).slopes(variables.time()).stream().allMatch(Quotient::isZero)) {
      GridFormulas formulas =
          new GridFormulas(scenario, scenario.problem().fields().kernels(), grid, null);
      derivation
          .definitions()
          .forEach(definition -> definitions.add(formulas.of(withoutMeans(definition))));
    } else {
      compileManifold();
    }
  }

  private static Envelopes envelopes(Scenario scenario) {
    return new Envelopes(scenario.problem(), scenario.model().derivation().field());
  }

  /** The carriers' different waves in space; none for a problem without carriers. */
  static List<Harmonic> waves(Scenario scenario) {
    if (!scenario.problem().typed().hasCarriers()) {
      return List.of();
    }
    Envelopes envelopes = envelopes(scenario);
    Variables variables = scenario.problem().variables();
    return IntStream.range(0, envelopes.slopes(variables.time()).size())
        .mapToObj(
            carrier ->
                new Harmonic(
                    IntStream.range(0, variables.space().size())
                        .mapToObj(
                            axis ->
                                wavelengths(
                                    envelopes.slopes(variables.space().get(axis)).get(carrier),
                                    axis,
                                    scenario))
                        .toList()))
        .distinct()
        .toList();
  }

  private static int wavelengths(Quotient wavenumber, int axis, Scenario scenario) {
    double count =
        Evaluator.CONSTANTS.realValue(wavenumber) * scenario.domain().length(axis) / (2 * Math.PI);
    if (!(Math.abs(count - Math.rint(count)) < 1e-7)) {
      throw new GlmError(
          "the domain must hold a whole number of each carrier's wavelengths, but along "
              + scenario.problem().variables().space().get(axis).name()
              + " it holds "
              + SignificantDigits.text(Math.abs(count)));
    }
    return (int) Math.rint(count);
  }

  private double separation() {
    return Stream.concat(
            carriers.stream(),
            carriers.stream().flatMap(first -> carriers.stream().map(first::plus)))
        .mapToDouble(scenario.domain()::wavenumber)
        .filter(distance -> distance > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Quotient withoutMeans(Quotient definition) {
    return KernelMap.outermost(
        scenario.withValues(definition),
        kernel -> kernel.isCallOf("mean") ? kernel.argument(0) : null,
        variables.exact());
  }

  private void compileManifold() {
    Model model = scenario.model();
    GridFormulas formulas =
        new GridFormulas(scenario, model.derivation().amplitudes().names(), grid, null);
    List<Value> fields = ((ListValue) model.subspace()).parts();
    for (State state : states) {
      manifold.add(
          formulas.of(
              inTime((Quotient) ((Equation) fields.get(state.field())).right(), state.time())));
      while (rates.size() < state.time()) {
        int order = rates.size();
        rates.add(
            model.equations().stream()
                .map(law -> formulas.of(inTime((Quotient) law.right(), order)))
                .toList());
      }
    }
  }

  private Quotient inTime(Quotient value, int order) {
    return order == 0
        ? value
        : HeldCalls.derivative(inTime(value, order - 1), variables.time(), variables);
  }

  /** From the values of the states to those of the amplitudes. */
  ComplexVector[] of(ComplexVector[] solution, double time) {
    if (definitions.isEmpty()) {
      return onManifold(solution, time);
    }
    Sample sample =
        new Sample(
            Moment.at(time),
            (field, order) ->
                new ComplexVector[] {solution[states.indexOf(new State(field, order))]});
    Harmonic none = band.get(0);
    return definitions.stream()
        .map(definition -> values(near(grid.spectrum(definition.at(sample)[0]), none)))
        .toArray(ComplexVector[]::new);
  }

  /** The weights of the waves in the band about one. */
  private ComplexVector near(ComplexVector spectrum, Harmonic centre) {
    ComplexVector weights = new ComplexVector(band.size());
    IntStream.range(0, band.size())
        .forEach(
            wave -> weights.set(wave, spectrum.get(grid.entryOf(centre.plus(band.get(wave))))));
    return weights;
  }

  private ComplexVector values(ComplexVector weights) {
    ComplexVector spectrum = new ComplexVector(grid.size());
    IntStream.range(0, band.size())
        .forEach(wave -> spectrum.set(grid.entryOf(band.get(wave)), weights.get(wave)));
    return grid.values(spectrum);
  }

  /** From the weights of each amplitude's waves in turn. */
  private ComplexVector[] amplitudes(ComplexVector weights) {
    return IntStream.range(0, modes)
        .mapToObj(mode -> values(weights.range(mode * band.size(), (mode + 1) * band.size())))
        .toArray(ComplexVector[]::new);
  }

  /** For each wave of the band, its weight beside each carrier in each state. */
  private ComplexVector[] envelopesOf(Stream<ComplexVector> values) {
    return ComplexVector.transposed(
        values
            .map(grid::spectrum)
            .flatMap(spectrum -> carriers.stream().map(carrier -> near(spectrum, carrier)))
            .toArray(ComplexVector[]::new));
  }

  private ComplexVector[] modelled(ComplexVector weights, double time) {
    ComplexVector[] amplitudes = amplitudes(weights);
    return envelopesOf(manifold.stream().map(state -> state.at(sample(amplitudes, time))[0]));
  }

  private Sample sample(ComplexVector[] amplitudes, double time) {
    return new Sample(
        Moment.at(time),
        (mode, order) ->
            order == 0
                ? new ComplexVector[] {amplitudes[mode]}
                : rates.get(order - 1).get(mode).at(sample(amplitudes, time)));
  }

  /** The rows that fit small uniform amplitudes to some envelopes, by least squares. */
  private List<ComplexVector> fitting(double time) {
    List<ComplexVector> columns = new ArrayList<>();
    for (int mode = 0; mode < modes; mode++) {
      ComplexVector nudge =
          ComplexVector.unit(modes * band.size(), mode * band.size()).times(NUDGE);
      columns.add(
          modelled(nudge, time)[0].add(-1, modelled(nudge.times(-1), time)[0]).times(0.5 / NUDGE));
    }
    List<ComplexVector> adjoint = columns.stream().map(ComplexVector::conjugate).toList();
    return DenseMatrices.times(
        adjoint, DenseMatrices.inverse(DenseMatrices.products(adjoint, columns)).transpose());
  }

  private ComplexVector[] onManifold(ComplexVector[] solution, double time) {
    ComplexVector[] target = envelopesOf(Arrays.stream(solution));
    List<ComplexVector> fitting = fitting(time);
    ComplexVector weights = new ComplexVector(modes * band.size());
    Anderson anderson = new Anderson();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Interruption.check();
      ComplexVector[] present = modelled(weights, time);
      ComplexVector step = new ComplexVector(weights.size());
      for (int wave = 0; wave < band.size(); wave++) {
        ComplexVector miss = present[wave].add(-1, target[wave]);
        for (int mode = 0; mode < modes; mode++) {
          step.set(mode * band.size() + wave, fitting.get(mode).dot(miss).negate());
        }
      }
      weights = anderson.next(weights, step);
      if (step.norm() <= TOLERANCE * weights.norm()) {
        return amplitudes(weights);
      }
    }
    throw new GlmError(
        "at t="
            + SignificantDigits.text(time)
            + " no amplitudes of the model give the microscale solution, which is too large for its series");
  }
}

package glm.macroscale.simulation.periodic;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.macroscale.adjoint.InitialCondition;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Boxes;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.simulation.periodic.GridFormulas.Formula;
import glm.macroscale.simulation.periodic.GridFormulas.Sample;
import glm.macroscale.simulation.scenario.Comparison;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.History;
import glm.macroscale.simulation.scenario.InitialFields;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.Solvers;
import glm.macroscale.simulation.scenario.WaveGrid;
import glm.macroscale.simulation.stepping.MapSteps;
import glm.macroscale.simulation.stepping.Radau;
import glm.macroscale.simulation.stepping.Stepper;
import glm.macroscale.simulation.stepping.Times;
import glm.macroscale.spectrum.Gap;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For equations whose waves mix, being nonlinear or having given functions: products at points,
 * derivatives by waves, and implicit steps in time.
 */
public final class SteppingSolvers implements Solvers {
  private static final double FIRST_TOLERANCE = 1e-7;
  private static final double TIGHTENING = 30;

  /** A tighter tolerance would follow the highest modes across, which are artefacts. */
  private static final double TIGHTENING_OF_WAVES = 3;

  private static final int LEVELS = 4;
  private static final int FEWEST_POINTS = 16;

  /** Of points times unknowns. */
  private static final int MOST_NUMBERS = 70_000;

  /** Of points times unknowns squared, in a section of several directions. */
  private static final int MOST_PAIRS = 600_000;

  private static final int MOST_POINTS_IN_LINE = 2048;
  private static final int COEFFICIENT_DIGITS = 14;

  private final Scenario scenario;
  private final Times times;
  private final InitialFields fields;
  private final Resolutions resolutions;
  private final ModelLaws laws;

  /**
   * The model's states at the start, in the variables of space; none if the data have no
   * projection.
   */
  private final List<ComplexFunction> projected;

  private final int[] counts;

  /** By direction, the greatest share that the shortest waves had in the last solutions. */
  private final double[] tails;

  public SteppingSolvers(Scenario scenario, Times times) {
    this.scenario = scenario;
    this.times = times;
    KnownFunctions.requireSigns(scenario);
    FirstOrder system = FirstOrder.withStates(scenario.problem());
    fields = new InitialFields(scenario);
    // Only the shape of the linearised equations is used, so any base state will do.
    Map<Kernel, Quotient> point = new HashMap<>(scenario.values());
    scenario
        .problem()
        .scaling()
        .slowCoefficients()
        .forEach(base -> point.put(base, SignificantDigits.of(0.6180 + 0.0271 * point.size())));
    resolutions = new Resolutions(system, Accuracy.of(Evaluator.at(point), COEFFICIENT_DIGITS));
    laws = new ModelLaws(scenario.model());
    projected = projected(scenario);
    counts = new int[scenario.domain().dimensions()];
    tails = new double[counts.length];
    Arrays.fill(counts, FEWEST_POINTS);
  }

  /** Linear equations with sources have a projection, unless its integrals have no closed form. */
  private static List<ComplexFunction> projected(Scenario scenario) {
    Variables variables = scenario.problem().variables();
    if (!InitialCondition.obstacle(scenario.problem()).isEmpty()) {
      return List.of();
    }
    try {
      List<Quotient> formulas =
          InitialCondition.of(scenario.model(), scenario.initial(), scenario::withFormulas).stream()
              .map(start -> scenario.withValues((Quotient) start.right()))
              .toList();
      return Stream.of("int", "mean", "df")
              .anyMatch(call -> Variables.hasCall(ListValue.of(formulas), call))
          ? List.of()
          : formulas.stream()
              .map(formula -> new ComplexFunction(formula, variables.space(), variables.algebra()))
              .toList();
    } catch (GlmError noProjection) {
      return List.of();
    }
  }

  @Override
  public boolean isProjected() {
    return !projected.isEmpty();
  }

  @Override
  public @Nullable Comparison at(int level) {
    double tolerance =
        FIRST_TOLERANCE / Math.pow(ringsAcross() ? TIGHTENING_OF_WAVES : TIGHTENING, level);
    Discretisation discrete = resolutions.level(resolutions.isExact() ? 0 : level);
    if (discrete == null || level == LEVELS || level > 1 && isTooDear(discrete)) {
      return null;
    }
    InitialWaves initial =
        new InitialWaves(
            fields, scenario.domain(), discrete, 0, 4 * MOST_NUMBERS / discrete.size());
    fit(initial.waves(), tolerance, discrete.size());
    for (; ; ) {
      Comparison comparison = solved(discrete, initial, tolerance);
      // Waves too short to keep err by about the square of the last that are kept.
      if (!comparison.model().isComplete(times)
          || !doubled(0.1 * Math.sqrt(tolerance), discrete.size())) {
        return comparison;
      }
    }
  }

  @Override
  public String program(Comparison finest) {
    return PeriodicProgram.of(scenario, finest);
  }

  /**
   * The Jacobian takes a residual for each unknown, and a residual works on them all at each point.
   */
  private boolean isTooDear(Discretisation discrete) {
    return discrete.counts().length > 1
        && Math.pow(discrete.size(), 2) * Boxes.size(counts) > MOST_PAIRS;
  }

  /** Gives the grid room for the initial waves. */
  private void fit(Map<Harmonic, ComplexVector> waves, double tolerance, int unknowns) {
    double largest = waves.values().stream().mapToDouble(ComplexVector::largest).max().orElse(0);
    // Without room for several multiples of the strongest wave, an empty tail would prove nothing.
    List<Harmonic> strongest =
        Stream.concat(Stream.of(strongest(waves)), CarrierAmplitudes.waves(scenario).stream())
            .toList();
    do {
      Arrays.setAll(
          tails,
          i ->
              strongest.stream()
                      .anyMatch(wave -> counts[i] < FEWEST_POINTS * Math.abs(wave.along(i)))
                  ? 1
                  : 0);
    } while (doubled(0, unknowns));
    do {
      Arrays.fill(tails, 0);
      waves.forEach(
          (harmonic, wave) ->
              Arrays.setAll(
                  tails,
                  i ->
                      Math.max(
                          tails[i],
                          3 * Math.abs(harmonic.along(i)) >= counts[i]
                              ? wave.largest() / largest
                              : 0)));
    } while (doubled(tolerance, unknowns));
  }

  private Harmonic strongest(Map<Harmonic, ComplexVector> waves) {
    return waves.entrySet().stream()
        .filter(wave -> scenario.domain().wavenumber(wave.getKey()) > 0)
        .max(Comparator.comparingDouble(wave -> wave.getValue().norm()))
        .map(Map.Entry::getKey)
        .orElse(new Harmonic(Collections.nCopies(counts.length, 0)));
  }

  /** Doubles the points along each direction whose tail is too great, if there is room. */
  private boolean doubled(double most, int unknowns) {
    boolean grew = false;
    for (int i = 0; i < counts.length; i++) {
      if (tails[i] > most
          && counts[i] < MOST_POINTS_IN_LINE
          && 2L * Boxes.size(counts) * unknowns <= MOST_NUMBERS) {
        counts[i] *= 2;
        grew = true;
      }
    }
    return grew;
  }

  private Comparison solved(Discretisation discrete, InitialWaves initial, double tolerance) {
    WaveGrid grid = new WaveGrid(scenario.domain(), counts.clone(), 0);
    MicroscaleEquations equations = new MicroscaleEquations(scenario, discrete, grid);
    WaveSystem fine =
        new WaveSystem(grid, discrete.size(), scenario.hasRealFields(), equations::residuals);
    BiFunction<ComplexVector[], Double, ComplexVector[]> amplitudes =
        scenario.problem().typed().hasCarriers()
            ? new CarrierAmplitudes(scenario, discrete.system().states(), grid)::of
            : equations::amplitudes;
    Arrays.fill(tails, 0);
    ComplexVector whole = fine.state(initial.waves());
    List<ComplexVector> states = recorded(fine, stepper(discrete, fine, whole, tolerance));
    times.requireAll(states);
    List<ComplexVector> measured =
        IntStream.range(0, states.size())
            .mapToObj(
                time -> fine.waves(amplitudes.apply(fine.values(states.get(time)), times.at(time))))
            .toList();
    History microscale = history(fine, measured);
    Map<Harmonic, ComplexVector> start =
        fine.byWave(
            isProjected()
                ? fine.waves(
                    projected.stream()
                        .map(state -> grid.sampled(state::at))
                        .toArray(ComplexVector[]::new))
                : measured.get(0));
    start.replaceAll((harmonic, wave) -> wave.range(0, laws.states().size()));
    WaveSystem coarse = model(grid);
    History model =
        history(
            coarse,
            recorded(
                coarse,
                new Radau(
                    coarse,
                    coarse.state(start),
                    times.duration(),
                    tolerance,
                    microscale.boundOfModel())));
    double tail = Arrays.stream(tails).max().orElse(0);
    return new Comparison(
        microscale,
        model,
        start,
        null,
        start.size(),
        discrete.size(),
        tolerance / 100 + tail * tail,
        false);
  }

  private Stepper stepper(
      Discretisation discrete, WaveSystem system, ComplexVector start, double tolerance) {
    Quotient step = scenario.problem().timestep();
    if (step != null) {
      return new MapSteps(system, start, scenario.point().realValue(step), History.bound(start));
    }
    Radau radau = new Radau(system, start, times.duration(), tolerance, History.bound(start));
    Derivation derivation = scenario.model().derivation();
    return ringsAcross()
        ? radau.judgedBy(discrete.measure(derivation.amplitudes().probes()).rough())
        : radau;
  }

  /** Whether a continuous section has fast waves that nothing damps. */
  private boolean ringsAcross() {
    return !resolutions.isExact()
        && scenario.model().derivation().gap().verdict() == Gap.Verdict.NONE;
  }

  private WaveSystem model(WaveGrid grid) {
    GridFormulas formulas = new GridFormulas(scenario, laws.states(), grid, null);
    List<Formula> compiled = laws.rates().stream().map(formulas::of).toList();
    return new WaveSystem(
        grid,
        compiled.size(),
        scenario.isReal() && Scenario.areReal(laws.rates()),
        (states, rates, moment) -> {
          Sample sample =
              new Sample(moment, (number, time) -> new ComplexVector[] {states[number]});
          return IntStream.range(0, rates.length)
              .mapToObj(number -> compiled.get(number).at(sample)[0].copy().add(-1, rates[number]))
              .toArray(ComplexVector[]::new);
        });
  }

  /** Notes the tails of the states too. */
  private List<ComplexVector> recorded(WaveSystem system, Stepper stepper) {
    List<ComplexVector> states = stepper.recorded(times, scenario::reached);
    for (ComplexVector state : states.subList(1, states.size())) {
      double[] latest = system.tails(state);
      double largest = Math.max(state.largest(), Double.MIN_NORMAL);
      Arrays.setAll(tails, i -> Math.max(tails[i], latest[i] / largest));
    }
    return states;
  }

  /** Of the amplitudes, which come first in each wave of each record. */
  private History history(WaveSystem system, List<ComplexVector> records) {
    int modes = scenario.model().derivation().amplitudes().count();
    return History.of(records.stream().map(system::byWave).toList(), wave -> wave.range(0, modes));
  }
}

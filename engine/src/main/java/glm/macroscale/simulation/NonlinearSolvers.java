package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Boxes;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.simulation.GridFormulas.Formula;
import glm.macroscale.simulation.GridFormulas.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For nonlinear equations: products at points, derivatives by waves, and implicit steps in time.
 */
final class NonlinearSolvers implements Solvers {
  private static final double FIRST_TOLERANCE = 1e-7;
  private static final double TIGHTENING = 30;
  private static final int LEVELS = 4;
  private static final int FEWEST_POINTS = 16;

  /** Of points times unknowns. */
  private static final int MOST_NUMBERS = 70_000;

  private static final int MOST_POINTS_IN_LINE = 2048;
  private static final int COEFFICIENT_DIGITS = 14;

  private final Scenario scenario;
  private final Times times;
  private final InitialFields fields;
  private final Resolutions resolutions;
  private final int[] counts;

  /** By direction, the greatest share that the shortest waves had in the last solutions. */
  private final double[] tails;

  NonlinearSolvers(Scenario scenario, Times times) {
    this.scenario = scenario;
    this.times = times;
    FirstOrder system = FirstOrder.withStates(scenario.problem());
    fields = new InitialFields(scenario);
    // Only the shape of the linearised equations is used, so any base state will do.
    Map<Kernel, Quotient> point = new HashMap<>(scenario.values());
    scenario
        .problem()
        .scaling()
        .slowCoefficients()
        .forEach(base -> point.put(base, SignificantDigits.of(0.6180)));
    resolutions = new Resolutions(system, Accuracy.of(Evaluator.at(point), COEFFICIENT_DIGITS));
    counts = new int[scenario.domain().dimensions()];
    tails = new double[counts.length];
    Arrays.fill(counts, FEWEST_POINTS);
  }

  @Override
  public @Nullable Comparison at(int level) {
    double tolerance = FIRST_TOLERANCE / Math.pow(TIGHTENING, level);
    Discretisation discrete = resolutions.level(resolutions.isExact() ? 0 : level);
    if (discrete == null || level == LEVELS) {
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
    return PeriodicProgram.of(scenario, finest.start(), false);
  }

  /** Gives the grid room for the initial waves. */
  private void fit(Map<Harmonic, ComplexVector> waves, double tolerance, int unknowns) {
    double largest = waves.values().stream().mapToDouble(ComplexVector::largest).max().orElse(0);
    // Without room for several multiples of the strongest wave, an empty tail would prove nothing.
    Harmonic strongest = strongest(waves);
    do {
      Arrays.setAll(tails, i -> counts[i] < FEWEST_POINTS * Math.abs(strongest.along(i)) ? 1 : 0);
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
        new WaveSystem(grid, discrete.size(), scenario.isReal(), equations::residuals);
    UnaryOperator<ComplexVector> measure =
        state -> fine.waves(equations.amplitudes(fine.values(state)));
    Arrays.fill(tails, 0);
    ComplexVector whole = fine.state(initial.waves());
    History microscale = history(fine, whole, measure, tolerance, History.bound(whole));
    microscale.requireComplete(times);
    Map<Harmonic, ComplexVector> start = new LinkedHashMap<>();
    microscale.waves().forEach((harmonic, wave) -> start.put(harmonic, wave.get(0)));
    WaveSystem coarse = model(grid);
    History model =
        history(coarse, coarse.state(start), state -> state, tolerance, microscale.boundOfModel());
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

  private WaveSystem model(WaveGrid grid) {
    List<Kernel> names = scenario.model().derivation().amplitudes().names();
    GridFormulas formulas = new GridFormulas(scenario, names, grid, null);
    List<Formula> laws =
        scenario.model().equations().stream()
            .map(law -> formulas.of((Quotient) law.right()))
            .toList();
    return new WaveSystem(
        grid,
        names.size(),
        scenario.isReal(),
        (amplitudes, rates) -> {
          Sample sample = new Sample((mode, time) -> new ComplexVector[] {amplitudes[mode]});
          return IntStream.range(0, rates.length)
              .mapToObj(mode -> laws.get(mode).at(sample)[0].copy().add(-1, rates[mode]))
              .toArray(ComplexVector[]::new);
        });
  }

  private History history(
      WaveSystem system,
      ComplexVector start,
      UnaryOperator<ComplexVector> measure,
      double tolerance,
      double bound) {
    List<ComplexVector> states =
        new Radau(system, start, times.duration(), tolerance, bound)
            .recorded(times, scenario.progress());
    for (ComplexVector state : states.subList(1, states.size())) {
      double[] latest = system.tails(state);
      double largest = Math.max(state.largest(), Double.MIN_NORMAL);
      Arrays.setAll(tails, i -> Math.max(tails[i], latest[i] / largest));
    }
    List<ComplexVector> records = states.stream().map(measure).toList();
    List<Harmonic> harmonics = system.harmonics();
    int modes = records.get(0).size() / harmonics.size();
    Map<Harmonic, List<ComplexVector>> waves = new LinkedHashMap<>();
    for (Harmonic harmonic : harmonics) {
      int from = waves.size() * modes;
      waves.put(
          harmonic, records.stream().map(record -> record.range(from, from + modes)).toList());
    }
    return new History(waves, records.size());
  }
}

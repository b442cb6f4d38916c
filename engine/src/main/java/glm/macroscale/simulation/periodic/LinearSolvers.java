package glm.macroscale.simulation.periodic;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.SlowProjection;
import glm.macroscale.numeric.SlowSpace;
import glm.macroscale.numeric.TimeAxis;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Dispersion;
import glm.macroscale.simulation.scenario.Comparison;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.History;
import glm.macroscale.simulation.scenario.InitialFields;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.Solvers;
import glm.macroscale.simulation.stepping.KrylovPropagator;
import glm.macroscale.simulation.stepping.Propagator;
import glm.macroscale.simulation.stepping.Propagator.Path;
import glm.macroscale.simulation.stepping.Times;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** For linear equations: each wave by itself, with matrix exponentials. */
public final class LinearSolvers implements Solvers {
  private static final int COEFFICIENT_DIGITS = 15;
  private static final int MOST_UNKNOWNS = 2600;
  private static final double ROUNDING = 1e-13;

  /** At the first level; data that are not smooth have four times as many at each further one. */
  private static final int MOST_POINTS = 1024;

  private static final int MOST_NUMBERS = 2_000_000;

  private final Scenario scenario;
  private final Derivation derivation;
  private final Times times;
  private final InitialFields fields;
  private final Dispersion dispersion;
  private final List<Complex> timeOperator;
  private final List<List<LinearFunctional>> amplitudes = new ArrayList<>();

  /** With a state for each time derivative, and as the model was derived. */
  private final Resolutions evolving;

  private final Resolutions derived;

  private @Nullable SlowSpace slow;

  private @Nullable Ringing ringing;

  public LinearSolvers(Scenario scenario, Times times) {
    this.scenario = scenario;
    this.derivation = scenario.model().derivation();
    this.times = times;
    FirstOrder system = FirstOrder.withStates(scenario.problem());
    Accuracy accuracy = Accuracy.of(scenario.point(), COEFFICIENT_DIGITS);
    fields = new InitialFields(scenario);
    dispersion = new Dispersion(derivation, accuracy);
    timeOperator =
        derivation.system().timeOperator().stream()
            .map(accuracy::number)
            .map(Balls::rough)
            .toList();
    evolving = new Resolutions(system, accuracy);
    derived =
        derivation.system().isPolynomialInTime()
            ? new Resolutions(derivation.system(), accuracy)
            : evolving;
    for (int i = 0; i < derivation.amplitudes().count(); i++) {
      amplitudes.add(
          Objects.requireNonNull(
              system.amplitude(
                  derivation.amplitudes().names().get(i), derivation.definitions().get(i))));
    }
  }

  @Override
  public @Nullable Comparison at(int level) {
    int across = evolving.isExact() ? 0 : level;
    Discretisation discrete = evolving.level(across);
    Discretisation projected = derived.level(across);
    if (discrete == null || projected == null || discrete.size() > MOST_UNKNOWNS) {
      return null;
    }
    long wanted = (long) MOST_POINTS << 2 * (level + scenario.domain().dimensions());
    int points =
        (int)
            Math.max(MOST_POINTS / 4, Math.min(wanted / 4, MOST_NUMBERS / (discrete.size() + 100)));
    InitialWaves initial = new InitialWaves(fields, scenario.domain(), discrete, 0, points);
    if (!initial.isResolved() && level > 0 && points <= wanted / 16) {
      return null;
    }
    Map<Harmonic, ComplexVector> start =
        start(projected, discrete == projected ? initial : null, points);
    Solution microscale = microscale(discrete, initial.waves());
    Solution model = model(start);
    return new Comparison(
        microscale.history(),
        model.history(),
        start,
        null,
        initial.waves().size(),
        discrete.size(),
        ROUNDING + microscale.change / microscale.size + model.change / model.size,
        evolving.isExact() && initial.isResolved());
  }

  @Override
  public String program(Comparison finest) {
    return PeriodicProgram.of(scenario, finest);
  }

  /** The projection of the fields, and for a model of higher order in time of their derivatives. */
  private Map<Harmonic, ComplexVector> start(
      Discretisation discrete, @Nullable InitialWaves known, int points) {
    int modes = amplitudes.size();
    TimeAxis axis = new TimeAxis(discrete);
    List<Complex> expected =
        dispersion.atStation().stream().map(Balls::rough).map(axis::eigenvalue).toList();
    slow = SlowSpace.near(discrete, expected, slow);
    SlowProjection projection =
        new SlowProjection(discrete, derivation.amplitudes().probes(), slow);
    Map<Harmonic, ComplexVector> start = new LinkedHashMap<>();
    for (int time = 0; time < timeOrder(); time++) {
      InitialWaves initial =
          known != null
              ? known
              : new InitialWaves(fields, scenario.domain(), discrete, time, points);
      for (Map.Entry<Harmonic, ComplexVector> wave : initial.waves().entrySet()) {
        ComplexVector part =
            projection.of(scenario.domain().waveVector(wave.getKey()), wave.getValue());
        start
            .computeIfAbsent(wave.getKey(), k -> new ComplexVector(modes * timeOrder()))
            .place(time * modes, part);
      }
    }
    return start;
  }

  private int timeOrder() {
    return derivation.system().timeOrder();
  }

  /** Gathers the waves of one solution. The long ones set the scale for the errors of the rest. */
  private final class Solution {
    private final Map<Harmonic, List<ComplexVector>> waves = new LinkedHashMap<>();
    private double size = Double.MIN_NORMAL;
    private double change;
    private final boolean isReal = scenario.isReal();

    void add(Harmonic harmonic, Supplier<Path> solve, UnaryOperator<ComplexVector> measure) {
      List<ComplexVector> opposite = waves.get(harmonic.opposite());
      if (isReal && opposite != null) {
        waves.put(harmonic, opposite.stream().map(ComplexVector::conjugate).toList());
        return;
      }
      scenario.showing("wave " + (waves.size() + 1));
      Path path = solve.get();
      waves.put(harmonic, path.states().stream().map(measure).toList());
      size = Math.max(size, path.last().norm());
      change = Math.max(change, path.change());
    }

    History history() {
      return new History(waves, times.intervals() + 1);
    }
  }

  private Solution microscale(Discretisation discrete, Map<Harmonic, ComplexVector> initial) {
    SparseMatrix measure = discrete.measure(amplitudes).rough();
    Ball step = new TimeAxis(discrete).step();
    int[] order = discrete.order();
    RoughPencil still = RoughPencil.of(discrete.atStation(), order);
    Ringing modes = Ringing.of(discrete, amplitudes.size() * timeOrder(), times, ringing);
    ringing = modes;
    Solution solution = new Solution();
    BiFunction<Harmonic, ComplexVector, Path> solve =
        (harmonic, start) -> {
          RoughPencil pencil =
              RoughPencil.of(discrete.forWave(scenario.domain().waveVector(harmonic), 1), order);
          if (step != null) {
            return Propagator.ofMap(pencil, start, step.size(), times);
          }
          if (modes.isOfWaves()) {
            return Propagator.upTo(modes.frequency(), pencil, start, times);
          }
          double added =
              pencil.stiffness().plus(Complex.MINUS_ONE, still.stiffness()).norm()
                  / pencil.mass().norm();
          return KrylovPropagator.of(
              pencil, start, times, modes.frequency() + added, solution.size);
        };
    initial.forEach(
        (harmonic, start) ->
            solution.add(harmonic, () -> solve.apply(harmonic, start), measure::times));
    return solution;
  }

  private Solution model(Map<Harmonic, ComplexVector> start) {
    Solution solution = new Solution();
    start.forEach(
        (harmonic, state) ->
            solution.add(
                harmonic,
                () -> model(harmonic, state, solution.size),
                whole -> whole.range(0, amplitudes.size())));
    return solution;
  }

  private Path model(Harmonic harmonic, ComplexVector start, double scale) {
    int size = start.size();
    List<Ball[]> symbol =
        dispersion.at(dispersion.along(scenario.domain().waveVector(harmonic)), 1);
    SparseMatrix companion = SparseMatrix.ofColumns(size, size, j -> companion(symbol, j));
    SparseMatrix identity = SparseMatrix.ofColumns(size, size, j -> ComplexVector.unit(size, j));
    return Propagator.of(
        new RoughPencil(companion, identity, new int[0]), start, times, companion.norm(), scale);
  }

  /** One column of the model as a system of first order. */
  private ComplexVector companion(List<Ball[]> symbol, int column) {
    int modes = symbol.size();
    int last = (timeOrder() - 1) * modes;
    ComplexVector entries = new ComplexVector(last + modes);
    if (column < modes) {
      entries.place(last, Balls.rough(symbol.get(column)));
    } else {
      entries.set(column - modes, Complex.ONE);
      entries.set(last + column % modes, timeOperator.get(column / modes).negate());
    }
    return entries;
  }
}

package glm.macroscale.simulation.bounded;

import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.simulation.scenario.Comparison;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.History;
import glm.macroscale.simulation.scenario.InitialFields;
import glm.macroscale.simulation.scenario.Periodicity;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.SectionGrid;
import glm.macroscale.simulation.scenario.Solvers;
import glm.macroscale.simulation.scenario.Stations;
import glm.macroscale.simulation.stepping.Radau;
import glm.macroscale.simulation.stepping.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * For a domain between two walls: the microscale system with its own conditions, and the model with
 * those that {@code edge} derives from them.
 */
public final class IntervalSolvers implements Solvers {
  /** Of one polynomial from wall to wall. Layers begin at 0. */
  private static final int FIRST_LEVEL = 3;

  /** Of the section at which the amplitude of a periodic medium is measured. */
  private static final int MEASURING_LEVEL = 3;

  private static final int MOST_POLYNOMIAL_UNKNOWNS = 1600;
  private static final int FEWEST_POINTS_ALONG = 16;
  private static final int MOST_NUMBERS = 60_000;

  /**
   * Some seconds' worth. Fast waves that nothing damps make each level far dearer than the last.
   */
  private static final double MOST_WORK = 1e7;

  private static final double FIRST_TOLERANCE = 1e-5;
  private static final double LAST_TOLERANCE = 1e-11;
  private static final int DIGITS = 16;

  private final Scenario scenario;
  private final Problem problem;
  private final Times times;
  private final BoundedInterval walls;
  private final BoundedInterval modelled;
  private final InitialFields fields;
  private final Resolutions section;
  private final IntFunction<@Nullable Strip> microscale;
  private final PolynomialStrip.Posed model;

  /** Of the medium across the walls; 0 if it is uniform. */
  private final double period;

  private final @Nullable LatticeStrip lattice;
  private final List<IntervalAmplitude.Tap> taps = new ArrayList<>();

  /** For each wave along the walls, the model's initial states at the last level. */
  private Map<Harmonic, List<ComplexVector>> modelStart = Map.of();

  private boolean isProjected;

  /** Of steps times entries of the matrices, so far. */
  private double work;

  public IntervalSolvers(Scenario scenario, Times times) {
    this.scenario = scenario;
    this.problem = scenario.problem();
    this.times = times;
    Derivation derivation = scenario.model().derivation();
    walls = BoundedInterval.of(scenario);
    modelled = ModelWalls.of(scenario, walls);
    model =
        new PolynomialStrip.Posed(
            problem.variables(),
            derivation.amplitudes().names(),
            List.of(ModelWalls.equation(scenario)),
            modelled);
    fields = new InitialFields(scenario);
    section = new Resolutions(derivation.system(), Accuracy.of(Evaluator.CONSTANTS, DIGITS));
    Direction cell = problem.geometry().along(problem.variables().space().get(walls.normal()));
    lattice = problem.geometry().isLattice() ? new LatticeStrip(problem, walls) : null;
    period =
        lattice != null
            ? lattice.period()
            : cell == null ? 0 : Evaluator.CONSTANTS.realValue(cell.upper());
    microscale = lattice != null ? level -> lattice : continuous(cell);
    readAmplitude(Objects.requireNonNull(station(MEASURING_LEVEL)));
  }

  private @Nullable Discretisation station(int level) {
    return section.level(section.isExact() ? 0 : level);
  }

  /** A smooth medium is cut into layers too, since one polynomial would need a very high degree. */
  private IntFunction<@Nullable Strip> continuous(@Nullable Direction cell) {
    Variables variables = problem.variables();
    Quotient one = Quotient.ONE;
    if (cell != null && cell.layers().isEmpty()) {
      ListValue half = ListValue.of(variables.exact().divide(cell.upper(), Quotient.of(2)), one);
      one =
          variables.algebra().kernels().call("layers", cell.variable().value(), half, half).value();
    }
    Quotient factor = one;
    PolynomialStrip.Posed posed =
        new PolynomialStrip.Posed(
            variables,
            problem.fields().kernels(),
            problem.typed().equations().stream()
                .map(equation -> variables.exact().multiply(factor, equation))
                .toList(),
            walls);
    return level -> {
      Strip strip = posed.level(cell == null ? FIRST_LEVEL + level : level);
      return cell == null && strip != null && strip.size() > MOST_POLYNOMIAL_UNKNOWNS
          ? null
          : strip;
    };
  }

  private void readAmplitude(Discretisation station) {
    SectionGrid grid = new SectionGrid(station, 0);
    ComplexVector amplitude =
        station.measure(scenario.model().derivation().amplitudes().probes()).rough().rows().get(0);
    List<ComplexVector> weights = grid.onValues(station, amplitude);
    for (int number = 0; number < weights.size(); number++) {
      State state = station.system().states().get(number);
      for (int point = 0; point < grid.size(); point++) {
        double phase =
            lattice != null
                ? lattice.phase(state.field())
                : period == 0 ? 0 : grid.position(point)[0];
        taps.add(new IntervalAmplitude.Tap(state, phase, weights.get(number).get(point)));
      }
    }
  }

  @Override
  public @Nullable Comparison at(int level) {
    Strip fine = microscale.apply(level);
    PolynomialStrip coarse = model.level(FIRST_LEVEL + level);
    Discretisation station = station(level + 1);
    if (fine == null || coarse == null || station == null || level > 1 && work > MOST_WORK) {
      return null;
    }
    int points = FEWEST_POINTS_ALONG << Math.min(level, 3);
    Stations stations =
        period == 0
            ? IntervalAmplitude.throughout(modelled, 2 * coarse.polynomials() + 64)
            : IntervalAmplitude.inMedium(
                modelled, walls, period, lattice == null ? 0 : lattice.sitesInPeriod());
    StripSystem truth =
        new StripSystem(
            scenario,
            walls,
            fine,
            typedStart(),
            IntervalAmplitude.measure(stations, fine, taps, walls, period),
            points,
            times);
    if (truth.waves() * fine.size() > MOST_NUMBERS) {
      return null;
    }
    ProjectedStart start = new ProjectedStart(scenario, fields, station);
    isProjected = start.isProjected();
    List<IntervalAmplitude.Tap> itself =
        List.of(new IntervalAmplitude.Tap(new State(0, 0), 0, Complex.ONE));
    StripSystem simple =
        new StripSystem(
            scenario,
            modelled,
            coarse,
            start,
            IntervalAmplitude.measure(stations, coarse, itself, modelled, 0),
            points,
            times);
    double tolerance = Math.max(LAST_TOLERANCE, FIRST_TOLERANCE / Math.pow(50, level));
    List<ComplexVector> states = recorded(truth, tolerance);
    times.requireAll(states);
    History modelHistory = simple.history(recorded(simple, tolerance));
    modelStart = new LinkedHashMap<>();
    simple
        .byWave(simple.start())
        .forEach((harmonic, wave) -> modelStart.put(harmonic, coarse.byState(wave)));
    return new Comparison(
        truth.history(states),
        modelHistory,
        Map.of(),
        stations,
        truth.waves(),
        fine.size(),
        tolerance / 10,
        false);
  }

  private Strip.Start typedStart() {
    Variables variables = problem.variables();
    Map<State, ComplexFunction> functions = new HashMap<>();
    scenario
        .initial()
        .forEach(
            (state, formula) -> {
              ComplexFunction function =
                  new ComplexFunction(formula, variables.space(), variables.algebra());
              Periodicity.require(
                  "the initial value of " + fields.describe(state),
                  sample ->
                      along ->
                          function.at(
                              walls.joined(
                                  walls.end(1)
                                      + (walls.end(-1) - walls.end(1))
                                          * times.irregular(sample)
                                          / times.duration(),
                                  along)),
                  scenario.domain().without(walls.normal()),
                  walls.along(variables.space()));
              functions.put(state, function);
            });
    return (state, point) -> {
      ComplexFunction function = functions.get(state);
      return function == null ? Complex.ZERO : function.at(point);
    };
  }

  private List<ComplexVector> recorded(StripSystem system, double tolerance) {
    ComplexVector first = system.start();
    Radau radau =
        new Radau(system, first, times.duration(), tolerance, History.bound(first))
            .judgedBy(system.measure());
    List<ComplexVector> states = radau.recorded(times, scenario::reached);
    work += (double) radau.steps() * system.entries();
    return states;
  }

  @Override
  public boolean isProjected() {
    return isProjected;
  }

  @Override
  public String program(Comparison finest) {
    return IntervalProgram.of(scenario, modelled, modelStart);
  }
}

package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.Unsolved;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.ValidRange;
import glm.macroscale.simulation.bounded.IntervalSolvers;
import glm.macroscale.simulation.periodic.LinearSolvers;
import glm.macroscale.simulation.periodic.SteppingSolvers;
import glm.macroscale.simulation.scenario.Comparison;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.Solvers;
import glm.macroscale.simulation.stepping.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A model solved beside its microscale system, at finer levels until the error's digits stand. */
public final class Simulation {
  private static final int INTERVALS = 40;

  /** With no space, the figure is of the amplitudes against time. */
  private static final int INTERVALS_OF_ODES = 200;

  private static final int LEVELS = 7;

  /** Waves below this share of the greatest are not held against a model's range. */
  private static final double NOTABLE = 0.05;

  private static final double RANGE_TOLERANCE = 0.01;

  /** An error with no digit that stands is taken for zero only if it is surely below this. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The model's relative error at one time, and by how much that may be off. */
  public record Reading(double time, double error, double doubt) {
    /** How many stand. */
    public int digits() {
      return SignificantDigits.agreed(doubt / error);
    }

    /** The least error that could have been told from zero. */
    double floor() {
      return 20 * doubt;
    }

    /** Whether it is too small to resolve. */
    public boolean isNegligible() {
      return error == 0 || digits() == 0 && floor() <= NEGLIGIBLE;
    }
  }

  private final Scenario scenario;
  private final Problem problem;
  private final Times times;
  private final Solvers solvers;
  private Comparison coarse;
  private Comparison fine;

  public Simulation(Scenario scenario) {
    this.scenario = scenario;
    this.problem = scenario.problem();
    requireSupported();
    times = times();
    try {
      solvers =
          scenario.isBounded()
              ? new IntervalSolvers(scenario, times)
              : problem.typed().needsIteration()
                  ? new SteppingSolvers(scenario, times)
                  : new LinearSolvers(scenario, times);
      Comparison first = solvers.at(0);
      if (first == null) {
        throw new Unsolved(Unsolved.Reason.TOO_LARGE);
      }
      coarse = first;
      fine = first;
      refine();
    } catch (Unsolved unsolved) {
      throw new GlmError("the simulation fails, since " + unsolved.cause());
    }
    if (!Double.isFinite(fine.microscale().size(times.intervals()))) {
      throw new GlmError(
          "the microscale solution blows up, beyond the greatest floating-point number");
    }
    if (fine.microscale().size(times.intervals()) == 0) {
      throw new GlmError(
          "the microscale amplitudes are zero at the final time, so there is no relative error");
    }
  }

  /** Whether the model starts from the projection, and not from the amplitudes' definitions. */
  public boolean isProjected() {
    return solvers.isProjected();
  }

  private void requireSupported() {
    for (Kernel kernel : Kernels.within(problem.request().contents())) {
      if (problem.fields().isUnknownFunction(kernel)) {
        throw new GlmError(
            "simulate needs a formula for "
                + NamedArguments.brief(kernel.value())
                + "; derive the model with one in its place");
      }
    }
  }

  /** A map is recorded after whole numbers of steps. */
  private Times times() {
    int most = problem.dimensions() == 0 ? INTERVALS_OF_ODES : INTERVALS;
    Quotient step = problem.timestep();
    if (step == null) {
      return new Times(scenario.duration(), most);
    }
    double steps = scenario.duration() / scenario.point().realValue(step);
    if (Math.abs(steps - Math.rint(steps)) > 1e-9 * steps) {
      throw new GlmError("the duration must be a whole number of time steps");
    }
    return new Times(
        scenario.duration(),
        IntStream.rangeClosed(1, 2 * most)
            .filter(n -> Math.round(steps) % n == 0)
            .max()
            .orElseThrow());
  }

  private void refine() {
    for (int level = 1; level < LEVELS && !fine.isFinal() && !stands(); level++) {
      Comparison next = solvers.at(level);
      if (next == null) {
        return;
      }
      coarse = fine;
      fine = next;
    }
  }

  private boolean stands() {
    int last = times.intervals();
    return Double.isInfinite(fine.error(last))
            && Double.isInfinite(coarse.error(last))
            && (coarse != fine || problem.typed().needsIteration())
        || reading(last).digits() == SignificantDigits.USUAL
        || doubt(last) < 1e-11
        || coarse != fine
            && fine.noise() < 1e-9
            && Math.max(fine.error(last), coarse.error(last)) < fine.noise();
  }

  /** By how much the error may be off. */
  private double doubt(int time) {
    return coarse == fine && !fine.isFinal()
        ? Double.POSITIVE_INFINITY
        : Math.max(fine.noise(), Math.abs(fine.error(time) - coarse.error(time)));
  }

  private Reading reading(int time) {
    return new Reading(times.at(time), fine.error(time), doubt(time));
  }

  /** At the final time. */
  public Reading error() {
    return reading(times.intervals());
  }

  /** At every recorded time. */
  public List<Reading> history() {
    return IntStream.rangeClosed(0, times.intervals()).mapToObj(this::reading).toList();
  }

  public int waves() {
    return fine.waves();
  }

  /** For each wave of the microscale system. */
  public int unknowns() {
    return fine.unknowns();
  }

  /** A Python program that solves the model alone, with these values and this start. */
  public String program() {
    return solvers.program(fine);
  }

  Scenario scenario() {
    return scenario;
  }

  Times recordedTimes() {
    return times;
  }

  Comparison solutions() {
    return fine;
  }

  /** What the user should know of the result. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (scenario.given().isEmpty() && !scenario.isBounded()) {
      addRange(warnings);
    }
    Reading last = error();
    if (Double.isInfinite(last.error())) {
      double when =
          history().stream()
              .filter(reading -> Double.isInfinite(reading.error()))
              .findFirst()
              .orElseThrow()
              .time();
      warnings.add(
          "the model of order "
              + problem.order()
              + " blows up by t="
              + SignificantDigits.text(when)
              + (problem.dimensions() == 0
                  ? ""
                  : scenario.isBounded()
                      ? "; its boundary conditions may be unstable at this order"
                      : "; if short waves grow, regularise gives a form of the same order in which they do not"));
    } else if (last.digits() == 0 && !(last.floor() <= NEGLIGIBLE)) {
      warnings.add(
          "no digit of the error stood at the finest resolution, so it is only an estimate");
    } else if (last.digits() == 0) {
      warnings.add(
          "the error is below "
              + SignificantDigits.text(last.floor(), 1)
              + ", the least that could be resolved, and is given as 0");
    } else if (last.digits() < SignificantDigits.USUAL) {
      warnings.add(
          "only "
              + last.digits()
              + " of the error's digits stood at the finest resolution, so no more are given");
    }
    return warnings;
  }

  /** Judges the shortest of the notable waves that the model starts with. */
  private void addRange(List<String> warnings) {
    Extents domain = scenario.domain();
    List<Map.Entry<Harmonic, ComplexVector>> waves =
        // A projection magnifies short waves, so the data's own amplitudes are judged if they have
        // any.
        (fine.microscale().size(0) == 0 ? fine.start() : fine.microscale().at(0))
            .entrySet().stream().filter(wave -> domain.wavenumber(wave.getKey()) > 0).toList();
    double largest = waves.stream().mapToDouble(wave -> wave.getValue().norm()).max().orElse(0);
    if (largest <= 1e-9 * fine.model().size(0)) {
      return;
    }
    Harmonic shortest =
        waves.stream()
            .filter(wave -> wave.getValue().norm() >= NOTABLE * largest)
            .map(Map.Entry::getKey)
            .max(Comparator.comparingDouble(domain::wavenumber))
            .orElseThrow();
    double wavenumber = domain.wavenumber(shortest);
    double validTo =
        validTo(
            Arrays.stream(domain.waveVector(shortest)).map(part -> part / wavenumber).toArray(),
            wavenumber);
    if (wavenumber > validTo && validTo > 0) {
      warnings.add(
          "the initial data have waves of wavenumber "
              + SignificantDigits.text(wavenumber)
              + ", outside the valid range: the model of order "
              + problem.order()
              + " has their rates within 1% only up to "
              + SignificantDigits.text(validTo));
    }
  }

  /**
   * About the mean of the initial state; infinite if that has no range to find, or holds at the
   * wanted wavenumber.
   */
  private double validTo(double[] direction, double wanted) {
    Evaluator point = scenario.point();
    List<Kernel> names = scenario.model().derivation().amplitudes().names();
    ComplexVector mean =
        fine.start()
            .getOrDefault(
                new Harmonic(Collections.nCopies(direction.length, 0)),
                new ComplexVector(names.size()));
    for (int mode = 0; mode < names.size(); mode++) {
      point = point.with(names.get(mode), mean.re(mode), 0);
    }
    try {
      Derivation derivation = scenario.model().derivation();
      return ValidRange.holdsAt(derivation, point, direction, RANGE_TOLERANCE, wanted)
          ? Double.POSITIVE_INFINITY
          : new ValidRange(derivation, point, direction, RANGE_TOLERANCE).validTo();
    } catch (GlmError noRange) {
      return Double.POSITIVE_INFINITY;
    }
  }
}

package glm.macroscale.simulation.bounded;

import glm.algebra.term.Kernel;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.History;
import glm.macroscale.simulation.scenario.Periodicity;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.WaveGrid;
import glm.macroscale.simulation.stepping.ImplicitSystem;
import glm.macroscale.simulation.stepping.Times;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The equations of a {@link Strip} for each wave along its walls that the start or the data have.
 */
final class StripSystem implements ImplicitSystem {
  /** Relative to the greatest, a wave this small is rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Strip strip;
  private final WaveGrid grid;

  /** From one wave's unknowns to its amplitude at the {@link Stations}. */
  private final SparseMatrix measure;

  private final Map<Integer, ComplexFunction> data = new LinkedHashMap<>();

  /** The entries of a spectrum that are solved for, and the start of each. */
  private final Map<Integer, ComplexVector> starts = new LinkedHashMap<>();

  private final List<RoughPencil> pencils;

  /** With so many points in each direction along the walls. */
  StripSystem(
      Scenario scenario,
      BoundedInterval interval,
      Strip strip,
      Strip.Start start,
      SparseMatrix measure,
      int points,
      Times times) {
    this.strip = strip;
    this.measure = measure;
    Variables variables = scenario.problem().variables();
    Extents along = scenario.domain().without(interval.normal());
    List<Kernel> space = interval.along(variables.space());
    grid = new WaveGrid(along, space.stream().mapToInt(x -> points).toArray(), WaveGrid.IRREGULAR);
    for (Strip.Datum datum : strip.data()) {
      ComplexFunction function = ComplexFunction.inTime(datum.formula(), space, variables);
      Periodicity.require(
          "the datum " + NamedArguments.brief(datum.formula()) + " at a wall",
          sample -> point -> function.at(times.irregular(sample), point),
          along,
          space);
      data.put(datum.row(), function);
    }
    ComplexVector[] byUnknown =
        ComplexVector.transposed(
            IntStream.range(0, grid.size())
                .mapToObj(at -> strip.unknowns(start, grid.point(at)))
                .toArray(ComplexVector[]::new));
    Arrays.setAll(byUnknown, row -> grid.spectrum(byUnknown[row]));
    ComplexVector[] byWave = ComplexVector.transposed(byUnknown);
    double[] sizes = Arrays.stream(byWave).mapToDouble(ComplexVector::largest).toArray();
    for (int sample = 0; sample <= times.intervals(); sample++) {
      for (ComplexFunction datum : data.values()) {
        ComplexVector spectrum = spectrum(datum, times.irregular(sample));
        Arrays.setAll(sizes, at -> Math.max(sizes[at], spectrum.get(at).norm()));
      }
    }
    double least = NEGLIGIBLE * Arrays.stream(sizes).max().orElseThrow();
    IntStream.range(0, sizes.length)
        .filter(at -> at == 0 && least == 0 || sizes[at] > least)
        .forEach(at -> starts.put(at, byWave[at]));
    pencils =
        starts.keySet().stream()
            .map(at -> strip.pencil(along.waveVector(grid.harmonic(at))))
            .toList();
  }

  private ComplexVector spectrum(ComplexFunction datum, double time) {
    return grid.spectrum(grid.sampled(point -> datum.at(time, point)));
  }

  int waves() {
    return pencils.size();
  }

  int entries() {
    return pencils.stream().mapToInt(pencil -> pencil.stiffness().entries()).sum();
  }

  ComplexVector start() {
    ComplexVector whole = new ComplexVector(waves() * strip.size());
    List<ComplexVector> parts = List.copyOf(starts.values());
    IntStream.range(0, waves()).forEach(wave -> whole.place(wave * strip.size(), parts.get(wave)));
    return whole;
  }

  Map<Harmonic, ComplexVector> byWave(ComplexVector state) {
    Map<Harmonic, ComplexVector> waves = new LinkedHashMap<>();
    starts.keySet().forEach(at -> waves.put(grid.harmonic(at), part(state, waves.size())));
    return waves;
  }

  private ComplexVector part(ComplexVector whole, int wave) {
    return whole.range(wave * strip.size(), (wave + 1) * strip.size());
  }

  @Override
  public ComplexVector residual(ComplexVector state, ComplexVector rate, double time) {
    ComplexVector residual = new ComplexVector(state.size());
    for (int wave = 0; wave < waves(); wave++) {
      RoughPencil pencil = pencils.get(wave);
      residual.place(
          wave * strip.size(),
          pencil
              .stiffness()
              .times(part(state, wave))
              .add(-1, pencil.mass().times(part(rate, wave))));
    }
    data.forEach(
        (row, datum) -> {
          ComplexVector spectrum = spectrum(datum, time);
          int wave = 0;
          for (int at : starts.keySet()) {
            residual.add(wave++ * strip.size() + row, spectrum.re(at), spectrum.im(at));
          }
        });
    return residual;
  }

  @Override
  public List<RoughPencil> linearised(ComplexVector state, double time) {
    return pencils;
  }

  SparseMatrix measure() {
    return measure;
  }

  History history(List<ComplexVector> states) {
    return History.of(states.stream().map(this::byWave).toList(), measure::times);
  }
}

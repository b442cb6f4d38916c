package glm.macroscale.simulation.periodic;

import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.WaveGrid;
import glm.macroscale.simulation.stepping.ImplicitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Equations {@code F(u, du/dt, t) = 0} for the longest two thirds of the waves on a grid, which
 * products cannot alias. A state has all the unknowns of one wave, and then of the next.
 */
final class WaveSystem implements ImplicitSystem {
  /** From the values of each unknown and of its rate, to those of each residual. */
  interface Residuals {
    ComplexVector[] of(ComplexVector[] unknowns, ComplexVector[] rates, Moment moment);
  }

  private static final double NUDGE = 1e-5;

  /**
   * Beside the greatest of its column, a smaller slope is rounding, and would only fill the
   * factors.
   */
  private static final double NOISE = 1e-9;

  private final WaveGrid grid;
  private final int unknowns;
  private final Residuals equations;

  /** The entries of a spectrum that are kept; the first is the mean. */
  private final int[] kept;

  private final List<Harmonic> harmonics;

  /** The number of each kept wave's opposite; empty unless the unknowns are real. */
  private final int[] mirrors;

  WaveSystem(WaveGrid grid, int unknowns, boolean isReal, Residuals equations) {
    this.grid = grid;
    this.unknowns = unknowns;
    this.equations = equations;
    this.kept = IntStream.range(0, grid.size()).filter(at -> shortness(at) < 1).toArray();
    this.harmonics = Arrays.stream(kept).mapToObj(grid::harmonic).toList();
    Map<Harmonic, Integer> numbers = new HashMap<>();
    harmonics.forEach(harmonic -> numbers.put(harmonic, numbers.size()));
    mirrors =
        harmonics.stream()
            .filter(harmonic -> isReal)
            .mapToInt(harmonic -> numbers.getOrDefault(harmonic.opposite(), 0))
            .toArray();
  }

  /** How near a wave is to being dropped, from 0 to 1. */
  private double shortness(int at) {
    int[] counts = grid.counts();
    Harmonic harmonic = grid.harmonic(at);
    return IntStream.range(0, counts.length)
        .mapToDouble(i -> 3.0 * Math.abs(harmonic.along(i)) / counts[i])
        .max()
        .orElse(0);
  }

  ComplexVector state(Map<Harmonic, ComplexVector> waves) {
    ComplexVector state = new ComplexVector(kept.length * unknowns);
    for (int wave = 0; wave < kept.length; wave++) {
      state.place(wave * unknowns, waves.getOrDefault(harmonics.get(wave), new ComplexVector(0)));
    }
    return state;
  }

  /** The inverse of {@link #state}, for any number of rows. */
  Map<Harmonic, ComplexVector> byWave(ComplexVector state) {
    int rows = state.size() / kept.length;
    Map<Harmonic, ComplexVector> waves = new LinkedHashMap<>();
    for (int wave = 0; wave < kept.length; wave++) {
      waves.put(harmonics.get(wave), state.range(wave * rows, (wave + 1) * rows));
    }
    return waves;
  }

  /** Each unknown at the points of the grid. */
  ComplexVector[] values(ComplexVector state) {
    ComplexVector[] values = new ComplexVector[unknowns];
    for (int row = 0; row < unknowns; row++) {
      ComplexVector spectrum = new ComplexVector(grid.size());
      for (int wave = 0; wave < kept.length; wave++) {
        spectrum.set(kept[wave], state.re(wave * unknowns + row), state.im(wave * unknowns + row));
      }
      values[row] = grid.values(spectrum);
    }
    return values;
  }

  /** The inverse of {@link #values}, for any number of rows. */
  ComplexVector waves(ComplexVector[] values) {
    ComplexVector state = new ComplexVector(kept.length * values.length);
    for (int row = 0; row < values.length; row++) {
      ComplexVector spectrum = grid.spectrum(values[row]);
      for (int wave = 0; wave < kept.length; wave++) {
        state.set(wave * values.length + row, spectrum.re(kept[wave]), spectrum.im(kept[wave]));
      }
    }
    return state;
  }

  /** Without the imaginary parts that rounding gives real unknowns, and that nothing would damp. */
  @Override
  public ComplexVector cleaned(ComplexVector state) {
    ComplexVector clean = state.copy();
    for (int at = 0; at < mirrors.length * unknowns; at++) {
      int mirror = mirrors[at / unknowns] * unknowns + at % unknowns;
      clean.set(at, (state.re(at) + state.re(mirror)) / 2, (state.im(at) - state.im(mirror)) / 2);
    }
    return clean;
  }

  @Override
  public ComplexVector residual(ComplexVector state, ComplexVector rate, double time) {
    return residual(state, rate, Moment.at(time));
  }

  private ComplexVector residual(ComplexVector state, ComplexVector rate, Moment moment) {
    return waves(equations.of(values(state), values(rate), moment));
  }

  /** For each direction, the greatest of the shortest waves that are kept along it. */
  double[] tails(ComplexVector state) {
    int[] counts = grid.counts();
    double[] tails = new double[counts.length];
    for (int wave = 0; wave < kept.length; wave++) {
      double size = state.range(wave * unknowns, (wave + 1) * unknowns).largest();
      for (int i = 0; i < counts.length; i++) {
        tails[i] =
            4 * Math.abs(harmonics.get(wave).along(i)) >= counts[i]
                ? Math.max(tails[i], size)
                : tails[i];
      }
    }
    return tails;
  }

  /**
   * For each wave, the equations linearised about the mean of a state over the domain. About a
   * uniform state the waves do not mix, so one nudge of an unknown shows its column for them all.
   */
  @Override
  public List<RoughPencil> linearised(ComplexVector state, double time) {
    ComplexVector mean = state.range(0, unknowns).range(0, state.size());
    ComplexVector rest = new ComplexVector(state.size());
    Moment uniform = new Moment(time, true);
    // A nudge must show beside a source, even while the state is still tiny.
    double scale = Math.max(state.largest(), 1e-4 * residual(mean, rest, uniform).largest());
    double size = NUDGE * (scale > 1e-100 ? scale : 1);
    double[] nudges = new double[kept.length];
    Arrays.setAll(
        nudges,
        wave ->
            size
                / Math.pow(
                    1 + harmonics.get(wave).numbers().stream().mapToInt(Math::abs).sum(), 2));
    List<ComplexVector> stiffness =
        slopes(nudges, nudge -> residual(mean.copy().add(1, nudge), rest, uniform));
    List<ComplexVector> mass = slopes(nudges, nudge -> residual(mean, nudge, uniform).times(-1));
    return IntStream.range(0, kept.length)
        .mapToObj(
            wave ->
                new RoughPencil(
                    block(stiffness, wave, nudges[wave]),
                    block(mass, wave, nudges[wave]),
                    new int[0]))
        .toList();
  }

  private List<ComplexVector> slopes(double[] nudges, UnaryOperator<ComplexVector> response) {
    List<ComplexVector> columns = new ArrayList<>();
    for (int row = 0; row < unknowns; row++) {
      ComplexVector nudge = new ComplexVector(kept.length * unknowns);
      for (int wave = 0; wave < kept.length; wave++) {
        nudge.set(wave * unknowns + row, nudges[wave], 0);
      }
      columns.add(response.apply(nudge).add(-1, response.apply(nudge.times(-1))));
    }
    return columns;
  }

  private SparseMatrix block(List<ComplexVector> columns, int wave, double nudge) {
    return SparseMatrix.ofColumns(
        unknowns,
        unknowns,
        j -> {
          ComplexVector column =
              columns.get(j).range(wave * unknowns, (wave + 1) * unknowns).times(0.5 / nudge);
          return column.without(NOISE * column.largest());
        });
  }
}

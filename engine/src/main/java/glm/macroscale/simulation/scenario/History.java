package glm.macroscale.simulation.scenario;

import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.simulation.stepping.Times;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The amplitudes of one solution, wave by wave and then at each recorded time.
 *
 * @param recorded how many times it reached before it ended or blew up
 */
public record History(Map<Harmonic, List<ComplexVector>> waves, int recorded) {
  /** From the waves at each time, and the amplitudes that one has. */
  public static History of(
      List<Map<Harmonic, ComplexVector>> records, UnaryOperator<ComplexVector> amplitudes) {
    Map<Harmonic, List<ComplexVector>> waves = new LinkedHashMap<>();
    for (Map<Harmonic, ComplexVector> record : records) {
      record.forEach(
          (harmonic, wave) ->
              waves
                  .computeIfAbsent(harmonic, key -> new ArrayList<>())
                  .add(amplitudes.apply(wave)));
    }
    return new History(waves, records.size());
  }

  /** A size that a microscale solution passes only by blowing up. */
  public static double bound(ComplexVector start) {
    return 1e12 * Math.max(1, start.norm());
  }

  /** Likewise for a model of this solution. Following one further would take ever shorter steps. */
  public double boundOfModel() {
    return 100 * IntStream.range(0, recorded).mapToDouble(this::size).max().orElseThrow();
  }

  public Map<Harmonic, ComplexVector> at(int time) {
    Map<Harmonic, ComplexVector> present = new LinkedHashMap<>();
    waves.forEach((harmonic, wave) -> present.put(harmonic, wave.get(time)));
    return present;
  }

  public boolean isComplete(Times times) {
    return recorded > times.intervals();
  }

  /** The root mean square over the domain. */
  public double size(int time) {
    return waves.values().stream()
        .mapToDouble(wave -> wave.get(time).norm())
        .reduce(0, Math::hypot);
  }

  /** The root mean square of the difference from another. */
  public double distance(History other, int time) {
    Set<Harmonic> all = new HashSet<>(waves.keySet());
    all.addAll(other.waves.keySet());
    double distance = 0;
    for (Harmonic harmonic : all) {
      List<ComplexVector> own = waves.get(harmonic);
      List<ComplexVector> theirs = other.waves.get(harmonic);
      ComplexVector difference = new ComplexVector(modes() + other.modes());
      if (own != null) {
        difference.add(1, own.get(time));
      }
      if (theirs != null) {
        difference.add(-1, theirs.get(time));
      }
      distance = Math.hypot(distance, difference.norm());
    }
    return distance;
  }

  private int modes() {
    return waves.values().stream().findAny().map(wave -> wave.get(0).size()).orElse(0);
  }

  /** One amplitude at the points of a grid, on which short waves take the values of longer ones. */
  public ComplexVector values(int mode, int time, WaveGrid grid) {
    ComplexVector spectrum = new ComplexVector(grid.size());
    waves.forEach(
        (harmonic, wave) ->
            spectrum.add(grid.entryOf(harmonic), wave.get(time).re(mode), wave.get(time).im(mode)));
    return grid.values(spectrum);
  }
}

package glm.macroscale.simulation.scenario;

import java.util.List;
import java.util.stream.IntStream;

/** A wave that fits a periodic domain, by its number of wavelengths along each direction. */
public record Harmonic(List<Integer> numbers) {
  public Harmonic opposite() {
    return new Harmonic(numbers.stream().map(number -> -number).toList());
  }

  public Harmonic plus(Harmonic other) {
    return new Harmonic(
        IntStream.range(0, numbers.size()).mapToObj(i -> along(i) + other.along(i)).toList());
  }

  public int along(int direction) {
    return numbers.get(direction);
  }
}

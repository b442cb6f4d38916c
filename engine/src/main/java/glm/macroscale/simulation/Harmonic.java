package glm.macroscale.simulation;

import java.util.List;
import java.util.stream.IntStream;

/** A wave that fits a periodic domain, by its number of wavelengths along each direction. */
record Harmonic(List<Integer> numbers) {
  Harmonic opposite() {
    return new Harmonic(numbers.stream().map(number -> -number).toList());
  }

  Harmonic plus(Harmonic other) {
    return new Harmonic(
        IntStream.range(0, numbers.size()).mapToObj(i -> along(i) + other.along(i)).toList());
  }

  int along(int direction) {
    return numbers.get(direction);
  }
}

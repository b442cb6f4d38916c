package glm.macroscale.simulation;

import java.util.List;

/** A wave that fits a periodic domain, by its number of wavelengths along each direction. */
record Harmonic(List<Integer> numbers) {
  Harmonic opposite() {
    return new Harmonic(numbers.stream().map(number -> -number).toList());
  }

  int along(int direction) {
    return numbers.get(direction);
  }
}

package glm.macroscale.simulation;

import java.util.Arrays;
import java.util.List;

/** Where a simulation's domain starts and ends along each variable of space. */
public record Extents(List<Double> starts, List<Double> ends) {
  int dimensions() {
    return starts.size();
  }

  double start(int direction) {
    return starts.get(direction);
  }

  double length(int direction) {
    return ends.get(direction) - starts.get(direction);
  }

  double[] waveVector(Harmonic harmonic) {
    double[] wave = new double[dimensions()];
    Arrays.setAll(wave, i -> 2 * Math.PI * harmonic.along(i) / length(i));
    return wave;
  }

  double wavenumber(Harmonic harmonic) {
    return Arrays.stream(waveVector(harmonic)).reduce(0, Math::hypot);
  }
}

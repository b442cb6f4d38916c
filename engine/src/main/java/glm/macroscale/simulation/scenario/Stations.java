package glm.macroscale.simulation.scenario;

import glm.macroscale.numeric.linear.ComplexVector;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The positions on an interval at which two amplitudes are compared. In their histories each wave
 * along the walls has an entry for each position, scaled by the root of its weight.
 *
 * @param normal the number of the variable of space that the interval is along
 * @param weights of the positions in a mean
 */
public record Stations(int normal, double[] positions, double[] weights) {
  /** The amplitude at each position, on the line across the walls through a point along them. */
  public ComplexVector profile(History history, int time, Extents domain, double[] along) {
    ComplexVector sum = new ComplexVector(positions.length);
    history
        .waves()
        .forEach(
            (harmonic, wave) -> {
              double[] vector = domain.waveVector(harmonic);
              double angle =
                  IntStream.range(0, along.length)
                      .mapToDouble(i -> vector[i] * (along[i] - domain.start(i)))
                      .sum();
              sum.add(new Complex(0, angle).exp(), wave.get(time));
            });
    return sum.eachOver(
        new ComplexVector(
            Arrays.stream(weights).map(Math::sqrt).toArray(), new double[weights.length]));
  }
}

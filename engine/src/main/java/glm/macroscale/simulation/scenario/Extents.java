package glm.macroscale.simulation.scenario;

import glm.algebra.term.Quotient;
import glm.domain.numeric.Evaluator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where a simulation's domain starts and ends along each variable of space. */
public final class Extents {
  private final List<Quotient> from;
  private final List<Quotient> to;
  private final List<Double> starts;
  private final List<Double> ends;

  public Extents(List<Quotient> from, List<Quotient> to) {
    this.from = from;
    this.to = to;
    starts = from.stream().map(Evaluator.CONSTANTS::realValue).toList();
    ends = to.stream().map(Evaluator.CONSTANTS::realValue).toList();
  }

  public int dimensions() {
    return starts.size();
  }

  public Quotient from(int direction) {
    return from.get(direction);
  }

  public Quotient to(int direction) {
    return to.get(direction);
  }

  public List<Double> starts() {
    return starts;
  }

  public List<Double> ends() {
    return ends;
  }

  public double start(int direction) {
    return starts.get(direction);
  }

  public double length(int direction) {
    return ends.get(direction) - starts.get(direction);
  }

  public double[] waveVector(Harmonic harmonic) {
    double[] wave = new double[dimensions()];
    Arrays.setAll(wave, i -> 2 * Math.PI * harmonic.along(i) / length(i));
    return wave;
  }

  public double wavenumber(Harmonic harmonic) {
    return Arrays.stream(waveVector(harmonic)).reduce(0, Math::hypot);
  }

  /** The domain along the walls that bound one direction. */
  public Extents without(int direction) {
    List<Integer> others =
        IntStream.range(0, dimensions()).filter(i -> i != direction).boxed().toList();
    return new Extents(
        others.stream().map(from::get).toList(), others.stream().map(to::get).toList());
  }
}

package glm.macroscale.simulation.scenario;

import glm.macroscale.numeric.discrete.Boxes;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.FastFourier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Equally spaced points on a periodic domain, and the waves that they tell apart. */
public final class WaveGrid {
  /** An offset with which grids alias a short wave differently, so they do not agree by chance. */
  public static final double IRREGULAR = 0.3819660113;

  private final Extents domain;
  private final int[] counts;
  private final List<int[]> indices;
  private final List<FastFourier> transforms;

  /** In spacings, how far the first point lies from the start. */
  private final double offset;

  /** What undoes that offset for each wave; empty if there is none. */
  private final ComplexVector turns;

  /** With a power of 2 points along each direction. */
  public WaveGrid(Extents domain, int[] counts, double offset) {
    this.domain = domain;
    this.counts = counts;
    this.offset = offset;
    this.indices = Boxes.indices(counts);
    this.transforms = Arrays.stream(counts).mapToObj(FastFourier::new).toList();
    this.turns = new ComplexVector(offset == 0 ? 0 : size());
    for (int number = 0; number < turns.size(); number++) {
      Harmonic harmonic = harmonic(number);
      double share =
          IntStream.range(0, counts.length)
              .mapToDouble(i -> offset * harmonic.along(i) / counts[i])
              .sum();
      turns.set(number, new Complex(0, -2 * Math.PI * share).exp());
    }
  }

  public int size() {
    return indices.size();
  }

  public int[] counts() {
    return counts.clone();
  }

  public double[] point(int number) {
    double[] point = new double[counts.length];
    Arrays.setAll(
        point,
        i -> domain.start(i) + domain.length(i) * (indices.get(number)[i] + offset) / counts[i]);
    return point;
  }

  public ComplexVector sampled(Function<double[], Complex> function) {
    ComplexVector values = new ComplexVector(size());
    IntStream.range(0, size()).forEach(at -> values.set(at, function.apply(point(at))));
    return values;
  }

  /** The wave that an entry of a spectrum belongs to. */
  public Harmonic harmonic(int number) {
    int[] index = indices.get(number);
    return new Harmonic(
        IntStream.range(0, counts.length)
            .mapToObj(i -> 2 * index[i] < counts[i] ? index[i] : index[i] - counts[i])
            .toList());
  }

  /** The entry of a spectrum whose wave is the same as another at every point. */
  public int entryOf(Harmonic harmonic) {
    return Boxes.flat(
        IntStream.range(0, counts.length)
            .map(i -> Math.floorMod(harmonic.along(i), counts[i]))
            .toArray(),
        counts);
  }

  /** Whether an entry is the shortest wave along some direction, which has no mirror image. */
  public boolean isUnpaired(int number) {
    return IntStream.range(0, counts.length).anyMatch(i -> 2 * indices.get(number)[i] == counts[i]);
  }

  /** The weights of the waves {@code exp(i*k.(x - start))} in some values at the points. */
  public ComplexVector spectrum(ComplexVector values) {
    ComplexVector spectrum = transformed(values, -1).times(1.0 / size());
    return offset == 0 ? spectrum : spectrum.eachTimes(turns);
  }

  /** The inverse of {@link #spectrum}, on a grid with no offset. */
  public ComplexVector values(ComplexVector spectrum) {
    return transformed(spectrum, 1);
  }

  private ComplexVector transformed(ComplexVector vector, int sign) {
    ComplexVector result = vector.copy();
    for (int axis = 0; axis < counts.length; axis++) {
      int step = Boxes.product(counts, axis + 1, counts.length);
      for (int line = 0; line < size() / counts[axis]; line++) {
        transforms
            .get(axis)
            .apply(result, line / step * step * counts[axis] + line % step, step, sign);
      }
    }
    return result;
  }
}

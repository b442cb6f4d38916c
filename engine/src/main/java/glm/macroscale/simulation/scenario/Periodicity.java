package glm.macroscale.simulation.scenario;

import glm.algebra.term.Kernel;
import glm.base.error.GlmError;
import glm.macroscale.numeric.SignificantDigits;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;

/** Refuses data that do not repeat on a periodic domain. */
public final class Periodicity {
  /** A jump of this share of the data, from one end of the domain to the other, is refused. */
  private static final double MOST_MISMATCH = 1e-5;

  private Periodicity() {}

  /**
   * @param subject names the data in a message
   * @param data for the number of a sample, which may choose a time or a point across, a function
   *     on the domain
   */
  public static void require(
      String subject,
      IntFunction<Function<double[], Complex>> data,
      Extents domain,
      List<Kernel> space) {
    int[] counts = new int[domain.dimensions()];
    Arrays.fill(counts, counts.length == 1 ? 64 : 8);
    WaveGrid grid = new WaveGrid(domain, counts, WaveGrid.IRREGULAR);
    double size = 0;
    double[] jumps = new double[counts.length];
    double[] shifts = new double[counts.length];
    for (int at = 0; at < grid.size(); at++) {
      Function<double[], Complex> value = data.apply(at);
      size = Math.max(size, value.apply(grid.point(at)).norm());
      for (int along = 0; along < counts.length; along++) {
        double[] point = grid.point(at);
        shifts[along] = Math.max(shifts[along], change(value, point, along, domain));
        point[along] = domain.start(along);
        jumps[along] = Math.max(jumps[along], change(value, point, along, domain));
      }
    }
    for (int along = 0; along < counts.length; along++) {
      // A square wave may jump just at the ends, and still repeat.
      if (jumps[along] > MOST_MISMATCH * size && !(shifts[along] <= MOST_MISMATCH * size)) {
        throw new GlmError(
            "%s is not periodic on the domain: it differs by %s between %3$s=%4$s and %3$s=%5$s"
                .formatted(
                    subject,
                    SignificantDigits.text(jumps[along], 2),
                    space.get(along).name(),
                    SignificantDigits.text(domain.start(along)),
                    SignificantDigits.text(domain.ends().get(along))));
      }
    }
  }

  /** Over one length of the domain; huge if the data have no value there. */
  private static double change(
      Function<double[], Complex> value, double[] point, int along, Extents domain) {
    double[] next = point.clone();
    next[along] += domain.length(along);
    Complex here = value.apply(point);
    try {
      return value.apply(next).subtract(here).norm();
    } catch (GlmError noValue) {
      return Float.MAX_VALUE;
    }
  }
}

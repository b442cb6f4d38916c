package glm.macroscale.simulation.periodic;

import glm.macroscale.numeric.SlowSpace;
import glm.macroscale.numeric.Spectrum;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.problem.Problem;
import glm.macroscale.simulation.stepping.Times;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lasting oscillations across a section, which decide the steps of a matrix exponential.
 *
 * @param frequency the greatest that must be followed
 * @param isOfWaves whether most modes of a continuous section oscillate. The highest are then
 *     artefacts that may grow, and the steps must be long enough to damp them
 */
record Ringing(double frequency, boolean isOfWaves) {
  /** The share of a discretisation's modes that are accurate. */
  private static final double RESOLVED = 0.4;

  /** From that of the level before, if there was one. */
  static Ringing of(Discretisation discrete, int slow, Times times, @Nullable Ringing coarser) {
    if (coarser != null && discrete.size() > SlowSpace.MOST_SURVEYED) {
      // With half as many functions again, the highest frequency can grow by the square of that.
      return new Ringing((coarser.isOfWaves ? 1.5 : 2.25) * coarser.frequency, coarser.isOfWaves);
    }
    double[] all = Spectrum.frequencies(discrete, slow, times.interval());
    Problem problem = discrete.system().problem();
    int resolved = Math.min(all.length - 1, Math.max(slow, (int) (RESOLVED * all.length)));
    boolean isOfWaves =
        !problem.geometry().isFinite()
            && problem.geometry().along(problem.variables().time()) == null
            && resolved >= slow
            && all[resolved] > 0;
    return new Ringing(isOfWaves ? all[resolved] : Arrays.stream(all).max().orElse(0), isOfWaves);
  }
}

package glm.macroscale.numeric;

import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The slow modes of a discretisation with no wave.
 *
 * @param separation the least distance from their eigenvalues to the others
 */
public record SlowSpace(Modes modes, List<Complex> eigenvalues, double separation) {
  /** Beyond this size a whole spectrum is costly, and that of a coarser discretisation will do. */
  public static final int MOST_SURVEYED = 120;

  /** Those whose eigenvalues are nearest to some. */
  public static SlowSpace near(
      Discretisation discrete, List<Complex> expected, @Nullable SlowSpace coarser) {
    if (coarser != null && discrete.size() > MOST_SURVEYED) {
      return of(discrete, DenseMatrices.eigenvalues(coarser.modes.rates()), coarser.separation);
    }
    Spectrum spectrum = Spectrum.of(discrete, expected.size(), 0);
    List<Complex> slow = Eigenvalues.nearest(expected, spectrum.eigenvalues());
    if (slow.size() < expected.size()) {
      throw new Unsolved(Unsolved.Reason.SINGULAR);
    }
    return of(discrete, slow, spectrum.separation(slow));
  }

  static SlowSpace of(Discretisation discrete, List<Complex> eigenvalues, double separation) {
    RoughPencil pencil = RoughPencil.of(discrete.atStation(), discrete.order());
    return new SlowSpace(pencil.around(eigenvalues, separation), eigenvalues, separation);
  }
}

package glm.macroscale.numeric;

import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The slow modes of a discretisation with no wave.
 *
 * @param separation the least distance from their eigenvalues to the others
 */
record SlowSpace(Modes modes, List<Complex> eigenvalues, double separation) {
  /** Those whose eigenvalues are nearest to some. */
  static SlowSpace near(Discretisation discrete, List<Complex> expected) {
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

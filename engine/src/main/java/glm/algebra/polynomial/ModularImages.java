package glm.algebra.polynomial;

import glm.algebra.number.Modulus;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import java.util.Arrays;

/**
 * A commuting polynomial modulo a prime, as a polynomial in each one kernel with arbitrary values
 * for the others. A factor's images divide the images. Each kernel is scaled by its own value too,
 * so one value of a term serves for all.
 */
final class ModularImages {
  static final Modulus MODULUS = Modulus.FIRST;

  /** Beyond this degree a dense image is too large. */
  private static final int LARGEST_DEGREE = 50_000;

  private final Kernel[] kernels;
  private final long[][] images;
  private final long[][] powers;
  private final int[] places;
  private long total;

  /** For a polynomial that {@link #exist}. */
  ModularImages(Polynomial a) {
    kernels = a.kernels();
    long[] degrees = a.degrees(kernels);
    images = new long[kernels.length][];
    powers = new long[kernels.length][];
    places = new int[kernels.length];
    for (int k = 0; k < kernels.length; k++) {
      images[k] = new long[(int) degrees[k] + 1];
      powers[k] = MODULUS.powers(MODULUS.arbitrary(kernels[k].id()), (int) degrees[k]);
    }
    long[] residues = a.coefficients().residues(MODULUS);
    for (int i = 0; i < residues.length; i++) {
      addTerm(residues[i], a.monomial(i));
    }
    for (long[] image : images) {
      image[0] = total;
      for (int power = 1; power < image.length; power++) {
        image[0] = MODULUS.minus(image[0], image[power]);
      }
    }
  }

  /** Whether a polynomial has images. */
  static boolean exist(Polynomial a) {
    if (!a.commutes()) {
      return false;
    }
    for (long degree : a.degrees(a.kernels())) {
      if (degree > LARGEST_DEGREE) {
        return false;
      }
    }
    return true;
  }

  private void addTerm(long residue, Monomial monomial) {
    long value = residue;
    int size = monomial.size();
    for (int j = 0, k = 0; j < size; k++) {
      if (kernels[k] == monomial.kernel(j)) {
        value = MODULUS.times(value, powers[k][monomial.exponent(j)]);
        places[j++] = k;
      }
    }
    for (int j = 0; j < size; j++) {
      long[] image = images[places[j]];
      image[monomial.exponent(j)] = MODULUS.plus(image[monomial.exponent(j)], value);
    }
    total = MODULUS.plus(total, value);
  }

  /** The image in one kernel, as a new array as long as the true degree needs. */
  long[] in(Kernel kernel) {
    int k = KernelSet.indexOf(kernels, kernel);
    return k < 0 ? new long[] {total} : Arrays.copyOf(images[k], images[k].length);
  }

  /** How often a monic image in one kernel divides this one, up to a limit. */
  int timesDivided(Kernel kernel, long[] monic, int most) {
    int k = KernelSet.indexOf(kernels, kernel);
    if (k < 0
        || images[k].length < monic.length
        || monic.length == 2
            && ModularPolynomials.valueAt(MODULUS.minus(0, monic[0]), images[k], MODULUS) != 0) {
      return 0;
    }
    return ModularPolynomials.timesDivided(in(kernel), monic, most, MODULUS);
  }
}

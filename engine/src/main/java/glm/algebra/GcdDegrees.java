package glm.algebra;

import glm.num.Modulus;
import glm.term.Kernel;
import glm.term.KernelSet;
import glm.term.Monomial;
import glm.term.Polynomial;

/**
 * Upper bounds on the degrees of the gcd of two commuting polynomials, almost always exact. Each is
 * the degree of a modular gcd in one kernel, with arbitrary values for the others. Most pairs are
 * thus shown to be coprime in two passes over their terms.
 */
final class GcdDegrees {
  /** Beyond this degree a dense image is too large. */
  private static final int LARGEST_DEGREE = 50_000;

  final Kernel[] kernels;
  final long[] ofFirst;
  final long[] ofSecond;
  final long[] bounds;

  private GcdDegrees(Polynomial a, Polynomial b) {
    kernels = KernelSet.union(a.kernels(), b.kernels());
    ofFirst = a.degrees(kernels);
    ofSecond = b.degrees(kernels);
    bounds = new long[kernels.length];
    for (int k = 0; k < bounds.length; k++) {
      bounds[k] = Math.min(ofFirst[k], ofSecond[k]);
    }
  }

  static GcdDegrees of(Polynomial a, Polynomial b) {
    GcdDegrees degrees = new GcdDegrees(a, b);
    if (!degrees.areZero() && !degrees.areTooLargeForImages()) {
      degrees.tighten(a, b, Modulus.FIRST);
    }
    return degrees;
  }

  boolean areZero() {
    for (long bound : bounds) {
      if (bound > 0) {
        return false;
      }
    }
    return true;
  }

  boolean areTooLargeForImages() {
    for (int k = 0; k < kernels.length; k++) {
      if (Math.max(ofFirst[k], ofSecond[k]) > LARGEST_DEGREE) {
        return true;
      }
    }
    return false;
  }

  /** Whether a polynomial in these kernels is within the bounds. */
  boolean allow(Polynomial candidate) {
    long[] degrees = candidate.degrees(kernels);
    for (int k = 0; k < bounds.length; k++) {
      if (degrees[k] > bounds[k]) {
        return false;
      }
    }
    return true;
  }

  private void tighten(Polynomial a, Polynomial b, Modulus modulus) {
    long[][] powers = new long[kernels.length][];
    for (int k = 0; k < powers.length; k++) {
      powers[k] = modulus.powers(modulus.arbitrary(k), (int) Math.max(ofFirst[k], ofSecond[k]));
    }
    long[][] first = images(a, ofFirst, powers, modulus);
    long[][] second = images(b, ofSecond, powers, modulus);
    for (int k = 0; k < bounds.length; k++) {
      // The gcd keeps its degree in the image if either leading coefficient survives.
      if (bounds[k] > 0 && (first[k][(int) ofFirst[k]] | second[k][(int) ofSecond[k]]) != 0) {
        int degree = ModularPolynomials.gcd(first[k], second[k], modulus).length - 1;
        bounds[k] = Math.min(bounds[k], degree);
      }
    }
  }

  /** Each kernel is scaled by its own value too, so one value of a term serves all the images. */
  private long[][] images(Polynomial a, long[] degrees, long[][] powers, Modulus modulus) {
    long[][] images = new long[kernels.length][];
    for (int k = 0; k < images.length; k++) {
      images[k] = new long[(int) degrees[k] + 1];
    }
    long[] residues = ModularPolynomials.residues(a, modulus);
    int[] places = new int[kernels.length];
    long total = 0;
    for (int i = 0; i < residues.length; i++) {
      long value = addTerm(images, residues[i], a.monomial(i), places, powers, modulus);
      total = modulus.plus(total, value);
    }
    for (long[] image : images) {
      image[0] = total;
      for (int power = 1; power < image.length; power++) {
        image[0] = modulus.minus(image[0], image[power]);
      }
    }
    return images;
  }

  private long addTerm(
      long[][] images,
      long residue,
      Monomial monomial,
      int[] places,
      long[][] powers,
      Modulus modulus) {
    long value = residue;
    int size = monomial.size();
    for (int j = 0, k = 0; j < size; k++) {
      if (kernels[k] == monomial.kernel(j)) {
        value = modulus.times(value, powers[k][monomial.exponent(j)]);
        places[j++] = k;
      }
    }
    for (int j = 0; j < size; j++) {
      long[] image = images[places[j]];
      image[monomial.exponent(j)] = modulus.plus(image[monomial.exponent(j)], value);
    }
    return value;
  }
}

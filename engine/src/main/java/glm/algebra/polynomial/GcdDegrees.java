package glm.algebra.polynomial;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Polynomial;

/**
 * Upper bounds on the degrees of the gcd of two commuting polynomials, almost always exact. Each is
 * the degree of a modular gcd in one kernel, with arbitrary values for the others. Most pairs are
 * thus shown to be coprime in two passes over their terms.
 */
final class GcdDegrees {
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
    if (!degrees.areZero() && ModularImages.exist(a) && ModularImages.exist(b)) {
      degrees.tighten(new ModularImages(a), new ModularImages(b));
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

  /** The bound for any kernel. */
  long bound(Kernel kernel) {
    int k = KernelSet.indexOf(kernels, kernel);
    return k < 0 ? 0 : bounds[k];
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

  private void tighten(ModularImages a, ModularImages b) {
    for (int k = 0; k < bounds.length; k++) {
      if (bounds[k] == 0) {
        continue;
      }
      long[] first = a.in(kernels[k]);
      long[] second = b.in(kernels[k]);
      // The gcd keeps its degree in the image if either leading coefficient survives.
      if ((first[first.length - 1] | second[second.length - 1]) != 0) {
        int degree = ModularPolynomials.gcd(first, second, ModularImages.MODULUS).length - 1;
        bounds[k] = Math.min(bounds[k], degree);
      }
    }
  }
}

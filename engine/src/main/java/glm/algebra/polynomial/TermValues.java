package glm.algebra.polynomial;

import glm.algebra.number.Modulus;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import java.util.Arrays;

/** A polynomial laid out for evaluation modulo a prime along geometric sequences of points. */
final class TermValues {
  /** For each kernel, its exponent in each term. */
  private final int[][] exponents;

  private final long[] degrees;
  private final int main;
  private final Modulus modulus;
  private final long[] residues;
  private long[] values = {};
  private long[] ratios = {};

  TermValues(Polynomial polynomial, Kernel[] kernels, int main, Modulus modulus) {
    this.main = main;
    this.modulus = modulus;
    degrees = polynomial.degrees(kernels);
    residues = ModularPolynomials.residues(polynomial, modulus);
    exponents = new int[kernels.length][polynomial.size()];
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      for (int j = 0, k = 0; j < monomial.size(); k++) {
        if (kernels[k] == monomial.kernel(j)) {
          exponents[k][i] = monomial.exponent(j++);
        }
      }
    }
  }

  /** Sets the factor by which each kernel grows from one point to the next. */
  void stepBy(long[] steps) {
    ratios = new long[residues.length];
    Arrays.fill(ratios, 1);
    multiplyAt(steps, ratios);
  }

  /** Sets the point before the first. */
  void startAt(long[] point) {
    values = residues.clone();
    multiplyAt(point, values);
  }

  private void multiplyAt(long[] point, long[] products) {
    for (int k = 0; k < point.length; k++) {
      if (point[k] != 1 && degrees[k] > 0) {
        multiplyBy(modulus.powers(point[k], (int) degrees[k]), exponents[k], products);
      }
    }
  }

  private void multiplyBy(long[] powers, int[] column, long[] products) {
    for (int i = 0; i < products.length; i++) {
      products[i] = modulus.times(products[i], powers[column[i]]);
    }
  }

  /** The polynomial in the main kernel at the next point. */
  long[] next() {
    long[] image = new long[(int) degrees[main] + 1];
    int[] powers = exponents[main];
    for (int i = 0; i < values.length; i++) {
      values[i] = modulus.times(values[i], ratios[i]);
      image[powers[i]] = modulus.plus(image[powers[i]], values[i]);
    }
    return image;
  }
}

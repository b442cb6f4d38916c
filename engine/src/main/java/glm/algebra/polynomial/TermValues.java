package glm.algebra.polynomial;

import glm.algebra.number.Longs;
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

  /** Terms with the same ratio and power stay in proportion, so each such group is one value. */
  private int[] groupOf = {};

  private int[] powers = {};
  private long[] ratios = {};
  private long[] values = {};

  TermValues(Polynomial polynomial, Kernel[] kernels, int main, Modulus modulus) {
    this.main = main;
    this.modulus = modulus;
    degrees = polynomial.degrees(kernels);
    residues = polynomial.coefficients().residues(modulus);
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
    groupOf = new int[ratios.length];
    powers = new int[ratios.length];
    int[] slots = new int[4 * Integer.highestOneBit(ratios.length + 1)];
    int mask = slots.length - 1;
    int count = 0;
    for (int i = 0; i < groupOf.length; i++) {
      long ratio = ratios[i];
      int power = exponents[main][i];
      int slot = (int) Longs.mix(ratio + power) & mask;
      while (slots[slot] != 0
          && (ratios[slots[slot] - 1] != ratio || powers[slots[slot] - 1] != power)) {
        slot = slot + 1 & mask;
      }
      if (slots[slot] == 0) {
        ratios[count] = ratio;
        powers[count] = power;
        slots[slot] = ++count;
      }
      groupOf[i] = slots[slot] - 1;
    }
    values = new long[count];
  }

  /** Sets the point before the first. */
  void startAt(long[] point) {
    long[] terms = Arrays.copyOf(residues, residues.length);
    multiplyAt(point, terms);
    Arrays.fill(values, 0);
    for (int i = 0; i < terms.length; i++) {
      values[groupOf[i]] = modulus.plus(values[groupOf[i]], terms[i]);
    }
  }

  private void multiplyAt(long[] point, long[] products) {
    for (int k = 0; k < point.length; k++) {
      if (point[k] != 1 && degrees[k] > 0) {
        multiplyBy(modulus.powers(point[k], (int) degrees[k]), exponents[k], products);
      }
    }
  }

  private void multiplyBy(long[] factors, int[] column, long[] products) {
    for (int i = 0; i < products.length; i++) {
      products[i] = modulus.times(products[i], factors[column[i]]);
    }
  }

  /** The polynomial in the main kernel at the next point. */
  long[] next() {
    long[] image = new long[(int) degrees[main] + 1];

    for (int i = 0; i < values.length; i++) {
      values[i] = modulus.times(values[i], ratios[i]);
      image[powers[i]] = modulus.plus(image[powers[i]], values[i]);
    }
    return image;
  }
}

package glm.macroscale.numeric.linear;

import java.util.Arrays;

/** Cooley and Tukey's transform of a length that is a power of 2; Hipparchus' core has none. */
public final class FastFourier {
  private final int length;
  private final double[] cosines;
  private final double[] sines;

  public FastFourier(int length) {
    this.length = length;
    cosines = new double[length / 2];
    sines = new double[length / 2];
    Arrays.setAll(cosines, j -> Math.cos(2 * Math.PI * j / length));
    Arrays.setAll(sines, j -> Math.sin(2 * Math.PI * j / length));
  }

  /**
   * In place, on the entries a step apart from a first, with a sign in the exponent and no factor.
   */
  public void apply(ComplexVector vector, int first, int step, int sign) {
    double[] re = vector.re;
    double[] im = vector.im;
    for (int j = 1; j < length; j++) {
      int mirror = Integer.reverse(j) >>> Integer.numberOfLeadingZeros(length) + 1;
      if (j < mirror) {
        swap(re, first + j * step, first + mirror * step);
        swap(im, first + j * step, first + mirror * step);
      }
    }
    for (int half = 1; half < length; half *= 2) {
      int turn = length / (2 * half);
      for (int j = 0; j < half; j++) {
        double cosine = cosines[j * turn];
        double sine = sign * sines[j * turn];
        for (int low = first + j * step; low < first + length * step; low += 2 * half * step) {
          int high = low + half * step;
          double real = cosine * re[high] - sine * im[high];
          double imaginary = cosine * im[high] + sine * re[high];
          re[high] = re[low] - real;
          im[high] = im[low] - imaginary;
          re[low] += real;
          im[low] += imaginary;
        }
      }
    }
  }

  private static void swap(double[] values, int a, int b) {
    double kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }
}

package glm.algebra.factor;

import glm.base.error.Interruption;
import java.util.Arrays;

/**
 * Van Hoeij's method. A true factor is a choice of modular factors whose shares of each test add up
 * to nearly a whole number. Such choices are short vectors of a lattice, and each test lets
 * reduction discard more of the lattice.
 */
final class KnapsackLattice {
  /** The leading bits of a share that are used; few enough for doubles to follow. */
  private static final int BITS = 28;

  private static final double LOVASZ = 0.9;

  private final int factors;

  /** The worth of choosing a factor, which balances the rounding of the shares. */
  private final long weight;

  /** Each vector has an entry for each factor, and then one for each test. */
  private long[][] basis;

  /** No true choice has a greater square length. */
  private double bound;

  KnapsackLattice(int factors) {
    this.factors = factors;
    weight = (long) Math.sqrt(factors);
    bound = (double) factors * weight * weight;
    basis = new long[factors][factors];
    for (int k = 0; k < factors; k++) {
      basis[k][k] = weight;
    }
  }

  /** Takes in a test, given each factor's share as a fraction of 2^64. */
  void add(long[] shares) {
    int width = basis[0].length;
    long[][] wider = new long[basis.length + 1][];
    wider[0] = new long[width + 1];
    wider[0][width] = 1L << BITS;
    for (int k = 0; k < basis.length; k++) {
      wider[k + 1] = Arrays.copyOf(basis[k], width + 1);
      wider[k + 1][width] = rounded(basis[k], shares);
    }
    basis = wider;
    bound += Math.pow(factors / 2.0 + 1, 2);
    double[] squares = reduce();
    int kept = basis.length;
    // The margin is for the rounding of doubles.
    while (kept > 1 && squares[kept - 1] > 2 * bound) {
      kept--;
    }
    basis = Arrays.copyOf(basis, kept);
  }

  /** The sum of the rounded shares that a vector chooses, less whole numbers. */
  private long rounded(long[] vector, long[] shares) {
    int dropped = Long.SIZE - BITS;
    long sum = 0;
    for (int j = 0; j < factors; j++) {
      sum += vector[j] / weight * (shares[j] + (1L << dropped - 1) >> dropped);
    }
    return sum << dropped >> dropped;
  }

  /** For each factor, the first one that every true choice takes or leaves with it. */
  int[] leaders() {
    int[] leaders = new int[factors];
    for (int k = 0; k < factors; k++) {
      while (!agree(leaders[k], k)) {
        leaders[k]++;
      }
    }
    return leaders;
  }

  private boolean agree(int first, int second) {
    for (long[] vector : basis) {
      if (vector[first] != vector[second]) {
        return false;
      }
    }
    return true;
  }

  /** Lenstra, Lenstra and Lovasz's reduction; gives the squares of the orthogonal parts. */
  private double[] reduce() {
    double[][] orthogonal = new double[basis.length][];
    double[] squares = new double[basis.length];
    for (int k = 0; k < basis.length; ) {
      Interruption.check();
      shorten(k, orthogonal, squares);
      double[] part = doubles(basis[k]);
      double last = 0;
      for (int j = 0; j < k; j++) {
        last = dot(part, orthogonal[j]) / squares[j];
        for (int i = 0; i < part.length; i++) {
          part[i] -= last * orthogonal[j][i];
        }
      }
      orthogonal[k] = part;
      squares[k] = dot(part, part);
      if (k > 0 && squares[k] < (LOVASZ - last * last) * squares[k - 1]) {
        long[] later = basis[k];
        basis[k] = basis[k - 1];
        basis[--k] = later;
      } else {
        k++;
      }
    }
    return squares;
  }

  /** Subtracts from a vector the nearest whole multiples of those before it. */
  private void shorten(int k, double[][] orthogonal, double[] squares) {
    long[] vector = basis[k];
    double[] copy = doubles(vector);
    for (int j = k - 1; j >= 0; j--) {
      long times = Math.round(dot(copy, orthogonal[j]) / squares[j]);
      for (int i = 0; times != 0 && i < vector.length; i++) {
        vector[i] -= times * basis[j][i];
        copy[i] = (double) vector[i];
      }
    }
  }

  private static double[] doubles(long[] vector) {
    double[] doubles = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      doubles[i] = (double) vector[i];
    }
    return doubles;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}

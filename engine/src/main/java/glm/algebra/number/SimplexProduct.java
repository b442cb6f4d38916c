package glm.algebra.number;

import glm.base.error.Interruption;
import java.util.Arrays;

/**
 * A product of bounded total degree, through its values at the points of a {@link Simplex}, after
 * van der Hoeven and Schost. In the basis of falling factorials, evaluation and interpolation are
 * triangular in each variable, so they never leave the simplex. A box would be n! times as large.
 */
public final class SimplexProduct extends ModularProduct {
  /** Up to this degree, doubles find the quotient of a whole row's sum closely enough. */
  public static final int HIGHEST_DEGREE = 120;

  /** A triangular matrix of residues, and of each over the prime, with a last row of zeros. */
  private final class Triangle {
    final boolean isUpper;
    final long[][] entries = new long[simplex.degree + 2][simplex.degree + 1];
    final double[][] ratios = new double[entries.length][entries.length];

    Triangle(boolean isUpper) {
      this.isUpper = isUpper;
    }

    void set(int row, int column, long entry) {
      entries[row][column] = times(entry, 1);
      ratios[row][column] = (double) entries[row][column] * reciprocal;
    }
  }

  private final Simplex simplex;
  private final long[] spare;

  private final Triangle toFactorials;
  private final Triangle toValues;
  private final Triangle fromValues;
  private final Triangle fromFactorials;

  /** The line in hand, and what {@link #twoRows} made of it. */
  private final long[] line;

  private long upper;
  private long lower;

  public SimplexProduct(Simplex simplex) {
    super(simplex.size());
    this.simplex = simplex;
    spare = new long[simplex.size()];
    line = new long[simplex.degree + 1];
    toFactorials = new Triangle(true);
    toValues = new Triangle(false);
    fromValues = new Triangle(false);
    fromFactorials = new Triangle(true);
  }

  /** Stirling's numbers of both kinds, falling factorials, and divided differences. */
  @Override
  long prepare(Modulus modulus) {
    long[] inverses = new long[simplex.degree + 1];

    for (int n = 0; n <= simplex.degree; n++) {
      inverses[n] = n == 0 ? 1 : modulus.times(inverses[n - 1], modulus.inverse(n));
      for (int k = 0; k <= n; k++) {
        toFactorials.set(k, n, stirling(toFactorials, k, n, k));
        fromFactorials.set(k, n, stirling(fromFactorials, k, n, 1 - n));
        toValues.set(n, k, k == 0 ? 1 : toValues.entries[n][k - 1] * (n - k + 1));
        fromValues.set(n, k, times(inverses[k], inverses[n - k]) * ((n - k) % 2 == 0 ? 1 : -1));
      }
    }
    return 1;
  }

  private static long stirling(Triangle triangle, int k, int n, int weight) {
    if (k == 0) {
      return n == 0 ? 1 : 0;
    }
    return triangle.entries[k - 1][n - 1] + weight * triangle.entries[k][n - 1];
  }

  @Override
  void evaluate(long[] data) {
    transform(data, toFactorials, toValues);
  }

  @Override
  void interpolate() {
    transform(first, fromValues, fromFactorials);
  }

  @Override
  int indexOf(int place) {
    return place;
  }

  /** Each pass works on the last variable and makes it the first, so all come round twice. */
  private void transform(long[] data, Triangle before, Triangle after) {
    for (int pass = 0; pass < 2 * simplex.variables; pass++) {
      Interruption.check();
      long[] source = pass % 2 == 0 ? data : spare;
      long[] target = pass % 2 == 0 ? spare : data;
      Arrays.fill(target, 0);
      int from = 0;
      for (int length : simplex.lines) {
        transformLine(pass < simplex.variables ? before : after, source, from, length, target);
        from += length;
      }
    }
  }

  private void transformLine(Triangle matrix, long[] source, int from, int length, long[] target) {
    int used = length;
    while (used > 0 && source[from + used - 1] == 0) {
      used--;
    }
    for (int j = 0; j < used; j++) {
      line[j] = source[from + j];
    }
    int rows = matrix.isUpper || used == 0 ? used : length;
    for (int row = 0; row < rows; row += 2) {
      int end = matrix.isUpper || used <= row + 1 ? used : row + 2;
      twoRows(matrix, row, matrix.isUpper ? row : 0, end);
      target[simplex.rotated[from + row]] = upper;
      if (row + 1 < rows) {
        target[simplex.rotated[from + row + 1]] = lower;
      }
    }
  }

  /** Two at once share their reads, and do not wait on each other's sums. */
  private void twoRows(Triangle matrix, int row, int start, int end) {
    long[] entries = matrix.entries[row];
    long[] nextEntries = matrix.entries[row + 1];
    double[] ratios = matrix.ratios[row];
    double[] nextRatios = matrix.ratios[row + 1];
    long[] values = line;
    long sum = 0;
    long nextSum = 0;
    double quotient = 0;
    double nextQuotient = 0;
    for (int j = start; j < end; j++) {
      long value = values[j];
      double rough = (double) value;
      sum += entries[j] * value;
      nextSum += nextEntries[j] * value;
      quotient += ratios[j] * rough;
      nextQuotient += nextRatios[j] * rough;
    }
    sum -= (long) quotient * prime;
    nextSum -= (long) nextQuotient * prime;
    upper = sum - (long) ((double) sum * reciprocal) * prime;
    lower = nextSum - (long) ((double) nextSum * reciprocal) * prime;
  }
}

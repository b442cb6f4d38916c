package glm.algebra.number;

import java.util.Arrays;

/** Numbers the lists of exponents up to a total degree, in lexicographic order. */
public final class Simplex {
  final int variables;
  final int degree;

  /** {@code counts[m][d]} lists of m exponents have a total of at most d. */
  private final int[][] counts;

  /** For each place, that of the same list with its last exponent moved to the front. */
  final int[] rotated;

  /** The lengths of the runs in which only the last exponent changes. */
  final int[] lines;

  /** For a {@link #size} that is an int. */
  public Simplex(int variables, int degree) {
    this.variables = variables;
    this.degree = degree;
    counts = new int[variables + 1][degree + 1];
    Arrays.fill(counts[0], 1);
    for (int m = 1; m <= variables; m++) {
      for (int d = 0; d <= degree; d++) {
        counts[m][d] = counts[m - 1][d] + (d == 0 ? 0 : counts[m][d - 1]);
      }
    }
    rotated = new int[counts[variables][degree]];
    lines = new int[counts[variables - 1][degree]];
    int[] exponents = new int[variables];
    for (int line = 0, place = 0; line < lines.length; line++) {
      do {
        rotated[place++] = placeOf(exponents, variables - 1);
        lines[line]++;
      } while (advance(exponents) == variables - 1);
    }
  }

  /** The number of monomials in some variables up to a total degree. */
  public static double size(double degree, int variables) {
    double count = 1;
    for (int i = 1; i <= variables; i++) {
      count = count * (degree + i) / i;
    }
    return count;
  }

  public int size() {
    return rotated.length;
  }

  public int placeOf(int[] exponents) {
    return placeOf(exponents, 0);
  }

  private int placeOf(int[] exponents, int start) {
    int place = 0;
    int room = degree;
    for (int m = variables, k = start; m > 0; m--, k = k + 1 == variables ? 0 : k + 1) {
      place += counts[m][room] - counts[m][room - exponents[k]];
      room -= exponents[k];
    }
    return place;
  }

  /** Steps to the next list, and gives which exponent rose; -1 after the last. */
  public int advance(int[] exponents) {
    int total = 0;
    for (int exponent : exponents) {
      total += exponent;
    }
    int k = variables - 1;
    for (; k >= 0 && total == degree; k--) {
      total -= exponents[k];
      exponents[k] = 0;
    }
    if (k >= 0) {
      exponents[k]++;
    }
    return k;
  }
}

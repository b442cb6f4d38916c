package glm.algebra.matrix;

import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;

/** A matrix with the denominators of each row cleared. */
final class ClearedMatrix {
  /** Below this size, elimination on the integers themselves beats modular methods. */
  private static final int SMALLEST_FOR_PRIMES = 8;

  final Polynomial[][] rows;
  final Polynomial[] denominators;

  ClearedMatrix(Matrix a, KernelOrder order) {
    rows = new Polynomial[a.rows()][];
    denominators = new Polynomial[a.rows()];
    for (int i = 0; i < rows.length; i++) {
      Cleared row = Cleared.of(a.row(i), order);
      rows[i] = row.entries();
      denominators[i] = row.denominator();
    }
  }

  ClearedMatrix(Polynomial[][] rows, Polynomial[] denominators) {
    this.rows = rows;
    this.denominators = denominators;
  }

  ClearedMatrix select(int[] someRows, int[] columns) {
    Polynomial[][] chosen = new Polynomial[someRows.length][columns.length];
    Polynomial[] bottoms = new Polynomial[someRows.length];
    for (int i = 0; i < someRows.length; i++) {
      bottoms[i] = denominators[someRows[i]];
      for (int j = 0; j < columns.length; j++) {
        chosen[i][j] = rows[someRows[i]][columns[j]];
      }
    }
    return new ClearedMatrix(chosen, bottoms);
  }

  /** Whether this is a matrix of integers that is large enough for modular methods. */
  boolean suitsPrimes() {
    for (Polynomial[] row : rows) {
      for (Polynomial entry : row) {
        if (!entry.isConstant()) {
          return false;
        }
      }
    }
    return rows.length >= SMALLEST_FOR_PRIMES && rows[0].length >= SMALLEST_FOR_PRIMES;
  }

  BigInteger[][] integers() {
    BigInteger[][] integers = new BigInteger[rows.length][rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        integers[i][j] = rows[i][j].constant();
      }
    }
    return integers;
  }
}

package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The reduced row echelon form of an integer matrix. A prime suggests the pivots, and each other
 * column is solved for in terms of them; that exposes a prime that has hidden a pivot.
 */
public final class IntegerEchelon {
  private final BigInteger[][] matrix;
  private final ModularLu lu;
  private final PadicSolver solver;

  /** A column as a combination of the pivots' columns. */
  public record Combination(BigInteger[] numerators, BigInteger denominator) {}

  private final Combination[] combinations;

  private IntegerEchelon(BigInteger[][] matrix, int columns, Modulus modulus) {
    this.matrix = matrix;
    lu = new ModularLu(matrix, columns, modulus);
    solver = new PadicSolver(matrix, lu);
    combinations = new Combination[columns];
  }

  public static IntegerEchelon of(BigInteger[][] matrix, int columns) {
    IntegerEchelon echelon = new IntegerEchelon(matrix, columns, Modulus.FIRST);
    while (!echelon.solveFreeColumns()) {
      echelon = new IntegerEchelon(matrix, columns, echelon.lu.modulus.next());
    }
    return echelon;
  }

  private boolean solveFreeColumns() {
    int before = 0;
    for (int column = 0; column < combinations.length; column++) {
      if (before < lu.rank && lu.pivotColumns[before] == column) {
        before++;
        continue;
      }
      BigInteger[] entries = new BigInteger[matrix.length];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = matrix[i][column];
      }
      combinations[column] = solve(entries);
      if (!holds(combinations[column], entries, before)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a combination uses only the first pivots, and fits the rows without a pivot too. */
  private boolean holds(Combination combination, BigInteger[] column, int pivots) {
    for (int k = pivots; k < lu.rank; k++) {
      if (combination.numerators()[k].signum() != 0) {
        return false;
      }
    }
    for (int i = lu.rank; i < matrix.length; i++) {
      int row = lu.rowOrder[i];
      BigInteger sum =
          new SparseRow(matrix[row], lu.pivotColumns, pivots).times(combination.numerators());
      if (!sum.equals(column[row].multiply(combination.denominator()))) {
        return false;
      }
    }
    return true;
  }

  public int[] pivotColumns() {
    return Arrays.copyOf(lu.pivotColumns, lu.rank);
  }

  /** A column that has no pivot. */
  public Combination column(int column) {
    return combinations[column];
  }

  /** The combination that gives a further column, in the rows that have pivots. */
  public Combination solve(BigInteger[] column) {
    BigInteger[] right = new BigInteger[lu.rank];
    for (int i = 0; i < right.length; i++) {
      right[i] = column[lu.rowOrder[i]];
    }
    BigInteger[] numerators = solver.solve(right);
    return new Combination(numerators, solver.denominator());
  }

  /** The denominator of a solution is most of the determinant; primes give the rest. */
  public static BigInteger determinant(BigInteger[][] matrix) {
    int size = matrix.length;
    IntegerEchelon echelon = of(matrix, size);
    if (echelon.lu.rank < size) {
      return BigInteger.ZERO;
    }
    BigInteger[] arbitrary = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      arbitrary[i] = BigInteger.valueOf(Longs.mix(i + 1) >> 54);
    }
    Combination solution = echelon.solve(arbitrary);
    BigInteger common = solution.denominator();
    for (BigInteger numerator : solution.numerators()) {
      common = BigIntegers.gcd(common, numerator);
    }
    BigInteger divisor = solution.denominator().divide(common);
    long bits = hadamardBits(matrix) - divisor.bitLength() + 3;
    ChineseRemainders cofactor = new ChineseRemainders(1);
    for (Modulus modulus = Modulus.FIRST; cofactor.bits() <= bits; modulus = modulus.next()) {
      long residue = modulus.reduce(divisor);
      if (residue != 0) {
        long whole = new ModularLu(matrix, size, modulus).determinant();
        cofactor.add(new long[] {modulus.times(whole, modulus.inverse(residue))}, modulus);
      }
    }
    return cofactor.value(0).multiply(divisor);
  }

  private static long hadamardBits(BigInteger[][] matrix) {
    long twice = 0;
    for (BigInteger[] row : matrix) {
      BigInteger squares = BigInteger.ZERO;
      for (BigInteger entry : row) {
        squares = squares.add(entry.multiply(entry));
      }
      twice += squares.bitLength();
    }
    return twice / 2 + 1;
  }
}

package glm.algebra.number;

import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Dixon's method: one elimination modulo a prime gives the solution of an integer system digit by
 * digit, and fractions are recovered from the digits. Each result is proved before it is given.
 */
public final class PadicSolver {
  private final ModularLu lu;
  private final SparseRow[] rows;

  /** That of the solutions so far. Scaled by it, most later solutions are integers. */
  private BigInteger denominator = BigInteger.ONE;

  /** For the square part of a matrix that the pivots of an elimination pick out. */
  PadicSolver(BigInteger[][] matrix, ModularLu lu) {
    this.lu = lu;
    rows = new SparseRow[lu.rank];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new SparseRow(matrix[lu.rowOrder[i]], lu.pivotColumns, lu.rank);
    }
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** The numerators of a solution, over the {@link #denominator} as it is afterwards. */
  BigInteger[] solve(BigInteger[] right) {
    BigInteger prime = BigInteger.valueOf(lu.modulus.prime());
    BigInteger[] rest = new BigInteger[rows.length];
    int bits = 0;
    for (int i = 0; i < rest.length; i++) {
      rest[i] = right[i].multiply(denominator);
      bits = Math.max(bits, rest[i].bitLength());
    }
    BigInteger[] sums = new BigInteger[rows.length];
    Arrays.fill(sums, BigInteger.ZERO);
    BigInteger power = BigInteger.ONE;
    for (long attempt = bits + bits / 8 + 2 * Modulus.BITS; !isZero(rest); ) {
      if (power.bitLength() > attempt) {
        BigInteger[] numerators = recovered(sums, power, right);
        if (numerators != null) {
          return numerators;
        }
        attempt += attempt / 2;
      }
      Interruption.check();
      long[] digits = nextDigits(rest);
      for (int i = 0; i < rest.length; i++) {
        rest[i] = rest[i].subtract(rows[i].times(digits)).divide(prime);
        sums[i] = sums[i].add(power.multiply(BigInteger.valueOf(digits[i])));
      }
      power = power.multiply(prime);
    }
    return sums;
  }

  /** The digits have either sign, so that those of an integer come to an end. */
  private long[] nextDigits(BigInteger[] rest) {
    long[] digits = new long[rest.length];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = lu.modulus.reduce(rest[i]);
    }
    lu.solve(digits);
    for (int i = 0; i < digits.length; i++) {
      digits[i] = lu.modulus.balanced(digits[i]);
    }
    return digits;
  }

  private BigInteger @Nullable [] recovered(
      BigInteger[] residues, BigInteger modulus, BigInteger[] right) {
    int mostBits = modulus.bitLength() / 2 - 8;
    BigInteger bottom = BigInteger.ONE;
    BigInteger[] tops = new BigInteger[residues.length];
    for (int i = 0; i < tops.length; i++) {
      Interruption.check();
      tops[i] = balanced(residues[i].multiply(bottom), modulus);
      if (tops[i].bitLength() > mostBits) {
        BigInteger more = denominatorOf(tops[i], modulus, mostBits);
        bottom = bottom.multiply(more);
        if (bottom.bitLength() > mostBits) {
          return null;
        }
        for (int k = 0; k <= i; k++) {
          tops[k] = tops[k].multiply(more);
        }
        tops[i] = balanced(tops[i], modulus);
      }
    }
    bottom = bottom.multiply(denominator);
    for (int i = 0; i < tops.length; i++) {
      if (!rows[i].times(tops).equals(right[i].multiply(bottom))) {
        return null;
      }
    }
    denominator = bottom;
    return tops;
  }

  /** The factor that first takes a residue to a short number in Euclid's algorithm. */
  private static BigInteger denominatorOf(BigInteger residue, BigInteger modulus, int mostBits) {
    BigInteger larger = modulus;
    BigInteger smaller = residue.abs();
    BigInteger previous = BigInteger.ZERO;
    BigInteger current = BigInteger.ONE;
    while (smaller.bitLength() > mostBits) {
      Interruption.check();
      BigInteger[] parts = larger.divideAndRemainder(smaller);
      BigInteger next = previous.add(parts[0].multiply(current));
      larger = smaller;
      smaller = parts[1];
      previous = current;
      current = next;
    }
    return current;
  }

  private static BigInteger balanced(BigInteger value, BigInteger modulus) {
    BigInteger rest = value.mod(modulus);
    return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
  }

  private static boolean isZero(BigInteger[] values) {
    for (BigInteger value : values) {
      if (value.signum() != 0) {
        return false;
      }
    }
    return true;
  }
}

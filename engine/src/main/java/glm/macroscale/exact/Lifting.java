package glm.macroscale.exact;

import glm.error.Interruption;
import glm.term.Monomial;
import glm.term.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Dixon's method for a large square matrix of rational numbers: factorise it modulo one prime, lift
 * the solution digit by digit, and recover the fractions, which are then checked exactly.
 */
final class Lifting implements LinearSystem {
  /** Below 2^25, so that {@link #LARGEST} products add up in a long. */
  private static final int PRIME = 33_554_393;

  private static final BigInteger BASE = BigInteger.valueOf(PRIME);
  static final int SMALLEST = 12;
  private static final int LARGEST = 8000;

  private final Field field;
  private final List<Column> columns;
  private final int size;
  private final int[][] lower;
  private final int[][] upper;
  private final int[] pivotColumn;
  private final long[] pivotInverse;

  private Lifting(Field field, List<Column> columns) {
    this.field = field;
    this.columns = columns;
    this.size = columns.size();
    this.lower = new int[size][size];
    this.upper = new int[size][size];
    this.pivotColumn = new int[size];
    this.pivotInverse = new long[size];
  }

  /** Null if the matrix does not suit the method or may be singular. */
  static @Nullable Lifting of(Field field, List<Column> columns) {
    if (columns.size() < SMALLEST || columns.size() > LARGEST) {
      return null;
    }
    for (Column column : columns) {
      if (column.isZero() || !column.isNumeric() || column.lastRow() >= columns.size()) {
        return null;
      }
    }
    Lifting lifting = new Lifting(field, columns);
    return lifting.factorise() ? lifting : null;
  }

  /** Of the matrix of numerators; each column's denominator only scales its unknown. */
  private boolean factorise() {
    for (int j = 0; j < size; j++) {
      Column column = columns.get(j);
      for (int entry = 0; entry < column.size(); entry++) {
        BigInteger top = column.tops[entry].constant();
        upper[column.rows[entry]][j] = top.mod(BASE).intValue();
      }
    }
    long[] row = new long[size];
    for (int i = 0; i < size; i++) {
      Interruption.check();
      for (int j = 0; j < size; j++) {
        row[j] = upper[i][j];
      }
      for (int k = 0; k < i; k++) {
        lower[i][k] = (int) (row[pivotColumn[k]] % PRIME);
        if (lower[i][k] != 0) {
          addMultiple(row, upper[k], PRIME - lower[i][k]);
        }
      }
      int pivot = 0;
      while (pivot < size && row[pivot] % PRIME == 0) {
        pivot++;
      }
      if (pivot == size) {
        return false;
      }
      pivotColumn[i] = pivot;
      pivotInverse[i] = BigInteger.valueOf(row[pivot]).modInverse(BASE).longValue();
      for (int j = 0; j < size; j++) {
        upper[i][j] = (int) (row[j] % PRIME * pivotInverse[i] % PRIME);
      }
    }
    return true;
  }

  private static void addMultiple(long[] row, int[] other, long multiple) {
    for (int j = 0; j < row.length; j++) {
      row[j] += multiple * other[j];
    }
  }

  /** A target with parameters is solved once for each of its monomials. */
  @Override
  public Column solve(Column target) {
    Map<Monomial, BigInteger[]> byMonomial = new LinkedHashMap<>();
    for (int entry = 0; entry < target.size(); entry++) {
      Polynomial top = target.tops[entry];
      for (int term = 0; term < top.size(); term++) {
        BigInteger[] numbers = byMonomial.get(top.monomial(term));
        if (numbers == null) {
          numbers = zeros();
          byMonomial.put(top.monomial(term), numbers);
        }
        numbers[target.rows[entry]] = top.coefficient(term);
      }
    }
    Combination weights = new Combination(field);
    for (Map.Entry<Monomial, BigInteger[]> part : byMonomial.entrySet()) {
      weights.add(
          solve(part.getValue()), new Scalar(Polynomial.term(1, part.getKey()), target.bottom));
    }
    return weights.total();
  }

  private Column solve(BigInteger[] target) {
    BigInteger[] residual = target.clone();
    BigInteger[] lifted = zeros();
    BigInteger modulus = BigInteger.ONE;
    for (int step = 1, nextTry = 2; ; step++) {
      Interruption.check();
      BigInteger[] digits = digits(residual);
      subtractDigits(residual, digits);
      for (int i = 0; i < size; i++) {
        residual[i] = residual[i].divide(BASE);
        lifted[i] = lifted[i].add(modulus.multiply(digits[i]));
      }
      modulus = modulus.multiply(BASE);
      if (step == nextTry) {
        nextTry += nextTry / 2;
        Column solution = fractions(lifted, modulus, target);
        if (solution != null) {
          return solution;
        }
      }
    }
  }

  private BigInteger[] digits(BigInteger[] residual) {
    int[] forward = new int[size];
    for (int i = 0; i < size; i++) {
      long rest = residual[i].mod(BASE).longValue() + PRIME - dot(lower[i], forward, i);
      forward[i] = (int) (rest * pivotInverse[i] % PRIME);
    }
    int[] solution = new int[size];
    BigInteger[] digits = new BigInteger[size];
    for (int i = size - 1; i >= 0; i--) {
      int digit = (forward[i] + PRIME - dot(upper[i], solution, size)) % PRIME;
      solution[pivotColumn[i]] = digit;
      digits[pivotColumn[i]] = BigInteger.valueOf(digit);
    }
    return digits;
  }

  private static int dot(int[] a, int[] b, int length) {
    long sum = 0;
    for (int i = 0; i < length; i++) {
      sum += (long) a[i] * b[i];
    }
    return (int) (sum % PRIME);
  }

  /** As {@link #subtractProduct}, in longs for the entries that are small, as most are. */
  private void subtractDigits(BigInteger[] from, BigInteger[] digits) {
    long[] product = new long[size];
    for (int j = 0; j < size; j++) {
      Column column = columns.get(j);
      long digit = digits[j].longValue();
      for (int entry = 0; entry < column.size(); entry++) {
        Polynomial top = column.tops[entry];
        int row = column.rows[entry];
        if (top.isSmall() && Math.abs(top.smallCoefficient(0)) < PRIME) {
          product[row] += top.smallCoefficient(0) * digit;
        } else {
          from[row] = from[row].subtract(top.constant().multiply(digits[j]));
        }
      }
    }
    for (int i = 0; i < size; i++) {
      from[i] = from[i].subtract(BigInteger.valueOf(product[i]));
    }
  }

  private void subtractProduct(BigInteger[] from, BigInteger[] weights) {
    for (int j = 0; j < size; j++) {
      Column column = columns.get(j);
      for (int entry = 0; entry < column.size(); entry++) {
        int row = column.rows[entry];
        from[row] = from[row].subtract(column.tops[entry].constant().multiply(weights[j]));
      }
    }
  }

  /** The solution that the residues stand for, or null if there are too few digits yet. */
  private @Nullable Column fractions(
      BigInteger[] residues, BigInteger modulus, BigInteger[] target) {
    int bits = modulus.bitLength() / 2 - 1;
    BigInteger bottom = BigInteger.ONE;
    for (BigInteger residue : residues) {
      BigInteger scaled = balanced(residue.multiply(bottom), modulus);
      bottom = bottom.multiply(denominator(scaled.abs(), modulus, bits));
      if (bottom.bitLength() > bits) {
        return null;
      }
    }
    BigInteger[] tops = new BigInteger[size];
    BigInteger[] check = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      tops[i] = balanced(residues[i].multiply(bottom), modulus);
      check[i] = target[i].multiply(bottom);
    }
    subtractProduct(check, tops);
    int[] rows = new int[size];
    Polynomial[] weights = new Polynomial[size];
    for (int i = 0; i < size; i++) {
      if (check[i].signum() != 0) {
        return null;
      }
      rows[i] = i;
      weights[i] = Polynomial.of(tops[i].multiply(columns.get(i).bottom.number()));
    }
    return field.cancelled(rows, weights, new Denominator(bottom, Denominator.NO_POWERS));
  }

  private static BigInteger balanced(BigInteger value, BigInteger modulus) {
    BigInteger residue = value.mod(modulus);
    return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
  }

  /** Euclid's algorithm, stopped at the first remainder of few enough bits. */
  private static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger[] remainders = {modulus, residue};
    BigInteger[] multipliers = {BigInteger.ZERO, BigInteger.ONE};
    while (remainders[1].bitLength() > bits) {
      Interruption.check();
      BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
      remainders = new BigInteger[] {remainders[1], division[1]};
      BigInteger next = multipliers[0].add(division[0].multiply(multipliers[1]));
      multipliers = new BigInteger[] {multipliers[1], next};
    }
    return multipliers[1];
  }

  private BigInteger[] zeros() {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}

package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;

/** The entries of an integer row that are not zero. */
final class SparseRow {
  private static final int HALF = 25;

  private final int[] places;
  private final Integers values;

  /** Whether a sum of products with half digits stays in a long. */
  private final boolean narrow;

  /** From the first {@code count} of some columns of a row. */
  SparseRow(BigInteger[] row, int[] columns, int count) {
    int[] found = new int[count];
    values = new Integers(count);
    for (int k = 0; k < count; k++) {
      if (row[columns[k]].signum() != 0) {
        found[values.size()] = k;
        values.add(row[columns[k]]);
      }
    }
    places = Arrays.copyOf(found, values.size());
    narrow = values.bits() + Integer.SIZE - Integer.numberOfLeadingZeros(places.length) + HALF < 63;
  }

  /** The product with a column of digits below 2^50 in size. */
  BigInteger times(long[] digits) {
    if (!narrow) {
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < places.length; k++) {
        sum = sum.add(values.at(k).multiply(BigInteger.valueOf(digits[places[k]])));
      }
      return sum;
    }
    long high = 0;
    long low = 0;
    for (int k = 0; k < places.length; k++) {
      high += values.smallAt(k) * (digits[places[k]] >> HALF);
      low += values.smallAt(k) * (digits[places[k]] & (1L << HALF) - 1);
    }
    return BigInteger.valueOf(high).shiftLeft(HALF).add(BigInteger.valueOf(low));
  }

  BigInteger times(BigInteger[] column) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < places.length; k++) {
      sum = sum.add(values.at(k).multiply(column[places[k]]));
    }
    return sum;
  }
}

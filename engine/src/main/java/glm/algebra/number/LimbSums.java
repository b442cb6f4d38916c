package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Sums of products that allocate nothing and carry nothing until they are read. Factors are cut
 * into limbs, and each column of limb products is summed twice: in a long, which wraps round but
 * keeps the low 64 bits exact, and in a double, whose error stays below 2^62 and so fixes the rest.
 */
final class LimbSums extends ProductSums {
  /**
   * Adding n products below 2^s in doubles errs by at most n(n+3)2^(s-53). That is below 2^62 if
   * s+2log(n) is at most this.
   */
  private static final int ESTIMATE_BITS = 112;

  private static final int WIDEST = 62;

  /** Adding and subtracting this rounds a number below 2^51, without the native call of rint. */
  private static final double ROUNDER = 0x1.8p52;

  private final int width;

  /** Whether no sum can leave a long, so that the estimates are not needed. */
  private final boolean narrow;

  private long[][] lows = {{}};
  private double[][] estimates = {{}};
  private long[][] row = {};
  private double[][] rowEstimates = {};

  /** For each limb of the row, the first member that has it. In a series the later are longer. */
  private int[] rowStarts = {};

  private long[] words = new long[4];
  private int wordCount;

  LimbSums(int factorBits, int rowBits, long summands) {
    narrow = isNarrow(factorBits, rowBits, summands);
    int bits = WIDEST;
    while (Math.min(bits, factorBits)
            + Math.min(bits, rowBits)
            + 2 * log(summands * Limbs.count(rowBits, bits))
        > ESTIMATE_BITS) {
      bits--;
    }
    width = bits;
  }

  private static boolean isNarrow(int factorBits, int rowBits, long summands) {
    return factorBits + rowBits + log(summands) <= WIDEST;
  }

  @Override
  public ProductSums renewed(int used, int factorBits, int rowBits, long summands) {
    if (!narrow || !isNarrow(factorBits, rowBits, summands)) {
      return create(factorBits, rowBits, summands);
    }
    clear(used);
    return this;
  }

  private static int log(long count) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, count - 1));
  }

  @Override
  public void reserve(int count) {
    if (count > lows[0].length) {
      int capacity = Math.max(count, 2 * lows[0].length);
      for (int column = 0; column < lows.length; column++) {
        lows[column] = Arrays.copyOf(lows[column], capacity);
        estimates[column] = Arrays.copyOf(estimates[column], narrow ? 0 : capacity);
      }
    }
  }

  private void reserveColumns(int count) {
    int known = lows.length;
    if (count > known) {
      lows = Arrays.copyOf(lows, count);
      estimates = Arrays.copyOf(estimates, count);
      for (int column = known; column < count; column++) {
        lows[column] = new long[lows[0].length];
        estimates[column] = new double[lows[0].length];
      }
      words = new long[count + 3];
    }
  }

  @Override
  public void useRow(Integers values) {
    int limbs = narrow ? 1 : Limbs.count(values.bits(), width);
    row =
        limbs == 1 && values.isSmall()
            ? new long[][] {values.longs()}
            : Limbs.split(values, width, limbs);
    if (!narrow) {
      rowEstimates = new double[limbs][];
      rowStarts = new int[limbs];
      for (int k = 0; k < limbs; k++) {
        rowEstimates[k] = toDoubles(row[k]);
        while (rowStarts[k] < row[k].length && row[k][rowStarts[k]] == 0) {
          rowStarts[k]++;
        }
      }
    }
  }

  private static double[] toDoubles(long[] values) {
    double[] doubles = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      doubles[j] = (double) values[j];
    }
    return doubles;
  }

  @Override
  public void clear(int count) {
    for (int column = 0; column < lows.length; column++) {
      Arrays.fill(lows[column], 0, count, 0);
      Arrays.fill(estimates[column], 0, narrow ? 0 : count, 0);
    }
  }

  @Override
  public void add(long factor, int shift, int[] targets, int from, int to) {
    if (narrow) {
      addExact(factor, shift, targets, from, to);
      return;
    }
    long rest = Math.abs(factor);
    for (int k = 0; rest != 0; k++, rest >>>= width) {
      addLimb(Long.signum(factor) * (rest & (1L << width) - 1), k, shift, targets, from, to);
    }
  }

  @Override
  public void add(BigInteger factor, int shift, int[] targets, int from, int to) {
    if (Longs.fits(factor)) {
      add(factor.longValue(), shift, targets, from, to);
      return;
    }
    BigInteger rest = factor.abs();
    for (int k = 0; rest.signum() != 0; k++, rest = rest.shiftRight(width)) {
      long limb = factor.signum() * (rest.longValue() & (1L << width) - 1);
      addLimb(limb, k, shift, targets, from, to);
    }
  }

  void add(LimbList factors, int index, int shift, int[] targets, int from, int to) {
    if (narrow) {
      addExact(factors.longValue(index), shift, targets, from, to);
      return;
    }
    int bits = factors.length(index) * Integer.SIZE;
    for (int k = 0; k * width < bits; k++) {
      long limb = factors.bitsAt(index, k * width, width);
      if (limb != 0) {
        addLimb(factors.negative[index] ? -limb : limb, k, shift, targets, from, to);
      }
    }
  }

  private void addExact(long factor, int shift, int[] targets, int from, int to) {
    long[] sums = lows[0];
    long[] values = row[0];
    for (int j = from; j < to; j++) {
      sums[shift + targets[j]] += factor * values[j];
    }
  }

  private void addLimb(long limb, int place, int shift, int[] targets, int from, int to) {
    for (int k = 0; k < row.length; k++) {
      if (rowStarts[k] < to) {
        reserveColumns(place + k + 1);
        addToColumn(limb, place + k, k, shift, targets, Math.max(from, rowStarts[k]), to);
      }
    }
  }

  private void addToColumn(
      long limb, int column, int rowLimb, int shift, int[] targets, int from, int to) {
    long[] sums = lows[column];
    double[] roughSums = estimates[column];
    long[] values = row[rowLimb];
    double[] roughValues = rowEstimates[rowLimb];
    double rough = (double) limb;
    for (int j = from; j < to; j++) {
      int target = shift + targets[j];
      sums[target] += limb * values[j];
      roughSums[target] += rough * roughValues[j];
    }
  }

  @Override
  public void absorb(ProductSums twin, int[] targets, int count) {
    LimbSums other = (LimbSums) twin;
    reserveColumns(other.lows.length);
    for (int column = 0; column < other.lows.length; column++) {
      for (int j = 0; j < count; j++) {
        lows[column][targets[j]] += other.lows[column][j];
        if (!narrow) {
          estimates[column][targets[j]] += other.estimates[column][j];
        }
      }
    }
  }

  @Override
  public long smallAt(int index) {
    if (narrow || lows.length == 1 && Math.abs(estimates[0][index]) < 0x1p62) {
      return lows[0][index];
    }
    carry(index);
    while (wordCount > 1 && words[wordCount - 1] == words[wordCount - 2] >> 63) {
      wordCount--;
    }
    return wordCount == 1 ? words[0] : TOO_LARGE;
  }

  /** Gathers the columns of one sum into words, in two's complement. */
  private void carry(int index) {
    long high = 0;
    long low = 0;
    long word = 0;
    int filled = 0;
    int count = 0;
    for (int column = 0; column < lows.length; column++) {
      long part = lows[column][index];
      long sum = low + part;
      double wraps = (estimates[column][index] - (double) part) * 0x1p-64;
      high += (long) (wraps + ROUNDER - ROUNDER) + (part >> 63);
      high += (low & part | (low | part) & ~sum) >>> 63;
      long limb = sum & (1L << width) - 1;
      word |= limb << filled;
      filled += width;
      if (filled >= Long.SIZE) {
        words[count++] = word;
        filled -= Long.SIZE;
        word = limb >>> width - filled;
      }
      low = sum >>> width | high << Long.SIZE - width;
      high >>= width;
    }
    // Shifting in two steps gives 0 rather than the value itself when nothing is filled.
    words[count] = word | low << filled;
    words[count + 1] = low >>> 1 >>> 63 - filled | high << filled;
    words[count + 2] = high >> 1 >> 63 - filled;
    wordCount = count + 3;
  }

  @Override
  public BigInteger lastLarge() {
    return Limbs.join(words, wordCount);
  }

  @Override
  public void addLastLargeTo(Integers list) {
    LimbList limbs = list.appending();
    int at = limbs.open(2 * wordCount);
    for (int k = 0; k < wordCount; k++) {
      limbs.limbs[at++] = (int) words[k];
      limbs.limbs[at++] = (int) (words[k] >>> Integer.SIZE);
    }
    limbs.closeSigned(2 * wordCount);
  }
}

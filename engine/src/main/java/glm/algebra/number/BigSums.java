package glm.algebra.number;

import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;

/** Sums of products of long integers. */
final class BigSums extends ProductSums {
  private BigInteger[] sums = {};
  private BigInteger[] row = {};
  private BigInteger last = BigInteger.ZERO;

  @Override
  public void reserve(int count) {
    int known = sums.length;
    if (count > known) {
      sums = Arrays.copyOf(sums, Math.max(count, 2 * known));
      Arrays.fill(sums, known, sums.length, BigInteger.ZERO);
    }
  }

  @Override
  public void useRow(Integers values) {
    row = values.bigs();
  }

  @Override
  public void clear(int count) {
    Arrays.fill(sums, 0, count, BigInteger.ZERO);
  }

  @Override
  public void add(long factor, int shift, int[] targets, int from, int to) {
    add(BigInteger.valueOf(factor), shift, targets, from, to);
  }

  @Override
  public void add(BigInteger factor, int shift, int[] targets, int from, int to) {
    for (int j = from; j < to; j++) {
      Interruption.check();
      sums[shift + targets[j]] = sums[shift + targets[j]].add(row[j].multiply(factor));
    }
  }

  @Override
  public void absorb(ProductSums twin, int[] targets, int count) {
    for (int j = 0; j < count; j++) {
      sums[targets[j]] = sums[targets[j]].add(((BigSums) twin).sums[j]);
    }
  }

  @Override
  public long smallAt(int index) {
    last = sums[index];
    return Longs.fits(last) ? last.longValue() : TOO_LARGE;
  }

  @Override
  public BigInteger lastLarge() {
    return last;
  }
}

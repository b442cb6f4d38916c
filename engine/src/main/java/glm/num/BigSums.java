package glm.num;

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
  public void add(long factor, int[] targets, int count) {
    add(BigInteger.valueOf(factor), targets, count);
  }

  @Override
  public void add(BigInteger factor, int[] targets, int count) {
    for (int j = 0; j < count; j++) {
      sums[targets[j]] = sums[targets[j]].add(row[j].multiply(factor));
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

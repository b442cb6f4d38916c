package glm.algebra.number;

import java.math.BigInteger;

/**
 * Numbered sums of products of integers, added a row at a time: one factor times each of a list of
 * others. They are the coefficients of a polynomial product in the making.
 */
public abstract sealed class ProductSums permits LimbSums, BigSums {
  /** What {@link #smallAt} gives for a sum that is not a long. */
  public static final long TOO_LARGE = Long.MIN_VALUE;

  /** From about here BigInteger's own multiplication outweighs its allocations. */
  private static final int MOST_LIMB_PRODUCTS = 64;

  /** With no more products in a sum than this, cutting long numbers into limbs does not pay. */
  private static final int FEW_SUMMANDS = 4;

  /**
   * Sums that are all zero.
   *
   * @param factorBits the length of the longest single factor; 64 or more allows any
   * @param rowBits the length of the longest member of a row
   * @param summands the most products that any one sum receives
   */
  public static ProductSums create(int factorBits, int rowBits, long summands) {
    long limbProducts = (long) Limbs.count(factorBits, 48) * Limbs.count(rowBits, 48);
    return limbProducts > MOST_LIMB_PRODUCTS
            || summands <= FEW_SUMMANDS && limbProducts > 2 * FEW_SUMMANDS
        ? new BigSums()
        : new LimbSums(factorBits, rowBits, summands);
  }

  /** As {@link #create}, for long rows of longs, whose factors may then have any length. */
  public static ProductSums forLongRows(int factorBits, int rowBits, long summands) {
    return new LimbSums(factorBits, rowBits, summands);
  }

  /** As {@link #create}, but perhaps these sums again, of which so many have been used. */
  public ProductSums renewed(int used, int factorBits, int rowBits, long summands) {
    return create(factorBits, rowBits, summands);
  }

  /** The targets that send each member of a row to the sum of its own number. */
  public static int[] inOrder(int count) {
    int[] targets = new int[count];
    for (int j = 0; j < count; j++) {
      targets[j] = j;
    }
    return targets;
  }

  /** Makes sure that the sums numbered below a count exist. */
  public abstract void reserve(int count);

  /** Sets the row for the additions that follow. */
  public abstract void useRow(Integers row);

  /** Sets the sums numbered below a count to zero. */
  public abstract void clear(int count);

  /** Adds {@code factor*row[j]} to sum {@code shift+targets[j]} for each {@code j} in a range. */
  public abstract void add(long factor, int shift, int[] targets, int from, int to);

  /** The same for any factor. */
  public abstract void add(BigInteger factor, int shift, int[] targets, int from, int to);

  /** The same for a factor from a list. */
  public final void add(Integers factors, int index, int shift, int[] targets, int from, int to) {
    LimbList limbs = factors.limbsIfKnown();
    if (factors.isSmall()) {
      add(factors.smallAt(index), shift, targets, from, to);
    } else if (limbs != null && this instanceof LimbSums sums) {
      sums.add(limbs, index, shift, targets, from, to);
    } else {
      add(factors.at(index), shift, targets, from, to);
    }
  }

  /** Adds sum {@code j} of a twin, created with the same arguments, to sum {@code targets[j]}. */
  public abstract void absorb(ProductSums twin, int[] targets, int count);

  /** A sum, or {@link #TOO_LARGE}. */
  public abstract long smallAt(int index);

  /** The sum for which {@link #smallAt} has just given {@link #TOO_LARGE}. */
  public abstract BigInteger lastLarge();

  /** Appends that sum to a list. */
  public void addLastLargeTo(Integers list) {
    list.add(lastLarge());
  }
}

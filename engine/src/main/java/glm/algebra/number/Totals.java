package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbered totals, to which products are added one at a time. Each is a long, plus what has
 * overflowed into a row of limbs in two's complement, plus a BigInteger for the products that suit
 * no row.
 */
public final class Totals {
  /** Rows of up to so many limbs are never too much memory; longer ones may have so many in all. */
  private static final int SHORT_ROW = 12;

  private static final int MOST_LIMBS = 1 << 22;
  private static final int[] NO_ROWS = {};

  private long[] small;
  private int[] rows = NO_ROWS;
  private int width;
  private @Nullable BigInteger @Nullable [] big;

  /** The factor of the products to come, in one of its two forms or in both. */
  private @Nullable LimbList factor;

  private @Nullable BigInteger bigFactor;
  private @Nullable LimbList scratch;

  /** The last list that was found to suit the rows. */
  private @Nullable Integers inLimbs;

  public Totals(int capacity) {
    small = new long[capacity];
  }

  public void grow(int capacity) {
    small = Arrays.copyOf(small, capacity);
    rows = width == 0 ? rows : Arrays.copyOf(rows, capacity * width);
    big = big == null ? null : Arrays.copyOf(big, capacity);
  }

  /** Adds {@code a*b}. Each method of this name may forget the factor in use. */
  public void add(int index, long a, long b) {
    long product = a * b;
    long before = small[index];
    long sum = before + product;
    if (((a == (int) a && b == (int) b) || Longs.productFits(a, b))
        && ((before ^ sum) & (product ^ sum)) >= 0
        && sum != Long.MIN_VALUE) {
      small[index] = sum;
    } else {
      overflow(index, a, b);
    }
  }

  private void overflow(int index, long a, long b) {
    useFactor(b);
    addMultiple(index, listOf(a), 0);
  }

  public void add(int index, BigInteger amount) {
    if (width > 0 && Integers.suitsLimbs(amount)) {
      useFactor(amount);
      addMultiple(index, listOf(1), 0);
    } else {
      addBig(index, amount);
    }
  }

  private void addBig(int index, BigInteger amount) {
    if (big == null) {
      big = new BigInteger[small.length];
    }
    BigInteger before = big[index];
    big[index] = before == null ? amount : before.add(amount);
  }

  public void useFactor(long value) {
    bigFactor = null;
    emptyFactor().add(value);
  }

  public void useFactor(BigInteger value) {
    bigFactor = value;
    if (factor != null) {
      factor.clear();
    }
  }

  /** One member of a list, times a small number. */
  public void useFactor(Integers list, int index, int times) {
    if (list.isSmall() || !suitsRows(list)) {
      useFactor(times == 1 ? list.at(index) : list.at(index).multiply(BigInteger.valueOf(times)));
      return;
    }
    bigFactor = null;
    if (times == 1) {
      emptyFactor().add(list.limbs(), index, false);
    } else {
      emptyFactor().addProduct(list.limbs(), index, times);
    }
  }

  private LimbList emptyFactor() {
    factor = factor == null ? new LimbList(1, SHORT_ROW) : factor;
    factor.clear();
    return factor;
  }

  private LimbList listOf(long value) {
    scratch = scratch == null ? new LimbList(1, 2) : scratch;
    scratch.clear();
    scratch.add(value);
    return scratch;
  }

  /** Adds the factor in use times one member of a list. */
  public void addMultiple(int index, Integers list, int member) {
    if (list == inLimbs && bigFactor == null) {
      addMultiple(index, list.limbs(), member);
      return;
    }
    boolean factorSuits = bigFactor == null || Integers.suitsLimbs(bigFactor);
    if (factorSuits && list.isSmall() && (bigFactor == null || suitsRows(list))) {
      addMultiple(index, listOf(list.smallAt(member)), 0);
    } else if (factorSuits && suitsRows(list)) {
      inLimbs = list.isSmall() ? null : list;
      addMultiple(index, list.limbs(), member);
    } else {
      BigInteger by = bigFactor();
      addBig(index, by.equals(BigInteger.ONE) ? list.at(member) : list.at(member).multiply(by));
    }
  }

  /** Even a short list is worth converting once there are rows, since a mixture is slow to read. */
  private boolean suitsRows(Integers list) {
    return list.suitsLimbs() || width > 0 && list.bits() <= width * Integer.SIZE;
  }

  private BigInteger bigFactor() {
    return bigFactor != null ? bigFactor : Objects.requireNonNull(factor).at(0);
  }

  private void addMultiple(int index, LimbList list, int member) {
    LimbList by = factor;
    if (by == null || by.size == 0) {
      BigInteger value = bigFactor();
      by = emptyFactor();
      by.add(value);
      bigFactor = null;
    }
    int length = list.starts[member + 1] - list.starts[member];
    // One more limb holds the sign, and the carries of 2^31 additions.
    if (length + by.longest >= width && !widen(list.longest + by.longest + 1)) {
      addBig(index, list.at(member).multiply(bigFactor()));
      return;
    }
    int way = list.negative[member] == by.negative[0] ? LimbList.ADD : LimbList.SUBTRACT;
    int row = index * width;
    if (by.longest > length) {
      by.addProductTo(0, list, member, way, rows, row, row + width);
    } else {
      list.addProductTo(member, by, 0, way, rows, row, row + width);
    }
  }

  private boolean widen(int needed) {
    int wider = width == 0 ? needed : Math.max(needed, width + width / 4);
    if (wider > SHORT_ROW && (long) wider * small.length > MOST_LIMBS) {
      return false;
    }
    int[] widened = new int[wider * small.length];
    for (int i = 0; i < small.length && width > 0; i++) {
      System.arraycopy(rows, i * width, widened, i * wider, width);
      if (rows[i * width + width - 1] < 0) {
        Arrays.fill(widened, i * wider + width, i * wider + wider, -1);
      }
    }
    rows = widened;
    width = wider;
    return true;
  }

  /** Whether every total is a long, and so is in {@link #longs}. */
  public boolean areLongs() {
    return width == 0 && big == null;
  }

  /** Do not change the array. */
  public long[] longs() {
    return small;
  }

  /**
   * The first so many totals, leaving out each 0; {@code kept} receives the numbers of the others.
   */
  public Integers nonzero(int count, int[] kept) {
    for (int i = 0; i < count && width > 0; i++) {
      if (small[i] != 0) {
        overflow(i, small[i], 1);
        small[i] = 0;
      }
    }
    @Nullable BigInteger[] others = big;
    return others == null ? nonzeroRows(count, kept) : nonzeroWith(others, count, kept);
  }

  private Integers nonzeroRows(int count, int[] kept) {
    int[] lengths = new int[count];
    int limbs = 0;
    for (int i = 0; i < count; i++) {
      lengths[i] = LimbList.significant(rows, i * width, width);
      limbs += lengths[i];
    }
    // Only while it is being written does a member need a limb for its sign.
    LimbList list = new LimbList(count, limbs - count + width);
    for (int i = 0; i < count; i++) {
      if (lengths[i] > 1 || rows[i * width] != 0) {
        kept[list.size] = i;
        list.addSigned(rows, i * width, lengths[i]);
      }
    }
    return Integers.of(list);
  }

  private Integers nonzeroWith(@Nullable BigInteger[] others, int count, int[] kept) {
    LimbList spare = new LimbList(1, width);
    Integers totals = new Integers(count);
    for (int i = 0; i < count; i++) {
      BigInteger total = total(i, others[i], spare);
      if (total.signum() != 0) {
        kept[totals.size()] = i;
        totals.add(total);
      }
    }
    return totals;
  }

  private BigInteger total(int index, @Nullable BigInteger other, LimbList spare) {
    spare.clear();
    if (width > 0) {
      spare.addSigned(rows, index * width, width);
    }
    BigInteger rest = width > 0 ? spare.at(0) : BigInteger.valueOf(small[index]);
    return other == null ? rest : rest.signum() == 0 ? other : other.add(rest);
  }
}

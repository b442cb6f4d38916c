package glm.algebra.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of integers, held as longs until one of them does not fit. They are then
 * BigIntegers or a {@link LimbList}, as they came; either form is made from the other when it is
 * asked for.
 */
public final class Integers {
  private static final long[] NO_LONGS = {};
  private static final BigInteger[] NO_BIGS = {};

  /** Fewer members than this do not repay their conversion to limbs. */
  private static final int FEWEST_FOR_LIMBS = 6;

  /** Beyond this length, BigInteger's faster methods of multiplying and dividing gain. */
  private static final int MOST_BITS_FOR_LIMBS = 6000;

  private boolean isSmall;
  private long[] small;

  /** With limbs, this may be short or have gaps. */
  private @Nullable BigInteger[] big;

  private volatile @Nullable LimbList limbs;
  private int size;

  /** What {@link #bits} gave when there were {@link #measured} values. */
  private int bits;

  private int measured;

  public Integers(int capacity) {
    isSmall = true;
    small = new long[Math.max(1, capacity)];
    big = NO_BIGS;
  }

  /** A view of whichever array is not empty. */
  public Integers(long[] small, BigInteger[] big) {
    this.isSmall = big.length == 0;
    this.small = small;
    this.big = big;
    this.size = small.length + big.length;
  }

  /** A view of some longs. */
  public Integers(long[] small) {
    this(small, NO_BIGS);
  }

  static Integers of(LimbList limbs) {
    limbs.trim();
    Integers list = new Integers(NO_LONGS);
    list.isSmall = false;
    list.limbs = limbs;
    list.size = limbs.size;
    return list;
  }

  public int size() {
    return size;
  }

  public boolean isSmall() {
    return isSmall;
  }

  public long smallAt(int index) {
    return small[index];
  }

  public BigInteger at(int index) {
    if (isSmall) {
      return BigInteger.valueOf(small[index]);
    }
    @Nullable BigInteger[] known = big;
    if (index >= known.length) {
      known = new BigInteger[size];
      big = known;
    }
    BigInteger value = known[index];
    if (value == null) {
      value = Objects.requireNonNull(limbs).at(index);
      known[index] = value;
    }
    return value;
  }

  public int signum(int index) {
    LimbList flat = limbs;
    return isSmall
        ? Long.signum(small[index])
        : flat != null ? flat.signum(index) : at(index).signum();
  }

  /** As {@link BigInteger#longValue}. */
  public long longValue(int index) {
    LimbList flat = limbs;
    return isSmall ? small[index] : flat != null ? flat.longValue(index) : at(index).longValue();
  }

  /** Appends any long but {@code Long.MIN_VALUE}. */
  public void add(long value) {
    if (isSmall) {
      if (size == small.length) {
        small = Arrays.copyOf(small, 2 * size + 1);
      }
      small[size++] = value;
    } else if (limbs != null) {
      appending().add(value);
    } else {
      add(BigInteger.valueOf(value));
    }
  }

  public void add(BigInteger value) {
    if (isSmall && Longs.fits(value)) {
      add(value.longValue());
      return;
    }
    if (!isSmall && limbs != null) {
      appending().add(value);
      return;
    }
    if (isSmall) {
      big = Arrays.copyOf(bigs(), Math.max(small.length, size + 1));
      small = NO_LONGS;
      isSmall = false;
      limbs = null;
    }
    if (size == big.length) {
      big = Arrays.copyOf(big, 2 * size);
    }
    big[size++] = value;
  }

  /** Appends one member of another list. */
  public void add(Integers source, int index) {
    add(source, index, false);
  }

  public void addNegated(Integers source, int index) {
    add(source, index, true);
  }

  private void add(Integers source, int index, boolean negated) {
    LimbList flat = source.limbs;
    if (source.isSmall) {
      add(negated ? -source.small[index] : source.small[index]);
    } else if (flat != null && (isSmall || limbs != null)) {
      appending().add(flat, index, negated);
    } else {
      add(negated ? source.at(index).negate() : source.at(index));
    }
  }

  /** Turns these into limbs for good, to which the caller must append one member. */
  LimbList appending() {
    LimbList flat = limbs;
    if (flat == null || isSmall) {
      flat = asLimbs(Math.max(small.length, size));
      limbs = flat;
      small = NO_LONGS;
      isSmall = false;
    }
    size++;
    return flat;
  }

  /** Whether the members are limbs already, or are worth working on as such. */
  boolean suitsLimbs() {
    return (limbs != null || size >= FEWEST_FOR_LIMBS) && bits() <= MOST_BITS_FOR_LIMBS;
  }

  static boolean suitsLimbs(BigInteger value) {
    return value.bitLength() <= MOST_BITS_FOR_LIMBS;
  }

  @Nullable LimbList limbsIfKnown() {
    return isSmall ? null : limbs;
  }

  /** The members of a list that has stopped growing. */
  LimbList limbs() {
    LimbList flat = limbs;
    if (flat == null) {
      flat = asLimbs(size);
      limbs = flat;
    }
    return flat;
  }

  private LimbList asLimbs(int capacity) {
    LimbList flat = new LimbList(capacity, 3 * capacity);
    for (int i = 0; i < size; i++) {
      if (isSmall) {
        flat.add(small[i]);
      } else {
        flat.add(at(i));
      }
    }
    return flat;
  }

  /** The values of a list in which all fit. Do not change the array. */
  public long[] longs() {
    if (isSmall) {
      return small.length == size ? small : Arrays.copyOf(small, size);
    }
    long[] all = new long[size];
    for (int i = 0; i < size; i++) {
      all[i] = longValue(i);
    }
    return all;
  }

  /** Whether every value is a long that can also be negated. */
  public boolean fitLongs() {
    if (isSmall) {
      return true;
    }
    LimbList flat = limbs;
    if (flat != null) {
      return flat.longest <= 2 && flat.bits() < Long.SIZE;
    }
    for (int i = 0; i < size; i++) {
      if (!Longs.fits(at(i))) {
        return false;
      }
    }
    return true;
  }

  public BigInteger[] bigs() {
    BigInteger[] all = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      all[i] = at(i);
    }
    return all;
  }

  /** For a list of the same size. */
  public boolean hasSameMembers(Integers other) {
    LimbList own = limbsIfKnown();
    LimbList others = other.limbsIfKnown();
    if (own == null || others == null) {
      return Arrays.equals(bigs(), other.bigs());
    }
    return Arrays.equals(own.negative, 0, size, others.negative, 0, size)
        && Arrays.equals(own.starts, 0, size + 1, others.starts, 0, size + 1)
        && Arrays.equals(own.limbs, 0, own.starts[size], others.limbs, 0, own.starts[size]);
  }

  /** The members modulo a prime. */
  public long[] residues(Modulus modulus) {
    long[] residues = new long[size];
    LimbList flat = limbsIfKnown();
    if (flat == null) {
      for (int i = 0; i < size; i++) {
        residues[i] = isSmall ? modulus.reduce(small[i]) : modulus.reduce(at(i));
      }
      return residues;
    }
    long[] places = modulus.powers(1L << Integer.SIZE, flat.longest);
    for (int i = 0; i < size; i++) {
      long sum = 0;
      for (int at = flat.starts[i], place = 0; at < flat.starts[i + 1]; at++) {
        sum = modulus.plus(sum, modulus.times(flat.limbs[at] & LimbList.MASK, places[place++]));
      }
      residues[i] = flat.negative[i] ? modulus.minus(0, sum) : sum;
    }
    return residues;
  }

  /** These members and then those of another list. Neither may grow afterwards. */
  public Integers followedBy(Integers other) {
    if (limbsIfKnown() != null) {
      LimbList front = limbs();
      LimbList back = other.limbs();
      LimbList all = new LimbList(size + other.size, front.starts[size] + back.starts[other.size]);
      all.addAll(front);
      all.addAll(back);
      return of(all);
    }
    Integers all = new Integers(size + other.size);
    for (int i = 0; i < size + other.size; i++) {
      all.add(i < size ? this : other, i < size ? i : i - size);
    }
    return all;
  }

  /** The members at the first {@code count} of some indices. */
  public Integers select(int[] indices, int count) {
    Integers chosen = new Integers(count);
    for (int i = 0; i < count; i++) {
      chosen.add(this, indices[i], false);
    }
    return chosen;
  }

  public Integers times(BigInteger factor) {
    if (!suitsLimbs() || !suitsLimbs(factor)) {
      BigInteger[] products = new BigInteger[size];
      for (int i = 0; i < size; i++) {
        products[i] = at(i).multiply(factor);
      }
      return new Integers(NO_LONGS, products);
    }
    LimbList flat = limbs();
    if (factor.bitLength() == 0 && factor.signum() < 0) {
      return of(flat.negated());
    }
    LimbList by = LimbList.of(factor);
    LimbList products = new LimbList(size, flat.starts[size] + size * by.longest);
    for (int i = 0; i < size; i++) {
      products.addProduct(flat, i, by);
    }
    return of(products);
  }

  /** Each member times a small number of its own. */
  public Integers times(int[] factors) {
    LimbList flat = limbs();
    LimbList products = new LimbList(size, flat.starts[size] + size);
    for (int i = 0; i < size; i++) {
      products.addProduct(flat, i, factors[i]);
    }
    return of(products);
  }

  /** The quotients by a number that divides every member. No member may be 0. */
  public Integers over(BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    if (!suitsLimbs()) {
      BigInteger[] quotients = new BigInteger[size];
      for (int i = 0; i < size; i++) {
        quotients[i] = BigIntegers.divideExactly(at(i), divisor);
      }
      return new Integers(NO_LONGS, quotients);
    }
    LimbList flat = limbs();
    ExactDivisor by = new ExactDivisor(divisor.abs());
    LimbList quotients = new LimbList(size, flat.starts[size]);
    for (int i = 0; i < size; i++) {
      if (!by.divide(flat, i, quotients)) {
        throw new IllegalArgumentException("an inexact division");
      }
    }
    quotients.trim();
    return of(divisor.signum() < 0 ? quotients.negated() : quotients);
  }

  /** A number of bits that holds the magnitude of every value. */
  public int bits() {
    if (measured != size) {
      bits = measure();
      measured = size;
    }
    return bits;
  }

  private int measure() {
    LimbList flat = limbsIfKnown();
    if (flat != null) {
      return flat.bits();
    }
    if (isSmall) {
      long all = 0;
      for (int i = 0; i < size; i++) {
        all |= Math.abs(small[i]);
      }
      return Long.SIZE - Long.numberOfLeadingZeros(all);
    }
    int longest = 0;
    for (int i = 0; i < size; i++) {
      longest = Math.max(longest, at(i).bitLength());
    }
    // The length of a negative power of two is one less than that of its magnitude.
    return longest + 1;
  }
}

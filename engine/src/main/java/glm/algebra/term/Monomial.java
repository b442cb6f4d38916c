package glm.algebra.term;

import glm.algebra.number.Longs;
import glm.base.error.GlmError;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A product of positive powers of kernels: the commuting ones first, sorted by id, then the
 * non-commuting ones in the order of multiplication (where one kernel may recur).
 *
 * <p>The hash is linear in the exponents, so that of a product is the sum of its factors' hashes.
 */
public final class Monomial {
  public static final Monomial ONE = new Monomial(new Kernel[0], new int[0], 0);

  final Kernel[] kernels;
  final int[] exponents;
  final long hash;

  /** Tells the orders of the non-commuting factors apart; 0 just if there are none. */
  final int wordHash;

  private Monomial(Kernel[] kernels, int[] exponents, long hash, int wordHash) {
    this.kernels = kernels;
    this.exponents = exponents;
    this.hash = hash;
    this.wordHash = wordHash;
  }

  Monomial(Kernel[] kernels, int[] exponents, long hash) {
    this.kernels = kernels;
    this.exponents = exponents;
    this.hash = hash;
    this.wordHash =
        kernels.length == 0 || kernels[kernels.length - 1].commutes() ? 0 : hashOfWord();
  }

  private int hashOfWord() {
    long code = 0;
    for (int i = kernels.length - 1; i >= 0 && kernels[i].rank >= Kernel.NONCOMMUTING; i--) {
      code = (code + exponents[i]) * 0x9e3779b97f4a7c15L + kernels[i].salt;
    }
    return (int) (Longs.mix(code) >>> 32) | Integer.MIN_VALUE;
  }

  public static Monomial of(Kernel kernel, int exponent) {
    return exponent == 0
        ? ONE
        : new Monomial(new Kernel[] {kernel}, new int[] {exponent}, kernel.salt * exponent);
  }

  /**
   * The product of {@code kernels[i]^exponents[i]}, for distinct commuting kernels sorted by id, as
   * {@link Polynomial#kernels} gives them. Exponents may be zero. The exponents are copied; the
   * kernel array may be kept and must not change.
   */
  public static Monomial of(Kernel[] kernels, int[] exponents) {
    int size = 0;
    long hash = 0;
    for (int i = 0; i < kernels.length; i++) {
      size += exponents[i] == 0 ? 0 : 1;
      hash += kernels[i].salt * exponents[i];
    }
    if (size == kernels.length) {
      return size == 0 ? ONE : new Monomial(kernels, Arrays.copyOf(exponents, size), hash);
    }
    Kernel[] present = new Kernel[size];
    int[] powers = new int[size];
    for (int i = 0, at = 0; at < size; i++) {
      if (exponents[i] != 0) {
        present[at] = kernels[i];
        powers[at++] = exponents[i];
      }
    }
    return size == 0 ? ONE : new Monomial(present, powers, hash);
  }

  /** The product of two non-commuting kernels. */
  public static Monomial word(Kernel first, Kernel second) {
    return first == second
        ? of(first, 2)
        : new Monomial(new Kernel[] {first, second}, new int[] {1, 1}, first.salt + second.salt);
  }

  /** The number of factors. */
  public int size() {
    return kernels.length;
  }

  public Kernel kernel(int index) {
    return kernels[index];
  }

  public int exponent(int index) {
    return exponents[index];
  }

  public boolean isOne() {
    return kernels.length == 0;
  }

  public boolean commutes() {
    return wordHash == 0;
  }

  /** The total exponent of a kernel. */
  public int degree(Kernel kernel) {
    int degree = 0;
    for (int i = 0; i < kernels.length; i++) {
      if (kernels[i] == kernel) {
        degree += exponents[i];
      }
    }
    return degree;
  }

  /** The position of a kernel that is among the factors. */
  int indexOf(Kernel kernel) {
    int index = 0;
    while (kernels[index] != kernel) {
      index++;
    }
    return index;
  }

  public long totalDegree() {
    long degree = 0;
    for (int exponent : exponents) {
      degree += exponent;
    }
    return degree;
  }

  /** Raises the degrees for a set that includes these commuting kernels to their exponents. */
  void raise(long[] degrees, Kernel[] set) {
    boolean sparse = set.length > 32 * kernels.length;
    for (int i = 0, k = 0; i < kernels.length; k++) {
      k = sparse ? KernelSet.indexOf(set, kernels[i]) : k;
      if (set[k] == kernels[i]) {
        degrees[k] = Math.max(degrees[k], exponents[i++]);
      }
    }
  }

  public Monomial times(Monomial other) {
    Kernel[] left = kernels;
    Kernel[] right = other.kernels;
    if (right.length == 0) {
      return this;
    }
    if (left.length == 0) {
      return other;
    }
    if (wordHash != 0 && other.wordHash != 0) {
      return timesNoncommuting(other);
    }
    if (right.length == 1 || left.length == 1) {
      return right.length == 1 ? timesPower(other) : other.timesPower(this);
    }
    int size =
        left.length
            + (left == right ? 0 : right.length - common(left, left.length, right, right.length));
    // Most products bring no new kernel, and can share a factor's array.
    boolean shared = size == Math.max(left.length, right.length);
    Kernel[] merged = !shared ? new Kernel[size] : size == left.length ? left : right;
    int[] powers = new int[size];
    int i = 0;
    int j = 0;
    for (int at = 0; at < size; at++) {
      Kernel next;
      if (j == right.length || i < left.length && left[i].rank < right[j].rank) {
        next = left[i];
        powers[at] = exponents[i++];
      } else if (i == left.length || left[i] != right[j]) {
        next = right[j];
        powers[at] = other.exponents[j++];
      } else {
        next = left[i];
        powers[at] = checked((long) exponents[i++] + other.exponents[j++]);
      }
      if (!shared) {
        merged[at] = next;
      }
    }
    return new Monomial(merged, powers, hash + other.hash, wordHash + other.wordHash);
  }

  /** The product with a power of one kernel, the commonest. One of the two commutes. */
  private Monomial timesPower(Monomial power) {
    Kernel[] own = kernels;
    Kernel kernel = power.kernels[0];
    int place = 0;
    while (place < own.length && own[place].rank < kernel.rank) {
      place++;
    }
    boolean known = place < own.length && own[place] == kernel;
    Kernel[] merged = known ? own : new Kernel[own.length + 1];
    int[] powers = new int[merged.length];
    for (int i = 0; i < own.length; i++) {
      int at = known || i < place ? i : i + 1;
      powers[at] = exponents[i];
      if (!known) {
        merged[at] = own[i];
      }
    }
    if (!known) {
      merged[place] = kernel;
    }
    powers[place] = checked((long) powers[place] + power.exponents[0]);
    return new Monomial(merged, powers, hash + power.hash, wordHash + power.wordHash);
  }

  /** How many kernels there are in both of two sorted beginnings. */
  private static int common(Kernel[] left, int leftCount, Kernel[] right, int rightCount) {
    int common = 0;
    for (int i = 0, j = 0; i < leftCount && j < rightCount; ) {
      if (left[i] == right[j]) {
        common++;
        i++;
        j++;
      } else if (left[i].rank < right[j].rank) {
        i++;
      } else {
        j++;
      }
    }
    return common;
  }

  private Monomial timesNoncommuting(Monomial other) {
    Kernel[] left = kernels;
    Kernel[] right = other.kernels;
    int split = commutingSize();
    int otherSplit = other.commutingSize();
    int joint = left[left.length - 1] == right[otherSplit] ? 1 : 0;
    int size = left.length + right.length - common(left, split, right, otherSplit) - joint;
    Kernel[] merged = size == left.length ? left : new Kernel[size];
    int[] powers = new int[size];
    for (int at = 0, i = 0, j = 0; at < size; at++) {
      boolean takesLeft =
          j < otherSplit ? i < split && left[i].rank <= right[j].rank : i < left.length;
      Kernel next = takesLeft ? left[i] : right[j];
      long power = takesLeft ? exponents[i++] : 0;
      if (!takesLeft || j < right.length && right[j] == next && (i <= split || i == left.length)) {
        power += other.exponents[j++];
      }
      powers[at] = checked(power);
      if (merged != left) {
        merged[at] = next;
      }
    }
    return new Monomial(merged, powers, hash + other.hash);
  }

  /** How many of the factors commute; they come first. */
  public int commutingSize() {
    int size = kernels.length;
    while (size > 0 && kernels[size - 1].rank >= Kernel.NONCOMMUTING) {
      size--;
    }
    return size;
  }

  /** The product of the factors from one index up to another. */
  public Monomial slice(int from, int to) {
    if (to - from == kernels.length) {
      return this;
    }
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += kernels[i].salt * exponents[i];
    }
    return from == to
        ? ONE
        : new Monomial(
            KernelSet.copy(kernels, from, to), Arrays.copyOfRange(exponents, from, to), sum);
  }

  /** This monomial with another exponent, which may be zero, on one factor. */
  public Monomial withExponent(int index, int exponent) {
    long changed = hash + kernels[index].salt * (exponent - (long) exponents[index]);
    if (exponent != 0) {
      int[] powers = Arrays.copyOf(exponents, exponents.length);
      powers[index] = exponent;
      return new Monomial(kernels, powers, changed);
    }
    int size = kernels.length - 1;
    if (size == 0) {
      return ONE;
    }
    if (!kernels[index].commutes()) {
      return index == size
          ? slice(0, index)
          : slice(0, index).times(slice(index + 1, kernels.length));
    }
    Kernel[] rest = new Kernel[size];
    int[] powers = new int[size];
    for (int at = 0; at < size; at++) {
      int from = at < index ? at : at + 1;
      rest[at] = kernels[from];
      powers[at] = exponents[from];
    }
    return new Monomial(rest, powers, changed);
  }

  /** The product of the factors whose flag equals {@code wanted}. */
  public Monomial select(boolean[] flags, boolean wanted) {
    int size = 0;
    for (int i = 0; i < kernels.length; i++) {
      size += flags[i] == wanted ? 1 : 0;
    }
    if (size == kernels.length || size == 0) {
      return size == 0 ? ONE : this;
    }
    Kernel[] chosen = new Kernel[size];
    int[] powers = new int[size];
    long sum = 0;
    int at = 0;
    for (int i = 0; i < kernels.length; i++) {
      if (flags[i] == wanted) {
        // Dropping a non-commuting factor can make equal neighbours of two others.
        at += at > 0 && chosen[at - 1] == kernels[i] ? 0 : 1;
        chosen[at - 1] = kernels[i];
        powers[at - 1] += exponents[i];
        sum += kernels[i].salt * exponents[i];
      }
    }
    return at == size
        ? new Monomial(chosen, powers, sum)
        : new Monomial(KernelSet.copy(chosen, 0, at), Arrays.copyOf(powers, at), sum);
  }

  /** This monomial with every power of a kernel left out. */
  public Monomial without(Kernel kernel) {
    for (int i = 0; i < kernels.length; i++) {
      if (kernels[i] == kernel) {
        Monomial rest = withExponent(i, 0);
        return kernel.commutes() ? rest : rest.without(kernel);
      }
    }
    return this;
  }

  public Monomial pow(int exponent) {
    if (exponent == 1 || isOne()) {
      return this;
    }
    if (exponent == 0) {
      return ONE;
    }
    if (size() - commutingSize() > 1) {
      Monomial half = pow(exponent / 2);
      return half.times(half).times(pow(exponent % 2));
    }
    int[] powers = new int[exponents.length];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = checked((long) exponents[i] * exponent);
    }
    return new Monomial(kernels, powers, hash * exponent);
  }

  /** The greatest commuting monomial that divides both. */
  public Monomial gcd(Monomial other) {
    int size = commutingSize();
    int[] powers = size == kernels.length ? exponents : Arrays.copyOf(exponents, size);
    for (int i = 0, j = 0; i < size; i++) {
      while (j < other.kernels.length && other.kernels[j].rank < kernels[i].rank) {
        j++;
      }
      int most =
          j < other.kernels.length && other.kernels[j] == kernels[i] ? other.exponents[j] : 0;
      if (most < powers[i]) {
        powers = powers == exponents ? Arrays.copyOf(powers, powers.length) : powers;
        powers[i] = most;
      }
    }
    return powers == exponents ? this : of(KernelSet.copy(kernels, 0, size), powers);
  }

  /** The quotient by a commuting monomial, or null if it does not divide this one. */
  public @Nullable Monomial over(Monomial divisor) {
    if (divisor.isOne()) {
      return this;
    }
    int[] powers = Arrays.copyOf(exponents, exponents.length);
    int at = 0;
    for (int j = 0; j < divisor.kernels.length; j++) {
      while (at < kernels.length && kernels[at] != divisor.kernels[j]) {
        at++;
      }
      if (at == kernels.length || powers[at] < divisor.exponents[j]) {
        return null;
      }
      powers[at] -= divisor.exponents[j];
    }
    return of(kernels, powers);
  }

  /** Whether this equals {@code a*b}, of which one commutes, found without forming the product. */
  boolean isProductOf(Monomial a, Monomial b) {
    Kernel[] own = kernels;
    Kernel[] left = a.kernels;
    Kernel[] right = b.kernels;
    if (own == left && right.length == 0) {
      return hasExponents(a.exponents);
    }
    int i = 0;
    int j = 0;
    for (int at = 0; at < own.length; at++) {
      Kernel kernel = own[at];
      int power = i < left.length && left[i] == kernel ? a.exponents[i++] : 0;
      if (j < right.length && right[j] == kernel) {
        power += b.exponents[j++];
      }
      if (power != exponents[at]) {
        return false;
      }
    }
    return i == left.length && j == right.length;
  }

  static int checked(long exponent) {
    if (exponent > Integer.MAX_VALUE) {
      throw new GlmError(
          "an exponent would be " + exponent + ", above the greatest, " + Integer.MAX_VALUE);
    }
    return (int) exponent;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (this == object) {
      return true;
    }
    if (!(object instanceof Monomial other)
        || hash != other.hash
        || wordHash != other.wordHash
        || size() != other.size()) {
      return false;
    }
    for (int i = 0; i < kernels.length; i++) {
      if (kernels[i] != other.kernels[i] || exponents[i] != other.exponents[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return (int) (hash >>> 32) + wordHash;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < kernels.length; i++) {
      text.append('*').append(kernels[i]).append(exponents[i] == 1 ? "" : "^" + exponents[i]);
    }
    return text.toString();
  }

  private boolean hasExponents(int[] others) {
    int differences = 0;
    for (int i = 0; i < others.length; i++) {
      differences |= exponents[i] ^ others[i];
    }
    return differences == 0;
  }
}

package glm.algebra.term;

import glm.algebra.number.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects like terms: the one mutable piece of the algebra. Terms keep the order of their first
 * arrival. A coefficient is a long plus, once that overflows, a BigInteger.
 */
public final class TermTable {
  private Monomial[] monomials;
  private long[] small;
  private @Nullable BigInteger @Nullable [] big;

  /** Open addressing; each slot holds a term's index plus one. */
  private int[] slots;

  private int size;

  public TermTable() {
    this(8);
  }

  public TermTable(int expectedTerms) {
    int capacity = Math.max(4, expectedTerms);
    monomials = new Monomial[capacity];
    small = new long[capacity];
    slots = new int[Integer.highestOneBit(capacity) * 4];
  }

  public void add(Polynomial polynomial) {
    add(polynomial, 1, Monomial.ONE);
  }

  /** Adds {@code polynomial * factor * shift}, with the shift on the right. */
  public void add(Polynomial polynomial, long factor, Monomial shift) {
    if (!polynomial.isSmall()) {
      addBig(polynomial, BigInteger.valueOf(factor), shift);
      return;
    }
    Monomial[] terms = polynomial.monomials;
    long[] coefficients = polynomial.small;
    for (int i = 0; i < terms.length; i++) {
      addProductAt(indexOf(terms[i], shift), coefficients[i], factor);
    }
  }

  /** Adds {@code polynomial * factor * shift}, with the shift on the right. */
  public void add(Polynomial polynomial, BigInteger factor, Monomial shift) {
    if (polynomial.isOne()) {
      addTerm(factor, shift);
    } else if (Longs.fits(factor) && polynomial.isSmall()) {
      add(polynomial, factor.longValue(), shift);
    } else {
      addBig(polynomial, factor, shift);
    }
  }

  private void addBig(Polynomial polynomial, BigInteger factor, Monomial shift) {
    boolean unit = factor.equals(BigInteger.ONE);
    for (int i = 0; i < polynomial.size(); i++) {
      BigInteger coefficient = polynomial.coefficient(i);
      addAt(
          indexOf(polynomial.monomials[i], shift),
          unit ? coefficient : coefficient.multiply(factor));
    }
  }

  public void addTerm(long coefficient, Monomial monomial) {
    addProductAt(indexOf(monomial, Monomial.ONE), coefficient, 1);
  }

  public void addTerm(BigInteger coefficient, Monomial monomial) {
    addAt(indexOf(monomial, Monomial.ONE), coefficient);
  }

  /** Adds the coefficient of one term of a polynomial times another monomial. */
  public void addTerm(Polynomial source, int index, Monomial monomial) {
    if (source.isSmall()) {
      addTerm(source.small[index], monomial);
    } else {
      addTerm(source.big[index], monomial);
    }
  }

  /** Adds the product of term {@code i} of {@code a} and term {@code j} of {@code b}. */
  void addProduct(Polynomial a, int i, Polynomial b, int j) {
    addCoefficients(indexOf(a.monomials[i], b.monomials[j]), a, i, b, j);
  }

  /** Adds one coefficient of a polynomial times an integer, which is not zero, and a monomial. */
  public void addScaledTerm(Polynomial source, int index, Polynomial integer, Monomial monomial) {
    addCoefficients(indexOf(monomial, Monomial.ONE), source, index, integer, 0);
  }

  private void addCoefficients(int index, Polynomial a, int i, Polynomial b, int j) {
    if (a.isSmall() && b.isSmall()) {
      addProductAt(index, a.small[i], b.small[j]);
    } else {
      addAt(index, a.coefficient(i).multiply(b.coefficient(j)));
    }
  }

  private void addProductAt(int index, long a, long b) {
    if (Longs.productFits(a, b) && Longs.sumFits(small[index], a * b)) {
      small[index] += a * b;
    } else {
      addAt(index, BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
    }
  }

  private void addAt(int index, BigInteger amount) {
    if (big == null) {
      big = new BigInteger[monomials.length];
    }
    BigInteger before = big[index];
    big[index] = before == null ? amount : before.add(amount);
  }

  /** Adds all that another table has collected. */
  void absorb(TermTable other) {
    for (int i = 0; i < other.size; i++) {
      int index = indexOf(other.monomials[i], Monomial.ONE);
      addProductAt(index, other.small[i], 1);
      BigInteger overflow = other.big == null ? null : other.big[i];
      if (overflow != null) {
        addAt(index, overflow);
      }
    }
  }

  /** Multiplies everything collected so far. */
  public void scale(BigInteger factor) {
    boolean fits = Longs.fits(factor);
    long smallFactor = factor.longValue();
    for (int i = 0; i < size; i++) {
      if (fits && (big == null || big[i] == null) && Longs.productFits(small[i], smallFactor)) {
        small[i] *= smallFactor;
      } else {
        BigInteger scaled = total(i).multiply(factor);
        small[i] = 0;
        if (big != null) {
          big[i] = null;
        }
        addAt(i, scaled);
      }
    }
  }

  /** The index of the term for {@code a*b}, which starts at zero if it is new. */
  private int indexOf(Monomial a, Monomial b) {
    if (a.wordHash != 0 && b.wordHash != 0) {
      return indexOf(a.times(b), Monomial.ONE);
    }
    long hash = a.hash + b.hash;
    int[] table = slots;
    int mask = table.length - 1;
    int slot = (int) (hash >>> 32) + a.wordHash + b.wordHash & mask;
    for (int entry = table[slot]; entry != 0; entry = table[slot]) {
      Monomial known = monomials[entry - 1];
      if (known.hash == hash && (known == a && b == Monomial.ONE || known.isProductOf(a, b))) {
        return entry - 1;
      }
      slot = slot + 1 & mask;
    }
    if (size == monomials.length) {
      grow();
      return indexOf(a, b);
    }
    monomials[size] = a.times(b);
    table[slot] = ++size;
    return size - 1;
  }

  /** Whether a monomial has been met, even if its terms have cancelled. */
  boolean holds(Monomial monomial) {
    int mask = slots.length - 1;
    for (int slot = monomial.hashCode() & mask; slots[slot] != 0; slot = slot + 1 & mask) {
      if (monomials[slots[slot] - 1].equals(monomial)) {
        return true;
      }
    }
    return false;
  }

  private void grow() {
    int capacity = size * (size < 4096 ? 4 : 2);
    monomials = Arrays.copyOf(monomials, capacity);
    small = Arrays.copyOf(small, capacity);
    big = big == null ? null : Arrays.copyOf(big, capacity);
    slots = new int[Integer.highestOneBit(capacity) * 4];
    int mask = slots.length - 1;
    for (int i = 0; i < size; i++) {
      int slot = monomials[i].hashCode() & mask;
      while (slots[slot] != 0) {
        slot = slot + 1 & mask;
      }
      slots[slot] = i + 1;
    }
  }

  private BigInteger total(int index) {
    BigInteger overflow = big == null ? null : big[index];
    if (overflow == null) {
      return BigInteger.valueOf(small[index]);
    }
    return small[index] == 0 ? overflow : overflow.add(BigInteger.valueOf(small[index]));
  }

  /** The number of monomials met, counting those whose terms have cancelled. */
  int size() {
    return size;
  }

  /** The sum so far. */
  public Polynomial build() {
    if (big != null) {
      return buildBig();
    }
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += small[i] == 0 ? 0 : 1;
    }
    Monomial[] kept = new Monomial[count];
    long[] coefficients = new long[count];
    for (int i = 0, at = 0; at < count; i++) {
      if (small[i] != 0) {
        kept[at] = monomials[i];
        coefficients[at++] = small[i];
      }
    }
    return count == 0 ? Polynomial.ZERO : new Polynomial(kept, coefficients);
  }

  private Polynomial buildBig() {
    Monomial[] kept = new Monomial[size];
    BigInteger[] coefficients = new BigInteger[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      BigInteger coefficient = total(i);
      if (coefficient.signum() != 0) {
        kept[count] = monomials[i];
        coefficients[count++] = coefficient;
      }
    }
    return count == size
        ? Polynomial.of(kept, coefficients)
        : Polynomial.of(Arrays.copyOf(kept, count), Arrays.copyOf(coefficients, count));
  }
}

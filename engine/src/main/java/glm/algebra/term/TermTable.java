package glm.algebra.term;

import glm.algebra.number.Integers;
import glm.algebra.number.Longs;
import glm.algebra.number.Totals;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Collects like terms: the one mutable piece of the algebra. Terms keep the order of their first
 * arrival.
 */
public final class TermTable {
  private Monomial[] monomials;
  private Totals totals;

  /** The hash code of each monomial, which spares a visit to those that do not match. */
  private int[] codes;

  /** Open addressing; each slot holds a term's index plus one. */
  private int[] slots;

  private int size;

  public TermTable() {
    this(8);
  }

  public TermTable(int expectedTerms) {
    int capacity = Math.max(4, expectedTerms);
    monomials = new Monomial[capacity];
    totals = new Totals(capacity);
    codes = new int[capacity];
    slots = new int[Integer.highestOneBit(capacity) * 4];
  }

  public void add(Polynomial polynomial) {
    add(polynomial, 1, Monomial.ONE);
  }

  /** Adds {@code polynomial * factor * shift}, with the shift on the right. */
  public void add(Polynomial polynomial, long factor, Monomial shift) {
    if (!polynomial.isSmall()) {
      totals.useFactor(factor);
      addMultiples(polynomial, shift);
      return;
    }
    Monomial[] terms = polynomial.monomials;
    long[] coefficients = polynomial.small;
    for (int i = 0; i < terms.length; i++) {
      totals.add(indexOf(terms[i], shift), coefficients[i], factor);
    }
  }

  /** Adds {@code polynomial * factor * shift}, with the shift on the right. */
  public void add(Polynomial polynomial, BigInteger factor, Monomial shift) {
    if (polynomial.isOne()) {
      addTerm(factor, shift);
    } else if (Longs.fits(factor) && polynomial.isSmall()) {
      add(polynomial, factor.longValue(), shift);
    } else {
      totals.useFactor(factor);
      addMultiples(polynomial, shift);
    }
  }

  /** Adds {@code polynomial * shift}, times a small number and one coefficient of a source. */
  public void add(Polynomial polynomial, Polynomial source, int index, int times, Monomial shift) {
    if (source.isSmall() && Longs.productFits(source.small[index], times)) {
      add(polynomial, source.small[index] * times, shift);
    } else {
      totals.useFactor(source.coefficients(), index, times);
      addMultiples(polynomial, shift);
    }
  }

  private void addMultiples(Polynomial polynomial, Monomial shift) {
    Integers coefficients = polynomial.coefficients();
    for (int i = 0; i < polynomial.monomials.length; i++) {
      totals.addMultiple(indexOf(polynomial.monomials[i], shift), coefficients, i);
    }
  }

  public void addTerm(long coefficient, Monomial monomial) {
    totals.add(indexOf(monomial, Monomial.ONE), coefficient, 1);
  }

  public void addTerm(BigInteger coefficient, Monomial monomial) {
    int index = indexOf(monomial, Monomial.ONE);
    if (Longs.fits(coefficient)) {
      totals.add(index, coefficient.longValue(), 1);
    } else {
      totals.add(index, coefficient);
    }
  }

  /** Adds the coefficient of one term of a polynomial times another monomial. */
  public void addTerm(Polynomial source, int index, Monomial monomial) {
    if (source.isSmall()) {
      addTerm(source.small[index], monomial);
    } else {
      totals.useFactor(1);
      totals.addMultiple(indexOf(monomial, Monomial.ONE), source.coefficients(), index);
    }
  }

  /** Adds the products that a pairing keeps of one of its left terms. */
  void addRow(Pairing pairing, int i) {
    Polynomial a = pairing.left;
    Polynomial b = pairing.right;
    Integers wide = a.isSmall() && b.isSmall() ? null : b.coefficients();
    if (wide != null && pairing.reach[i] > 0) {
      useFactor(a, i);
    }
    boolean all = pairing.reachDecides();
    for (int j = 0; j < pairing.reach[i]; j++) {
      if (all || pairing.keeps(i, j)) {
        int index = indexOf(a.monomials[i], b.monomials[j]);
        if (wide == null) {
          totals.add(index, a.small[i], b.small[j]);
        } else {
          totals.addMultiple(index, wide, j);
        }
      }
    }
  }

  private void useFactor(Polynomial source, int index) {
    if (source.isSmall()) {
      totals.useFactor(source.small[index]);
    } else {
      totals.useFactor(source.coefficients(), index, 1);
    }
  }

  /** Multiplies everything collected so far. */
  public void scale(BigInteger factor) {
    Polynomial before = build();
    totals = new Totals(monomials.length);
    add(before, factor, Monomial.ONE);
  }

  /** The index of the term for {@code a*b}, which starts at zero if it is new. */
  private int indexOf(Monomial a, Monomial b) {
    if (a.wordHash != 0 && b.wordHash != 0) {
      return indexOf(a.times(b), Monomial.ONE);
    }
    int code = (int) (a.hash + b.hash >>> 32) + a.wordHash + b.wordHash;
    int[] table = slots;
    int mask = table.length - 1;
    int slot = code & mask;
    for (int entry = table[slot]; entry != 0; entry = table[slot]) {
      if (codes[entry - 1] == code) {
        Monomial known = monomials[entry - 1];
        if (known == a && b == Monomial.ONE || known.isProductOf(a, b)) {
          return entry - 1;
        }
      }
      slot = slot + 1 & mask;
    }
    if (size == monomials.length) {
      grow();
      return indexOf(a, b);
    }
    monomials[size] = b == Monomial.ONE ? a : a.times(b);
    codes[size] = code;
    table[slot] = ++size;
    return size - 1;
  }

  /** Whether a monomial has been met, even if its terms have cancelled. */
  boolean holds(Monomial monomial) {
    int mask = slots.length - 1;
    int code = monomial.hashCode();
    for (int slot = code & mask; slots[slot] != 0; slot = slot + 1 & mask) {
      if (codes[slots[slot] - 1] == code && monomials[slots[slot] - 1].equals(monomial)) {
        return true;
      }
    }
    return false;
  }

  private void grow() {
    int capacity = size * (size < 4096 ? 4 : 2);
    Monomial[] more = new Monomial[capacity];
    System.arraycopy(monomials, 0, more, 0, size);
    monomials = more;
    codes = Arrays.copyOf(codes, capacity);
    totals.grow(capacity);
    slots = new int[Integer.highestOneBit(capacity) * 4];
    int mask = slots.length - 1;
    for (int i = 0; i < size; i++) {
      int slot = codes[i] & mask;
      while (slots[slot] != 0) {
        slot = slot + 1 & mask;
      }
      slots[slot] = i + 1;
    }
  }

  /** The number of monomials met, counting those whose terms have cancelled. */
  int size() {
    return size;
  }

  /** The sum so far. */
  public Polynomial build() {
    if (!totals.areLongs()) {
      return buildWide();
    }
    long[] small = totals.longs();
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

  private Polynomial buildWide() {
    int[] indices = new int[size];
    Integers coefficients = totals.nonzero(size, indices);
    Monomial[] kept = new Monomial[coefficients.size()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = monomials[indices[i]];
    }
    return Polynomial.of(kept, coefficients);
  }
}

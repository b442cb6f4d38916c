package glm.domain.groebner;

import glm.algebra.polynomial.CommonFactor;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Polynomial;
import java.util.Arrays;

/**
 * A polynomial of a {@link PolynomialRing}, the leading term first.
 *
 * <p>Some last terms may be <em>tagged</em>. They are no part of the polynomial but share its fate,
 * and so record what it was made from.
 *
 * @param keys the monomials, as the ring encodes them
 */
record OrderedTerms(int[][] keys, Polynomial[] coefficients) {
  int size() {
    return keys.length;
  }

  /** Whether there is a term at some place that is not tagged. */
  boolean has(int term) {
    return term < keys.length && keys[term][0] == 0;
  }

  boolean isZero() {
    return !has(0);
  }

  int[] lead() {
    return keys[0];
  }

  OrderedTerms times(int[] monomial) {
    int[][] moved = new int[keys.length][];
    Arrays.setAll(moved, term -> sum(keys[term], monomial, 1));
    return new OrderedTerms(moved, coefficients);
  }

  /** The key of a product, or with the sign -1 of a quotient. */
  static int[] sum(int[] a, int[] b, int sign) {
    int[] sum = new int[a.length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = Math.addExact(a[k], sign * b[k]);
    }
    return sum;
  }

  /**
   * A multiple of this polynomial less one of another, without one of its terms and without
   * fractions. The terms before that one keep their places.
   *
   * @param other has a leading monomial that divides the term's
   */
  OrderedTerms without(int term, OrderedTerms other) {
    CommonFactor shared = Gcd.split(other.coefficients[0], coefficients[term]);
    boolean flip = shared.first().signum(0) < 0;
    Polynomial own = flip ? shared.first().negate() : shared.first();
    Polynomial theirs = flip ? shared.second() : shared.second().negate();
    int[][] moved = other.times(sum(keys[term], other.lead(), -1)).keys;
    int[][] merged = Arrays.copyOf(keys, size() + other.size());
    Polynomial[] sums = new Polynomial[merged.length];
    for (int a = 0; a < term; a++) {
      sums[a] = combination(coefficients[a], own, Polynomial.ZERO, theirs);
    }
    int count = term;
    for (int a = term + 1, b = 1; a < size() || b < moved.length; ) {
      int side = a == size() ? -1 : b == moved.length ? 1 : Arrays.compare(keys[a], moved[b]);
      merged[count] = side >= 0 ? keys[a] : moved[b];
      Polynomial sum =
          combination(
              side < 0 ? Polynomial.ZERO : coefficients[a++],
              own,
              side > 0 ? Polynomial.ZERO : other.coefficients[b++],
              theirs);
      if (!sum.isZero()) {
        sums[count++] = sum;
      }
    }
    return new OrderedTerms(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  /** {@code a*m + b*n}. Most often all four are integers. */
  private static Polynomial combination(Polynomial a, Polynomial m, Polynomial b, Polynomial n) {
    if (b.isZero() && m.isOne()) {
      return a;
    }
    if (a.isConstant() && m.isConstant() && b.isConstant() && n.isConstant()) {
      return Polynomial.of(
          a.constant().multiply(m.constant()).add(b.constant().multiply(n.constant())));
    }
    return a.times(m).plus(b.times(n));
  }
}

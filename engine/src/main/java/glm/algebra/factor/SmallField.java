package glm.algebra.factor;

import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Polynomials modulo a prime below 2^24, as arrays with the constant term first and no leading
 * zero. Thousands of products of such residues fit a long, so few need reducing.
 */
final class SmallField {
  static final long[] ONE = {1};

  /** No sum of this many products overflows. */
  static final int HIGHEST_DEGREE = 30_000;

  final long prime;

  SmallField(long prime) {
    this.prime = prime;
  }

  long[] of(BigInteger[] integers) {
    BigInteger modulus = BigInteger.valueOf(prime);
    long[] residues = new long[integers.length];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = integers[i].mod(modulus).longValue();
    }
    return reduced(residues, residues.length);
  }

  /** The first coefficients of an array, which is overwritten, brought into range. */
  long[] reduced(long[] sums, int count) {
    int length = 0;
    for (int i = 0; i < count; i++) {
      long rest = sums[i] % prime;
      sums[i] = rest < 0 ? rest + prime : rest;
      length = rest == 0 ? length : i + 1;
    }
    return length == sums.length ? sums : Arrays.copyOf(sums, length);
  }

  static void addMultiple(long[] sums, int offset, long factor, long[] a) {
    for (int i = 0; factor != 0 && i < a.length; i++) {
      sums[offset + i] += factor * a[i];
    }
  }

  /** {@code a+factor*b}. */
  long[] plus(long[] a, long factor, long[] b) {
    long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    addMultiple(sum, 0, factor, b);
    return reduced(sum, sum.length);
  }

  /** Quickest if the first factor is the sparser. */
  long[] times(long[] a, long[] b) {
    long[] product = new long[Math.max(0, a.length + b.length - 1)];
    for (int i = 0; i < a.length; i++) {
      addMultiple(product, i, a[i], b);
    }
    return reduced(product, product.length);
  }

  long[] quotient(long[] a, long[] b) {
    long[] quotient = new long[Math.max(0, a.length - b.length + 1)];
    divide(a, b, quotient);
    return quotient;
  }

  long[] remainder(long[] a, long[] b) {
    return a.length < b.length ? a : divide(a, b, new long[a.length - b.length + 1]);
  }

  private long[] divide(long[] a, long[] b, long[] quotient) {
    Interruption.check();
    long[] rest = a.clone();
    long inverse = inverse(b[b.length - 1]);
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + b.length - 1] % prime * inverse % prime;
      addMultiple(rest, i, quotient[i] == 0 ? 0 : prime - quotient[i], b);
    }
    return reduced(rest, Math.min(a.length, b.length - 1));
  }

  long inverse(long residue) {
    long inverse = 1;
    for (long rest = residue; rest > 1; rest = prime % rest) {
      inverse = inverse * (prime - prime / rest) % prime;
    }
    return inverse;
  }

  long[] monic(long[] a) {
    return times(new long[] {inverse(a[a.length - 1])}, a);
  }

  /** The monic gcd of polynomials that are not both zero. */
  long[] gcd(long[] first, long[] second) {
    long[] a = first;
    for (long[] b = second; b.length > 0; ) {
      long[] rest = remainder(a, b);
      a = b;
      b = rest;
    }
    return monic(a);
  }

  /** The inverse of a polynomial modulo another, to which it is prime. */
  long[] inverse(long[] a, long[] modulus) {
    long[] larger = modulus;
    long[] smaller = remainder(a, modulus);
    long[] previous = {};
    long[] current = ONE;
    while (smaller.length > 1) {
      long[] next = plus(previous, -1, times(quotient(larger, smaller), current));
      long[] rest = remainder(larger, smaller);
      larger = smaller;
      smaller = rest;
      previous = current;
      current = next;
    }
    return times(new long[] {inverse(smaller[0])}, current);
  }

  long[] power(long[] base, long exponent, long[] modulus) {
    long[] power = ONE;
    for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
      power = remainder(times(power, power), modulus);
      power = (exponent & bit) == 0 ? power : remainder(times(base, power), modulus);
    }
    return power;
  }

  long[] derivative(long[] a) {
    long[] derivative = new long[a.length - 1];
    for (int i = 1; i < a.length; i++) {
      derivative[i - 1] = i * a[i];
    }
    return reduced(derivative, derivative.length);
  }
}

package glm.algebra.factor;

import glm.algebra.number.BigIntegers;
import glm.algebra.number.Integers;
import glm.algebra.number.ProductSums;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Polynomials in one variable over the integers, as arrays with the constant term first. */
public final class DensePolynomials {
  private DensePolynomials() {}

  public static BigInteger[] zeros(int count) {
    BigInteger[] zeros = new BigInteger[count];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** The product, with each coefficient the residue of least size. */
  public static BigInteger[] times(BigInteger[] a, BigInteger[] b, BigInteger modulus) {
    Integers factors = new Integers(new long[0], a);
    Integers row = new Integers(new long[0], b);
    ProductSums sums = ProductSums.create(factors.bits(), row.bits(), a.length);
    BigInteger[] product = new BigInteger[a.length + b.length - 1];
    sums.reserve(product.length);
    sums.useRow(row);
    int[] targets = ProductSums.inOrder(b.length);
    for (int i = 0; i < a.length; i++) {
      Interruption.check();
      sums.add(a[i], i, targets, 0, b.length);
    }
    for (int k = 0; k < product.length; k++) {
      product[k] = balanced(sums, k, modulus);
    }
    return product;
  }

  private static BigInteger balanced(ProductSums sums, int index, BigInteger modulus) {
    long small = sums.smallAt(index);
    BigInteger value =
        small == ProductSums.TOO_LARGE ? sums.lastLarge() : BigInteger.valueOf(small);
    BigInteger residue = value.mod(modulus);
    return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
  }

  /** A multiple of a polynomial whose leading coefficient is a unit, that is monic. */
  public static BigInteger[] monic(BigInteger[] a, BigInteger modulus) {
    return times(new BigInteger[] {a[a.length - 1].modInverse(modulus)}, a, modulus);
  }

  /** The remainder by a monic polynomial of positive degree, perhaps with leading zeros. */
  public static BigInteger[] remainder(BigInteger[] a, BigInteger[] monic, BigInteger modulus) {
    return Arrays.copyOf(divided(a, monic, modulus), Math.min(a.length, monic.length - 1));
  }

  /**
   * The product of {@code a/monic}, which leaves no remainder, and the derivative of the divisor.
   */
  static BigInteger[] timesLogarithmicDerivative(
      BigInteger[] a, BigInteger[] monic, BigInteger modulus) {
    BigInteger[] quotient =
        Arrays.copyOfRange(divided(a, monic, modulus), monic.length - 1, a.length);
    return times(derivative(monic), quotient, modulus);
  }

  static BigInteger[] derivative(BigInteger[] a) {
    BigInteger[] derivative = new BigInteger[a.length - 1];
    for (int i = 1; i < a.length; i++) {
      derivative[i - 1] = a[i].multiply(BigInteger.valueOf(i));
    }
    return derivative;
  }

  /** The remainder, followed by the quotient. */
  private static BigInteger[] divided(BigInteger[] a, BigInteger[] monic, BigInteger modulus) {
    int degree = monic.length - 1;
    Integers row = new Integers(new long[0], monic);
    Integers dividend = new Integers(new long[0], a);
    ProductSums sums =
        ProductSums.create(modulus.bitLength(), Math.max(row.bits(), dividend.bits()), degree + 2L);
    int[] targets = ProductSums.inOrder(Math.max(a.length, degree));
    sums.reserve(a.length);
    sums.useRow(dividend);
    sums.add(1, 0, targets, 0, a.length);
    sums.useRow(row);
    BigInteger[] parts = new BigInteger[a.length];
    for (int i = a.length - 1; i >= 0; i--) {
      Interruption.check();
      parts[i] = balanced(sums, i, modulus);
      if (i >= degree) {
        sums.add(parts[i].negate(), i - degree, targets, 0, degree);
      }
    }
    return parts;
  }

  /**
   * The inverse of a polynomial modulo a monic one and a number.
   *
   * @throws ArithmeticException if Euclid's algorithm meets a number that is no unit
   */
  public static BigInteger[] inverse(BigInteger[] a, BigInteger[] monic, BigInteger modulus) {
    BigInteger[] larger = monic;
    BigInteger[] smaller = trimmed(remainder(a, monic, modulus));
    BigInteger[] previous = {BigInteger.ZERO};
    BigInteger[] current = {BigInteger.ONE};
    while (true) {
      BigInteger[] scale = {smaller[smaller.length - 1].modInverse(modulus)};
      smaller = times(scale, smaller, modulus);
      current = times(scale, current, modulus);
      if (smaller.length == 1) {
        return current;
      }
      BigInteger[] parts = divided(larger, smaller, modulus);
      BigInteger[] next =
          times(Arrays.copyOfRange(parts, smaller.length - 1, parts.length), current, modulus);
      for (int i = 0; i < next.length; i++) {
        next[i] = i < previous.length ? previous[i].subtract(next[i]) : next[i].negate();
      }
      larger = smaller;
      smaller = trimmed(Arrays.copyOf(parts, smaller.length - 1));
      previous = current;
      current = next;
    }
  }

  private static BigInteger[] trimmed(BigInteger[] a) {
    int length = a.length;
    while (length > 1 && a[length - 1].signum() == 0) {
      length--;
    }
    return Arrays.copyOf(a, length);
  }

  /** The exact quotient, or null. */
  static BigInteger @Nullable [] quotient(BigInteger[] a, BigInteger[] b) {
    if (b[0].signum() != 0 && a[0].remainder(b[0]).signum() != 0) {
      return null;
    }
    BigInteger[] rest = a.clone();
    BigInteger[] quotient = new BigInteger[a.length - b.length + 1];
    for (int i = quotient.length - 1; i >= 0; i--) {
      Interruption.check();
      BigInteger[] parts = rest[i + b.length - 1].divideAndRemainder(b[b.length - 1]);
      if (parts[1].signum() != 0) {
        return null;
      }
      quotient[i] = parts[0];
      for (int j = 0; j < b.length && parts[0].signum() != 0; j++) {
        rest[i + j] = rest[i + j].subtract(parts[0].multiply(b[j]));
      }
    }
    return Arrays.equals(rest, zeros(rest.length)) ? quotient : null;
  }

  static BigInteger[] primitive(BigInteger[] a) {
    BigInteger content = BigInteger.ZERO;
    for (BigInteger coefficient : a) {
      content = BigIntegers.gcd(coefficient, content);
    }
    BigInteger[] primitive = new BigInteger[a.length];
    for (int i = 0; i < a.length; i++) {
      primitive[i] = a[i].divide(content);
    }
    return primitive;
  }
}

package glm.algebra.polynomial;

import glm.algebra.number.Modulus;
import glm.base.error.Interruption;
import java.util.Arrays;

/** Dense polynomials in one variable modulo a prime, as arrays with the constant term first. */
final class ModularPolynomials {
  private ModularPolynomials() {}

  /** The monic gcd, which is empty if both are zero. The arguments are overwritten. */
  static long[] gcd(long[] first, long[] second, Modulus modulus) {
    long[] a = first;
    long[] b = second;
    int degreeOfA = degree(a, a.length - 1);
    int degreeOfB = degree(b, b.length - 1);
    while (degreeOfB > 0) {
      Interruption.check();
      long inverse = modulus.inverse(b[degreeOfB]);
      for (; degreeOfA >= degreeOfB; degreeOfA = degree(a, degreeOfA - 1)) {
        long factor = modulus.times(a[degreeOfA], inverse);
        modulus.subtractMultiple(a, degreeOfA - degreeOfB, factor, b, 0, degreeOfB);
      }
      long[] rest = a;
      int degreeOfRest = degreeOfA;
      a = b;
      degreeOfA = degreeOfB;
      b = rest;
      degreeOfB = degreeOfRest;
    }
    if (degreeOfB == 0) {
      return new long[] {1};
    }
    long[] gcd = Arrays.copyOf(a, degreeOfA + 1);
    if (degreeOfA >= 0) {
      scale(gcd, modulus.inverse(gcd[degreeOfA]), modulus);
    }
    return gcd;
  }

  /**
   * How often a monic polynomial of positive degree divides another, which is overwritten, up to a
   * limit. Zero counts as having the degree that its array allows.
   */
  static int timesDivided(long[] a, long[] monic, int most, Modulus modulus) {
    int degree = monic.length - 1;
    int times = 0;
    // Each division leaves its remainder at the start, and its quotient above that.
    for (int start = 0; times < most && start + degree < a.length; start += degree) {
      Interruption.check();
      divide(a, start, monic, modulus);
      if (degree(a, start + degree - 1) >= 0) {
        break;
      }
      times++;
    }
    return times;
  }

  private static void divide(long[] a, int start, long[] monic, Modulus modulus) {
    int degree = monic.length - 1;
    for (int at = a.length - 1; at >= start + degree; at--) {
      modulus.subtractMultiple(a, at - degree, a[at], monic, 0, degree);
    }
  }

  /** The dividend is overwritten. */
  static long[] quotient(long[] a, long[] monic, Modulus modulus) {
    divide(a, 0, monic, modulus);
    return Arrays.copyOfRange(a, monic.length - 1, a.length);
  }

  static void subtractProduct(long[] target, long[] a, long[] b, Modulus modulus) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        modulus.subtractMultiple(target, i, a[i], b, 0, b.length);
      }
    }
  }

  /** The remainder of a product, in an array one shorter than the divisor's. */
  static long[] productModulo(long[] a, long[] b, long[] monic, Modulus modulus) {
    long[] product = new long[a.length + b.length - 1];
    subtractProduct(product, a, b, modulus);
    divide(product, 0, monic, modulus);
    long[] remainder = Arrays.copyOf(product, monic.length - 1);
    scale(remainder, modulus.prime() - 1, modulus);
    return remainder;
  }

  static long valueAt(long point, long[] a, Modulus modulus) {
    long value = 0;
    for (int power = a.length - 1; power >= 0; power--) {
      value = modulus.plus(modulus.times(value, point), a[power]);
    }
    return value;
  }

  static void scale(long[] a, long factor, Modulus modulus) {
    for (int i = 0; i < a.length; i++) {
      a[i] = modulus.times(a[i], factor);
    }
  }

  private static int degree(long[] a, int atMost) {
    int degree = atMost;
    while (degree >= 0 && a[degree] == 0) {
      degree--;
    }
    return degree;
  }

  /**
   * Lagrange's basis: polynomial {@code i} is 1 at node {@code i} and 0 at the others. Read by rows
   * it interpolates, and by columns it solves a transposed Vandermonde system.
   */
  static final class Basis {
    private final long[] nodes;
    private final Modulus modulus;

    /** The product of all {@code x-node}. */
    private final long[] master;

    Basis(long[] nodes, Modulus modulus) {
      this.nodes = nodes;
      this.modulus = modulus;
      master = new long[nodes.length + 1];
      master[nodes.length] = 1;
      for (int i = 0; i < nodes.length; i++) {
        // The product so far sits at the top of the array, so its shift by x is already there.
        modulus.subtractMultiple(master, -1, nodes[i], master, nodes.length - i, master.length);
      }
    }

    /** Meaningless if two nodes coincide. */
    long[] polynomial(int index) {
      long node = nodes[index];
      long[] basis = new long[nodes.length];
      long carry = 0;
      long value = 0;
      for (int k = nodes.length; k > 0; k--) {
        carry = modulus.plus(modulus.times(carry, node), master[k]);
        value = modulus.plus(modulus.times(value, node), carry);
        basis[k - 1] = carry;
      }
      scale(basis, modulus.inverse(value), modulus);
      return basis;
    }
  }
}

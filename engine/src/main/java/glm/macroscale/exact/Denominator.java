package glm.macroscale.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** A positive integer times powers of the irreducible factors that one {@link Field} has met. */
record Denominator(BigInteger number, int[] powers) {
  static final int[] NO_POWERS = {};
  static final Denominator ONE = new Denominator(BigInteger.ONE, NO_POWERS);

  static int power(int[] powers, int factor) {
    return factor < powers.length ? powers[factor] : 0;
  }

  static int[] sum(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      sum[i] += b[i];
    }
    return sum;
  }

  static int[] greatest(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] greatest = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      greatest[i] = Math.max(greatest[i], b[i]);
    }
    return greatest;
  }

  Denominator times(Denominator other) {
    if (this == ONE || other == ONE) {
      return this == ONE ? other : this;
    }
    return new Denominator(number.multiply(other.number), sum(powers, other.powers));
  }

  boolean isNumber() {
    for (int power : powers) {
      if (power != 0) {
        return false;
      }
    }
    return true;
  }
}

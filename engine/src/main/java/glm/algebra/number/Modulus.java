package glm.algebra.number;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime below 2^50, on residues from 0 up. At that size a double finds the
 * quotient of a product to within one, so no division is needed.
 */
public final class Modulus {
  public static final Modulus FIRST = new Modulus((1L << 50) - 27);

  /** Every prime of the sequence exceeds 2 to this power. */
  public static final int BITS = 49;

  /** No composite below 3*10^18 passes the strong test to all these bases. */
  private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

  private final long prime;
  private final double reciprocal;

  private Modulus(long prime) {
    this.prime = prime;
    this.reciprocal = 1.0 / (double) prime;
  }

  public long prime() {
    return prime;
  }

  /** The next smaller prime. */
  public Modulus next() {
    return below(prime, 2);
  }

  /** The first prime that is met on going down from an odd number in even steps. */
  static Modulus below(long start, long step) {
    Modulus candidate = new Modulus(start - step);
    while (!candidate.isPrime()) {
      candidate = new Modulus(candidate.prime - step);
    }
    return candidate;
  }

  private boolean isPrime() {
    for (int witness : WITNESSES) {
      if (prime % witness == 0) {
        return false;
      }
    }
    int twos = Long.numberOfTrailingZeros(prime - 1);
    for (int witness : WITNESSES) {
      long power = pow(witness, prime - 1 >> twos);
      boolean passes = power == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == prime - 1;
        power = times(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  public long plus(long a, long b) {
    long sum = a + b - prime;
    return sum + (sum >> 63 & prime);
  }

  public long minus(long a, long b) {
    long difference = a - b;
    return difference + (difference >> 63 & prime);
  }

  public long times(long a, long b) {
    long rest = a * b - (long) ((double) a * (double) b * reciprocal) * prime;
    rest += (rest >> 63 & prime) - prime;
    return rest + (rest >> 63 & prime);
  }

  public long pow(long base, long exponent) {
    long power = 1;
    long square = base;
    for (long rest = exponent; rest != 0; rest >>= 1) {
      power = (rest & 1) == 0 ? power : times(power, square);
      square = times(square, square);
    }
    return power;
  }

  /** The powers of a residue from 0 up to a degree. */
  public long[] powers(long base, int degree) {
    long[] powers = new long[degree + 1];
    powers[0] = 1;
    for (int i = 1; i <= degree; i++) {
      powers[i] = times(powers[i - 1], base);
    }
    return powers;
  }

  /** The inverse of a residue that is not zero. */
  public long inverse(long a) {
    long larger = prime;
    long smaller = a;
    long previous = 0;
    long current = 1;
    while (smaller > 1) {
      long quotient = larger / smaller;
      long rest = larger - quotient * smaller;
      long next = previous - quotient * current;
      larger = smaller;
      smaller = rest;
      previous = current;
      current = next;
    }
    return current + (current >> 63 & prime);
  }

  /** Subtracts a multiple of {@code source[from..to)} from the target, moved up by an offset. */
  public void subtractMultiple(
      long[] target, int offset, long factor, long[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[offset + i] = minus(target[offset + i], times(factor, source[i]));
    }
  }

  public long reduce(long value) {
    long rest = Math.abs(value) >>> 49 == 0 ? value : value % prime;
    return rest + (rest >> 63 & prime);
  }

  public long reduce(BigInteger value) {
    if (value.bitLength() < 64) {
      return reduce(value.longValue());
    }
    byte[] bytes = value.toByteArray();
    int at = (bytes.length - 1) % 6 + 1;
    long rest = reduce(digit(bytes, 0, at, bytes[0] >> 7));
    for (; at < bytes.length; at += 6) {
      rest = plus(times(rest, 1L << 48), digit(bytes, at, at + 6, 0));
    }
    return rest;
  }

  private static long digit(byte[] bytes, int from, int to, long sign) {
    long digit = sign;
    for (int i = from; i < to; i++) {
      digit = digit << 8 | bytes[i] & 0xff;
    }
    return digit;
  }

  /** The integer of least size with a given residue. */
  public long balanced(long residue) {
    return residue > prime / 2 ? residue - prime : residue;
  }

  /** A residue other than zero that looks random, but is the same on every run. */
  public long arbitrary(long seed) {
    return (Longs.mix(seed * 0x9e3779b97f4a7c15L + prime) >>> 15) + 1;
  }
}

package glm.algebra.number;

import glm.base.error.LibraryCalls;
import java.math.BigInteger;

/** The operations of BigInteger that can take seconds, done so that an interrupt ends the wait. */
public final class LongOperations {
  /** Up to these sizes, each takes about a tenth of a second at most. */
  private static final int QUICK_POWER_BITS = 2_000_000;

  private static final int QUICK_TEXT_BITS = 300_000;
  private static final int QUICK_PRIME_BITS = 2000;
  private static final int CERTAINTY = 100;

  /** No composite of up to so many bits passes the strong test to all these bases. */
  private static final int PROVEN_BITS = 62;

  private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private LongOperations() {}

  public static BigInteger power(BigInteger base, int exponent) {
    return (long) base.bitLength() * exponent <= QUICK_POWER_BITS
        ? base.pow(exponent)
        : LibraryCalls.abandonable(() -> base.pow(exponent));
  }

  public static String digits(BigInteger number) {
    if (number.bitLength() < Long.SIZE) {
      return Long.toString(number.longValue());
    }
    return number.bitLength() <= QUICK_TEXT_BITS
        ? number.toString()
        : LibraryCalls.abandonable(number::toString);
  }

  /** Whether the absolute value is prime, with an error far less likely than one of the machine. */
  public static boolean isPrime(BigInteger number) {
    if (number.bitLength() <= PROVEN_BITS) {
      return isSmallPrime(number.abs());
    }
    return number.bitLength() <= QUICK_PRIME_BITS
        ? number.abs().isProbablePrime(CERTAINTY)
        : LibraryCalls.abandonable(() -> number.abs().isProbablePrime(CERTAINTY));
  }

  private static boolean isSmallPrime(BigInteger number) {
    long value = number.longValue();
    for (int witness : WITNESSES) {
      if (value % witness == 0) {
        return value == witness;
      }
    }
    BigInteger last = number.subtract(BigInteger.ONE);
    int twos = last.getLowestSetBit();
    boolean passes = value > 1;
    for (int k = 0; k < WITNESSES.length && passes; k++) {
      BigInteger power = BigInteger.valueOf(WITNESSES[k]).modPow(last.shiftRight(twos), number);
      passes = power.equals(BigInteger.ONE) || power.equals(last);
      for (int i = 1; i < twos && !passes; i++) {
        power = power.multiply(power).mod(number);
        passes = power.equals(last);
      }
    }
    return passes;
  }
}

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
    return number.bitLength() <= QUICK_PRIME_BITS
        ? number.abs().isProbablePrime(CERTAINTY)
        : LibraryCalls.abandonable(() -> number.abs().isProbablePrime(CERTAINTY));
  }
}

package glm.algebra.number;

import java.math.BigInteger;

/**
 * The greatest factor of a number that divides some integers, none of them 0, with the quotients.
 */
public final class CommonDivisor {
  /** So many members, spread over the list, usually decide it. */
  private static final int SAMPLED = 6;

  public final BigInteger number;
  public final Integers quotients;

  /** The factor alone. */
  public static BigInteger of(Integers values, BigInteger multiple) {
    return values.limbsIfKnown() == null || !values.suitsLimbs()
        ? BigIntegers.gcd(values.bigs(), multiple)
        : new CommonDivisor(values, multiple).number;
  }

  /** For a multiple of the factor that is wanted, or 0 for the gcd of the members alone. */
  public CommonDivisor(Integers values, BigInteger multiple) {
    if (!values.suitsLimbs()) {
      number = BigIntegers.gcd(values.bigs(), multiple);
      quotients = values.over(number);
      return;
    }
    BigInteger[] sample = new BigInteger[Math.min(SAMPLED, values.size())];
    LimbList limbs = values.limbs();
    for (int k = 0; k < sample.length; k++) {
      sample[k] = values.at((int) ((values.size() - 1L) * (k + 1) / sample.length));
    }
    BigInteger common = BigIntegers.gcd(sample, multiple);
    LimbList divided =
        common.bitLength() > 1 ? new LimbList(limbs.size, limbs.starts[limbs.size]) : limbs;
    boolean stands = true;
    ExactDivisor divisor = null;
    // One division of each member both tests the guess, which it may lower, and gives a quotient.
    for (int i = 0; i < limbs.size && divided != limbs; i++) {
      divisor = divisor == null ? new ExactDivisor(common) : divisor;
      if (!divisor.divide(limbs, i, divided)) {
        common = BigIntegers.gcd(limbs.at(i), common);
        divisor = null;
        stands = false;
        divided = common.bitLength() > 1 ? divided : limbs;
      }
    }
    number = common;
    quotients = stands && divided != limbs ? Integers.of(divided) : values.over(common);
  }
}

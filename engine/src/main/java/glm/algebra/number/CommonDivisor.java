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
    LimbList limbs = values.limbs();
    BigInteger guess = BigIntegers.gcd(sample(values), multiple);
    int count = guess.equals(BigInteger.ONE) ? 0 : limbs.size;
    LimbList divided = new LimbList(count, limbs.starts[count]);
    number = lowered(guess, limbs, divided);
    quotients = divided.size == limbs.size ? Integers.of(divided) : values.over(number);
  }

  private static BigInteger[] sample(Integers values) {
    BigInteger[] sample = new BigInteger[Math.min(SAMPLED, values.size())];
    for (int k = 0; k < sample.length; k++) {
      sample[k] = values.at((int) ((values.size() - 1L) * (k + 1) / sample.length));
    }
    return sample;
  }

  /** One division of each member both tests a guess, and gives a quotient if the guess stands. */
  private static BigInteger lowered(BigInteger guess, LimbList values, LimbList quotients) {
    BigInteger common = guess;
    ExactDivisor divisor = null;
    for (int i = 0; i < values.size && !common.equals(BigInteger.ONE); i++) {
      divisor = divisor == null ? new ExactDivisor(common) : divisor;
      if (!divisor.divide(values, i, quotients)) {
        common = BigIntegers.gcd(values.at(i), common);
        divisor = null;
      }
    }
    return common;
  }
}

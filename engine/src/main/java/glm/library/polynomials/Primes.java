package glm.library.polynomials;

import glm.algebra.number.LongOperations;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.SortedMap;
import java.util.TreeMap;

/** Prime numbers and prime factors. */
final class Primes {

  private static final int TRIAL_LIMIT = 10_000;

  /** The steps of Pollard's method: enough for a factor of about 12 digits. */
  private static final long STEP_LIMIT = 1 << 22;

  private static final int BATCH = 128;

  private Primes() {}

  /** The negative of a prime counts as prime. */
  static boolean isPrime(BigInteger number) {
    return LongOperations.isPrime(number);
  }

  static BigInteger next(BigInteger number) {
    BigInteger next = number;
    do {
      Interruption.check();
      next = next.add(BigInteger.ONE);
    } while (!isPrime(next));
    return next;
  }

  /** The prime factors of a positive number, with their multiplicities. */
  static SortedMap<BigInteger, Integer> factors(BigInteger number) {
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    BigInteger rest = number;
    for (int trial = 2; trial < TRIAL_LIMIT && rest.bitLength() > 1; trial += trial == 2 ? 1 : 2) {
      if (rest.bitLength() >= Long.SIZE || rest.longValue() % trial == 0) {
        rest = takeOut(BigInteger.valueOf(trial), rest, factors);
      }
    }
    while (rest.bitLength() > 1) {
      BigInteger factor = rest;
      while (!isPrime(factor)) {
        factor = properFactor(factor);
      }
      rest = takeOut(factor, rest, factors);
    }
    return factors;
  }

  private static BigInteger takeOut(
      BigInteger prime, BigInteger number, SortedMap<BigInteger, Integer> factors) {
    BigInteger rest = number;
    while (rest.mod(prime).signum() == 0) {
      Interruption.check();
      rest = rest.divide(prime);
      factors.put(prime, factors.getOrDefault(prime, 0) + 1);
    }
    return rest;
  }

  private static BigInteger properFactor(BigInteger composite) {
    BigInteger root = composite.sqrt();
    if (root.multiply(root).equals(composite)) {
      return root;
    }
    BigInteger factor = composite;
    for (int shift = 1; factor.equals(composite); shift++) {
      factor = rho(composite, BigInteger.valueOf(shift), shift == 1 ? BATCH : 1);
    }
    return factor;
  }

  /** Pollard's method with Brent's cycle search; it may give back the number itself. */
  private static BigInteger rho(BigInteger number, BigInteger shift, int batch) {
    BigInteger runner = BigInteger.TWO;
    BigInteger marker = runner;
    BigInteger product = BigInteger.ONE;
    long limit = STEP_LIMIT / Math.max(1, number.bitLength() / 128);
    for (long step = 1; step <= limit; step++) {
      runner = runner.multiply(runner).add(shift).mod(number);
      product = product.multiply(runner.subtract(marker)).mod(number);
      if (step % batch == 0) {
        Interruption.check();
        BigInteger common = product.gcd(number);
        if (!common.equals(BigInteger.ONE)) {
          return common;
        }
      }
      marker = Long.bitCount(step) == 1 ? runner : marker;
    }
    throw new GlmError("the prime factors of " + number + " are too large to find");
  }
}

package glm.algebra.term;

import glm.algebra.number.BigIntegers;
import java.math.BigInteger;

/** The greatest factor of a number that divides a polynomial, with the quotient. */
public final class Content {
  /** So many coefficients, spread over the polynomial, usually decide the content. */
  private static final int SAMPLED = 12;

  public final BigInteger number;
  public final Polynomial rest;

  /** For a positive multiple of the content that is wanted. */
  public Content(Polynomial polynomial, BigInteger multiple) {
    if (multiple.equals(BigInteger.ONE)) {
      number = multiple;
      rest = polynomial;
      return;
    }
    BigInteger[] all = polynomial.big;
    if (all.length < 3 * SAMPLED) {
      number = polynomial.contentWith(multiple);
      rest = polynomial.over(number);
      return;
    }
    BigInteger[] sample = new BigInteger[SAMPLED];
    for (int k = 0; k < SAMPLED; k++) {
      sample[k] = all[(int) ((all.length - 1L) * k / (SAMPLED - 1))];
    }
    BigInteger guess = BigIntegers.gcd(sample, multiple);
    if (guess.bitCount() == 1) {
      number = polynomial.contentWith(guess);
      rest = polynomial.over(number);
    } else {
      BigInteger[] quotients = new BigInteger[all.length];
      number = divide(all, guess, quotients);
      rest = polynomial.withSameKernels(Polynomial.of(polynomial.monomials, quotients));
    }
  }

  /** One division of each value both tests the guess, which it may lower, and gives a quotient. */
  private static BigInteger divide(BigInteger[] values, BigInteger guess, BigInteger[] quotients) {
    BigInteger common = guess;
    BigInteger[] divisors = new BigInteger[values.length];
    for (int i = 0; i < values.length; i++) {
      if (common.equals(BigInteger.ONE)) {
        System.arraycopy(values, 0, quotients, 0, values.length);
        return common;
      }
      BigInteger[] parts = values[i].divideAndRemainder(common);
      if (parts[1].signum() != 0) {
        common = BigIntegers.gcd(parts[1], common);
        parts[0] = BigIntegers.divideExactly(values[i], common);
      }
      quotients[i] = parts[0];
      divisors[i] = common;
    }
    BigInteger excess = BigInteger.ONE;
    for (int i = 0; !divisors[i].equals(common); i++) {
      excess = i > 0 && divisors[i].equals(divisors[i - 1]) ? excess : divisors[i].divide(common);
      quotients[i] = quotients[i].multiply(excess);
    }
    return common;
  }
}

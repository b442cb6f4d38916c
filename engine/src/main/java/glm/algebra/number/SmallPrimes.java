package glm.algebra.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The prime factors of an integer that trial division can find. */
public final class SmallPrimes {
  private static final int LARGEST = 100_000;

  /** One division by this shows the small primes of a long number. It is formed on first use. */
  private static final class Product {
    static final BigInteger OF_ALL = ofAll();

    private Product() {}

    private static BigInteger ofAll() {
      boolean[] composite = new boolean[LARGEST + 1];
      List<BigInteger> factors = new ArrayList<>();
      for (int k = 2; k <= LARGEST; k++) {
        if (!composite[k]) {
          factors.add(BigInteger.valueOf(k));
          for (long multiple = (long) k * k; multiple <= LARGEST; multiple += k) {
            composite[(int) multiple] = true;
          }
        }
      }
      for (int k = 0; k + 1 < factors.size(); k += 2) {
        factors.add(factors.get(k).multiply(factors.get(k + 1)));
      }
      return factors.get(factors.size() - 1);
    }
  }

  private SmallPrimes() {}

  /** The primes up to 100,000 that divide a positive number, ascending. */
  public static List<BigInteger> dividing(BigInteger number) {
    List<BigInteger> primes = new ArrayList<>();
    BigInteger rest =
        Longs.fits(number) ? number : BigIntegers.gcd(Product.OF_ALL.mod(number), number);
    for (long trial = 2; trial <= LARGEST; trial += trial == 2 ? 1 : 2) {
      boolean isShort = Longs.fits(rest);
      if (isShort && trial * trial > rest.longValue()) {
        break;
      }
      if (!isShort || rest.longValue() % trial == 0) {
        BigInteger divisor = BigInteger.valueOf(trial);
        BigInteger before = rest;
        while (rest.mod(divisor).signum() == 0) {
          rest = rest.divide(divisor);
        }
        if (!rest.equals(before)) {
          primes.add(divisor);
        }
      }
    }
    if (rest.bitLength() > 1 && rest.compareTo(BigInteger.valueOf(LARGEST)) <= 0) {
      primes.add(rest);
    }
    return primes;
  }
}

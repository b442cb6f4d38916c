package glm.algebra.term;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Seeded random polynomials, and slow but plain arithmetic to check the fast against. */
public final class Samples {
  /** Coefficient lengths on both sides of each change of representation. */
  private static final int[] BITS = {
    1, 3, 3, 10, 30, 31, 32, 48, 61, 62, 63, 64, 65, 127, 200, 700
  };

  public static final BigInteger PRIME = BigInteger.valueOf(2_000_000_011);

  public final KernelTable table = new KernelTable();
  public final Random random;

  public Samples(long seed) {
    random = new Random(seed);
  }

  public Kernel kernel(int index) {
    return table.indeterminate(table.name("x" + index));
  }

  public Polynomial variable(int index) {
    return kernel(index).value().numerator();
  }

  public int bits() {
    return BITS[random.nextInt(BITS.length)];
  }

  /** Not zero, and often at the very edge of its length. */
  public BigInteger integer(int bits) {
    BigInteger size =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(bits, random).max(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  public Monomial monomial(int kernels, int degree) {
    Monomial monomial = Monomial.ONE;
    for (int k = 0; k < kernels; k++) {
      monomial = monomial.times(Monomial.of(kernel(k), random.nextInt(degree + 1)));
    }
    return monomial;
  }

  /** Not zero, with at most the given terms, and degree in each kernel. */
  public Polynomial polynomial(int terms, int kernels, int degree, int bits) {
    Map<Monomial, BigInteger> chosen = new HashMap<>();
    for (int i = 0; i < terms; i++) {
      chosen.put(monomial(kernels, degree), integer(bits));
    }
    return of(chosen);
  }

  /** A few terms in a few kernels, with coefficients of any length. */
  public Polynomial small() {
    return polynomial(1 + random.nextInt(4), 3, 2, bits());
  }

  /** A polynomial in kernel 0, from its leading coefficient down. */
  public Polynomial dense(long... coefficients) {
    Polynomial sum = Polynomial.ZERO;
    for (long coefficient : coefficients) {
      sum = sum.times(variable(0)).plus(Polynomial.of(coefficient));
    }
    return sum;
  }

  public static Polynomial naiveProduct(Polynomial a, Polynomial b) {
    Map<Monomial, BigInteger> terms = new HashMap<>();
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        terms.merge(
            a.monomial(i).times(b.monomial(j)),
            a.coefficient(i).multiply(b.coefficient(j)),
            BigInteger::add);
      }
    }
    return of(terms);
  }

  /** The value modulo {@link #PRIME}, with the same arbitrary number for each kernel every time. */
  public static BigInteger valueOf(Polynomial a) {
    long prime = PRIME.longValue();
    long sum = 0;
    for (int i = 0; i < a.size(); i++) {
      long term = a.coefficient(i).mod(PRIME).longValue();
      Monomial monomial = a.monomial(i);
      for (int j = 0; j < monomial.size(); j++) {
        long square =
            Math.floorMod(monomial.kernel(j).name().hashCode() * 0x9e3779b97f4a7c15L, prime);
        for (int rest = monomial.exponent(j); rest != 0; rest /= 2) {
          term = rest % 2 == 0 ? term : term * square % prime;
          square = square * square % prime;
        }
      }
      sum = (sum + term) % prime;
    }
    return BigInteger.valueOf(sum);
  }

  private static Polynomial of(Map<Monomial, BigInteger> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    return Polynomial.of(
        terms.keySet().toArray(new Monomial[0]), terms.values().toArray(new BigInteger[0]));
  }
}

package glm.algebra.factor;

import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cyclotomic factors, as of {@code x^n-1}, which fall into too many pieces modulo any prime. */
final class Cyclotomics {
  private static final int MOST_BITS = 16;
  private static final double TOLERANCE = 1e-6;

  /** The order of a root of unity is seldom more than this many times its degree. */
  private static final int ORDERS_A_DEGREE = 5;

  private Cyclotomics() {}

  /** Null unless the polynomial is {@code x^n-1} or {@code x^n+1}, up to sign. */
  static @Nullable List<BigInteger[]> factors(BigInteger[] a) {
    int n = a.length - 1;
    for (int i = 0; i <= n; i++) {
      if (!a[i].abs().equals(i == 0 || i == n ? BigInteger.ONE : BigInteger.ZERO)) {
        return null;
      }
    }
    boolean isSum = a[0].equals(a[n]);
    List<BigInteger[]> factors = new ArrayList<>();
    for (int order = 1; order <= 2 * n; order++) {
      if (isSum ? 2 * n % order == 0 && n % order != 0 : n % order == 0) {
        factors.add(ofOrder(order));
      }
    }
    return factors;
  }

  /** Those at whose roots a polynomial with short coefficients vanishes, as far as doubles tell. */
  static List<BigInteger[]> likelyFactors(BigInteger[] a) {
    List<BigInteger[]> likely = new ArrayList<>();
    double[] coefficients = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      if (a[i].bitLength() > MOST_BITS) {
        return likely;
      }
      coefficients[i] = a[i].doubleValue();
    }
    for (int order = 1; order <= ORDERS_A_DEGREE * a.length; order++) {
      Interruption.check();
      double cos = Math.cos(2 * Math.PI / order);
      double sin = Math.sin(2 * Math.PI / order);
      double real = 0;
      double imaginary = 0;
      for (double coefficient : coefficients) {
        double next = real * cos - imaginary * sin + coefficient;
        imaginary = real * sin + imaginary * cos;
        real = next;
      }
      if (Math.abs(real) + Math.abs(imaginary) < TOLERANCE) {
        likely.add(ofOrder(order));
      }
    }
    return likely;
  }

  /** The product of {@code (1-x^(n/d))^mu(d)} over the divisors d, as a power series. */
  private static BigInteger[] ofOrder(int order) {
    List<Integer> signedDivisors = new ArrayList<>(List.of(1));
    int degree = order;
    for (int prime = 2, rest = order; rest > 1; prime++) {
      if (rest % prime == 0) {
        degree = degree / prime * (prime - 1);
        for (int divisor : List.copyOf(signedDivisors)) {
          signedDivisors.add(-divisor * prime);
        }
      }
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    BigInteger[] series = DensePolynomials.zeros(degree + 1);
    series[0] = BigInteger.ONE;
    for (int divisor : signedDivisors) {
      Interruption.check();
      int step = order / Math.abs(divisor);
      for (int i = step; i <= degree; i++) {
        int at = divisor > 0 ? degree + step - i : i;
        series[at] =
            divisor > 0
                ? series[at].subtract(series[at - step])
                : series[at].add(series[at - step]);
      }
    }
    return series;
  }
}

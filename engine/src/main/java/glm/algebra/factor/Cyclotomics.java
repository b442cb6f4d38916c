package glm.algebra.factor;

import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The factors of {@code x^n-1} and {@code x^n+1}, which have too many modulo any prime. */
final class Cyclotomics {
  private Cyclotomics() {}

  /** Null unless the polynomial is one of those, up to sign. */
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

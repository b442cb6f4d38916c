package glm.macroscale;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;

/** A truncated power series, in arithmetic that owes nothing to glm. */
record Series(List<BigFraction> terms) {
  private Series like(IntFunction<BigFraction> term) {
    return new Series(IntStream.range(0, terms.size()).mapToObj(term).toList());
  }

  /** A power of the variable, truncated as this series is. */
  Series monomial(int power) {
    return like(n -> n == power ? BigFraction.ONE : BigFraction.ZERO);
  }

  Series plus(Series other) {
    return like(n -> terms.get(n).add(other.terms.get(n)));
  }

  Series minus(Series other) {
    return plus(other.times(-1, 1));
  }

  Series times(long top, long bottom) {
    return like(n -> terms.get(n).multiply(top).divide(bottom));
  }

  Series times(Series other) {
    return like(
        n ->
            IntStream.rangeClosed(0, n)
                .mapToObj(k -> terms.get(k).multiply(other.terms.get(n - k)))
                .reduce(BigFraction.ZERO, BigFraction::add));
  }

  /** With r the root of this series, which has no constant: cosh r for 0, and sinh(r)/r for 1. */
  Series hyperbolic(int parity) {
    Series term = monomial(0);
    Series sum = term;
    for (long n = 1; n < terms.size(); n++) {
      term = term.times(this).times(1, (2 * n + parity) * (2 * n + parity - 1));
      sum = sum.plus(term);
    }
    return sum;
  }

  Series zero() {
    return times(0, 1);
  }

  /** The sum up to an order, with the variable at i times a wavenumber. */
  Complex atWavenumber(double wavenumber, int order) {
    Complex sum = Complex.ZERO;
    for (int n = order; n >= 0; n--) {
      sum = sum.multiply(new Complex(0, wavenumber)).add(terms.get(n).doubleValue());
    }
    return sum;
  }
}

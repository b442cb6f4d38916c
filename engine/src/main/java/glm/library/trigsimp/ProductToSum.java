package glm.library.trigsimp;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.function.Trig;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Turns products of sines and cosines into sums of harmonics, by way of exponentials. */
final class ProductToSum {
  private final Workbench bench;
  private final Arithmetic arithmetic;
  private final Map<Harmonic, Quotient> harmonics = new HashMap<>();

  private final Map<Monomial, Map<Quotient, BigInteger>> spectra = new HashMap<>();

  private record Harmonic(Trig function, Quotient angle) {
    @Override
    public boolean equals(Object object) {
      return object instanceof Harmonic other
          && function == other.function
          && angle.equals(other.angle);
    }

    @Override
    public int hashCode() {
      return angle.hashCode() * 31 + function.word().hashCode();
    }
  }

  ProductToSum(Workbench bench) {
    this.bench = bench;
    this.arithmetic = bench.arithmetic();
  }

  Quotient of(Quotient x) {
    Set<Kernel> chosen = new HashSet<>();
    for (Kernel kernel : x.kernels()) {
      Trig function = Workbench.functionOf(kernel);
      if (function != null && function.isSineOrCosine()) {
        chosen.add(kernel);
      }
    }
    return bench.mapped(
        x,
        chosen,
        powers -> arithmetic.multiply(linear(powers, Trig.SIN), linear(powers, Trig.SINH)));
  }

  /** The factors from the family of one sine, as a sum. */
  private Quotient linear(Monomial powers, Trig sine) {
    boolean[] inFamily = new boolean[powers.size()];
    int factors = 0;
    int sines = 0;
    for (int i = 0; i < powers.size(); i++) {
      Trig function = Workbench.functionOf(powers.kernel(i));
      if (function != null && function.sine() == sine) {
        inFamily[i] = true;
        factors += powers.exponent(i);
        sines += function.isOdd() ? powers.exponent(i) : 0;
      }
    }
    if (factors == 0) {
      return Quotient.ONE;
    }
    Trig function = sines % 2 == 0 ? sine.cosine() : sine;
    Sum sum = new Sum(arithmetic);
    for (Map.Entry<Quotient, BigInteger> line :
        spectrum(powers.select(inFamily, true)).entrySet()) {
      // The lines of opposite angles give equal terms.
      if (!arithmetic.order().isNegative(line.getKey().numerator())) {
        Quotient wave =
            harmonics.computeIfAbsent(
                new Harmonic(function, line.getKey()),
                key -> bench.apply(key.function(), key.angle()));
        BigInteger amplitude = line.getValue().shiftLeft(line.getKey().isZero() ? 0 : 1);
        sum.add(arithmetic.multiply(Quotient.of(amplitude), wave));
      }
    }
    BigInteger divisor = BigInteger.ONE.shiftLeft(factors);
    boolean negative = sine == Trig.SIN && sines % 4 >= 2;
    return arithmetic.divide(sum.total(), Quotient.of(negative ? divisor.negate() : divisor));
  }

  /** The amplitudes of a product of waves, keyed by exponent. Many products begin alike. */
  private Map<Quotient, BigInteger> spectrum(Monomial waves) {
    Map<Quotient, BigInteger> spectrum =
        waves.isOne() ? Map.of(Quotient.ZERO, BigInteger.ONE) : spectra.get(waves);
    if (spectrum == null) {
      int last = waves.size() - 1;
      Kernel wave = waves.kernel(last);
      spectrum =
          times(
              spectrum(waves.slice(0, last)),
              wave.argument(0),
              waves.exponent(last),
              wave.name().startsWith("sin"));
      spectra.put(waves, spectrum);
    }
    return spectrum;
  }

  /** Multiplies amplitudes, keyed by exponent, by a power of {@code E^angle +- E^(-angle)}. */
  private Map<Quotient, BigInteger> times(
      Map<Quotient, BigInteger> spectrum, Quotient angle, int power, boolean difference) {
    arithmetic.checkDigits("a power in trigsimp", (long) (0.3 * power));
    Map<Quotient, BigInteger> product = new LinkedHashMap<>();
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k <= power; k++) {
      Quotient shift = arithmetic.multiply(Quotient.of(power - 2L * k), angle);
      for (Map.Entry<Quotient, BigInteger> line : spectrum.entrySet()) {
        Interruption.check();
        product.merge(
            arithmetic.add(line.getKey(), shift),
            line.getValue().multiply(binomial),
            BigInteger::add);
      }
      long factor = difference ? k - power : power - k;
      binomial = binomial.multiply(BigInteger.valueOf(factor)).divide(BigInteger.valueOf(k + 1L));
    }
    return product;
  }
}

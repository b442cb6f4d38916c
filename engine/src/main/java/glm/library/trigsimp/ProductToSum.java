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
  private final Map<Quotient, Angle> angles = new HashMap<>();
  private final Map<Monomial, Map<Angle, BigInteger>> spectra = new HashMap<>();

  /** Very many products share a few angles, so there is one object for each. */
  private final class Angle {
    final Quotient value;
    final boolean isNegative;
    private final Map<Angle, Angle> sums = new HashMap<>();
    private final Map<Trig, Quotient> waves = new HashMap<>();

    Angle(Quotient value) {
      this.value = value;
      this.isNegative = arithmetic.order().isNegative(value.numerator());
    }

    Angle plus(Angle other) {
      Angle sum = sums.get(other);
      if (sum == null) {
        sum = angle(arithmetic.add(value, other.value));
        sums.put(other, sum);
      }
      return sum;
    }

    Quotient wave(Trig function) {
      Quotient wave = waves.get(function);
      if (wave == null) {
        wave = bench.apply(function, value);
        waves.put(function, wave);
      }
      return wave;
    }
  }

  ProductToSum(Workbench bench) {
    this.bench = bench;
    this.arithmetic = bench.arithmetic();
  }

  private Angle angle(Quotient value) {
    Angle angle = angles.get(value);
    if (angle == null) {
      angle = new Angle(value);
      angles.put(value, angle);
    }
    return angle;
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
    for (Map.Entry<Angle, BigInteger> line : spectrum(powers.select(inFamily, true)).entrySet()) {
      // The lines of opposite angles give equal terms.
      Angle angle = line.getKey();
      if (!angle.isNegative) {
        BigInteger amplitude = line.getValue().shiftLeft(angle.value.isZero() ? 0 : 1);
        sum.add(arithmetic.multiply(Quotient.of(amplitude), angle.wave(function)));
      }
    }
    BigInteger divisor = BigInteger.ONE.shiftLeft(factors);
    boolean negative = sine == Trig.SIN && sines % 4 >= 2;
    return arithmetic.divide(sum.total(), Quotient.of(negative ? divisor.negate() : divisor));
  }

  /** The amplitudes of a product of waves, keyed by exponent. Many products begin alike. */
  private Map<Angle, BigInteger> spectrum(Monomial waves) {
    Map<Angle, BigInteger> spectrum =
        waves.isOne() ? Map.of(angle(Quotient.ZERO), BigInteger.ONE) : spectra.get(waves);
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
  private Map<Angle, BigInteger> times(
      Map<Angle, BigInteger> spectrum, Quotient angle, int power, boolean difference) {
    arithmetic.checkDigits("a power in trigsimp", (long) (0.3 * power));
    Map<Angle, BigInteger> product = new LinkedHashMap<>();
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k <= power; k++) {
      Angle shift = angle(arithmetic.multiply(Quotient.of(power - 2L * k), angle));
      for (Map.Entry<Angle, BigInteger> line : spectrum.entrySet()) {
        Interruption.check();
        Angle sum = line.getKey().plus(shift);
        BigInteger amplitude = line.getValue().multiply(binomial);
        BigInteger before = product.get(sum);
        product.put(sum, before == null ? amplitude : before.add(amplitude));
      }
      long factor = difference ? k - power : power - k;
      binomial = binomial.multiply(BigInteger.valueOf(factor)).divide(BigInteger.valueOf(k + 1L));
    }
    return product;
  }
}

package glm.library.calculus.integral;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Surds;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of a power of x times exponentials, sines and cosines of linear arguments, circular or
 * hyperbolic. Each angle becomes a formal exponential and is turned back afterwards, so the result
 * has the integrand's own angles, as Reduce's has.
 */
final class WaveIntegral {

  /** The exponents of the sine and cosine of one argument. */
  private static final class Angle {
    final Quotient argument;
    final Quotient slope;
    final boolean circular;
    int sines;
    int cosines;

    Angle(Quotient argument, Quotient slope, boolean circular) {
      this.argument = argument;
      this.slope = slope;
      this.circular = circular;
    }

    int degree() {
      return sines + cosines;
    }
  }

  private final ExactField space;
  private final Kernel x;

  /** Whether the whole integrand has powers, after which Reduce leaves no square of a cosine. */
  private boolean powers;

  WaveIntegral(ExactField space, Kernel x, Set<Monomial> terms) {
    this.space = space;
    this.x = x;
    for (Monomial term : terms) {
      for (int i = 0; i < term.size(); i++) {
        powers |= term.exponent(i) > 1 && isWave(term.kernel(i)) && !isPowerTimesSine(term);
      }
    }
  }

  private static boolean isWave(Kernel kernel) {
    return FunctionTable.of(kernel) instanceof Trig trig && trig.isSineOrCosine();
  }

  private static boolean isPowerTimesSine(Monomial term) {
    if (term.size() != 2) {
      return false;
    }
    int sine = term.kernel(0).name().startsWith("sin") ? 0 : 1;
    Kernel other = term.kernel(1 - sine);
    return term.exponent(sine) == 1
        && isWave(term.kernel(sine))
        && term.kernel(sine).name().startsWith("sin")
        && other.isCallOf("cos" + term.kernel(sine).name().substring(3))
        && other.arguments().equals(term.kernel(sine).arguments());
  }

  /** The integral of one monomial over another, or null if they are not of this kind. */
  @Nullable Quotient of(Quotient piece) {
    Monomial top = piece.numerator().monomial(0);
    Quotient exponential = Quotient.ONE;
    Quotient rate = Quotient.ZERO;
    List<Angle> angles = new ArrayList<>();
    for (Kernel kernel : piece.kernels()) {
      int exponent = top.degree(kernel) - piece.denominator().degree(kernel);
      if (kernel.isCallOf("expt") && !space.dependsOn(kernel.argument(0), x)) {
        Quotient slope = space.slope(Identities.logarithm(space, kernel), x);
        if (slope == null) {
          return null;
        }
        rate = space.add(rate, space.multiply(slope, exponent));
        exponential = space.multiply(exponential, space.power(kernel.value(), exponent));
      } else if (exponent < 0 || kernel != x && !addWave(angles, kernel, exponent)) {
        return null;
      }
    }
    if (piece.asKernel() != null && angles.size() == 1 && angles.get(0).circular) {
      Angle angle = angles.get(0);
      return space.divide(
          angle.sines == 1 ? wave("cos", angle).negate() : wave("sin", angle), angle.slope);
    }
    if (!powers && isPowerTimesSine(top) && piece.isPolynomial()) {
      Angle angle = angles.get(0);
      Quotient power = space.power(wave("cos", angle), angle.degree());
      return space.divide(
          power, space.multiply(angle.slope, angle.circular ? -angle.degree() : angle.degree()));
    }
    int degree = top.degree(x);
    Quotient integral = integrate(angles, 0, degree, rate);
    for (Angle angle : angles) {
      if (powers && angle.circular && angle.degree() > 0) {
        integral = withoutCosineSquares(integral, angle);
      }
    }
    return space.multiply(
        exponential,
        powers && exponential.isOne() ? withUsualConstant(integral, angles, degree) : integral);
  }

  private boolean addWave(List<Angle> angles, Kernel kernel, int exponent) {
    Quotient slope = isWave(kernel) ? space.slope(kernel.argument(0), x) : null;
    if (slope == null) {
      return false;
    }
    Angle angle = new Angle(kernel.argument(0), slope, !kernel.name().endsWith("h"));
    for (Angle known : angles) {
      if (known.circular == angle.circular && known.argument.equals(angle.argument)) {
        angle = known;
      }
    }
    if (angle.degree() == 0) {
      angles.add(angle);
    }
    if (kernel.name().startsWith("sin")) {
      angle.sines = exponent;
    } else {
      angle.cosines = exponent;
    }
    return true;
  }

  private Quotient wave(String function, Angle angle) {
    return space.call(angle.circular ? function : function + "h", angle.argument);
  }

  /** The integral of {@code x^degree*exp(rate*x)} times the angles from one on, over the exp. */
  private Quotient integrate(List<Angle> angles, int index, int degree, Quotient rate) {
    Interruption.check();
    if (index == angles.size()) {
      return ofPowerTimesExponential(degree, rate);
    }
    Angle angle = angles.get(index);
    Quotient unit = angle.circular ? space.name("i") : Quotient.ONE;
    // The coefficient of z^k here is that of the harmonic 2k-degree.
    Quotient half = Quotient.of(Rational.of(1, 2));
    QuotientPolynomial harmonics =
        new QuotientPolynomial(space, half.negate(), half)
            .power(angle.sines)
            .times(new QuotientPolynomial(space, half, half).power(angle.cosines));
    Sum total = new Sum(space.arithmetic());
    for (int k = 0; k <= harmonics.degree(); k++) {
      int harmonic = 2 * k - angle.degree();
      if (!harmonics.get(k).isZero()) {
        Quotient frequency = space.multiply(space.multiply(unit, angle.slope), harmonic);
        Quotient rest = integrate(angles, index + 1, degree, space.add(rate, frequency));
        total.add(
            space.multiply(
                space.multiply(harmonics.get(k), harmonic(angle, unit, harmonic)), rest));
      }
    }
    return space.multiply(total.total(), space.power(unit, 3 * angle.sines));
  }

  private Quotient harmonic(Angle angle, Quotient unit, int harmonic) {
    if (!angle.circular && powers) {
      return space.power(space.exp(angle.argument), harmonic);
    }
    Quotient odd =
        space.multiply(space.multiply(unit, wave("sin", angle)), Integer.signum(harmonic));
    return space.power(space.add(wave("cos", angle), odd), Math.abs(harmonic));
  }

  private Quotient ofPowerTimesExponential(int degree, Quotient rate) {
    if (space.isZero(rate)) {
      return space.divide(space.power(x.value(), degree + 1), degree + 1L);
    }
    Kernel i = space.algebra().kernels().name("i");
    Quotient reciprocal = Surds.rationalise(space, space.divide(Quotient.ONE, rate), i);
    Sum total = new Sum(space.arithmetic());
    Quotient coefficient = reciprocal;
    for (int k = degree; k >= 0; k--) {
      Interruption.check();
      total.add(space.multiply(coefficient, space.power(x.value(), k)));
      coefficient =
          k == 0 ? coefficient : space.multiply(space.multiply(coefficient, reciprocal), -k);
    }
    return total.total();
  }

  private Quotient withoutCosineSquares(Quotient value, Angle angle) {
    Kernel cosine = wave("cos", angle).asKernel();
    Quotient square = space.subtract(Quotient.ONE, space.power(wave("sin", angle), 2));
    return cosine == null ? value : space.replacePower(value, cosine, 2, square);
  }

  /** Adds the constant that Reduce's integrals of powers of sines and cosines have. */
  private Quotient withUsualConstant(Quotient integral, List<Angle> angles, int degree) {
    Map<Kernel, Quotient> origin = new HashMap<>(Map.of(x, Quotient.ZERO));
    int waves = 0;
    Kernel sine = null;
    for (Angle angle : angles) {
      sine = wave("sin", angle).asKernel();
      Kernel cosine = wave("cos", angle).asKernel();
      if (!angle.circular || sine == null || cosine == null) {
        return integral;
      }
      origin.put(sine, Quotient.ZERO);
      origin.put(cosine, Quotient.ONE);
      waves = Math.max(waves, angle.degree());
    }
    if (waves < 2 || sine == null) {
      return integral;
    }
    Quotient start = space.map(integral, kernel -> origin.getOrDefault(kernel, kernel.value()));
    if (degree == 0) {
      return space.subtract(integral, start);
    }
    if (angles.size() > 1 || degree % 2 == 0 || angles.get(0).sines % 2 == 1 || waves % 2 == 1) {
      return integral;
    }
    Polynomial square = integral.numerator().coefficientOf(x, 0).coefficientOf(sine, 2);
    Quotient excess =
        space.arithmetic().quotient(square.times(4), integral.denominator().times(waves));
    return space.subtract(integral, space.add(start, excess));
  }
}

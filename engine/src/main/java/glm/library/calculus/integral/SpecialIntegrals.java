package glm.library.calculus.integral;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Integrals that are the exponential, sine, cosine and Fresnel integrals, or the dilogarithm. */
final class SpecialIntegrals {
  private final ExactField space;
  private final Kernel x;
  private final Integrator integrator;

  SpecialIntegrals(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  /** For exponentials, sines and cosines of linear forms, over linear factors. */
  @Nullable Quotient ofWaveOverLinear(Quotient f) {
    if (!f.denominator().contains(x)) {
      return null;
    }
    boolean hyperbolic =
        integrator.functionsIn(f).stream()
            .allMatch(k -> FunctionTable.of(k) instanceof Trig trig && trig.isHyperbolic());
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> term : ComplexWaves.of(space, f, x).entrySet()) {
      Quotient rate = space.divide(term.getKey(), x.value());
      if (space.dependsOn(rate, x) || !space.isRational(term.getValue(), x)) {
        return null;
      }
      Quotient part =
          rate.isZero()
              ? integrator.of(term.getValue())
              : ofRationalTimesWave(term.getValue(), rate, hyperbolic);
      if (part == null) {
        return null;
      }
      total = space.add(total, part);
    }
    return total;
  }

  private @Nullable Quotient ofRationalTimesWave(
      Quotient rational, Quotient rate, boolean hyperbolic) {
    FactorFractions parts = FactorFractions.of(space, rational, x);
    Quotient elementary = Quotient.ZERO;
    Quotient special = Quotient.ZERO;
    for (QuotientPolynomial p = parts.polynomial().over(rate);
        !p.isZero();
        p = p.derivative().over(rate.negate())) {
      elementary = space.add(elementary, p.at(x.value()));
    }
    for (FactorFractions.Fraction fraction : parts.fractions()) {
      if (fraction.base().degree() > 1) {
        return null;
      }
      Quotient pole = space.divide(fraction.base().get(0), fraction.base().leading()).negate();
      Quotient u = space.subtract(x.value(), pole);
      QuotientPolynomial top =
          fraction
              .numerator()
              .at(new QuotientPolynomial(space, pole, Quotient.ONE))
              .over(space.power(fraction.base().leading(), fraction.power()));
      // Integration by parts lowers each power of the pole, down to the first.
      Quotient weight = top.get(0);
      for (int power = fraction.power() - 1; power > 0; power--) {
        elementary =
            space.subtract(
                elementary, space.divide(weight, space.multiply(space.power(u, power), power)));
        weight =
            space.add(
                space.divide(space.multiply(weight, rate), power),
                top.get(fraction.power() - power));
      }
      Quotient integral = ofSimplePole(rate, u, hyperbolic);
      if (integral == null) {
        return null;
      }
      special =
          space.add(
              special,
              space.multiply(
                  space.multiply(weight, integral), wave(space.multiply(rate, pole), hyperbolic)));
    }
    return space.add(
        special, space.multiply(elementary, wave(space.multiply(rate, x.value()), hyperbolic)));
  }

  /** An exponential, in the functions that the integrand has. */
  private Quotient wave(Quotient exponent, boolean hyperbolic) {
    return hyperbolic
        ? space.add(space.call("cosh", exponent), space.call("sinh", exponent))
        : ComplexWaves.wave(space, exponent);
  }

  /** The integral of {@code exp(rate*u)/u}, for a real or an imaginary rate. */
  private @Nullable Quotient ofSimplePole(Quotient rate, Quotient u, boolean hyperbolic) {
    ComplexSplit parts = ComplexSplit.of(space, rate);
    if (parts.im().isZero()) {
      return hyperbolic
          ? evenAndOdd("chi", "shi", Quotient.ONE, rate, u)
          : call("ei", space.multiply(rate, u));
    }
    return parts.re().isZero() ? evenAndOdd("ci", "si", space.name("i"), parts.im(), u) : null;
  }

  private @Nullable Quotient evenAndOdd(
      String even, String odd, Quotient unit, Quotient rate, Quotient u) {
    int sign = space.apparentSign(rate);
    Quotient argument = space.multiply(space.multiply(rate, sign), u);
    Quotient first = call(even, argument);
    Quotient second = call(odd, argument);
    return first == null || second == null
        ? null
        : space.add(first, space.multiply(space.multiply(unit, sign), second));
  }

  private @Nullable Quotient call(String function, Quotient argument) {
    return Objects.requireNonNull(FunctionTable.named(function)).call(space.algebra(), argument);
  }

  /** For a polynomial times sines and cosines of quadratics. */
  @Nullable Quotient ofQuadraticPhase(Quotient f) {
    if (space.dependsOn(Quotient.of(f.denominator()), x)
        || !integrator.functionsIn(f).stream()
            .allMatch(k -> FunctionTable.of(k) instanceof Trig trig && !trig.isHyperbolic())) {
      return null;
    }
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, Quotient> term : ComplexWaves.of(space, f, x).entrySet()) {
      Quotient phase = space.multiply(term.getKey(), space.name("i")).negate();
      if (!space.isRational(phase, x)
          || phase.denominator().contains(x)
          || !space.isRational(term.getValue(), x)
          || ComplexSplit.isComplex(space, phase)) {
        return null;
      }
      QuotientPolynomial angle = QuotientPolynomial.of(space, phase, x);
      Quotient part =
          phase.isZero()
              ? integrator.of(term.getValue())
              : angle.degree() == 2
                  ? ofChirp(QuotientPolynomial.of(space, term.getValue(), x), angle)
                  : null;
      if (part == null) {
        return null;
      }
      total = space.add(total, part);
    }
    return total;
  }

  /** The integral of a polynomial times {@code exp(i*angle)}, for a quadratic angle. */
  private @Nullable Quotient ofChirp(QuotientPolynomial polynomial, QuotientPolynomial angle) {
    Quotient i = space.name("i");
    QuotientPolynomial rate = angle.derivative().times(i);
    QuotientPolynomial rest = polynomial;
    Quotient elementary = Quotient.ZERO;
    while (rest.degree() > 0) {
      QuotientPolynomial step = rest.over(rate);
      elementary = space.add(elementary, step.at(x.value()));
      rest = rest.modulo(rate).minus(step.derivative());
    }
    int sign = space.apparentSign(angle.leading());
    Quotient centre = space.divide(angle.get(1), space.multiply(angle.leading(), -2));
    Quotient scale =
        Surds.anyRoot(
            space, space.divide(space.multiply(angle.leading(), 2L * sign), space.name("pi")), 2);
    Quotient argument = space.multiply(scale, space.subtract(x.value(), centre));
    Quotient cosine = call("fresnel_c", argument);
    Quotient sine = call("fresnel_s", argument);
    if (cosine == null || sine == null) {
      return null;
    }
    Quotient spiral =
        space.divide(space.add(cosine, space.multiply(space.multiply(i, sign), sine)), scale);
    return space.add(
        space.multiply(
            elementary, ComplexWaves.wave(space, space.multiply(i, angle.at(x.value())))),
        space.multiply(
            space.multiply(rest.get(0), spiral),
            ComplexWaves.wave(space, space.multiply(i, angle.at(centre)))));
  }

  /** For the logarithm of one linear form over another. */
  @Nullable Quotient ofLogarithmOverLinear(Quotient f) {
    List<Kernel> functions = integrator.functionsIn(f);
    Kernel logarithm = functions.get(0);
    if (functions.size() > 1
        || !logarithm.isCallOf("log")
        || space.slope(logarithm.argument(0), x) == null) {
      return null;
    }
    Quotient below = space.divide(logarithm.value(), f);
    Quotient slope = space.slope(below, x);
    Quotient u = logarithm.argument(0);
    Quotient level =
        slope == null
            ? Quotient.ZERO
            : space.replace(u, x, space.subtract(x.value(), space.divide(below, slope)));
    if (slope == null || level.isZero()) {
      return null;
    }
    boolean positive = space.sign(level) > 0;
    Quotient gap = space.subtract(Quotient.ONE, space.divide(u, level));
    Quotient dilog = call("dilog", positive ? space.divide(u, level) : gap);
    if (dilog == null) {
      return null;
    }
    Quotient integral =
        positive
            ? space.subtract(
                space.multiply(
                    space.call("log", level), space.call("log", space.divide(below, slope))),
                dilog)
            : space.add(space.multiply(logarithm.value(), space.call("log", gap)), dilog);
    return space.divide(integral, slope);
  }
}

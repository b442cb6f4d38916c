package glm.library.calculus.definite;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import glm.library.calculus.series.Pole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Integrals from 0 to infinity of a power of x, and logarithms, times one function of a short list.
 */
final class MellinIntegral {
  private final ExactField space;
  private final Kernel x;
  private final ContinuedSum sum;
  private final List<Quotient> atZero = new ArrayList<>();
  private final List<Quotient> atInfinity = new ArrayList<>();

  /**
   * Dummies for the infinite parts of Gaussians over x, which cancel if the wave in them is odd.
   */
  private final Map<List<Quotient>, Kernel> evenParts = new HashMap<>();

  /** The part of the integrand that neither oscillates nor decays exponentially. */
  private Quotient algebraic = Quotient.ZERO;

  MellinIntegral(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
    this.sum = new ContinuedSum(space, x);
  }

  @Nullable Quotient of(Quotient f) {
    for (Map.Entry<Quotient, Quotient> harmonic : ComplexWaves.of(space, f, x).entrySet()) {
      for (PowerProduct term : PowerProduct.termsOf(space, x, harmonic.getValue())) {
        ContinuedSum.Formula formula = formula(harmonic.getKey(), term);
        if (formula == null) {
          return null;
        }
        sum.add(term, formula);
      }
      algebraic = harmonic.getKey().isZero() ? harmonic.getValue() : algebraic;
    }
    sum.requireConvergence(atZero, space.multiply(f, x.value()), Quotient.ZERO);
    sum.requireConvergence(
        atInfinity, space.multiply(algebraic, x.value()), space.name("infinity"));
    Quotient total = sum.total();
    return Collections.disjoint(Kernels.within(total), evenParts.values()) ? total : null;
  }

  private ContinuedSum.@Nullable Formula formula(Quotient exponent, PowerProduct term) {
    Map<Quotient, Quotient> powers = PowerProduct.powersIn(space, x, exponent.negate());
    Quotient s = space.add(term.powerOfX, Quotient.ONE);
    if (powers == null || !term.base().isOne() && !(powers.isEmpty() && term.rest.isOne())) {
      return null;
    }
    if (!term.rest.isOne()) {
      Kernel function = term.rest.asKernel();
      return function != null && function.name().startsWith("bessel")
          ? new BesselMellin(space, x, atZero).formula(function, powers, s)
          : new ZetaMellin(space, x, atZero)
              .formula(space.multiply(term.rest, space.exp(exponent)), s);
    }
    if (powers.size() == 2) {
      return ofTwoPowers(powers, term);
    }
    atZero.add(s);
    return powers.isEmpty()
        ? ofAlgebraic(term, s)
        : powers.size() == 1 ? ofExponential(powers, s) : null;
  }

  /** For {@code exp(-p*x^k)}. */
  private ContinuedSum.Formula ofExponential(Map<Quotient, Quotient> powers, Quotient given) {
    Quotient k = powers.keySet().iterator().next();
    Quotient p = powers.values().iterator().next();
    Assumed.positive(space, k);
    Assumed.positive(space, ComplexSplit.of(space, p).re().isZero() ? space.subtract(k, given) : p);
    return (s, q) -> {
      Quotient order = space.divide(s, k);
      return space.multiply(
          space.divide(ClassicalValues.gamma(space, order), k),
          ClassicalValues.power(space, p, order.negate()));
    };
  }

  private ContinuedSum.@Nullable Formula ofTwoPowers(
      Map<Quotient, Quotient> powers, PowerProduct term) {
    for (Map.Entry<Quotient, Quotient> power : powers.entrySet()) {
      Quotient k = power.getKey();
      Quotient inverse = powers.get(k.negate());
      Quotient square = powers.get(space.multiply(k, 2));
      Quotient order = space.divide(space.add(term.powerOfX, Quotient.ONE), k);
      if (space.sign(k) > 0 && inverse != null) {
        return ofBothEnds(power.getValue(), inverse, k);
      }
      if (space.sign(k) > 0
          && square != null
          && order.isInt()
          && order.signum() >= 0
          && term.logarithms.isEmpty()) {
        Quotient value =
            space.divide(gaussianMoment(square, power.getValue(), order.intValue() - 1), k);
        return (s, q) -> value;
      }
    }
    return null;
  }

  /** For {@code exp(-p*x^k-r/x^k)}. */
  private ContinuedSum.@Nullable Formula ofBothEnds(Quotient p, Quotient r, Quotient k) {
    if (ComplexSplit.isComplex(space, p) || ComplexSplit.isComplex(space, r)) {
      return null;
    }
    Quotient half = Quotient.of(Rational.of(1, 2));
    Quotient rootP = ClassicalValues.power(space, p, half);
    Quotient rootR = ClassicalValues.power(space, r, half);
    return (s, q) -> {
      Quotient order = space.divide(s, k);
      Quotient z = space.multiply(space.multiply(rootP, rootR), 2);
      Quotient whole = space.subtract(order, half);
      if (whole.isInt()) {
        Quotient scale =
            space.divide(
                space.power(space.divide(rootR, rootP), whole.intValue()),
                space.multiply(rootP, k));
        return space.multiply(
            scale, reducedBessel(Math.max(whole.intValue(), -1 - whole.intValue()), z));
      }
      Quotient bessel = ClassicalValues.function(space, "besselk", order, z);
      Quotient scale =
          space.divide(space.algebra().power(rootR, order), space.algebra().power(rootP, order));
      return space.divide(space.multiply(space.multiply(bessel, scale), 2), k);
    };
  }

  /** {@code sqrt(2*z)*besselk(n+1/2,z)}, which is free of roots of z. */
  private Quotient reducedBessel(int n, Quotient z) {
    Quotient lower = Quotient.ONE;
    Quotient upper = Quotient.ONE;
    for (int j = 0; j < n; j++) {
      Quotient next = space.add(lower, space.divide(space.multiply(upper, 2L * j + 1), z));
      lower = upper;
      upper = next;
    }
    return space.multiply(
        space.multiply(Surds.anyRoot(space, space.name("pi"), 2), space.exp(z.negate())), upper);
  }

  /** The integral of {@code x^degree*exp(-p*x^2-r*x)}. */
  private Quotient gaussianMoment(Quotient p, Quotient r, int degree) {
    if (degree != 0
        || !ComplexSplit.of(space, p).re().isZero()
        || !ComplexSplit.of(space, r).re().isZero()) {
      Assumed.positive(space, p);
    }
    Quotient width = ClassicalValues.power(space, p, Quotient.of(Rational.of(-1, 2)));
    Quotient centre = space.divide(space.multiply(r, width), 2);
    if (degree < 0) {
      Kernel even = evenParts.computeIfAbsent(List.of(p, space.power(r, 2)), key -> space.dummy());
      Quotient odd =
          space.multiply(ClassicalValues.function(space, "erfi", centre), space.name("pi"));
      return space.subtract(even.value(), space.divide(odd, 2));
    }
    Quotient tail = space.subtract(Quotient.ONE, ClassicalValues.function(space, "erf", centre));
    Quotient area =
        space.divide(space.multiply(Surds.anyRoot(space, space.name("pi"), 2), width), 2);
    Quotient peak = ComplexWaves.wave(space, space.divide(space.power(r, 2), space.multiply(p, 4)));
    Quotient moment = space.multiply(space.multiply(area, peak), tail);
    Quotient boundary = Quotient.ONE;
    for (int n = 1; n <= degree; n++) {
      Quotient next =
          space.divide(space.subtract(boundary, space.multiply(r, moment)), space.multiply(p, 2));
      boundary = space.multiply(moment, n);
      moment = next;
    }
    return moment;
  }

  /** For a power of a binomial, or one over a polynomial. A plain power of x continues to zero. */
  private ContinuedSum.@Nullable Formula ofAlgebraic(PowerProduct term, Quotient given) {
    Quotient base = term.base();
    if (base.isOne()) {
      atInfinity.add(given.negate());
      return (s, q) -> Quotient.ZERO;
    }
    PowerProduct.Binomial binomial = term.binomial();
    if (binomial != null && !ComplexSplit.isComplex(space, base)) {
      Stream.of(binomial.a(), binomial.b(), binomial.k())
          .forEach(part -> Assumed.positive(space, part));
      atInfinity.add(space.add(given, space.multiply(binomial.k(), term.powerOfBase())).negate());
      return (s, q) -> {
        Quotient order = space.divide(s, binomial.k());
        Quotient scale =
            space.divide(
                ClassicalValues.power(space, binomial.a(), space.add(q, order)),
                ClassicalValues.power(space, binomial.b(), order));
        return space.multiply(
            space.divide(scale, binomial.k()),
            ClassicalValues.beta(space, order, space.add(q, order).negate()));
      };
    }
    if (!space.isRational(base, x)
        || !term.powerOfBase().isInt()
        || term.powerOfBase().signum() >= 0
        || term.logarithms.stream().anyMatch(argument -> !argument.base().isOne())) {
      return null;
    }
    Quotient rational = space.power(base, term.powerOfBase().intValue());
    atInfinity.add(space.subtract(Quotient.of(rational.denominator().degree(x)), given));
    List<Pole> poles = Pole.of(space, rational, x, true);
    return (s, q) -> poles.stream().map(pole -> ofPole(pole, s)).reduce(Quotient.ZERO, space::add);
  }

  private Quotient ofPole(Pole pole, Quotient s) {
    if (s.isInteger()) {
      throw new ClassicalValues.AtPole();
    }
    Quotient shift = pole.value(space).negate();
    Quotient total = Quotient.ZERO;
    for (int n = 1; n <= pole.coefficients().size(); n++) {
      Quotient weight =
          space.multiply(
              pole.coefficients().get(n - 1), ClassicalValues.power(space, shift, Quotient.of(-n)));
      total =
          space.add(
              total,
              space.multiply(
                  weight, ClassicalValues.beta(space, s, space.subtract(Quotient.of(n), s))));
    }
    return space.multiply(total, ClassicalValues.power(space, shift, s));
  }
}

package glm.library.calculus.definite;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of a power of x times {@code besselj(n,b*x)} or {@code besselk}, or a damped J or I.
 */
final class BesselMellin {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final ExactField space;
  private final Kernel x;
  private final List<Quotient> atZero;

  /** The list is given the margins of convergence at zero. */
  BesselMellin(ExactField space, Kernel x, List<Quotient> atZero) {
    this.space = space;
    this.x = x;
    this.atZero = atZero;
  }

  /** The damping is the coefficient of each power of x in minus the exponent. */
  ContinuedSum.@Nullable Formula formula(
      Kernel bessel, Map<Quotient, Quotient> damping, Quotient given) {
    Quotient order = bessel.argument(0);
    Quotient b = space.divide(bessel.argument(1), x.value());
    if (space.dependsOn(order, x)
        || space.dependsOn(b, x)
        || ComplexSplit.isComplex(space, bessel.value())) {
      return null;
    }
    Assumed.positive(space, b);
    boolean first = bessel.isCallOf("besselj");
    Quotient p = damping.get(Quotient.ONE);
    if (damping.size() == 1
        && p != null
        && !ComplexSplit.isComplex(space, p)
        && (first || bessel.isCallOf("besseli"))) {
      return damped(order, b, first ? 1 : -1, p, given);
    }
    Quotient width = damping.get(Quotient.of(2));
    if (damping.size() == 1 && width != null && (first || bessel.isCallOf("besseli"))) {
      return gaussian(order, b, first ? 1 : -1, width, given);
    }
    if (!damping.isEmpty() || !first && !bessel.isCallOf("besselk")) {
      return null;
    }
    atZero.add(space.add(given, order));
    Assumed.positive(
        space,
        space.subtract(first ? Quotient.of(Rational.of(3, 2)) : given, first ? given : order));
    return (s, q) -> {
      Quotient scale =
          space.multiply(
              ClassicalValues.power(space, space.divide(Quotient.of(2), b), s),
              gammaOfHalf(space.add(s, order)));
      return first
          ? space.divide(
              scale,
              space.multiply(gammaOfHalf(space.add(space.subtract(order, s), Quotient.of(2))), 2))
          : space.divide(space.multiply(scale, gammaOfHalf(space.subtract(s, order))), 4);
    };
  }

  private Quotient gammaOfHalf(Quotient value) {
    return ClassicalValues.gamma(space, space.divide(value, 2));
  }

  /** Each factor x is a derivative of the Laplace transform. */
  private ContinuedSum.@Nullable Formula damped(
      Quotient order, Quotient b, int sign, Quotient p, Quotient given) {
    if (!given.isInt() || given.signum() < 0) {
      return null;
    }
    Assumed.positive(space, sign > 0 ? p : space.subtract(p, b));
    Assumed.positive(space, given.isZero() ? order : space.add(order, Quotient.ONE));
    Kernel t = space.dummy();
    Quotient root =
        space
            .algebra()
            .power(
                space.add(space.power(t.value(), 2), space.multiply(space.power(b, 2), sign)),
                HALF);
    Quotient ratio = space.divide(space.multiply(space.subtract(root, t.value()), sign), b);
    Quotient transform =
        space.divide(space.algebra().power(ratio, order), given.isZero() ? order : root);
    for (int n = 1; n < given.intValue(); n++) {
      transform = space.derivative(transform, t).negate();
    }
    return onlyAt(given, space.replace(transform, t, p));
  }

  /** Weber's integral, with {@code x^(order+1)}; each further {@code x^2} is a derivative. */
  private ContinuedSum.@Nullable Formula gaussian(
      Quotient order, Quotient b, int sign, Quotient p, Quotient given) {
    Quotient steps = space.subtract(space.divide(space.subtract(given, order), 2), Quotient.ONE);
    if (!steps.isInt() || steps.signum() < 0 || ComplexSplit.isComplex(space, p)) {
      return null;
    }
    Assumed.positive(space, p);
    Assumed.positive(space, space.add(order, Quotient.ONE));
    Kernel t = space.dummy();
    Quotient twice = space.multiply(t.value(), 2);
    Quotient bell = space.exp(space.divide(space.power(b, 2), space.multiply(twice, -2L * sign)));
    Quotient value =
        space.divide(
            space.multiply(space.algebra().power(space.divide(b, twice), order), bell), twice);
    for (int n = 0; n < steps.intValue(); n++) {
      value = space.derivative(value, t).negate();
    }
    return onlyAt(given, space.replace(value, t, p));
  }

  private static ContinuedSum.Formula onlyAt(Quotient given, Quotient value) {
    return (s, q) -> {
      if (!s.equals(given)) {
        throw new Undecided("the formula holds only for particular powers");
      }
      return value;
    };
  }
}

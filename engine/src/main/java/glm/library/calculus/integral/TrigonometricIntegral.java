package glm.library.calculus.integral;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Integrals of rational functions of the circular functions of multiples of one linear angle. */
final class TrigonometricIntegral {
  private static final int MOST_MULTIPLE = 24;

  private final Integrator integrator;
  private final ExactField space;
  private final Kernel x;

  TrigonometricIntegral(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  /** For a function of one tangent or cotangent, or a polynomial in one hyperbolic tangent. */
  @Nullable Quotient ofTangents(Quotient f) {
    List<Kernel> functions = integrator.functionsIn(f);
    Kernel tangent = functions.get(0);
    if (functions.size() > 1
        || f.contains(x)
        || !Kernels.isOneOf(tangent, Set.of("tan", "cot", "tanh"))) {
      return null;
    }
    Quotient slope = space.slope(tangent.argument(0), x);
    if (slope == null) {
      return null;
    }
    Kernel t = space.dummy();
    Quotient changed = space.replace(f, tangent, t.value());
    if (tangent.isCallOf("tanh")) {
      return changed.denominator().contains(t) ? null : ofHyperbolic(changed, t, tangent, slope);
    }
    return byTangent(
        changed,
        t,
        tangent.isCallOf("tan") ? slope : slope.negate(),
        tangent.value(),
        tangent.value());
  }

  private @Nullable Quotient ofHyperbolic(Quotient f, Kernel t, Kernel tanh, Quotient slope) {
    QuotientPolynomial polynomial = QuotientPolynomial.of(space, f, t);
    QuotientPolynomial derivative =
        new QuotientPolynomial(space, Quotient.ONE, Quotient.ZERO, Quotient.of(-1));
    QuotientPolynomial rest = polynomial.modulo(derivative);
    Quotient growth = space.exp(space.multiply(tanh.argument(0), 2));
    Quotient logarithm = space.divide(space.call("log", space.add(growth, Quotient.ONE)), slope);
    Quotient total = space.divide(polynomial.over(derivative).integral().at(tanh.value()), slope);
    total = space.add(total, space.multiply(rest.get(0), x.value()));
    return space.add(total, space.multiply(rest.get(1), space.subtract(logarithm, x.value())));
  }

  /**
   * Integrates a function of t, where {@code t'=slope*(1+t^2)}.
   *
   * @param inside what t becomes in the arguments of functions
   * @param outside what t becomes elsewhere
   */
  private @Nullable Quotient byTangent(
      Quotient f, Kernel t, Quotient slope, Quotient inside, Quotient outside) {
    Quotient speed = space.multiply(slope, space.add(Quotient.ONE, space.power(t.value(), 2)));
    Quotient integral = integrator.in(t, space.divide(f, speed));
    if (integral == null) {
      return null;
    }
    Kernel angle = space.algebra().kernels().call("atan", t.value());
    Quotient linear = space.multiply(slope, x.value());
    return space.map(
        integral,
        kernel ->
            kernel == t
                ? outside
                : kernel == angle ? linear : space.replace(kernel.value(), t, inside));
  }

  @Nullable Quotient of(Quotient f) {
    List<Kernel> functions = integrator.functionsIn(f);
    Rational step = Rational.ZERO;
    for (Kernel kernel : functions) {
      if (!Kernels.isOneOf(kernel, Identities.CIRCULAR)
          || space.slope(kernel.argument(0), x) == null) {
        return null;
      }
      Quotient multiple = space.divide(kernel.argument(0), functions.get(0).argument(0));
      if (!multiple.isNumber()) {
        return null;
      }
      step = Identities.commonMeasure(step, multiple.rational());
    }
    Quotient angle = space.multiply(functions.get(0).argument(0), Quotient.of(step));
    Kernel sine = space.dummy();
    Kernel cosine = space.dummy();
    Quotient g =
        space.map(f, k -> functions.contains(k) ? expanded(k, angle, sine, cosine) : k.value());
    if (g.contains(x)) {
      return null;
    }
    Quotient slope = space.derivative(angle, x);
    Kernel t = space.dummy();
    Quotient secantSquared = space.add(Quotient.ONE, space.power(t.value(), 2));
    Quotient even = space.replace(g, sine, space.multiply(t.value(), cosine.value()));
    even = space.replacePower(even, cosine, 2, space.divide(Quotient.ONE, secantSquared));
    if (!even.contains(cosine)) {
      Quotient tangent = space.call("tan", angle);
      Quotient ratio = space.divide(space.call("sin", angle), space.call("cos", angle));
      return byTangent(
          even,
          t,
          slope,
          tangent,
          Collections.disjoint(functions, List.of(tangent.kernels())) ? ratio : tangent);
    }
    Quotient cosineImage =
        space.subtract(space.divide(Quotient.of(2), secantSquared), Quotient.ONE);
    Quotient sineImage = space.divide(space.multiply(t.value(), 2), secantSquared);
    Quotient half = space.call("tan", space.divide(angle, 2));
    return byTangent(
        space.replace(g, Map.of(sine, sineImage, cosine, cosineImage)),
        t,
        space.divide(slope, 2),
        half,
        half);
  }

  /** A circular function of a multiple of an angle, in terms of that angle's sine and cosine. */
  private Quotient expanded(Kernel function, Quotient angle, Kernel sine, Kernel cosine) {
    Quotient multiple = space.divide(function.argument(0), angle);
    if (!multiple.isInt() || Math.abs(multiple.intValue()) > MOST_MULTIPLE) {
      throw new Undecided("the angles are too far apart");
    }
    Quotient sin = Quotient.ZERO;
    Quotient cos = Quotient.ONE;
    for (int k = 0; k < Math.abs(multiple.intValue()); k++) {
      Quotient next =
          space.add(space.multiply(sin, cosine.value()), space.multiply(cos, sine.value()));
      cos = space.subtract(space.multiply(cos, cosine.value()), space.multiply(sin, sine.value()));
      sin = next;
    }
    return Identities.ratio(space, function.name(), space.multiply(sin, multiple.signum()), cos);
  }
}

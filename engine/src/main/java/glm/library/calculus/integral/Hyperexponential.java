package glm.library.calculus.integral;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Surds;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Ansatz;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of {@code R*T}, where R is rational and so is the rate {@code T'/T}: powers, roots and
 * exponentials of rational functions. It seeks {@code y*T} with y rational, plus a multiple of the
 * one further integral that a Gaussian or the root of a quadratic needs.
 */
final class Hyperexponential {
  private static final int MOST_UNKNOWNS = 200;

  private final Integrator integrator;
  private final ExactField space;
  private final Kernel x;

  Hyperexponential(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  @Nullable Quotient of(Quotient f) {
    List<Kernel> functions = integrator.functionsIn(f);
    Map<Monomial, Polynomial> top = Kernels.group(f.numerator(), functions::contains);
    Map<Monomial, Polynomial> bottom = Kernels.group(f.denominator(), functions::contains);
    if (top.size() != 1 || bottom.size() != 1) {
      return null;
    }
    QuotientPolynomial quadratic =
        functions.size() == 1 ? RadicalIntegral.quadraticUnder(space, functions.get(0), x) : null;
    Quotient t =
        quadratic != null
            ? functions.get(0).value()
            : space.divide(
                Quotient.of(top.keySet().iterator().next()),
                Quotient.of(bottom.keySet().iterator().next()));
    t = Surds.clearRoots(space, t);
    Quotient r = withoutRoots(space.divide(f, t), functions);
    Quotient rate = withoutRoots(space.divide(space.derivative(t, x), t), functions);
    if (!integrator.functionsIn(r).isEmpty() || !integrator.functionsIn(rate).isEmpty()) {
      return null;
    }
    long unknowns =
        r.denominator().degree(x) + 1L + Math.max(Math.max(degree(r) + 1, 0), resonantDegree(rate));
    if (unknowns > MOST_UNKNOWNS) {
      return null;
    }
    List<Quotient> basis = new ArrayList<>();
    List<Quotient> images = new ArrayList<>();
    for (int k = 0; k < unknowns; k++) {
      Quotient y = space.divide(space.power(x.value(), k), Quotient.of(r.denominator()));
      basis.add(space.multiply(y, t));
      images.add(space.add(space.derivative(y, x), space.multiply(rate, y)));
    }
    Quotient curvature = space.slope(rate, x);
    if (quadratic != null) {
      images.add(space.divide(Quotient.ONE, quadratic.at(x.value())));
    } else if (curvature != null && isExponential(functions)) {
      images.add(Quotient.ONE);
    }
    Quotient[] weights = Ansatz.combination(space, images, r, x);
    if (weights == null) {
      return null;
    }
    Quotient total = Quotient.ZERO;
    for (int k = 0; k < basis.size(); k++) {
      total = space.add(total, space.multiply(weights[k], basis.get(k)));
    }
    if (weights.length == basis.size() || weights[basis.size()].isZero()) {
      return total;
    }
    Quotient further =
        quadratic != null
            ? RadicalIntegral.ofReciprocalRoot(space, quadratic, t, x)
            : ofGaussian(t, rate, Objects.requireNonNull(curvature));
    return space.add(total, space.multiply(weights[basis.size()], further));
  }

  private Quotient withoutRoots(Quotient value, List<Kernel> functions) {
    Quotient result = value;
    for (Kernel function : functions) {
      if (Kernels.rootIndex(function) == 2) {
        result = Surds.rationalise(space, result, function);
      }
    }
    return result;
  }

  private boolean isExponential(List<Kernel> functions) {
    for (Kernel function : functions) {
      if (!function.isCallOf("expt") || space.dependsOn(function.argument(0), x)) {
        return false;
      }
    }
    return true;
  }

  private int degree(Quotient rational) {
    return rational.numerator().degree(x) - rational.denominator().degree(x);
  }

  /** The degree of y at which the leading terms of {@code y'+rate*y} cancel, or 0. */
  private int resonantDegree(Quotient rate) {
    Quotient top = QuotientPolynomial.of(space, rate.numerator(), x).leading();
    Quotient ratio =
        space.divide(top, QuotientPolynomial.of(space, rate.denominator(), x).leading());
    return degree(rate) == -1 && ratio.isInt() ? -ratio.intValue() : 0;
  }

  private Quotient ofGaussian(Quotient gaussian, Quotient rate, Quotient curvature) {
    Quotient offset = space.divide(rate, curvature);
    Quotient exponent = Quotient.ZERO;
    for (Kernel power : gaussian.kernels()) {
      int count = gaussian.numerator().degree(power) - gaussian.denominator().degree(power);
      exponent = space.add(exponent, space.multiply(Identities.logarithm(space, power), count));
    }
    Quotient peak = space.exp(space.replace(exponent, x, space.subtract(x.value(), offset)));
    Quotient width = Surds.anyRoot(space, space.divide(curvature, -2), 2);
    Quotient area =
        space.divide(Surds.anyRoot(space, space.name("pi"), 2), space.multiply(width, 2));
    Quotient scale =
        Surds.rationalise(space, space.multiply(peak, area), space.algebra().kernels().name("i"));
    return space.multiply(scale, space.call("erf", space.multiply(width, offset)));
  }
}

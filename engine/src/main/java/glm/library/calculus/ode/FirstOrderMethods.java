package glm.library.calculus.ode;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Ansatz;
import glm.library.calculus.definite.ContinuousIntegral;
import glm.library.calculus.integral.Integrator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The classical methods for a nonlinear equation {@code y'=rate(x,y)}. Each gives null if it fails.
 */
final class FirstOrderMethods {
  private final ExactField space;
  private final Kernel x;
  private final Kernel y;
  private final Quotient rate;

  FirstOrderMethods(ExactField space, Kernel x, Kernel y, Quotient rate) {
    this.space = space;
    this.x = x;
    this.y = y;
    this.rate = rate;
  }

  @Nullable Branch general() {
    List<Supplier<@Nullable Branch>> methods =
        List.of(
            () -> level(separated()),
            this::bernoulli,
            () -> level(exact()),
            this::riccati,
            () -> level(new AffineSymmetry(space, x, y, rate).invariant()),
            () -> new FirstOrderMethods(space, y, x, space.divide(Quotient.ONE, rate)).bernoulli());
    for (Supplier<@Nullable Branch> method : methods) {
      Branch branch = method.get();
      if (branch != null) {
        return branch;
      }
    }
    return null;
  }

  private @Nullable Branch level(@Nullable Quotient invariant) {
    return invariant == null ? null : Branch.level(space, invariant);
  }

  /** For {@code f(x)*g(y)}, a function of x and y that is constant on each solution. */
  @Nullable Quotient separated() {
    Quotient f = space.rewrite(rate, this::splitPower);
    Quotient ofY = Quotient.ONE;
    for (int sign = -1; sign <= 1 && !f.isZero(); sign += 2) {
      for (Factorisation.Factor factor :
          space.factorise(sign > 0 ? f.numerator() : f.denominator()).factors()) {
        Quotient base = Quotient.of(factor.base());
        if (space.dependsOn(base, y)) {
          ofY = space.multiply(ofY, space.power(base, sign * factor.multiplicity()));
        }
      }
    }
    if (space.dependsOn(ofY, x)) {
      return null;
    }
    ofY = space.apparentSign(space.divide(f, ofY)) < 0 ? ofY.negate() : ofY;
    return space.subtract(
        ContinuousIntegral.of(space, space.divide(Quotient.ONE, ofY), y),
        ContinuousIntegral.of(space, space.divide(f, ofY), x));
  }

  /** An exponential of a function of x plus one of y, as a product. */
  private @Nullable Quotient splitPower(Kernel kernel) {
    if (!kernel.isCallOf("expt")
        || !space.dependsOn(kernel, x)
        || !space.dependsOn(kernel.argument(1), y)) {
      return null;
    }
    Quotient ofX = space.at(kernel.argument(1), y, Quotient.ZERO);
    Quotient ofY = ofX == null ? null : space.subtract(kernel.argument(1), ofX);
    return ofX == null || ofY == null || ofX.isZero() || space.dependsOn(ofY, x)
        ? null
        : space.multiply(
            space.algebra().power(kernel.argument(0), ofX),
            space.algebra().power(kernel.argument(0), ofY));
  }

  /** For {@code a(x)*y+b(x)*y^n}, where {@code y^(1-n)} obeys a linear equation. */
  private @Nullable Branch bernoulli() {
    Quotient ratio = space.divide(rate, y.value());
    Quotient change = space.multiply(y.value(), space.derivative(ratio, y));
    Quotient m =
        change.isZero()
            ? change
            : space.divide(space.multiply(y.value(), space.derivative(change, y)), change);
    if (m.isZero() || space.dependsOn(m, x) || space.dependsOn(m, y)) {
      return null;
    }
    Quotient power = space.algebra().power(y.value(), m);
    Quotient b = space.divide(change, power);
    Quotient a = space.subtract(space.multiply(m, ratio), change);
    if (space.dependsOn(a, y) || space.dependsOn(b, y)) {
      return null;
    }
    Branch linear =
        LinearOde.general(new QuotientPolynomial(space, a, Quotient.ONE), b.negate(), x, y);
    return linear == null
        ? null
        : new Branch(space.divide(Quotient.ONE, power), linear.right(), linear.constants());
  }

  /**
   * For {@code m*dx+n*dy=0}, if some factor in x, in y or {@code x^a*y^b} makes it a differential.
   */
  private @Nullable Quotient exact() {
    Quotient m = Quotient.of(rate.numerator()).negate();
    Quotient n = Quotient.of(rate.denominator());
    Quotient factor = integratingFactor(m, n);
    if (factor == null) {
      return null;
    }
    Quotient alongX = new Integrator(space, x).of(space.multiply(factor, m));
    if (alongX == null) {
      return null;
    }
    Quotient rest =
        Identities.pythagoras(
            space, space.subtract(space.multiply(factor, n), space.derivative(alongX, y)));
    return space.dependsOn(rest, x)
        ? null
        : space.add(alongX, ContinuousIntegral.of(space, rest, y));
  }

  private @Nullable Quotient integratingFactor(Quotient m, Quotient n) {
    Quotient curl = space.subtract(space.derivative(m, y), space.derivative(n, x));
    if (!space.dependsOn(space.divide(curl, n), y)) {
      return IntegratingFactors.growth(space, space.divide(curl, n), x);
    }
    if (!space.dependsOn(space.divide(curl, m), x)) {
      return IntegratingFactors.growth(space, space.divide(curl, m).negate(), y);
    }
    Quotient[] powers =
        Ansatz.combination(
            space,
            List.of(space.divide(n, x.value()), space.divide(m, y.value()).negate()),
            curl,
            kernel -> space.dependsOn(kernel, x) || space.dependsOn(kernel, y));
    return powers == null
        ? null
        : space.multiply(
            space.algebra().power(x.value(), powers[0]),
            space.algebra().power(y.value(), powers[1]));
  }

  /** For {@code a+b*y+c*y^2}, where y is {@code -u'/(c*u)} and u obeys a linear equation. */
  private @Nullable Branch riccati() {
    if (!space.isRational(rate, y)
        || rate.denominator().contains(y)
        || rate.numerator().degree(y) != 2) {
      return null;
    }
    QuotientPolynomial terms = QuotientPolynomial.of(space, rate, y);
    Quotient c = terms.get(2);
    Quotient drift = space.add(terms.get(1), space.divide(space.derivative(c, x), c));
    List<Quotient> basis =
        LinearOde.of(space, x, space.multiply(terms.get(0), c), drift.negate(), Quotient.ONE)
            .basis();
    if (basis == null) {
      return null;
    }
    Kernel constant = space.dummy();
    Quotient u = space.add(space.multiply(constant.value(), basis.get(1)), basis.get(0));
    return Branch.explicit(
        y, space.divide(space.derivative(u, x), space.multiply(c, u)).negate(), List.of(constant));
  }
}

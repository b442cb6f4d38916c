package glm.library.calculus.ode;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Surds;
import glm.library.calculus.definite.ContinuousIntegral;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code y''+p*y'+q*y=0}, where it can be turned into Bessel's, Airy's or a simpler equation. */
final class SecondOrderMethods {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final LinearOde equation;
  private final ExactField space;
  private final Kernel x;
  private final Quotient p;

  SecondOrderMethods(LinearOde equation) {
    this.equation = equation;
    this.space = equation.space();
    this.x = equation.x();
    this.p = equation.operator().get(1);
  }

  /** Takes out the first derivative, which leaves {@code u''+invariant*u=0}. */
  @Nullable List<Quotient> byNormalForm() {
    Quotient rate = space.divide(p, -2);
    LinearOde normal = equation.gauged(rate);
    Quotient invariant = Identities.pythagoras(space, normal.operator().get(0));
    List<Quotient> basis =
        space.dependsOn(invariant, x)
            ? new CharacteristicRoots(normal).ofEuler()
            : LinearOde.of(space, x, invariant, Quotient.ZERO, Quotient.ONE).basis();
    basis = basis != null ? basis : special(invariant);
    if (basis == null) {
      return null;
    }
    Quotient factor = IntegratingFactors.growth(space, rate, x);
    return basis.stream().map(u -> space.multiply(factor, u)).toList();
  }

  private @Nullable List<Quotient> special(Quotient invariant) {
    Quotient slope = space.slope(invariant, x);
    if (slope != null) {
      Quotient scale = Surds.anyRoot(space, slope.negate(), 3);
      return pair(
          "airy_ai",
          "airy_bi",
          Quotient.ONE,
          space.multiply(scale, space.divide(invariant, slope)));
    }
    List<Quotient> distances = new ArrayList<>(CharacteristicRoots.distances(space, invariant, x));
    distances.addAll(
        CharacteristicRoots.distances(space, space.divide(Quotient.ONE, invariant), x));
    distances.add(x.value());
    for (Quotient distance : distances) {
      // In t=log(distance), u/sqrt(distance) has an invariant of the exponential kind.
      Quotient scaled =
          space.subtract(space.multiply(invariant, space.power(distance, 2)), space.power(HALF, 2));
      List<Quotient> basis =
          bessel(
              scaled,
              distance,
              space.algebra().power(distance, HALF),
              k -> space.algebra().power(distance, k));
      if (basis != null) {
        return basis;
      }
    }
    return bessel(
        invariant, Quotient.ONE, Quotient.ONE, k -> space.exp(space.multiply(k, x.value())));
  }

  /**
   * For the invariant {@code a+b*exp(k*t)}.
   *
   * @param speed dx/dt
   * @param growth gives {@code exp(k*t)} for any k
   */
  private @Nullable List<Quotient> bessel(
      Quotient invariant, Quotient speed, Quotient factor, UnaryOperator<Quotient> growth) {
    Quotient first = space.multiply(speed, space.derivative(invariant, x));
    Quotient k =
        first.isZero()
            ? first
            : space.divide(space.multiply(speed, space.derivative(first, x)), first);
    if (k.isZero() || space.dependsOn(k, x)) {
      return null;
    }
    Quotient varying = space.divide(first, k);
    Quotient b = space.divide(varying, growth.apply(k));
    if (space.dependsOn(b, x)) {
      return null;
    }
    int sign = space.apparentSign(b);
    Quotient order = twiceRootOver(space.subtract(varying, invariant), k);
    Quotient z =
        space.multiply(twiceRootOver(space.multiply(b, sign), k), growth.apply(space.divide(k, 2)));
    return sign > 0
        ? pair("bessely", "besselj", factor, order, z)
        : pair("besselk", "besseli", factor, order, z);
  }

  private Quotient twiceRootOver(Quotient square, Quotient k) {
    Quotient value = space.divide(space.multiply(Surds.anyRoot(space, square, 2), 2), k);
    return space.apparentSign(value) < 0 ? value.negate() : value;
  }

  private @Nullable List<Quotient> pair(
      String first, String second, Quotient factor, Value... arguments) {
    return Stream.of(first, second).anyMatch(name -> space.kernels().name(name).isTaken())
        ? null
        : Stream.of(first, second)
            .map(name -> space.multiply(factor, space.call(name, arguments)))
            .toList();
  }

  /** Where the variable {@code int(sqrt(q),x)} makes the coefficients constant. */
  @Nullable List<Quotient> byChangeOfVariable() {
    Quotient q = equation.operator().get(0);
    Quotient near = space.at(q, x, Quotient.ZERO);
    int sign = space.apparentSign(near == null || near.isZero() ? q : near);
    Quotient square = space.multiply(q, sign);
    Quotient rate = space.add(space.divide(space.derivative(q, x), space.multiply(q, 2)), p);
    if (space.dependsOn(space.divide(space.power(rate, 2), square), x)) {
      return null;
    }
    Quotient top = Quotient.of(square.numerator());
    top = space.multiply(top, space.apparentSign(top));
    Quotient speed =
        space.divide(
            Surds.anyRoot(space, top, 2), Surds.anyRoot(space, space.divide(top, square), 2));
    Quotient damping = space.divide(rate, speed);
    return space.dependsOn(damping, x)
        ? null
        : new CharacteristicRoots(LinearOde.of(space, x, Quotient.of(sign), damping, Quotient.ONE))
            .ofConstantCoefficients(ContinuousIntegral.of(space, speed, x));
  }
}

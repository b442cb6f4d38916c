package glm.library.calculus.ode;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Surds;
import glm.domain.univariate.QuotientPolynomial;
import glm.domain.univariate.UnivariatePolynomial;
import glm.library.calculus.base.RadicalFactors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Solutions that are exponentials of x, or for Euler's equation powers of it. */
final class CharacteristicRoots {
  private final ExactField space;
  private final Kernel x;
  private final QuotientPolynomial operator;

  CharacteristicRoots(LinearOde equation) {
    this.space = equation.space();
    this.x = equation.x();
    this.operator = equation.operator();
  }

  /** The basis, if the derivatives are taken by some variable t; null if the roots are unknown. */
  @Nullable List<Quotient> ofConstantCoefficients(Quotient t) {
    return basis(operator, t, rate -> space.exp(space.multiply(rate, t)));
  }

  /** For coefficients that are constants times {@code (x-a)^(k-order)}; otherwise null. */
  @Nullable List<Quotient> ofEuler() {
    for (Quotient distance : distances(space, operator.at(space.dummy().value()), x)) {
      Kernel power = space.dummy();
      Quotient indicial =
          space.multiply(onPower(power, distance), space.power(distance, operator.degree()));
      if (!space.dependsOn(indicial, x)) {
        return basis(
            QuotientPolynomial.of(space, indicial, power),
            space.call("log", distance),
            rate -> space.algebra().power(distance, rate));
      }
    }
    return null;
  }

  /** The operator on a power of a distance, over that power. */
  Quotient onPower(Kernel power, Quotient distance) {
    Quotient total = Quotient.ZERO;
    Quotient falling = Quotient.ONE;
    for (int k = 0; k <= operator.degree(); k++) {
      total = space.add(total, space.multiply(operator.get(k), falling));
      falling =
          space.divide(
              space.multiply(falling, space.subtract(power.value(), Quotient.of(k))), distance);
    }
    return total;
  }

  /**
   * The distances {@code x-a} from the poles of a value that lie at the zeros of linear factors.
   */
  static List<Quotient> distances(ExactField space, Quotient value, Kernel x) {
    List<Quotient> distances = new ArrayList<>();
    for (Factorisation.Factor factor : space.factorise(value.denominator()).factors()) {
      Quotient slope = space.slope(Quotient.of(factor.base()), x);
      if (slope != null) {
        distances.add(space.divide(Quotient.of(factor.base()), slope));
      }
    }
    return distances;
  }

  private @Nullable List<Quotient> basis(
      QuotientPolynomial characteristic, Quotient t, UnaryOperator<Quotient> growth) {
    Kernel rate = space.dummy();
    List<QuotientPolynomial.Power> factors = new ArrayList<>();
    for (Factorisation.Factor factor :
        space.factorise(characteristic.at(rate.value()).numerator()).factors()) {
      QuotientPolynomial base = QuotientPolynomial.of(space, factor.base(), rate);
      if (base.degree() > 0) {
        factors.add(0, base.raised(factor.multiplicity()));
      }
    }
    List<Quotient> basis = basis(UnivariatePolynomial.coprime(factors), t, growth);
    // The factors of a binomial can be harder to split than the whole.
    return basis != null || characteristic.degree() < 5 || characteristic.get(0).isZero()
        ? basis
        : basis(List.of(characteristic.raised(1)), t, growth);
  }

  private @Nullable List<Quotient> basis(
      List<QuotientPolynomial.Power> factors, Quotient t, UnaryOperator<Quotient> growth) {
    List<Quotient> basis = new ArrayList<>();
    for (QuotientPolynomial.Power factor : factors) {
      List<QuotientPolynomial> pieces = RadicalFactors.of(factor.base());
      if (pieces == null) {
        return null;
      }
      for (int power = factor.exponent() - 1; power >= 0; power--) {
        for (QuotientPolynomial piece : pieces) {
          for (Quotient mode : modes(piece, t, growth)) {
            basis.add(space.multiply(mode, space.power(t, power)));
          }
        }
      }
    }
    return basis;
  }

  private List<Quotient> modes(
      QuotientPolynomial factor, Quotient t, UnaryOperator<Quotient> growth) {
    Quotient scale = space.multiply(factor.leading(), factor.degree());
    Quotient decay = growth.apply(space.divide(factor.get(factor.degree() - 1), scale).negate());
    if (factor.degree() == 1) {
      return List.of(decay);
    }
    Quotient discriminant = Identities.pythagoras(space, factor.discriminant());
    if (space.sign(discriminant) < 0) {
      Quotient angle =
          space.multiply(space.divide(Surds.anyRoot(space, discriminant.negate(), 2), scale), t);
      return List.of(
          space.multiply(decay, space.call("cos", angle)),
          space.multiply(decay, space.call("sin", angle)));
    }
    Quotient spread = growth.apply(space.divide(Surds.anyRoot(space, discriminant, 2), scale));
    return List.of(space.multiply(decay, spread), space.divide(decay, spread));
  }
}

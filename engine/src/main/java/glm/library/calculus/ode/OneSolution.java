package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Ansatz;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a solution {@code exp(a*x^2+b*x)*x^r*polynomial} of a linear equation, and reduces the
 * order.
 */
final class OneSolution {
  private static final int MOST_DEGREE = 60;

  private final LinearOde equation;
  private final ExactField space;
  private final Kernel x;

  OneSolution(LinearOde equation) {
    this.equation = equation;
    this.space = equation.space();
    this.x = equation.x();
  }

  @Nullable List<Quotient> basis() {
    if (!space.isRational(equation.operator().at(space.dummy().value()), x)) {
      return null;
    }
    for (Quotient steep : rates(equation, x.value())) {
      for (Quotient gentle : rates(equation.gauged(steep), Quotient.ONE)) {
        Quotient rate = space.add(steep, gentle);
        List<Quotient> basis = basisOf(equation.gauged(rate));
        if (basis != null) {
          Quotient growth = IntegratingFactors.growth(space, rate, x);
          return basis.stream().map(v -> space.multiply(v, growth)).toList();
        }
      }
    }
    return null;
  }

  /** Zero, and the multiples of a power of x that the logarithmic derivative can tend to. */
  private Set<Quotient> rates(LinearOde ode, Quotient power) {
    Kernel factor = space.dummy();
    Polynomial symbol = ode.operator().at(space.multiply(factor.value(), power)).numerator();
    Set<Quotient> rates = new LinkedHashSet<>(List.of(Quotient.ZERO));
    for (Quotient root : roots(QuotientPolynomial.of(space, symbol, x).leading(), factor)) {
      rates.add(space.multiply(root, power));
    }
    return rates;
  }

  /** The lowest and highest powers of a solution are exponents at zero and at infinity. */
  private @Nullable List<Quotient> basisOf(LinearOde gauged) {
    Kernel power = space.dummy();
    Polynomial image = new CharacteristicRoots(gauged).onPower(power, x.value()).numerator();
    Quotient atZero = Quotient.of(image.coefficientOf(x, image.commonMonomial().degree(x)));
    for (Quotient highest : roots(Quotient.of(image.coefficientOf(x, image.degree(x))), power)) {
      for (Quotient lowest : roots(atZero, power)) {
        Quotient degree = space.subtract(highest, lowest);
        Quotient rate = space.divide(lowest, x.value());
        Quotient polynomial =
            degree.isInt() && degree.signum() >= 0 && degree.intValue() <= MOST_DEGREE
                ? polynomial(gauged.gauged(rate), degree.intValue())
                : null;
        if (polynomial != null) {
          Quotient solution = space.multiply(polynomial, space.algebra().power(x.value(), lowest));
          List<Quotient> factors =
              gauged
                  .gauged(
                      space.add(rate, space.divide(space.derivative(polynomial, x), polynomial)))
                  .byLowerOrder();
          return factors == null
              ? null
              : factors.stream().map(v -> space.multiply(v, solution)).toList();
        }
      }
    }
    return null;
  }

  private @Nullable Quotient polynomial(LinearOde gauged, int degree) {
    List<Quotient> images = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      images.add(LinearOde.apply(gauged.operator(), space.power(x.value(), k), x));
    }
    Quotient highest = images.remove(degree);
    Quotient[] weights = Ansatz.combination(space, images, highest, x);
    return weights == null
        ? null
        : Quotient.of(
            space
                .subtract(
                    space.power(x.value(), degree),
                    new QuotientPolynomial(space, weights).at(x.value()))
                .numerator());
  }

  private List<Quotient> roots(Quotient polynomial, Kernel unknown) {
    return CharacteristicRoots.distances(space, space.divide(Quotient.ONE, polynomial), unknown)
        .stream()
        .map(distance -> space.subtract(unknown.value(), distance))
        .toList();
  }
}

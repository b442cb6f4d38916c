package glm.library.calculus.definite;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.series.Pole;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of a power of x times a rational function of {@code t=exp(-b*x)} whose poles are at 1
 * and -1, as in Planck's and Fermi's. Its series in t gives values of the zeta function.
 */
final class ZetaMellin {
  private final ExactField space;
  private final Kernel x;
  private final List<Quotient> atZero;

  /** The list is given the margins of convergence at zero. */
  ZetaMellin(ExactField space, Kernel x, List<Quotient> atZero) {
    this.space = space;
    this.x = x;
    this.atZero = atZero;
  }

  ContinuedSum.@Nullable Formula formula(Quotient function, Quotient given) {
    Quotient f = Identities.exponentials(space, function, x);
    Map<Kernel, Quotient> rates = new LinkedHashMap<>();
    for (Kernel kernel : f.kernels()) {
      if (space.dependsOn(kernel, x)) {
        Quotient rate =
            kernel.isCallOf("expt")
                ? space.divide(Identities.logarithm(space, kernel), x.value())
                : x.value();
        if (space.dependsOn(rate, x) || ComplexSplit.isComplex(space, rate)) {
          return null;
        }
        rates.put(kernel, rate);
      }
    }
    Quotient unit = rates.values().stream().findFirst().orElse(Quotient.ZERO);
    if (unit.isZero()
        || !rates.values().stream().allMatch(rate -> space.divide(rate, unit).isNumber())) {
      return null;
    }
    Rational step =
        rates.values().stream()
            .map(rate -> space.divide(rate, unit).rational())
            .reduce(Rational.ZERO, Identities::commonMeasure);
    Quotient b = space.multiply(space.multiply(unit, Quotient.of(step)), space.apparentSign(unit));
    Assumed.positive(space, b);
    Kernel t = space.dummy();
    rates.replaceAll((kernel, rate) -> space.power(t.value(), -space.divide(rate, b).intValue()));
    Quotient rational = space.replace(f, rates);
    if (!Quotient.ZERO.equals(space.at(rational, t, Quotient.ZERO))) {
      return null;
    }
    Quotient inSquare = space.replacePower(rational, t, 2, x.value());
    return inSquare.contains(t)
        ? ofSeries(rational, t, b, given)
        : ofSeries(inSquare, x, space.multiply(b, 2), given);
  }

  /** The coefficient of {@code t^n} is a polynomial in n, plus {@code (-1)^n} times another. */
  private ContinuedSum.@Nullable Formula ofSeries(
      Quotient rational, Kernel t, Quotient b, Quotient given) {
    List<Pole> poles = Pole.of(space, rational, t, false);
    if (!poles.stream().allMatch(pole -> space.power(pole.value(space), 2).isOne())) {
      return null;
    }
    atZero.add(given);
    poles.stream()
        .filter(pole -> pole.value(space).isOne())
        .forEach(
            pole -> atZero.add(space.subtract(given, Quotient.of(pole.coefficients().size()))));
    QuotientPolynomial polynomial =
        QuotientPolynomial.of(space, rational.numerator(), t)
            .over(QuotientPolynomial.of(space, rational.denominator(), t));
    return (s, q) -> {
      Quotient total =
          poles.stream().map(pole -> ofPole(pole, s)).reduce(Quotient.ZERO, space::add);
      for (int n = 1; n <= polynomial.degree(); n++) {
        total =
            space.add(
                total,
                space.multiply(
                    polynomial.get(n), space.algebra().power(Quotient.of(n), s.negate())));
      }
      return space.multiply(
          space.multiply(total, ClassicalValues.gamma(space, s)),
          ClassicalValues.power(space, b, s.negate()));
    };
  }

  private Quotient ofPole(Pole pole, Quotient s) {
    Quotient place = pole.value(space);
    QuotientPolynomial weights = new QuotientPolynomial(space);
    QuotientPolynomial binomial = new QuotientPolynomial(space, Quotient.ONE);
    for (int m = 1; m <= pole.coefficients().size(); m++) {
      weights =
          weights.plus(
              binomial.times(
                  space.multiply(pole.coefficients().get(m - 1), space.power(place.negate(), m))));
      binomial =
          binomial.times(
              new QuotientPolynomial(space, Quotient.ONE, space.divide(Quotient.ONE, m)));
    }
    Quotient total = Quotient.ZERO;
    for (int j = 0; j <= weights.degree(); j++) {
      if (!weights.get(j).isZero()) {
        total =
            space.add(
                total,
                space.multiply(
                    weights.get(j), dirichlet(place.isOne(), space.subtract(s, Quotient.of(j)))));
      }
    }
    return total;
  }

  /** The sum of {@code 1/n^s}, or of {@code (-1)^n/n^s}. */
  private Quotient dirichlet(boolean positive, Quotient s) {
    if (s.isOne()) {
      if (positive) {
        throw new ClassicalValues.AtPole();
      }
      return space.call("log", Quotient.of(2)).negate();
    }
    Quotient zeta = ClassicalValues.function(space, "zeta", s);
    Quotient even = space.algebra().power(Quotient.of(2), space.subtract(Quotient.ONE, s));
    return positive ? zeta : space.multiply(space.subtract(even, Quotient.ONE), zeta);
  }
}

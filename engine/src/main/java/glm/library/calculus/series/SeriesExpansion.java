package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Irregular;
import java.util.HashMap;
import java.util.Map;

/**
 * Expands values about one point, in the distance h from it; at infinity h is the reciprocal of the
 * variable. Cancellation costs terms, so it starts again with more until it has enough.
 */
final class SeriesExpansion {
  /** How many leading terms may cancel before a value is taken for an unrecognised zero. */
  private static final int MOST_CANCELLED = 40;

  private final ExactField space;
  private final SeriesFunctions functions;
  private final Kernel variable;
  private final Quotient point;
  private final int side;
  private final Map<Kernel, Series> known = new HashMap<>();
  private int length;

  /** The side is 1 to approach a finite point from above and -1 from below. */
  SeriesExpansion(
      ExactField space, SeriesFunctions functions, Kernel variable, Quotient point, int side) {
    this.space = space;
    this.functions = functions;
    this.variable = variable;
    this.point = point;
    this.side = side;
  }

  /** A series with a leading term. */
  Series leading(Quotient value) {
    for (int terms = 2; ; terms = more(terms, 0)) {
      try {
        return attempt(value, terms).withLead();
      } catch (Series.TooShort tooShort) {
        Interruption.check();
      }
    }
  }

  /** All the terms up to an order, or as many as the Taylor kernels in the value determine. */
  Series upTo(Quotient value, Rational order) {
    int wanted = Math.max(order.floor().intValue() + 1, 2);
    Rational reached = null;
    for (int terms = wanted; ; ) {
      Series series;
      try {
        series = attempt(value, terms);
      } catch (Series.TooShort tooShort) {
        terms = more(terms, wanted);
        continue;
      }
      Rational error = series.errorExponent();
      if (error.compareTo(order) > 0 || error.equals(reached)) {
        return series;
      }
      reached = error;
      terms += order.minus(error).floor().intValue() + 1;
    }
  }

  private static int more(int terms, int wanted) {
    if (terms > wanted + MOST_CANCELLED) {
      throw new Undecided("no term that is not zero was found");
    }
    return terms + 2 + terms / 2;
  }

  private Series attempt(Quotient value, int terms) {
    length = terms;
    known.clear();
    return of(value);
  }

  private Series of(Quotient value) {
    Quotient bottom = Quotient.of(value.denominator());
    Series top = of(value.numerator());
    return space.dependsOn(bottom, variable)
        ? top.times(functions.invert(of(value.denominator())))
        : top.times(space.divide(Quotient.ONE, bottom));
  }

  private Series of(Polynomial value) {
    Series total = null;
    Quotient constant = Quotient.ZERO;
    for (Map.Entry<Monomial, Polynomial> group :
        Kernels.group(value, kernel -> space.dependsOn(kernel, variable)).entrySet()) {
      Monomial monomial = group.getKey();
      if (monomial.isOne()) {
        constant = Quotient.of(group.getValue());
        continue;
      }
      Series product = of(monomial.kernel(0)).pow(monomial.exponent(0));
      for (int i = 1; i < monomial.size(); i++) {
        product = product.times(of(monomial.kernel(i)).pow(monomial.exponent(i)));
      }
      product = product.times(Quotient.of(group.getValue()));
      total = total == null ? product : total.plus(product);
    }
    return total == null ? Series.term(space, constant, 0, length) : total.plus(constant);
  }

  private Series of(Kernel kernel) {
    Series series = known.get(kernel);
    if (series == null) {
      series = expand(kernel);
      known.put(kernel, series);
    }
    return series;
  }

  private Series expand(Kernel kernel) {
    if (!kernel.commutes() && (kernel.isCallOf("expt") || SeriesFunctions.knows(kernel))) {
      throw new Undecided("a function has a non-commuting argument");
    }
    if (kernel == variable) {
      int infinite = Kernels.infinitySign(point);
      return infinite != 0
          ? Series.term(space, Quotient.of(infinite), -1, length)
          : Series.term(space, Quotient.of(side), 1, point.isZero() ? length : length - 1)
              .plus(point);
    }
    if (kernel.isCallOf("expt")) {
      Quotient base = kernel.argument(0);
      Quotient exponent = kernel.argument(1);
      if (!space.dependsOn(exponent, variable)) {
        return functions.power(of(base), exponent);
      }
      return space.dependsOn(base, variable)
          ? functions.exp(of(exponent).times(functions.log(of(base))))
          : exponential(base, of(exponent).trimmed());
    }
    if (SeriesFunctions.knows(kernel)) {
      return functions.apply(kernel.name(), of(kernel.argument(0)));
    }
    if (kernel.isCallOf(TaylorKernel.OPERATOR)) {
      Series series = TaylorKernel.of(kernel).seriesIn(space, variable, point);
      if (series != null && side > 0) {
        return series;
      }
    }
    return byDerivatives(kernel);
  }

  private Series exponential(Quotient base, Series exponent) {
    Quotient logarithm = space.call("log", base);
    if (logarithm.isOne()
        || exponent.isUnbounded()
        || !functions.isFixed(exponent.coefficient(0))) {
      return functions.exp(exponent.times(logarithm));
    }
    Quotient constant = exponent.coefficient(0);
    Series change = exponent.plus(constant.negate()).times(logarithm);
    return change.exp().times(space.algebra().power(base, constant));
  }

  /** Taylor's formula, for a function that is taken to be smooth where its arguments are. */
  private Series byDerivatives(Kernel kernel) {
    if (Kernels.infinitySign(point) != 0) {
      throw new Undecided(kernel.name() + " is not known at infinity");
    }
    requireSmooth(kernel);
    Quotient[] terms = Series.zeros(length);
    Quotient derivative = kernel.value();
    for (int k = 0; k < length; k++) {
      if (k > 0) {
        derivative =
            space.divide(space.algebra().derivative(derivative, variable), (long) side * k);
      }
      try {
        terms[k] = (Quotient) space.algebra().substitute(derivative, Map.of(variable, point));
      } catch (GlmError undefined) {
        throw singular(kernel);
      }
    }
    return new Series(space, 1, 0, terms);
  }

  private void requireSmooth(Kernel kernel) {
    for (Kernel inner : Kernels.within(kernel.value())) {
      if (!space.dependsOn(inner, variable)) {
        continue;
      }
      if (Irregular.jumps(inner)) {
        throw singular(inner);
      }
      for (Value argument : inner.arguments()) {
        if (argument instanceof Quotient scalar && space.dependsOn(scalar, variable)) {
          Series series = of(scalar).trimmed();
          if (series.isUnbounded()
              || !functions.isFixed(series.coefficient(0))
              || Irregular.mayBeSingular(inner, series.coefficient(0))) {
            throw singular(inner);
          }
        }
      }
    }
  }

  private static Undecided singular(Kernel kernel) {
    return new Undecided(kernel.name() + " may be singular there");
  }
}

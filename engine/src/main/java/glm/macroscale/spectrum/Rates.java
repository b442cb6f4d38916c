package glm.macroscale.spectrum;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.spectrum.Gap.Precision;
import glm.macroscale.spectrum.Gap.Rate;
import java.util.ArrayList;
import java.util.List;

/** Finds and compares rates of decay, exactly. */
final class Rates {
  /** Beyond this degree, factorising a polynomial costs more than an exact rate is worth. */
  static final int MOST_FACTORISED = 12;

  private static final int DIGITS = 3;

  private final Field field;
  private final Assumptions signs;
  private final Arithmetic exact;

  Rates(Field field, Assumptions signs) {
    this.field = field;
    this.signs = signs;
    this.exact = field.arithmetic();
  }

  /** The least or the greatest of some values, as a call of min or max where signs do not say. */
  Quotient extreme(List<Quotient> values, boolean least) {
    List<Value> rivals = new ArrayList<>();
    for (Quotient value : values) {
      boolean beaten = rivals.contains(value);
      for (int i = rivals.size() - 1; i >= 0 && !beaten; i--) {
        int sign = signs.of(exact.subtract(value, (Quotient) rivals.get(i))) * (least ? 1 : -1);
        beaten = sign > 0;
        if (sign < 0) {
          rivals.remove(i);
        }
      }
      if (!beaten) {
        rivals.add(value);
      }
    }
    if (!least && rivals.size() == 2 && rivals.get(1).equals(((Quotient) rivals.get(0)).negate())) {
      Quotient first = (Quotient) rivals.get(0);
      return field.kernels().call("abs", first.signum() < 0 ? first.negate() : first).value();
    }
    return rivals.size() == 1
        ? (Quotient) rivals.get(0)
        : field.kernels().call(field.kernels().name(least ? "min" : "max"), rivals).value();
  }

  Rate slowest(List<Rate> rates) {
    List<Quotient> values = new ArrayList<>();
    List<Quotient> bounds = new ArrayList<>();
    for (Rate rate : rates) {
      if (rate.precision() == Precision.UNKNOWN) {
        return rate;
      }
      if (rate.precision() != Precision.NO_FAST_MODES) {
        (rate.precision() == Precision.EXACT ? values : bounds).add(rate.value());
      }
    }
    bounds.addAll(0, values);
    if (bounds.isEmpty()) {
      return Rate.NO_FAST_MODES;
    }
    Quotient least = extreme(bounds, true);
    boolean exactly = values.size() == bounds.size() || values.contains(least);
    return new Rate(exactly ? Precision.EXACT : Precision.AT_LEAST, least);
  }

  /** How fast the slowest root of a stable monic polynomial decays. */
  Rate of(ScalarPolynomial stable) {
    if (stable.degree() > MOST_FACTORISED) {
      return bisected(stable);
    }
    List<Rate> rates = new ArrayList<>();
    for (ScalarPolynomial.Power factor : stable.factors()) {
      rates.add(ofFactor(factor.base()));
    }
    return slowest(rates);
  }

  private Rate ofFactor(ScalarPolynomial factor) {
    if (factor.degree() == 1) {
      return new Rate(Precision.EXACT, field.value(field.realPart(factor.get(0))));
    }
    if (factor.degree() == 2 && factor.minus(factor.conjugate()).isZero()) {
      Quotient mean = exact.divide(field.value(factor.get(1)), Quotient.of(2));
      Quotient discriminant =
          field.value(field.of(exact.subtract(exact.power(mean, 2), field.value(factor.get(0)))));
      int sign = signs.of(discriminant);
      if (sign != 0) {
        return new Rate(
            Precision.EXACT, sign < 0 ? mean : exact.subtract(mean, root(discriminant)));
      }
      // Real roots have this product and at most twice the mean for the larger.
      Quotient ifReal = field.value(field.divide(factor.get(0), factor.get(1)));
      return new Rate(Precision.AT_LEAST, extreme(List.of(mean, ifReal), true));
    }
    return bisected(factor);
  }

  private Quotient root(Quotient value) {
    Quotient half = Quotient.of(Rational.of(1, 2));
    return field.kernels().call("expt", value, half).value();
  }

  /** The greatest decimal of a few digits that Hurwitz's test shows to be below the rate. */
  private Rate bisected(ScalarPolynomial stable) {
    for (int power = 0; power < stable.degree(); power++) {
      if (!Evaluator.isConstant(field.value(stable.get(power)))) {
        return Rate.UNKNOWN;
      }
    }
    Rational ten = Rational.of(10);
    Rational unit = Rational.ONE;
    while (exceeds(stable, unit.times(ten))) {
      unit = unit.times(ten);
    }
    while (!exceeds(stable, unit)) {
      unit = unit.over(ten);
    }
    int low = (int) Math.pow(10, DIGITS - 1);
    unit = unit.over(Rational.of(low));
    for (int high = 10 * low; high - low > 1; ) {
      int middle = (low + high) / 2;
      if (exceeds(stable, unit.times(Rational.of(middle)))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Rate(Precision.AT_LEAST, Quotient.of(unit.times(Rational.of(low))));
  }

  private boolean exceeds(ScalarPolynomial stable, Rational rate) {
    Assumptions trial = signs.copy();
    return RouthHurwitz.decaysFaster(stable, field.of(Quotient.of(rate)), trial)
        && trial.conditions().isEmpty();
  }

  /** The rate of the modes of {@code u_tt + g u_t = -mu u}, given a bound below every real mu. */
  Rate damped(Rate diffusive, Scalar damping) {
    Quotient least = diffusive.known();
    if (least == null) {
      return diffusive;
    }
    Quotient g = field.value(damping);
    List<Quotient> cases = List.of(exact.divide(g, Quotient.of(2)), exact.divide(least, g));
    return new Rate(Precision.AT_LEAST, extreme(cases, true));
  }
}

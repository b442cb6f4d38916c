package glm.library.solve;

import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.domain.numeric.Evaluator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some values as whole multiples of one. */
record Multiples(Quotient unit, int[] times) {
  /** The highest multiple of an angle or exponent that is written as a polynomial. */
  static final int HIGHEST = 200;

  /** With the greatest unit there is, or null if the values have no common measure. */
  static @Nullable Multiples of(List<Quotient> values, SolveContext work) {
    Quotient unit = Quotient.ZERO;
    for (Quotient value : values) {
      Quotient ratio = unit.isZero() ? Quotient.ONE : ratio(value, unit, work);
      if (!ratio.isNumber()) {
        return null;
      }
      unit = unit.isZero() ? value : work.divide(unit, Quotient.of(ratio.denominator()));
    }
    if (unit.isZero()) {
      return null;
    }
    unit = work.exact.order().isNegative(unit.numerator()) ? unit.negate() : unit;
    int[] times = new int[values.size()];
    for (int k = 0; k < times.length; k++) {
      Quotient ratio = ratio(values.get(k), unit, work);
      if (!ratio.isInt() || Math.abs(ratio.intValue()) > HIGHEST) {
        return null;
      }
      times[k] = ratio.intValue();
    }
    return new Multiples(unit, times);
  }

  /** As a fraction if it is a small one in disguise, as {@code log(8)/log(4)} is. */
  static Quotient ratio(Quotient value, Quotient unit, SolveContext work) {
    Quotient ratio = work.divide(value, unit);
    double size = ratio.isNumber() ? Double.NaN : Evaluator.CONSTANTS.realValue(ratio);
    for (int bottom = 1; bottom <= HIGHEST && Math.abs(size) <= HIGHEST; bottom++) {
      if (Math.abs(size * bottom - Math.rint(size * bottom)) < 1e-9) {
        Quotient fraction = Quotient.of(Rational.of(Math.round(size * bottom), bottom));
        return work.isProvedZero(work.subtract(ratio, fraction)) ? fraction : ratio;
      }
    }
    return ratio;
  }
}

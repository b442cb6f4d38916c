package glm.library.numeric;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Interval;
import glm.output.print.OneLine;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * {@code bounds}. Sums and products are bounded exactly; calls of functions are bounded in double
 * precision and rounded outwards.
 */
record RationalBounds(Rational low, Rational high) {
  private static final int DIGITS = 14;
  private static final RationalBounds ZERO = new RationalBounds(Rational.ZERO, Rational.ZERO);

  static Value of(NumericCall call) {
    Quotient formula = call.call().scalar(0);
    Map<Kernel, RationalBounds> known = new HashMap<>();
    Map<Kernel, Interval> box = new HashMap<>();
    for (Kernel variable : call.variables()) {
      Range range = call.range(variable);
      RationalBounds ends =
          of(range.from(), call, new HashMap<>(), Map.of())
              .with(of(range.to(), call, new HashMap<>(), Map.of()));
      known.put(variable, ends);
      box.put(variable, new Interval(ends.low.doubleValue(), ends.high.doubleValue()));
    }
    RationalBounds bounds = of(formula, call, known, box);
    return call.algebra()
        .kernels()
        .call(Range.OPERATOR, Quotient.of(bounds.low), Quotient.of(bounds.high))
        .value();
  }

  private static RationalBounds of(
      Quotient value,
      NumericCall call,
      Map<Kernel, RationalBounds> known,
      Map<Kernel, Interval> box) {
    for (Kernel kernel : value.kernels()) {
      known.computeIfAbsent(kernel, unknown -> ofKernel(unknown, call, box));
    }
    RationalBounds bottom = of(value.denominator(), known);
    if (bottom.low.signum() * bottom.high.signum() <= 0) {
      throw call.error(
          "cannot keep " + OneLine.of(Quotient.of(value.denominator())) + " away from 0");
    }
    return of(value.numerator(), known)
        .times(new RationalBounds(bottom.high.reciprocal(), bottom.low.reciprocal()));
  }

  private static RationalBounds ofKernel(
      Kernel kernel, NumericCall call, Map<Kernel, Interval> box) {
    Interval bounds = Interval.of(kernel.value(), box);
    if (!Double.isFinite(bounds.low()) || !Double.isFinite(bounds.high())) {
      throw call.error("finds no finite real bounds on " + OneLine.of(kernel.value()));
    }
    MathFunction function = FunctionTable.of(kernel);
    double least = function == null ? bounds.low() : Math.rint(function.traits().least());
    double most = function == null ? bounds.high() : Math.rint(function.traits().greatest());
    // A whole limit of the function's range is exact, so rounding need not pass it.
    boolean whole = function != null && least == function.traits().least();
    double low = whole ? Math.max(least, bounds.low()) : bounds.low();
    whole = function != null && most == function.traits().greatest();
    double high = whole ? Math.min(most, bounds.high()) : bounds.high();
    return new RationalBounds(
        decimal(low, RoundingMode.FLOOR), decimal(high, RoundingMode.CEILING));
  }

  private static Rational decimal(double bound, RoundingMode outwards) {
    return Decimals.of(new BigDecimal(bound, new MathContext(DIGITS, outwards))).rational();
  }

  private static RationalBounds of(Polynomial polynomial, Map<Kernel, RationalBounds> known) {
    RationalBounds sum = ZERO;
    for (int term = 0; term < polynomial.size(); term++) {
      RationalBounds product = at(Rational.of(polynomial.coefficient(term)));
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        product =
            product.times(
                Objects.requireNonNull(known.get(monomial.kernel(i))).pow(monomial.exponent(i)));
      }
      sum = new RationalBounds(sum.low.plus(product.low), sum.high.plus(product.high));
    }
    return sum;
  }

  private static RationalBounds at(Rational value) {
    return new RationalBounds(value, value);
  }

  /** The least interval that holds both. */
  private RationalBounds with(RationalBounds other) {
    return new RationalBounds(
        low.compareTo(other.low) < 0 ? low : other.low,
        high.compareTo(other.high) > 0 ? high : other.high);
  }

  private RationalBounds times(RationalBounds other) {
    return at(low.times(other.low))
        .with(at(low.times(other.high)))
        .with(at(high.times(other.low)))
        .with(at(high.times(other.high)));
  }

  private RationalBounds pow(int exponent) {
    RationalBounds ends = at(low.pow(exponent)).with(at(high.pow(exponent)));
    return low.signum() != high.signum() ? ends.with(ZERO) : ends;
  }
}

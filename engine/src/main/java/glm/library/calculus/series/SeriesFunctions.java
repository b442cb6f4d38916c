package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The elementary functions of series. Coefficients may hold a dummy for {@code -log(h)}, and powers
 * of a dummy for h whose exponents are not numbers.
 */
final class SeriesFunctions {
  private static final Set<String> OTHERS =
      Set.of(
          "log", "abs", "sign", "asin", "acos", "atan", "acot", "asinh", "acosh", "atanh", "erf");
  private static final Quotient MINUS_ONE = Quotient.of(-1);
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final ExactField space;
  private final Quotient minusLog;
  private final @Nullable Kernel logarithm;
  private final @Nullable Kernel small;

  /** Whether a leading coefficient may come back to zero again and again. */
  private final Predicate<Quotient> oscillating;

  private List<Kernel> later = List.of();
  private boolean oneSided;
  private boolean realBelow;

  private SeriesFunctions(
      ExactField space,
      Quotient minusLog,
      @Nullable Kernel logarithm,
      @Nullable Kernel small,
      Predicate<Quotient> oscillating) {
    this.space = space;
    this.minusLog = minusLog;
    this.logarithm = logarithm;
    this.small = small;
    this.oscillating = oscillating;
  }

  /** With dummies for {@code -log(h)} and for h itself. */
  static SeriesFunctions formal(ExactField space, Kernel logarithm, Kernel small) {
    return new SeriesFunctions(space, logarithm.value(), logarithm, small, lead -> false);
  }

  /** Refuses symbolic powers of h, and division by the dummies for bounded oscillations. */
  static SeriesFunctions asymptotic(
      ExactField space, Kernel logarithm, Predicate<Quotient> oscillating) {
    return new SeriesFunctions(space, logarithm.value(), logarithm, null, oscillating);
  }

  /** As {@link #asymptotic}, where h is the exponential of minus a known value. */
  static SeriesFunctions exponential(
      ExactField space, Quotient minusLog, Predicate<Quotient> oscillating) {
    return new SeriesFunctions(space, minusLog, null, null, oscillating);
  }

  /** Whether a function has a recurrence of its own here; the others go to {@link TableSeries}. */
  static boolean knows(Kernel kernel) {
    return Kernels.isOneOf(kernel, OTHERS) || FunctionTable.of(kernel) instanceof Trig;
  }

  /** Whether some result so far would have another sign for negative h. */
  boolean isOneSided() {
    return oneSided;
  }

  void noteOneSided() {
    oneSided = true;
  }

  /** Whether some root or logarithm so far is real only for negative h. */
  boolean isRealBelow() {
    return realBelow;
  }

  /** Notes where a root or logarithm that branches at h=0 has other values for negative h. */
  private void noteBranch(Series base, boolean even) {
    Rational order = base.exponent(0);
    if (order.signum() != 0) {
      int sign = isFixed(base.get(0)) ? space.sign(base.get(0)) : 0;
      boolean changesSign = order.numerator().testBit(0);
      realBelow |= changesSign && sign < 0;
      oneSided |= changesSign ? sign <= 0 : !even;
    }
  }

  /** Whether a coefficient is free of the dummies that change with h. */
  boolean isFixed(Quotient coefficient) {
    return (logarithm == null || !space.dependsOn(coefficient, logarithm))
        && (small == null || !space.dependsOn(coefficient, small));
  }

  private Series withSteadyLead(Series series) {
    Series led = series.withLead();
    if (oscillating.test(led.get(0))) {
      throw new Undecided("a divisor oscillates");
    }
    return led;
  }

  Series invert(Series series) {
    return power(series, MINUS_ONE);
  }

  Series divide(Series top, Series bottom) {
    Series led = withSteadyLead(bottom);
    return top.over(led, reciprocalOfLead(led));
  }

  /** Names the variables in which the coefficients will be expanded in their turn. */
  void expandLaterIn(List<Kernel> variables) {
    later = variables;
  }

  boolean expandsLater() {
    return !later.isEmpty();
  }

  private Quotient reciprocalOfLead(Series series) {
    Quotient lead = series.get(0);
    for (Kernel variable : later) {
      if (lead.numerator().size() > 1 && isFixed(lead) && space.dependsOn(lead, variable)) {
        return HeldReciprocal.of(space, lead);
      }
    }
    return space.divide(Quotient.ONE, lead);
  }

  Series power(Series series, Quotient exponent) {
    Series base = withSteadyLead(series);
    Quotient factor =
        exponent.isInt()
            ? space.power(base.get(0), exponent.intValue())
            : space.algebra().power(base.get(0), exponent);
    Quotient order = space.multiply(Quotient.of(base.exponent(0)), exponent);
    if (!exponent.isNumber() || !exponent.rational().denominator().testBit(0)) {
      noteBranch(base, order.isNumber() && !order.rational().numerator().testBit(0));
    }
    return timesPower(base.unit(reciprocalOfLead(base)).unitPower(exponent).times(factor), order);
  }

  private Series timesPower(Series series, Quotient exponent) {
    if (exponent.isNumber()) {
      return series.shifted(exponent.rational());
    }
    if (small == null) {
      throw new Undecided("a power has an exponent that is not a number");
    }
    return series.times(space.algebra().power(small.value(), exponent));
  }

  Series exp(Series series) {
    Series exponent = bounded(series);
    Quotient constant = exponent.coefficient(0);
    Series result = exponent.plus(constant.negate()).exp();
    if (logarithm == null || !space.dependsOn(constant, logarithm)) {
      return result.times(space.exp(constant));
    }
    Quotient rate = space.slope(constant, logarithm);
    if (rate == null) {
      throw essentialSingularity();
    }
    Quotient rest = space.subtract(constant, space.multiply(rate, minusLog));
    return timesPower(result.times(space.exp(rest)), rate.negate());
  }

  Series log(Series series) {
    Series led = withSteadyLead(series);
    Quotient growth = space.multiply(Quotient.of(led.exponent(0)), minusLog);

    noteBranch(led, false);
    return led.unit(reciprocalOfLead(led))
        .unitLog()
        .plus(space.subtract(space.call("log", led.get(0)), growth));
  }

  /** One of the functions that this class {@link #knows}. */
  Series apply(String function, Series argument) {
    Series u = argument.trimmed();
    return switch (function) {
      case "log" -> log(u);
      case "abs", "sign" -> signed(function, u.withLead());
      case "asin" -> inverse(function, u, power(oneMinusSquare(u), HALF.negate()));
      case "acos" -> inverse(function, u, power(oneMinusSquare(u), HALF.negate()).negate());
      case "atan" -> arctangent(u);
      case "acot" -> arctangent(u).negate().plus(space.divide(space.name("pi"), 2));
      case "asinh", "acosh", "atanh" -> areaFunction(function, u);
      case "erf" -> {
        Quotient scale =
            space.divide(Quotient.of(2), space.algebra().power(space.name("pi"), HALF));
        yield inverse(function, u, exp(u.pow(2).negate()).times(scale));
      }
      default -> trigonometric(function, bounded(u));
    };
  }

  private static Series oneMinusSquare(Series u) {
    return u.pow(2).negate().plus(Quotient.ONE);
  }

  private static Series bounded(Series series) {
    Series trimmed = series.trimmed();
    if (trimmed.isUnbounded()) {
      throw essentialSingularity();
    }
    return trimmed;
  }

  private static Undecided essentialSingularity() {
    return new Undecided("it has an essential singularity");
  }

  /** The modulus or the sign of a series that may be complex. */
  Series ofComplexSize(String function, Series u) {
    Series modulus = power(u.times(u.conjugate()), HALF);
    return function.equals("abs") ? modulus : divide(u, modulus);
  }

  private Series signed(String function, Series u) {

    oneSided |= u.exponent(0).numerator().testBit(0);
    if (function.equals("sign")) {
      return Series.term(space, signOf(space, u.get(0)), 0, u.length());
    }
    int sign = space.sign(u.get(0));
    return u.times(
        sign != 0 ? Quotient.of(sign) : space.divide(space.call("abs", u.get(0)), u.get(0)));
  }

  /**
   * The sign of a real constant as an expression, without the roots that are taken to be positive.
   */
  static Quotient signOf(ExactField space, Quotient constant) {
    if (space.sign(constant) != 0) {
      return Quotient.of(space.sign(constant));
    }
    Quotient product = Quotient.ONE;
    for (Polynomial part : List.of(constant.numerator(), constant.denominator())) {
      Factorisation factors = space.factorise(part);
      product = space.multiply(product, factors.content().signum());
      for (Factorisation.Factor factor : factors.factors()) {
        Quotient base = Quotient.of(factor.base());
        Kernel kernel = base.asKernel();
        if (factor.multiplicity() % 2 == 1 && (kernel == null || Kernels.rootIndex(kernel) != 2)) {
          product =
              space.multiply(
                  product,
                  space.sign(base) != 0 ? Quotient.of(space.sign(base)) : space.call("sign", base));
        }
      }
    }
    return product;
  }

  private Series inverse(String function, Series u, Series slope) {
    Quotient constant = bounded(u).coefficient(0);
    return u.chain(slope).plus(space.call(function, constant));
  }

  private Series arctangent(Series u) {
    Series slope = invert(u.pow(2).plus(Quotient.ONE));
    if (!u.isUnbounded()) {
      return inverse("atan", u, slope);
    }

    oneSided |= u.exponent(0).numerator().testBit(0);
    return u.chain(slope)
        .plus(space.multiply(signOf(space, u.get(0)), space.divide(space.name("pi"), 2)));
  }

  private Series areaFunction(String function, Series u) {
    if (function.equals("atanh")) {
      Series slope = invert(oneMinusSquare(u));
      return !slope.isUnbounded()
          ? inverse(function, u, slope)
          : log(u.plus(Quotient.ONE)).plus(log(u.negate().plus(Quotient.ONE)).negate()).times(HALF);
    }
    Series root =
        function.equals("asinh")
            ? power(u.pow(2).plus(Quotient.ONE), HALF)
            : power(u.plus(Quotient.ONE), HALF).times(power(u.plus(MINUS_ONE), HALF));
    return u.isUnbounded() ? log(u.plus(root)) : inverse(function, u, invert(root));
  }

  private Series trigonometric(String function, Series u) {
    String kind = function.substring(3);
    int sign = kind.isEmpty() ? -1 : 1;
    Quotient angle = u.coefficient(0);
    Series[] waves = u.plus(angle.negate()).waves(sign);
    Quotient sine = space.call("sin" + kind, angle);
    Quotient cosine = space.call("cos" + kind, angle);
    boolean general = !sine.isZero() && !cosine.isZero();
    // Scaling both keeps the coefficients in terms of the function that was asked for.
    if (general && function.startsWith("tan")) {
      sine = space.call(function, angle);
      cosine = Quotient.ONE;
    } else if (general && function.startsWith("cot")) {
      sine = Quotient.ONE;
      cosine = space.call(function, angle);
    }
    Series sin = waves[0].times(sine).plus(waves[1].times(cosine));
    Series cos = waves[0].times(cosine).plus(waves[1].times(space.multiply(sine, sign)));
    return switch (function.substring(0, 3)) {
      case "sin" -> sin;
      case "cos" -> cos;
      case "tan" -> divide(sin, cos);
      case "cot" -> divide(cos, sin);
      case "sec" -> invert(cos);
      default -> invert(sin);
    };
  }
}

package glm.domain.numeric;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.NamedConstant;
import glm.domain.function.PowerFunction;
import glm.domain.function.Trig;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass of an {@link Evaluator}, at one working precision. */
final class Evaluation {
  /** Higher powers of a fraction are too long to work out exactly. */
  private static final int LARGEST_EXACT_POWER = 1000;

  /** A longer sum of fractions is worked out sooner in integers than in balls. */
  private static final int LONG_SUM = 200;

  private final Map<Kernel, Quotient> exact;
  private final Map<Kernel, Ball> inexact;
  private final boolean guessesZeros;
  private final int bits;
  private final Map<Kernel, Ball> known = new HashMap<>();
  private final Map<Monomial, Ball> powers = new HashMap<>();

  Evaluation(
      Map<Kernel, Quotient> exact, Map<Kernel, Ball> inexact, boolean guessesZeros, int bits) {
    this.exact = exact;
    this.inexact = inexact;
    this.guessesZeros = guessesZeros;
    this.bits = bits;
  }

  Ball of(Quotient value) {
    Ball top = of(value.numerator());
    return value.isPolynomial() ? top : settled(top.over(of(value.denominator())));
  }

  private Ball settled(Ball ball) {
    return guessesZeros ? ball.snapped() : ball;
  }

  private Ball of(Polynomial polynomial) {
    Rational quick = polynomial.size() > LONG_SUM ? fraction(polynomial) : null;
    if (quick != null) {
      return Ball.of(quick, bits);
    }
    Ball sum = Ball.of(0, bits);
    for (int term = 0; term < polynomial.size(); term++) {
      Interruption.check();
      Ball product = Ball.of(polynomial.coefficient(term), bits);
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        product = product.times(power(monomial.kernel(i), monomial.exponent(i)));
      }
      sum = sum.plus(product);
    }
    Rational fraction = sum.holdsZero() ? fraction(polynomial) : null;
    return fraction != null ? Ball.of(fraction, bits) : settled(sum);
  }

  /** The terms of a long polynomial share few powers, so these are kept. */
  private Ball power(Kernel kernel, int exponent) {
    if (exponent == 1) {
      return of(kernel);
    }
    Monomial key = Monomial.of(kernel, exponent);
    Ball value = powers.get(key);
    if (value == null) {
      value = of(kernel).pow(exponent);
      powers.put(key, value);
    }
    return value;
  }

  private Ball of(Kernel kernel) {
    Ball value = known.get(kernel);
    if (value == null) {
      value = settled(compute(kernel));
      known.put(kernel, value);
    }
    return value;
  }

  private Ball compute(Kernel kernel) {
    Ball ball = inexact.get(kernel);
    if (ball != null) {
      return ball.withBits(bits);
    }
    Quotient given = exact.get(kernel);
    if (given != null) {
      return Evaluator.CONSTANTS.enclose(given, bits);
    }
    NamedConstant constant = NamedConstant.of(kernel);
    if (constant != null) {
      return constant.value(bits);
    }
    if (kernel.isCallOf(Kernel.GROUP)) {
      return of(kernel.argument(0));
    }
    MathFunction function = FunctionTable.of(kernel);
    if (function == null) {
      throw NoValue.unknown();
    }
    if (function == PowerFunction.EXPT) {
      return power(kernel.argument(0), kernel.argument(1));
    }
    Ball[] arguments = new Ball[kernel.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(kernel.argument(i));
    }
    if (guessesZeros && function instanceof Trig ratio && !ratio.isSineOrCosine()) {
      if (ratio.divisor().value(arguments).snapped().isZero()) {
        throw NoValue.singular(true);
      }
    }
    return function.value(arguments);
  }

  /** A fraction is worked out first, since it matters whether an argument is exactly whole. */
  private Ball argument(Quotient value) {
    Rational fraction = fraction(value);
    if (fraction != null) {
      return Ball.of(fraction, bits);
    }
    Ball ball = of(value);
    if (guessesZeros && ball.isReal() && ball.errorMagnitude() < -bits / 2) {
      Ball whole = Ball.of(ball.re().nearestInteger(), bits);
      return ball.minus(whole).holdsZero() ? whole : ball;
    }
    return ball;
  }

  private Ball power(Quotient base, Quotient exponent) {
    Kernel lone = base.asKernel();
    if (lone != null && NamedConstant.of(lone) == NamedConstant.E) {
      return of(exponent).exp();
    }
    Rational fraction = fraction(exponent);
    return fraction != null && !fraction.isInteger() && fraction.denominator().testBit(0)
        ? PowerFunction.oddRoot(of(base), Ball.of(fraction, bits), fraction.numerator().testBit(0))
        : of(base).pow(argument(exponent));
  }

  /** The exact value, if every kernel was given a fraction and the denominator is not zero. */
  private @Nullable Rational fraction(Quotient value) {
    Rational top = fraction(value.numerator());
    Rational bottom = top == null ? null : fraction(value.denominator());
    return top == null || bottom == null || bottom.signum() == 0 ? null : top.over(bottom);
  }

  /** In integers: the fractions go over one denominator, and the terms are summed by degree. */
  private @Nullable Rational fraction(Polynomial polynomial) {
    BigInteger common = BigInteger.ONE;
    for (Kernel kernel : polynomial.kernels()) {
      Quotient given = inexact.containsKey(kernel) ? null : exact.get(kernel);
      if (given == null || !given.isNumber() || polynomial.degree(kernel) > LARGEST_EXACT_POWER) {
        return null;
      }
      common = common.multiply(given.rational().times(Rational.of(common)).denominator());
    }
    Map<Kernel, BigInteger[]> tops = new HashMap<>();
    for (Kernel kernel : polynomial.kernels()) {
      BigInteger top =
          Objects.requireNonNull(exact.get(kernel))
              .rational()
              .times(Rational.of(common))
              .numerator();
      BigInteger[] ofTop = new BigInteger[polynomial.degree(kernel) + 1];
      for (int power = 0; power < ofTop.length; power++) {
        ofTop[power] = power == 0 ? BigInteger.ONE : ofTop[power - 1].multiply(top);
      }
      tops.put(kernel, ofTop);
    }
    Map<Long, BigInteger> byDegree = new HashMap<>();
    for (int term = 0; term < polynomial.size(); term++) {
      Interruption.check();
      BigInteger product = polynomial.coefficient(term);
      Monomial monomial = polynomial.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        product =
            product.multiply(
                Objects.requireNonNull(tops.get(monomial.kernel(i)))[monomial.exponent(i)]);
      }
      byDegree.put(
          monomial.totalDegree(),
          product.add(byDegree.getOrDefault(monomial.totalDegree(), BigInteger.ZERO)));
    }
    Rational sum = Rational.ZERO;
    for (Map.Entry<Long, BigInteger> part : byDegree.entrySet()) {
      sum = sum.plus(Rational.of(part.getValue(), common.pow(Math.toIntExact(part.getKey()))));
    }
    return sum;
  }
}

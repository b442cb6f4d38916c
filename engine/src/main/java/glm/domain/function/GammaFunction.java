package glm.domain.function;

import static glm.domain.function.FormulaPieces.sqrt;
import static glm.domain.function.Traits.Poles.NEGATIVE_INTEGERS;
import static glm.domain.function.Traits.Poles.ZERO_AND_NEGATIVE_INTEGERS;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.special.GammaValues;
import glm.domain.special.Zigzag;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The gamma and zeta functions and their kin. A call at a pole stays, as in Reduce. */
enum GammaFunction implements MathFunction {
  GAMMA(Traits.of("gamma").poles(ZERO_AND_NEGATIVE_INTEGERS).code("python matlab c:tgamma")),
  BETA(Traits.of("beta", 2).poles(ZERO_AND_NEGATIVE_INTEGERS)),
  PSI(
      Traits.of("psi")
          .poles(ZERO_AND_NEGATIVE_INTEGERS)
          .trends(Traits.Trend.VARIES, Traits.Trend.RISES)),
  POLYGAMMA(Traits.of("polygamma", 2).poles(ZERO_AND_NEGATIVE_INTEGERS)),
  ZETA(Traits.of("zeta").poles(Traits.Poles.ONE)),
  FACTORIAL(Traits.of("factorial").poles(NEGATIVE_INTEGERS).simplifiedElsewhere()),
  BINOMIAL(Traits.of("binomial", 2).simplifiedElsewhere()),
  POCHHAMMER(Traits.of("pochhammer", 2).poles(ZERO_AND_NEGATIVE_INTEGERS).simplifiedElsewhere());

  /** The most factors of a product that is multiplied out. */
  private static final int MOST_FACTORS = 10_000;

  private final Traits traits;

  GammaFunction(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    Ball last = arguments[arguments.length - 1];
    return switch (this) {
      case GAMMA -> GammaValues.gamma(z);
      case BETA ->
          GammaValues.gamma(z)
              .times(GammaValues.gamma(last))
              .times(GammaValues.reciprocalGamma(z.plus(last)));
      case PSI -> GammaValues.psi(z);
      case POLYGAMMA -> GammaValues.polygamma(z, last);
      case ZETA -> GammaValues.zeta(z);
      case FACTORIAL -> GammaValues.gamma(z.plus(1));
      case BINOMIAL ->
          rising(z.minus(last).plus(1), last).times(GammaValues.reciprocalGamma(last.plus(1)));
      case POCHHAMMER -> rising(z, last);
    };
  }

  private static Ball rising(Ball z, Ball count) {
    return count.isInteger() && count.signum() >= 0 && count.size() <= MOST_FACTORS
        ? GammaValues.rising(z, 0, (int) count.size())
        : GammaValues.gamma(z.plus(count)).times(GammaValues.reciprocalGamma(z));
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    return switch (this) {
      case GAMMA -> gamma(x, algebra);
      case BETA -> beta(x, call.argument(1), algebra);
      case PSI -> psi(x, algebra);
      case POLYGAMMA -> polygamma(x, call.argument(1), algebra);
      case ZETA -> zeta(x, algebra);
      case FACTORIAL, BINOMIAL, POCHHAMMER -> null;
    };
  }

  private static boolean isPole(Quotient x) {
    return x.isInteger() && x.signum() <= 0;
  }

  private static boolean isHalfInteger(Quotient x) {
    return x.isNumber() && x.denominator().constant().equals(BigInteger.TWO);
  }

  private static @Nullable Quotient gamma(Quotient x, Algebra algebra) {
    if (x.isInteger() && x.signum() > 0) {
      return Quotient.of(Sequences.factorial(Sequences.factorialIndex(x, "gamma", algebra) - 1));
    }
    if (!isHalfInteger(x)) {
      return null;
    }
    int n = Sequences.factorialIndex(Quotient.of(x.rational().floor()), "gamma", algebra);
    int steps = Math.abs(n);
    BigInteger odd = Sequences.product(BigInteger.ONE, BigInteger.TWO, steps);
    Rational factor =
        n >= 0
            ? Rational.of(odd, BigInteger.TWO.pow(steps))
            : Rational.of(BigInteger.valueOf(-2).pow(steps), odd);
    return algebra.multiply(Quotient.of(factor), sqrt(algebra.name("pi"), algebra));
  }

  private static @Nullable Quotient beta(Quotient x, Quotient y, Algebra algebra) {
    if (isPole(x) || isPole(y)) {
      return null;
    }
    Quotient sum = algebra.add(x, y);
    if (isPole(sum)) {
      return x.isNumber() ? Quotient.ZERO : null;
    }
    Quotient top = algebra.multiply(algebra.call("gamma", x), algebra.call("gamma", y));
    return algebra.divide(top, algebra.call("gamma", sum));
  }

  private static @Nullable Quotient psi(Quotient x, Algebra algebra) {
    if (!(x.isInteger() || isHalfInteger(x)) || x.signum() <= 0) {
      return null;
    }
    Quotient start = algebra.name("euler_gamma").negate();
    if (!x.isInteger()) {
      Quotient two = Quotient.of(2);
      start = algebra.subtract(start, algebra.multiply(two, algebra.call("log", two)));
    }
    return algebra.add(start, reciprocalsBelow(x, 1, "psi"));
  }

  /** The sum of {@code 1/(x-k)^power} over the whole k from 1 that leave {@code x-k} positive. */
  private static Quotient reciprocalsBelow(Quotient x, int power, String function) {
    Sequences.smallIndex(Quotient.of(x.rational().floor()), function);
    Rational sum = Rational.ZERO;
    Rational term = x.rational().minus(Rational.ONE);
    for (; term.signum() > 0; term = term.minus(Rational.ONE)) {
      Interruption.check();
      sum = sum.plus(term.pow(-power));
    }
    return Quotient.of(sum);
  }

  private static @Nullable Quotient polygamma(Quotient order, Quotient x, Algebra algebra) {
    if (order.isZero()) {
      return algebra.call("psi", x);
    }
    if (!order.isInteger() || order.signum() < 0 || !x.isInteger() || x.signum() <= 0) {
      return null;
    }
    int n = Sequences.smallIndex(order, "polygamma");
    Quotient tail =
        algebra.subtract(
            algebra.call("zeta", Quotient.of(n + 1)), reciprocalsBelow(x, n + 1, "polygamma"));
    return FormulaPieces.negatedIf(
        n % 2 == 0, algebra.multiply(Quotient.of(Sequences.factorial(n)), tail));
  }

  private static @Nullable Quotient zeta(Quotient x, Algebra algebra) {
    if (!x.isInteger() || x.signum() > 0 && x.numerator().constant().testBit(0)) {
      return null;
    }
    int n = Sequences.smallIndex(x, "zeta");
    if (n <= 0) {
      Rational value = new Zigzag().bernoulli(1 - n).over(Rational.of(n == 0 ? 1 : n - 1));
      return Quotient.of(value);
    }
    Rational scale = Rational.of(BigInteger.TWO.pow(n - 1), Sequences.factorial(n));
    Quotient factor = Quotient.of(new Zigzag().bernoulli(n).abs().times(scale));
    return algebra.multiply(factor, algebra.power(algebra.name("pi"), x));
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    return switch (this) {
      case GAMMA -> algebra.multiply(call.value(), algebra.call("psi", x));
      case PSI -> algebra.call("polygamma", Quotient.ONE, x);
      case POLYGAMMA ->
          index == 0
              ? null
              : algebra.call("polygamma", algebra.add(x, Quotient.ONE), call.argument(1));
      case BETA, ZETA, FACTORIAL, BINOMIAL, POCHHAMMER -> null;
    };
  }
}

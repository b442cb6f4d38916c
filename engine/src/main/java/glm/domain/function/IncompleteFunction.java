package glm.domain.function;

import static glm.domain.function.FormulaPieces.exp;
import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.sqrt;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.special.ExponentialValues;
import glm.domain.special.Hypergeometric;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The incomplete gamma and beta functions, each over the complete one, and Kummer's M. */
enum IncompleteFunction implements MathFunction {
  IGAMMA(Traits.of("igamma", 2).cut(Cut.below(0))),
  IBETA(Traits.of("ibeta", 3).cut(Cut.below(0), Cut.above(1))),
  KUMMERM(Traits.of("kummerm", 3));

  /** A call with larger whole parameters is not written out as a polynomial. */
  private static final int LARGEST_DEGREE = 100;

  private final Traits traits;

  IncompleteFunction(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball a = arguments[0];
    return switch (this) {
      case IGAMMA -> ExponentialValues.gammaRatio(a, arguments[1]);
      case IBETA -> ExponentialValues.betaRatio(a, arguments[1], arguments[2]);
      case KUMMERM -> Hypergeometric.series(List.of(a), List.of(arguments[1]), arguments[2]);
    };
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient a = call.argument(0);
    Quotient x = call.argument(traits.arity() - 1);
    return switch (this) {
      case IGAMMA -> gammaRatio(a, x, algebra);
      case IBETA -> betaRatio(a, call.argument(1), x, algebra);
      case KUMMERM -> x.isZero() ? Quotient.ONE : null;
    };
  }

  private static boolean isPositive(Quotient x) {
    return x.isNumber() && x.signum() > 0;
  }

  private static @Nullable Quotient gammaRatio(Quotient a, Quotient x, Algebra algebra) {
    if (a.isOne()) {
      return algebra.subtract(a, exp(x.negate(), algebra));
    }
    if (a.equals(fraction(1, 2))) {
      return algebra.call("erf", sqrt(x, algebra));
    }
    return x.isZero() && isPositive(a) ? x : null;
  }

  /** For whole parameters it is the tail of a binomial distribution. */
  private static @Nullable Quotient betaRatio(Quotient a, Quotient b, Quotient x, Algebra algebra) {
    if (!isPositive(a) || !isPositive(b)) {
      return null;
    }
    if (x.isZero() || x.isOne()) {
      return x;
    }
    if (!a.isInt() || !b.isInt() || a.intValue() > LARGEST_DEGREE - b.intValue()) {
      return null;
    }
    int trials = a.intValue() + b.intValue() - 1;
    Quotient miss = algebra.subtract(Quotient.ONE, x);
    Quotient sum = Quotient.ZERO;
    for (int hits = a.intValue(); hits <= trials; hits++) {
      Quotient chance =
          algebra.multiply(
              algebra.power(x, Quotient.of(hits)), algebra.power(miss, Quotient.of(trials - hits)));
      Quotient ways = Quotient.of(Sequences.binomial(Rational.of(trials), hits));
      sum = algebra.add(sum, algebra.multiply(ways, chance));
    }
    return sum;
  }

  @Override
  public @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    if (index < traits.arity() - 1) {
      return null;
    }
    Quotient a = call.argument(0);
    Quotient b = call.argument(1);
    Quotient x = call.argument(index);
    return switch (this) {
      case IGAMMA ->
          algebra.divide(
              oneLess(x, a, algebra), algebra.multiply(exp(x, algebra), algebra.call("gamma", a)));
      case IBETA -> {
        Quotient rest = oneLess(algebra.subtract(Quotient.ONE, x), b, algebra);
        yield algebra.divide(
            algebra.multiply(oneLess(x, a, algebra), rest), algebra.call("beta", a, b));
      }
      case KUMMERM -> {
        Quotient next =
            algebra.call(
                call.name(), algebra.add(a, Quotient.ONE), algebra.add(b, Quotient.ONE), x);
        yield algebra.divide(algebra.multiply(a, next), b);
      }
    };
  }

  private static Quotient oneLess(Quotient base, Quotient exponent, Algebra algebra) {
    return algebra.power(base, algebra.subtract(exponent, Quotient.ONE));
  }
}

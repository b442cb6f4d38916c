package glm.domain.function;

import static glm.domain.function.FormulaPieces.exp;
import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.negatedIf;
import static glm.domain.function.FormulaPieces.timesPi;
import static glm.domain.function.Traits.Poles.ZERO;
import static glm.domain.function.Traits.Trend.FALLS;
import static glm.domain.function.Traits.Trend.RISES;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.special.ExponentialValues;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The exponential, sine and cosine integrals. A call at a pole stays, as in Reduce. */
enum ExponentialIntegral implements MathFunction {
  EI(
      Traits.of("ei")
          .cut(Cut.realBelowZero())
          .poles(ZERO)
          .trends(FALLS, RISES)
          .latex("\\mathrm{Ei}")),
  SI(Traits.of("si").odd().within(-1.852, 1.852).latex("\\mathrm{Si}")),
  CI(
      Traits.of("ci")
          .cut(Cut.below(0))
          .poles(ZERO)
          .within(Double.NEGATIVE_INFINITY, 0.4721)
          .latex("\\mathrm{Ci}")),
  SHI(Traits.of("shi").odd().rising().latex("\\mathrm{Shi}")),
  CHI(Traits.of("chi").cut(Cut.below(0)).poles(ZERO).rising().latex("\\mathrm{Chi}")),
  LI(
      Traits.of("li")
          .cut(Cut.below(0), new Cut(Cut.Kind.REAL_AXIS_MEAN, 0, 1))
          .poles(Traits.Poles.ONE)),
  S_I(Traits.of("s_i"));

  private final Traits traits;

  ExponentialIntegral(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    return switch (this) {
      case EI -> ExponentialValues.ei(z);
      case SI -> ExponentialValues.si(z);
      case CI -> ExponentialValues.ci(z);
      case SHI -> ExponentialValues.si(z.timesI()).overI();
      case CHI -> ExponentialValues.chi(z);
      case LI -> z.isZero() ? z : ExponentialValues.ei(z.log());
      case S_I -> ExponentialValues.si(z).minus(Ball.pi(z.bits()).half());
    };
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    return switch (this) {
      case SI, SHI -> FormulaPieces.ofOddFunction(call, algebra);
      case LI -> x.isZero() ? x : EI.call(algebra, algebra.call("log", x));
      case S_I -> {
        Quotient si = SI.call(algebra, x);
        yield si == null ? null : algebra.subtract(si, timesPi(fraction(1, 2), algebra));
      }
      case EI, CI, CHI -> null;
    };
  }

  @Override
  public Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    Quotient top =
        switch (this) {
          case EI -> exp(x, algebra);
          case SI, S_I -> Trig.SIN.of(x, algebra);
          case CI -> Trig.COS.of(x, algebra);
          case SHI -> Trig.SINH.of(x, algebra);
          case CHI -> Trig.COSH.of(x, algebra);
          case LI -> algebra.divide(x, algebra.call("log", x));
        };
    return algebra.divide(top, x);
  }

  @Override
  public @Nullable Quotient coefficient(Kernel call, int power, Algebra algebra) {
    if (this != SI && this != SHI) {
      return null;
    }
    if (power % 2 == 0) {
      return Quotient.ZERO;
    }
    BigInteger below = Sequences.factorial(power).multiply(BigInteger.valueOf(power));
    return negatedIf(this == SI && power % 4 == 3, Quotient.of(Rational.of(BigInteger.ONE, below)));
  }
}

package glm.domain.function;

import static glm.domain.function.Traits.ALL_CODE;
import static glm.domain.function.Traits.Breaks.CORNER_AT_ZERO;
import static glm.domain.function.Traits.Breaks.JUMPS_AT_HALF_INTEGERS;
import static glm.domain.function.Traits.Breaks.JUMPS_AT_INTEGERS;
import static glm.domain.function.Traits.Breaks.JUMP_AT_ZERO;
import static glm.domain.function.Traits.Breaks.OTHER;
import static glm.domain.function.Traits.REAL_CODE;
import static glm.domain.function.Traits.Trend.FALLS;
import static glm.domain.function.Traits.Trend.RISES;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.ball.RealBall;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The functions that are not analytic: sizes, signs, parts and extremes. */
public enum Piecewise implements MathFunction {
  ABS(size("abs").even().simplifiedElsewhere().code(ALL_CODE + " c:fabs complex-c:fabs")),
  NORM(size("norm")),
  SIGN(
      Traits.of("sign")
          .breaks(JUMP_AT_ZERO)
          .rising()
          .within(-1, 1)
          .simplifiedElsewhere()
          .code("numpy matlab julia")),
  HEAVISIDE(Traits.of("heaviside").breaks(JUMP_AT_ZERO).alwaysReal().rising().within(0, 1)),
  ARG(Traits.of("arg").breaks(OTHER).alwaysReal().within(0, Math.PI)),
  FLOOR(stairs("floor", JUMPS_AT_INTEGERS).code(REAL_CODE)),
  CEILING(
      stairs("ceiling", JUMPS_AT_INTEGERS)
          .code("python:ceil numpy:ceil matlab:ceil julia:ceil c:ceil")),
  FIX(stairs("fix", JUMPS_AT_INTEGERS)),
  ROUND(stairs("round", JUMPS_AT_HALF_INTEGERS)),
  MAX(
      Traits.of("max", Traits.ANY)
          .breaks(OTHER)
          .alwaysReal()
          .simplifiedElsewhere()
          .latex("\\max")
          .code(REAL_CODE + " numpy:maximum c:fmax")),
  MIN(
      Traits.of("min", Traits.ANY)
          .breaks(OTHER)
          .alwaysReal()
          .simplifiedElsewhere()
          .latex("\\min")
          .code(REAL_CODE + " numpy:minimum c:fmin")),
  REPART(
      Traits.of("repart")
          .breaks(OTHER)
          .alwaysReal()
          .rising()
          .simplifiedElsewhere()
          .latex("\\mathrm{Re}")),
  IMPART(
      Traits.of("impart")
          .breaks(OTHER)
          .alwaysReal()
          .within(0, 0)
          .simplifiedElsewhere()
          .latex("\\mathrm{Im}")),
  CONJ(Traits.of("conj").breaks(OTHER).rising().simplifiedElsewhere());

  private final Traits traits;

  Piecewise(Traits traits) {
    this.traits = traits;
  }

  private static Traits size(String name) {
    return Traits.of(name).breaks(CORNER_AT_ZERO).alwaysReal().trends(FALLS, RISES).atLeast(0);
  }

  private static Traits stairs(String name, Traits.Breaks steps) {
    return Traits.of(name).breaks(steps).alwaysReal().rising();
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    return switch (this) {
      case ABS, NORM -> Ball.of(z.abs());
      case ARG -> Ball.of(z.angle());
      case REPART -> z.realPart();
      case IMPART -> Ball.of(z.im());
      case CONJ -> z.conjugate();
      case MAX, MIN -> Ball.of(extreme(arguments));
      case SIGN, HEAVISIDE, FLOOR, CEILING, FIX, ROUND -> {
        BigInteger step = step(real(z).lowest().rational());
        if (!step.equals(step(z.re().highest().rational()))) {
          throw NoValue.imprecise();
        }
        yield Ball.of(step, z.bits());
      }
    };
  }

  private static RealBall real(Ball z) {
    if (!z.isReal()) {
      throw z.im().signum() == 0 ? NoValue.imprecise() : NoValue.unknown();
    }
    return z.re();
  }

  private RealBall extreme(Ball[] arguments) {
    RealBall best = real(arguments[0]);
    for (int i = 1; i < arguments.length; i++) {
      RealBall rival = real(arguments[i]);
      int lead = rival.minus(best).signum();
      best = lead == 0 ? best.union(rival) : lead > 0 == (this == MAX) ? rival : best;
    }
    return best;
  }

  private BigInteger step(Rational x) {
    BigInteger sign = BigInteger.valueOf(x.signum());
    return switch (this) {
      case FLOOR -> x.floor();
      case CEILING -> x.negate().floor().negate();
      case FIX -> x.abs().floor().multiply(sign);
      case ROUND -> x.abs().plus(Rational.of(1, 2)).floor().multiply(sign);
      case HEAVISIDE -> x.signum() < 0 ? BigInteger.ZERO : BigInteger.ONE;
      default -> sign;
    };
  }

  @Override
  public double value(double... arguments) {
    double x = arguments[0];
    for (double rival : arguments) {
      x = this == MAX ? Math.max(x, rival) : Math.min(x, rival);
    }
    return switch (this) {
      case ABS, NORM -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case HEAVISIDE -> Math.min(1, Math.signum(x) + 1);
      case ARG -> x == 0 ? Double.NaN : Math.atan2(0, x);
      case FLOOR -> Math.floor(x);
      case CEILING -> Math.ceil(x);
      case FIX -> Math.signum(x) * Math.floor(Math.abs(x));
      case ROUND -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5);
      case IMPART -> 0 * x;
      case MAX, MIN, REPART, CONJ -> x;
    };
  }

  /** Whether the values are integers, which the row itself finds. */
  public boolean isStairs() {
    return this == HEAVISIDE
        || traits.breaks() == JUMPS_AT_INTEGERS
        || traits.breaks() == JUMPS_AT_HALF_INTEGERS;
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    return isStairs() && x.isNumber() ? Quotient.of(step(x.rational())) : null;
  }
}

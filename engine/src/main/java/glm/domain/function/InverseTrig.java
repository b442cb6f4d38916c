package glm.domain.function;

import static glm.domain.function.Cut.Kind.IMAGINARY_AXIS;
import static glm.domain.function.Cut.Kind.REAL_AXIS;
import static glm.domain.function.FormulaPieces.fraction;
import static glm.domain.function.FormulaPieces.negatedIf;
import static glm.domain.function.FormulaPieces.oneMinusSquare;
import static glm.domain.function.FormulaPieces.reciprocal;
import static glm.domain.function.FormulaPieces.sqrt;
import static glm.domain.function.FormulaPieces.square;
import static glm.domain.function.FormulaPieces.sumOfSquares;
import static glm.domain.function.FormulaPieces.timesI;
import static glm.domain.function.FormulaPieces.timesPi;
import static glm.domain.function.FormulaPieces.undefined;
import static glm.domain.function.Traits.ALL_CODE;
import static glm.domain.function.Traits.Poles.PLUS_MINUS_I;
import static glm.domain.function.Traits.Poles.PLUS_MINUS_ONE;
import static glm.domain.function.Traits.Poles.ZERO;
import static glm.domain.function.Traits.REAL_CODE;
import static java.lang.Math.PI;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.rewrite.simplify.Algebra;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The inverse circular and hyperbolic functions. As in Reduce, acot runs from 0 to pi. */
enum InverseTrig implements MathFunction {
  ASIN(
      Traits.of("asin")
          .odd()
          .cut(Cut.outer(REAL_AXIS))
          .rising()
          .within(-PI / 2, PI / 2)
          .latex("\\arcsin")
          .code(ALL_CODE + " numpy:arcsin")),
  ACOS(
      Traits.of("acos")
          .cut(Cut.outer(REAL_AXIS))
          .falling()
          .within(0, PI)
          .latex("\\arccos")
          .code(ALL_CODE + " numpy:arccos")),
  ATAN(
      ofTangent("atan")
          .odd()
          .rising()
          .within(-PI / 2, PI / 2)
          .latex("\\arctan")
          .code(ALL_CODE + " numpy:arctan")),
  ACOT(ofTangent("acot").falling().within(0, PI).positive()),
  ASEC(
      Traits.of("asec")
          .cut(Cut.inner(REAL_AXIS))
          .poles(ZERO)
          .rising()
          .within(0, PI)
          .atReciprocal("acos")),
  ACSC(
      Traits.of("acsc")
          .odd()
          .cut(Cut.inner(REAL_AXIS))
          .poles(ZERO)
          .falling()
          .within(-PI / 2, PI / 2)
          .atReciprocal("asin")),
  ASINH(
      Traits.of("asinh")
          .odd()
          .cut(Cut.outer(IMAGINARY_AXIS))
          .rising()
          .code(ALL_CODE + " numpy:arcsinh")),
  ACOSH(Traits.of("acosh").cut(Cut.below(1)).rising().atLeast(0).code(ALL_CODE + " numpy:arccosh")),
  ATANH(
      Traits.of("atanh")
          .odd()
          .cut(Cut.outer(REAL_AXIS))
          .poles(PLUS_MINUS_ONE)
          .rising()
          .code(ALL_CODE + " numpy:arctanh")),
  ACOTH(
      Traits.of("acoth")
          .odd()
          .cut(Cut.inner(REAL_AXIS))
          .poles(PLUS_MINUS_ONE)
          .falling()
          .atReciprocal("atanh")),
  ASECH(
      Traits.of("asech")
          .cut(Cut.below(0), Cut.above(1))
          .poles(ZERO)
          .falling()
          .atLeast(0)
          .atReciprocal("acosh")),
  ACSCH(
      Traits.of("acsch")
          .odd()
          .cut(Cut.inner(IMAGINARY_AXIS))
          .poles(ZERO)
          .falling()
          .atReciprocal("asinh")),
  ATAN2(
      Traits.of("atan2", 2)
          .breaks(Traits.Breaks.OTHER)
          .within(-PI, PI)
          .latex("\\mathrm{atan2}")
          .code(REAL_CODE + " numpy:arctan2 julia:atan"));

  private final Traits traits;

  InverseTrig(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  private static Traits ofTangent(String name) {
    return Traits.of(name).cut(Cut.outer(IMAGINARY_AXIS)).poles(PLUS_MINUS_I);
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball z = arguments[0];
    return switch (this) {
      case ASIN -> asin(z);
      case ACOS -> turn(z, z.squared().oneMinus().sqrt());
      case ATAN -> z.isReal() ? turn(z.integer(1), z) : atanh(z.timesI()).overI();
      case ACOT ->
          z.isReal() ? turn(z, z.integer(1)) : Ball.pi(z.bits()).half().minus(ATAN.value(z));
      case ASEC -> ACOS.value(z.reciprocal());
      case ACSC -> asin(z.reciprocal());
      case ASINH -> asin(z.overI()).timesI();
      case ACOSH -> acosh(z);
      case ATANH -> atanh(z);
      case ACOTH -> z.isZero() ? Ball.pi(z.bits()).half().timesI() : atanh(z.reciprocal());
      case ASECH -> acosh(z.reciprocal());
      case ACSCH -> ASINH.value(z.reciprocal());
      case ATAN2 -> {
        if (!z.isReal() || !arguments[1].isReal()) {
          throw NoValue.unknown();
        }
        yield turn(arguments[1], z);
      }
    };
  }

  /** The angle of a cosine and sine, which if they are real may have a common factor. */
  private static Ball turn(Ball cosine, Ball sine) {
    Ball point = cosine.plus(sine.timesI());
    if (cosine.isReal() && sine.isReal()) {
      return Ball.of(point.angle());
    }
    Ball inverse = cosine.minus(sine.timesI());
    return (point.holdsZero() ? inverse.reciprocal() : point).log().overI();
  }

  private static Ball asin(Ball z) {
    return turn(z.squared().oneMinus().sqrt(), z);
  }

  private static Ball acosh(Ball z) {
    Ball growth = z.plus(z.plus(1).sqrt().times(z.plus(-1).sqrt()));
    boolean onCircle = z.isReal() && growth.im().signum() != 0;
    return onCircle ? Ball.of(growth.angle()).timesI() : growth.log();
  }

  private static Ball atanh(Ball z) {
    return z.plus(1).log().minus(z.oneMinus().log()).half();
  }

  @Override
  public double value(double... arguments) {
    double x = arguments[0];
    return switch (this) {
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> StrictMath.atan(x);
      case ACOT -> Math.atan2(1, x);
      case ASEC -> Math.acos(1 / x);
      case ACSC -> Math.asin(1 / x);
      case ASINH -> asinh(x);
      case ACOSH -> x < 1 ? Double.NaN : 2 * asinh(Math.sqrt((x - 1) / 2));
      case ATANH -> atanh(x);
      case ACOTH -> atanh(1 / x);
      case ASECH -> ACOSH.value(1 / x);
      case ACSCH -> asinh(1 / x);
      case ATAN2 -> Math.atan2(x, arguments[1]);
    };
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    double value =
        size > 1e9
            ? Math.log(size) + Math.log(2)
            : Math.log1p(size + x * x / (1 + Math.hypot(1, x)));
    return Math.copySign(value, x);
  }

  private static double atanh(double x) {
    return (Math.log1p(x) - Math.log1p(-x)) / 2;
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    if (this == ATAN2) {
      return atan2(call, algebra);
    }
    Trig inverted = Objects.requireNonNull(Trig.invertedBy(call.name()));
    Quotient x = call.argument(0);
    if (x.isZero() && !inverted.isRatio() && inverted.sinePower() + inverted.cosinePower() < 0) {
      throw undefined(call);
    }
    Quotient known =
        inverted.isHyperbolic()
            ? hyperbolicValue(inverted, x, algebra)
            : angle(inverted, x, algebra);
    if (known != null) {
      return known;
    }
    if (FormulaPieces.leadsWithMinus(x, algebra)
        && inverted != Trig.COSH
        && inverted != Trig.SECH) {
      return reflected(inverted, algebra.call(call.name(), x.negate()), algebra);
    }
    Quotient real = FormulaPieces.overI(x, algebra);
    return real == null ? null : ofImaginary(inverted, real, algebra);
  }

  /** The value at {@code -x}, from that at x. */
  private static Quotient reflected(Trig inverted, Quotient value, Algebra algebra) {
    boolean fromZeroToPi = inverted == Trig.COS || inverted == Trig.COT || inverted == Trig.SEC;
    return fromZeroToPi ? algebra.subtract(algebra.name("pi"), value) : value.negate();
  }

  /** The multiple of pi/12 at which a circular function has this value, or null. */
  private static @Nullable Quotient angle(Trig function, Quotient x, Algebra algebra) {
    for (Kernel kernel : x.kernels()) {
      if (!kernel.isCallOf("expt") || !kernel.argument(0).isNumber()) {
        return null;
      }
    }
    for (int k = 0; k <= 6; k++) {
      Quotient sine = SpecialAngles.sineOfTwelfths(k, algebra);
      Quotient value = function.from(sine, SpecialAngles.sineOfTwelfths(6 - k, algebra), algebra);
      if (value != null && algebra.subtract(x, value).isZero()) {
        return timesPi(fraction(k, 12), algebra);
      }
      if (value != null && algebra.add(x, value).isZero()) {
        return reflected(function, timesPi(fraction(k, 12), algebra), algebra);
      }
    }
    return null;
  }

  private static @Nullable Quotient hyperbolicValue(Trig function, Quotient x, Algebra algebra) {
    if (!x.isInt() || Math.abs(x.intValue()) > 1) {
      return null;
    }
    int n = x.intValue();
    return switch (function) {
      case COSH, SECH -> timesI(timesPi(fraction(1 - n, 2), algebra), algebra);
      case COTH -> n == 0 ? timesI(timesPi(fraction(1, 2), algebra), algebra) : null;
      default -> n == 0 ? Quotient.ZERO : null;
    };
  }

  private static @Nullable Quotient ofImaginary(Trig function, Quotient real, Algebra algebra) {
    if (real.isOne() && (function == Trig.TAN || function == Trig.COT)) {
      return null;
    }
    return switch (function) {
      case SIN, TAN, SINH, TANH ->
          timesI(algebra.call("a" + function.counterpart().word(), real), algebra);
      case COT ->
          algebra.subtract(
              timesPi(fraction(1, 2), algebra), timesI(algebra.call("atanh", real), algebra));
      default -> null;
    };
  }

  private static @Nullable Quotient atan2(Kernel call, Algebra algebra) {
    Quotient y = call.argument(0);
    Quotient x = call.argument(1);
    if (x.isZero() && y.isZero()) {
      throw undefined(call);
    }
    if (!FormulaPieces.isConstant(x) || !FormulaPieces.isConstant(y)) {
      return null;
    }
    Quotient across = algebra.call("sign", x);
    Quotient up = algebra.call("sign", y);
    if (!across.isNumber() || !up.isNumber()) {
      return null;
    }
    if (across.isZero()) {
      return timesPi(fraction(up.signum(), 2), algebra);
    }
    Quotient principal = algebra.call("atan", algebra.divide(y, x));
    return across.signum() > 0
        ? principal
        : algebra.add(principal, negatedIf(up.signum() < 0, algebra.name("pi")));
  }

  static Quotient sinhOfAcosh(Quotient x, Algebra algebra) {
    return algebra.multiply(
        sqrt(algebra.add(x, Quotient.ONE), algebra),
        sqrt(algebra.subtract(x, Quotient.ONE), algebra));
  }

  @Override
  public Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    Quotient plus = sumOfSquares(x, Quotient.ONE, algebra);
    Quotient minus = oneMinusSquare(x, algebra);
    return switch (this) {
      case ASIN -> algebra.divide(sqrt(minus, algebra), minus);
      case ACOS -> algebra.divide(sqrt(minus, algebra), minus).negate();
      case ATAN -> reciprocal(plus, algebra);
      case ACOT -> reciprocal(plus, algebra).negate();
      case ASEC -> secantSlope(x, minus.negate(), algebra);
      case ACSC -> secantSlope(x, minus.negate(), algebra).negate();
      case ASINH -> algebra.divide(sqrt(plus, algebra), plus);
      case ACOSH -> algebra.divide(sinhOfAcosh(x, algebra), minus).negate();
      case ACSCH -> secantSlope(x, plus, algebra).negate();
      case ASECH -> {
        Quotient root = sinhOfAcosh(reciprocal(x, algebra), algebra);
        yield reciprocal(algebra.multiply(root, square(x, algebra)), algebra).negate();
      }
      case ATANH, ACOTH -> reciprocal(minus, algebra);
      case ATAN2 ->
          algebra.divide(
              index == 0 ? call.argument(1) : x.negate(),
              sumOfSquares(x, call.argument(1), algebra));
    };
  }

  /** {@code 1/(abs(x)*sqrt(radicand))}, or a form that also holds for a complex x. */
  private static Quotient secantSlope(Quotient x, Quotient radicand, Algebra algebra) {
    Quotient square = square(x, algebra);
    Quotient factor =
        FormulaPieces.holdsI(x)
            ? reciprocal(sqrt(algebra.divide(radicand, square), algebra), algebra)
            : algebra.divide(algebra.call("abs", x), sqrt(radicand, algebra));
    return algebra.divide(factor, square);
  }
}

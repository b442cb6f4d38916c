package glm.library.elementary;

import static glm.library.elementary.FormulaPieces.fraction;
import static glm.library.elementary.FormulaPieces.negatedIf;
import static glm.library.elementary.FormulaPieces.oneMinusSquare;
import static glm.library.elementary.FormulaPieces.reciprocal;
import static glm.library.elementary.FormulaPieces.sqrt;
import static glm.library.elementary.FormulaPieces.square;
import static glm.library.elementary.FormulaPieces.sumOfSquares;
import static glm.library.elementary.FormulaPieces.timesI;
import static glm.library.elementary.FormulaPieces.timesPi;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.rewrite.simplify.Algebra;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The inverse circular and hyperbolic functions. As in Reduce, acot runs from 0 to pi. */
final class InverseFunctions extends ScalarFunctions {
  @Override
  int arity(String name) {
    return name.equals("atan2") ? 2 : 1;
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    if (call.isCallOf("atan2")) {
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
  @Nullable Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient x = call.argument(0);
    if (call.isCallOf("atan2")) {
      Quotient top = index == 0 ? call.argument(1) : x.negate();
      return algebra.divide(top, sumOfSquares(x, call.argument(1), algebra));
    }
    Quotient plus = sumOfSquares(x, Quotient.ONE, algebra);
    Quotient minus = oneMinusSquare(x, algebra);
    return switch (call.name()) {
      case "asin" -> algebra.divide(sqrt(minus, algebra), minus);
      case "acos" -> algebra.divide(sqrt(minus, algebra), minus).negate();
      case "atan" -> reciprocal(plus, algebra);
      case "acot" -> reciprocal(plus, algebra).negate();
      case "asec" -> secantSlope(x, minus.negate(), algebra);
      case "acsc" -> secantSlope(x, minus.negate(), algebra).negate();
      case "asinh" -> algebra.divide(sqrt(plus, algebra), plus);
      case "acosh" -> algebra.divide(sinhOfAcosh(x, algebra), minus).negate();
      case "acsch" -> secantSlope(x, plus, algebra).negate();
      case "asech" -> {
        Quotient root = sinhOfAcosh(reciprocal(x, algebra), algebra);
        yield reciprocal(algebra.multiply(root, square(x, algebra)), algebra).negate();
      }
      default -> reciprocal(minus, algebra);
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

  @Override
  public int parity(String function) {
    return switch (function) {
      case "asin", "atan", "acsc", "asinh", "atanh", "acoth", "acsch" -> -1;
      default -> 0;
    };
  }
}

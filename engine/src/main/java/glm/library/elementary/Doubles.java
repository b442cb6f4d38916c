package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.function.FormulaPieces;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The commonest functions to 16 digits, far faster than with big decimals. The part of the argument
 * that a double cannot hold is added through the slope, so a steep function loses no digits.
 */
final class Doubles {
  /** The greatest {@code precision} that these values can serve. */
  static final int PRECISION = 12;

  /** Beyond these sizes of argument or value, the slope alone may not make up the error. */
  private static final double LARGE = 1e6;

  private static final double SMALL = 1e-6;

  private Doubles() {}

  /** The value of a call on a real number, or null if big decimals must find it. */
  static @Nullable BigDecimal value(Kernel call) {
    if (call.isName()) {
      return null;
    }
    String name = call.name();
    Quotient argument = call.argument(0);
    if (call.isCallOf("expt")) {
      Kernel base = argument.asKernel();
      boolean exponential = base != null && FormulaPieces.isName(base, "e");
      name =
          exponential
              ? "exp"
              : call.argument(1).equals(FormulaPieces.fraction(1, 2)) ? "sqrt" : name;
      argument = exponential ? call.argument(1) : argument;
    }
    if (!argument.isNumber() || argument.isZero()) {
      return null;
    }
    BigDecimal top = new BigDecimal(argument.numerator().constant());
    BigDecimal exact =
        top.divide(new BigDecimal(argument.denominator().constant()), MathContext.DECIMAL128);
    double x = exact.doubleValue();
    if (Math.abs(x) > LARGE || Math.abs(x) < SMALL) {
      return null;
    }
    double y = value(name, x, exact.subtract(new BigDecimal(x)).doubleValue());
    return Double.isFinite(y) && Math.abs(y) > SMALL && !isNearlyShort(y)
        ? BigDecimal.valueOf(y)
        : null;
  }

  /** A value such as {@code sin(pi/6)} must come out as exactly 0.5, which needs more digits. */
  private static boolean isNearlyShort(double y) {
    double scaled = y / SMALL;
    return Math.abs(scaled - Math.rint(scaled)) < 1e-14 * Math.abs(scaled);
  }

  private static double value(String name, double x, double rest) {
    return switch (name) {
      case "sin" -> StrictMath.sin(x) + rest * StrictMath.cos(x);
      case "cos" -> StrictMath.cos(x) - rest * StrictMath.sin(x);
      case "atan" -> StrictMath.atan(x) + rest / (1 + x * x);
      case "sinh" -> StrictMath.sinh(x) + rest * StrictMath.cosh(x);
      case "cosh" -> StrictMath.cosh(x) + rest * StrictMath.sinh(x);
      case "tanh" -> StrictMath.tanh(x) + rest / StrictMath.pow(StrictMath.cosh(x), 2);
      case "exp" -> StrictMath.exp(x) + rest * StrictMath.exp(x);
      case "log" -> StrictMath.log(x) + rest / x;
      case "sqrt" -> StrictMath.sqrt(x) + rest / (2 * StrictMath.sqrt(x));
      default -> Double.NaN;
    };
  }
}

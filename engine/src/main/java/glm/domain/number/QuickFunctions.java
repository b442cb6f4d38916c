package glm.domain.number;

import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import org.jspecify.annotations.Nullable;

/**
 * The commonest functions to 16 digits, far faster than the evaluator. The part of the argument
 * that one double cannot hold is added through the slope, so a steep function loses no digits.
 */
final class QuickFunctions {
  /** The greatest {@code precision} that these values can serve. */
  static final int PRECISION = 12;

  /** Beyond this size of argument, the slope alone may not make up the error. */
  private static final double LARGE = 1e6;

  /** A value this near a multiple of {@code 1/LARGE}, relative to its size, is taken to be it. */
  private static final double NEAR = 4e-16;

  private QuickFunctions() {}

  /** The value of {@code pi} or {@code e}; otherwise null. */
  static @Nullable Quotient constant(String name, int digits) {
    return switch (name) {
      case "pi" -> Quotient.of(new DoubleDouble(Math.PI, 1.2246467991473532e-16, digits));
      case "e" -> Quotient.of(new DoubleDouble(Math.E, 1.4456468917292502e-16, digits));
      default -> null;
    };
  }

  /** The value at a real number, or null if the evaluator must find it. */
  static @Nullable Quotient value(String name, DoubleDouble argument) {
    double x = argument.high;
    if (name.equals("sqrt")) {
      return x > 0 ? tidied(argument.squareRoot()) : null;
    }
    double y = Math.abs(x) > LARGE ? Double.NaN : value(name, x, argument.low);
    return DoubleDouble.isInRange(y) ? tidied(new DoubleDouble(y, 0, argument.digits)) : null;
  }

  /** A power of a positive number, or null. */
  static @Nullable Quotient power(DoubleDouble base, DoubleDouble exponent) {
    if (base.high < 0 || Math.abs(exponent.high) > LARGE) {
      return null;
    }
    if (exponent.high == 0.5 && exponent.low == 0) {
      return tidied(base.squareRoot());
    }
    double y = StrictMath.pow(base.high, exponent.high);
    double change = exponent.high * base.low / base.high + exponent.low * StrictMath.log(base.high);
    return DoubleDouble.isInRange(y) ? tidied(new DoubleDouble(y, y * change, base.digits)) : null;
  }

  private static double value(String name, double x, double rest) {
    return switch (name) {
      case "sin" -> awayFromZero(StrictMath.sin(x) + rest * StrictMath.cos(x), x);
      case "cos" -> awayFromZero(StrictMath.cos(x) - rest * StrictMath.sin(x), x);
      case "tan" -> value("sin", x, rest) / value("cos", x, rest);
      case "atan" -> StrictMath.atan(x) + rest / (1 + x * x);
      case "sinh" -> StrictMath.sinh(x) + rest * StrictMath.cosh(x);
      case "cosh" -> StrictMath.cosh(x) + rest * StrictMath.sinh(x);
      case "tanh" -> value("sinh", x, rest) / value("cosh", x, rest);
      case "exp" -> changed(StrictMath.exp(x), rest);
      case "log" -> awayFromZero(StrictMath.log(x) + rest / x, x);
      default -> Double.NaN;
    };
  }

  /** Near a zero, the evaluator decides whether the value is only the argument's rounding. */
  private static double awayFromZero(double value, double x) {
    return Math.abs(value) * LARGE < Math.min(1, Math.abs(x)) ? Double.NaN : value;
  }

  private static double changed(double value, double relativeChange) {
    return value + value * relativeChange;
  }

  /** A value such as {@code sin(pi/6)} must come out as exactly 0.5. */
  private static Quotient tidied(DoubleDouble value) {
    double scaled = value.high * LARGE;
    double whole = Math.rint(scaled);
    return Math.abs(value.high) < LARGE && Math.abs(scaled - whole) <= NEAR * Math.abs(scaled)
        ? Quotient.of(Rational.of((long) whole, (long) LARGE)).asRounded()
        : Quotient.of(value);
  }
}

package glm.domain.number;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commonest functions to 16 digits, far faster than the evaluator. The part of the argument
 * that one double cannot hold is added through the slope, so a steep function loses no digits.
 */
final class QuickFunctions {
  /** The greatest {@code precision} that these values can serve. */
  private static final int PRECISION = 12;

  /** Beyond this size of argument, the slope alone may not make up the error. */
  private static final double LARGE = 1e6;

  /** A value this near a multiple of {@code 1/LARGE}, relative to its size, is taken to be it. */
  private static final double NEAR = 4e-16;

  private final Floats floats;
  private final boolean serves;

  QuickFunctions(Floats floats, int precision) {
    this.floats = floats;
    this.serves = precision <= PRECISION;
  }

  /** The value of a constant or a call, or null if the evaluator must find it. */
  @Nullable Quotient value(String name, List<Value> arguments) {
    if (arguments.isEmpty() && serves) {
      return constant(name, floats.digits);
    }
    if (arguments.size() == 1 && arguments.get(0) instanceof Quotient x) {
      return value(name, x);
    }
    if (name.equals("max") || name.equals("min")) {
      return extreme(arguments, name.equals("max") ? 1 : -1);
    }
    return name.equals("expt")
            && arguments.size() == 2
            && arguments.get(0) instanceof Quotient base
            && arguments.get(1) instanceof Quotient exponent
        ? quickPower(base, exponent)
        : null;
  }

  /** The same for one argument. */
  @Nullable Quotient value(String name, Quotient x) {
    if (name.equals("abs") && x.isNumber()) {
      return x.signum() < 0 ? x.negate() : x;
    }
    DoubleDouble argument = quick(x);
    if (argument == null) {
      return null;
    }
    Quotient whole = x.approximation() == null ? null : wholePart(name, x, argument.high);
    return whole != null ? whole : ofNumber(name, argument);
  }

  /**
   * A number that is whole but for its rounding, as {@code log(1000)/log(10)} is, counts as whole.
   */
  private @Nullable Quotient wholePart(String name, Quotient x, double value) {
    int direction =
        switch (name) {
          case "floor" -> -1;
          case "ceiling" -> 1;
          case "fix" -> -x.signum();
          default -> 0;
        };
    if (direction == 0 || Math.abs(value) > Integer.MAX_VALUE) {
      return null;
    }
    long nearest = Math.round(value);
    boolean beyond = floats.add(x, Quotient.of(-nearest)).signum() == direction;
    return Quotient.of(beyond ? nearest + direction : nearest);
  }

  private @Nullable Quotient extreme(List<Value> arguments, int direction) {
    Quotient best = null;
    for (Value argument : arguments) {
      if (!(argument instanceof Quotient x && x.isNumber())) {
        return null;
      }
      best = best == null || floats.add(x, best.negate()).signum() == direction ? x : best;
    }
    return best;
  }

  private @Nullable Quotient quickPower(Quotient base, Quotient exponent) {
    DoubleDouble power = quick(exponent);
    DoubleDouble number = quick(base);
    if (power == null || number != null) {
      return power == null || number == null || exponent.isInteger() ? null : power(number, power);
    }
    Kernel kernel = base.asKernel();
    return kernel != null && Kernels.isName(kernel, "e") ? ofNumber("exp", power) : null;
  }

  private @Nullable DoubleDouble quick(Quotient x) {
    return serves && x.isNumber() && !x.isZero() ? floats.quick(x) : null;
  }

  /** The value of {@code pi} or {@code e}; otherwise null. */
  private static @Nullable Quotient constant(String name, int digits) {
    return switch (name) {
      case "pi" -> Quotient.of(new DoubleDouble(Math.PI, 1.2246467991473532e-16, digits));
      case "e" -> Quotient.of(new DoubleDouble(Math.E, 1.4456468917292502e-16, digits));
      default -> null;
    };
  }

  private static @Nullable Quotient ofNumber(String name, DoubleDouble argument) {
    double x = argument.high;
    if (name.equals("sqrt")) {
      return x > 0 ? tidied(argument.squareRoot()) : null;
    }
    boolean gentle = name.equals("log") || name.equals("atan");
    double y = Math.abs(x) > LARGE && !gentle ? Double.NaN : inDoubles(name, x, argument.low);
    return DoubleDouble.isInRange(y) ? tidied(new DoubleDouble(y, 0, argument.digits)) : null;
  }

  /** A power of a positive number, or null. */
  private static @Nullable Quotient power(DoubleDouble base, DoubleDouble exponent) {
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

  /** The slopes need few digits, so they may come from the faster {@link Math}. */
  private static double inDoubles(String name, double x, double rest) {
    return switch (name) {
      case "sin" -> awayFromZero(StrictMath.sin(x) + rest * Math.cos(x), x);
      case "cos" -> awayFromZero(StrictMath.cos(x) - rest * Math.sin(x), x);
      case "tan" -> inDoubles("sin", x, rest) / inDoubles("cos", x, rest);
      case "atan" -> StrictMath.atan(x) + rest / (1 + x * x);
      case "sinh" -> StrictMath.sinh(x) + rest * StrictMath.cosh(x);
      case "cosh" -> StrictMath.cosh(x) + rest * StrictMath.sinh(x);
      case "tanh" -> inDoubles("sinh", x, rest) / inDoubles("cosh", x, rest);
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

  Quotient tidied(Quotient number) {
    DoubleDouble value = number.approximation() == null ? null : floats.quick(number);
    return value == null ? number : tidied(value);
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

package glm.library.plot;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The built-in operators on doubles, by name. */
final class RealFunctions {
  private RealFunctions() {}

  static @Nullable DoubleUnaryOperator unary(String name) {
    return switch (name) {
      case "sin" -> Math::sin;
      case "cos" -> Math::cos;
      case "tan" -> Math::tan;
      case "cot" -> x -> 1 / Math.tan(x);
      case "sec" -> x -> 1 / Math.cos(x);
      case "csc" -> x -> 1 / Math.sin(x);
      case "sinh" -> Math::sinh;
      case "cosh" -> Math::cosh;
      case "tanh" -> Math::tanh;
      case "coth" -> x -> 1 / Math.tanh(x);
      case "sech" -> x -> 1 / Math.cosh(x);
      case "csch" -> x -> 1 / Math.sinh(x);
      case "asin" -> Math::asin;
      case "acos" -> Math::acos;
      case "atan" -> Math::atan;
      case "acot" -> x -> Math.atan2(1, x);
      case "asec" -> x -> Math.acos(1 / x);
      case "acsc" -> x -> Math.asin(1 / x);
      case "asinh" -> FastMath::asinh;
      case "acosh" -> FastMath::acosh;
      case "atanh" -> FastMath::atanh;
      case "acoth" -> x -> FastMath.atanh(1 / x);
      case "asech" -> x -> FastMath.acosh(1 / x);
      case "acsch" -> x -> FastMath.asinh(1 / x);
      case "exp" -> Math::exp;
      case "log", "ln" -> Math::log;
      case "log10" -> Math::log10;
      case "cbrt" -> Math::cbrt;
      case "abs" -> Math::abs;
      case "sign" -> Math::signum;
      case "floor" -> Math::floor;
      case "ceiling" -> Math::ceil;
      case "fix" -> x -> Math.signum(x) * Math.floor(Math.abs(x));
      case "round" -> x -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5);
      case "repart", Kernel.GROUP -> x -> x;
      case "impart" -> x -> 0 * x;
      case "erf" -> x -> Double.isNaN(x) ? x : Erf.erf(x);
      case "gamma" -> RealFunctions::gamma;
      default -> null;
    };
  }

  /** The library's recursion is too deep for large arguments, whose values overflow anyway. */
  private static double gamma(double x) {
    return Math.abs(x) < 200 ? Gamma.gamma(x) : Double.NaN;
  }

  /** For {@code max} and {@code min}, the operator that folds any number of arguments. */
  static @Nullable DoubleBinaryOperator binary(Kernel call) {
    boolean pair = call.arguments().size() == 2;
    return switch (call.name()) {
      case "max" -> Math::max;
      case "min" -> Math::min;
      case "atan2" -> pair ? Math::atan2 : null;
      case "hypot" -> pair ? Math::hypot : null;
      case "logb" -> pair ? (x, base) -> Math.log(x) / Math.log(base) : null;
      case "expt" -> pair ? power(call.argument(1)) : null;
      default -> null;
    };
  }

  /** As in Reduce, an odd root of a negative number is the real one. */
  private static DoubleBinaryOperator power(Quotient exponent) {
    if (!exponent.isNumber() || !exponent.denominator().constant().testBit(0)) {
      return Math::pow;
    }
    double sign = exponent.numerator().constant().testBit(0) ? -1 : 1;
    return (x, p) -> x < 0 ? sign * Math.pow(-x, p) : Math.pow(x, p);
  }
}

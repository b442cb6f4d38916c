package glm.library.elementary;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import glm.algebra.term.Kernel;
import glm.base.error.Interruption;
import glm.base.error.LibraryCalls;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions of real and complex decimals, to any number of digits. */
final class Numerics {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF_TURN_DEGREES = BigDecimal.valueOf(180);
  private static final BigComplex ONE = BigComplex.ONE;
  private static final int LARGEST_ODD_ROOT = 99;

  /** With more digits, the library can take too long for an interrupt to wait. */
  private static final int QUICK_DIGITS = 1000;

  /** The most digits added to offset the cancellation at a very large or small argument. */
  private static final int MOST_EXTRA_DIGITS = 4000;

  private final int digits;
  private final int trusted;
  private final boolean principalRoots;

  /**
   * Gives values to {@code digits} digits, from arguments that are right to {@code trusted} digits.
   * Without {@code principalRoots}, an odd root of a negative number is the real one.
   */
  Numerics(int digits, int trusted, boolean principalRoots) {
    this.digits = digits;
    this.trusted = trusted;
    this.principalRoots = principalRoots;
  }

  /**
   * The value of a constant or function, or null at a singular point or for an unknown name.
   *
   * @throws ArithmeticException if the value is out of range
   */
  @Nullable BigComplex value(String name, List<BigComplex> arguments) {
    Interruption.check();
    return digits <= QUICK_DIGITS
        ? compute(name, arguments)
        : LibraryCalls.<@Nullable BigComplex>abandonable(() -> compute(name, arguments));
  }

  private @Nullable BigComplex compute(String name, List<BigComplex> arguments) {
    ComplexMath math = new ComplexMath(new MathContext(digits + 4), trusted);
    return switch (arguments.size()) {
      case 0 -> constant(name, math.context());
      case 1 -> unary(name, arguments.get(0), math);
      case 2 -> binary(name, arguments.get(0), arguments.get(1), math);
      default -> null;
    };
  }

  private static @Nullable BigComplex constant(String name, MathContext context) {
    return switch (name) {
      case "pi" -> BigComplex.valueOf(BigDecimalMath.pi(context));
      case "e" -> BigComplex.valueOf(BigDecimalMath.e(context));
      default -> null;
    };
  }

  private @Nullable BigComplex unary(String name, BigComplex z, ComplexMath math) {
    MathContext context = math.context();
    Trig function = Trig.named(name);
    if (function != null) {
      return trig(function, z, math);
    }
    Trig inverted = Trig.invertedBy(name);
    if (inverted != null) {
      return inverse(inverted, z, widened(z));
    }
    return switch (name) {
      case Kernel.GROUP -> z;
      case "log", "ln" -> math.log(z);
      case "log10" -> logarithm(z, BigComplex.valueOf(BigDecimal.TEN), math);
      case "arg" -> z.equals(BigComplex.ZERO) ? null : BigComplex.valueOf(math.angle(z));
      case "abs", "norm" -> BigComplex.valueOf(z.isReal() ? z.re.abs() : z.abs(context));
      case "cbrt" -> power(z, ONE.divide(BigDecimal.valueOf(3), context), math);
      case "deg2rad" -> z.multiply(math.pi(), context).divide(HALF_TURN_DEGREES, context);
      case "rad2deg" -> z.multiply(HALF_TURN_DEGREES, context).divide(math.pi(), context);
      case "gamma" -> new SpecialNumerics(context).gamma(z);
      case "erf" -> new SpecialNumerics(context).erf(z);
      case "erfc" -> new SpecialNumerics(context).erfc(z);
      case "erfi" -> {
        BigComplex turned = new SpecialNumerics(context).erf(ComplexMath.timesI(z));
        yield turned == null ? null : ComplexMath.timesI(turned).negate();
      }
      case "psi" -> z.isReal() ? new SpecialNumerics(context).psi(z.re) : null;
      case "zeta" -> z.isReal() ? new SpecialNumerics(context).zeta(z.re) : null;
      default -> null;
    };
  }

  private @Nullable BigComplex binary(String name, BigComplex a, BigComplex b, ComplexMath math) {
    MathContext context = math.context();
    return switch (name) {
      case "expt" -> power(a, b, math);
      case "logb" -> logarithm(a, b, math);
      case "hypot" -> math.sqrt(a.multiply(a, context).add(b.multiply(b, context), context));
      case "atan2" ->
          a.isReal() && b.isReal() && (a.re.signum() != 0 || b.re.signum() != 0)
              ? BigComplex.valueOf(math.angle(BigComplex.valueOf(b.re, a.re)))
              : null;
      default -> null;
    };
  }

  private ComplexMath widened(BigComplex z) {
    int extra = 2 * Math.abs(BigDecimalMath.exponent(z.re.abs().max(z.im.abs())));
    if (extra > MOST_EXTRA_DIGITS) {
      throw new ArithmeticException("argument out of range");
    }
    return new ComplexMath(new MathContext(2 * digits + extra), trusted);
  }

  private static @Nullable BigComplex logarithm(BigComplex z, BigComplex base, ComplexMath math) {
    BigComplex top = math.log(z);
    BigComplex bottom = math.log(base);
    return top == null || bottom == null ? null : math.divide(top, bottom);
  }

  private static @Nullable BigComplex trig(Trig function, BigComplex z, ComplexMath math) {
    BigComplex turned = function.isHyperbolic() ? ComplexMath.timesI(z) : z;
    // A quotient keeps the tiny divisor that rounding leaves at a pole, as in Reduce.
    BigComplex sine = function.sinePower() == 0 ? ONE : math.sin(turned, function.sinePower() > 0);
    if (function.isHyperbolic() && function.sinePower() != 0) {
      sine = ComplexMath.timesI(sine).negate();
    }
    BigComplex cosine =
        function.cosinePower() == 0 ? ONE : math.cos(turned, function.cosinePower() > 0);
    BigComplex top = function.sinePower() > 0 ? sine : function.cosinePower() > 0 ? cosine : ONE;
    BigComplex bottom = function.sinePower() < 0 ? sine : function.cosinePower() < 0 ? cosine : ONE;
    return math.divide(top, bottom);
  }

  private static @Nullable BigComplex inverse(Trig inverted, BigComplex z, ComplexMath math) {
    boolean ofReciprocal =
        inverted == Trig.COTH || inverted.sinePower() + inverted.cosinePower() < 0;
    BigComplex w = ofReciprocal ? math.divide(ONE, z) : z;
    if (w == null) {
      return null;
    }
    BigComplex quarterTurn = BigComplex.valueOf(math.quarterTurn());
    return switch (inverted) {
      case SIN, CSC -> math.asin(w);
      case COS, SEC ->
          w.equals(ONE) ? BigComplex.ZERO : quarterTurn.subtract(math.asin(w), math.context());
      case TAN -> math.atan(w);
      case COT -> {
        BigComplex angle = math.atan(w);
        yield angle == null ? null : quarterTurn.subtract(angle, math.context());
      }
      case SINH, CSCH -> ComplexMath.timesI(math.asin(ComplexMath.timesI(w).negate()));
      case COSH, SECH -> math.acosh(w);
      case TANH, COTH -> math.atanh(w);
    };
  }

  private @Nullable BigComplex power(BigComplex base, BigComplex exponent, ComplexMath math) {
    if (base.re.signum() == 0 && base.isReal()) {
      return exponent.re.signum() > 0 ? BigComplex.ZERO : null;
    }
    if (exponent.isReal() && exponent.re.multiply(TWO).compareTo(BigDecimal.ONE) == 0) {
      return math.sqrt(base);
    }
    if (!principalRoots && base.isReal() && base.re.signum() < 0 && exponent.isReal()) {
      int sign = signOfOddRoot(exponent.re);
      BigComplex size = sign == 0 ? null : power(base.negate(), exponent, math);
      if (size != null) {
        return sign < 0 ? size.negate() : size;
      }
    }
    ComplexMath wide = new ComplexMath(new MathContext(digits + 12), trusted);
    BigComplex log = wide.log(base);
    return log == null ? null : wide.exp(log.multiply(exponent, wide.context()));
  }

  /** The sign of {@code (-1)^exponent} if the exponent is a fraction over a small odd number. */
  private int signOfOddRoot(BigDecimal exponent) {
    for (int bottom = 1; bottom <= LARGEST_ODD_ROOT; bottom += 2) {
      BigDecimal top = exponent.multiply(BigDecimal.valueOf(bottom));
      BigDecimal whole = top.setScale(0, RoundingMode.HALF_EVEN);
      if (top.subtract(whole).abs().compareTo(top.abs().scaleByPowerOfTen(2 - trusted)) < 0) {
        return whole.toBigInteger().testBit(0) ? -1 : 1;
      }
    }
    return 0;
  }
}

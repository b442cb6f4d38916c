package glm.library.solve;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import ch.obermuhlner.math.big.BigDecimalMath;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Interruption;
import glm.library.polynomials.NumericRoots;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Values at a point, as complex numbers of many digits on principal branches. What cancels to
 * rounding error is made exactly zero, so zeros, poles and branch cuts are recognised.
 */
public final class Numeric {
  private static final int LARGEST_ANGLE_DIGITS = 25;

  private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(10_000);

  private static final Set<String> FUNCTIONS =
      Set.of(
          "expt", "log", "log10", "abs", "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh",
          "tanh", "coth", "sech", "csch", "asin", "acos", "atan", "acot", "asinh", "acosh",
          "atanh");

  /** Says that there is no value: either the expression has a pole, or it is beyond this class. */
  static final class NoValue extends Exception {
    private static final long serialVersionUID = 1;

    final boolean isPole;

    NoValue(boolean isPole) {
      super(null, null, false, false);
      this.isPole = isPole;
    }
  }

  private final int digits;
  private final MathContext context;
  private final Map<Kernel, BigComplex> known;

  /** It works to twice the digits that it trusts, since cancellation can cost as many again. */
  Numeric(int digits, Map<Kernel, BigComplex> point) {
    this.digits = digits;
    this.context = new MathContext(2 * digits);
    this.known = new HashMap<>(point);
  }

  /** Whether a kernel stands for a definite number. */
  public static boolean isConstant(Kernel kernel) {
    Set<Kernel> parameters = new HashSet<>();
    collectParameters(kernel.value(), parameters);
    return parameters.isEmpty();
  }

  /** Gathers the kernels that need to be given a value. */
  static void collectParameters(Quotient value, Set<Kernel> parameters) {
    for (Kernel kernel : value.kernels()) {
      String name = kernel.name();
      if (isFunction(kernel)) {
        for (int k = 0; k < kernel.arguments().size(); k++) {
          collectParameters(kernel.argument(k), parameters);
        }
      } else if (!kernel.isName() || !(name.equals("i") || name.equals("e") || name.equals("pi"))) {
        parameters.add(kernel);
      }
    }
  }

  /** About the digits of the longest integer or power of e or pi, which cancellation may cost. */
  static int longestNumber(Quotient value) {
    int longest = 0;
    for (Polynomial side : List.of(value.numerator(), value.denominator())) {
      for (int term = 0; term < side.size(); term++) {
        longest = Math.max(longest, side.coefficient(term).bitLength() / 3);
      }
    }
    for (Kernel kernel : value.kernels()) {
      if (kernel.isName() && isConstant(kernel)) {
        int power = Math.max(value.numerator().degree(kernel), value.denominator().degree(kernel));
        longest = Math.max(longest, Math.min(power, LARGEST_EXPONENT.intValue()) / 2);
      }
      for (Value argument : kernel.arguments()) {
        longest = Math.max(longest, argument instanceof Quotient q ? longestNumber(q) : 0);
      }
    }
    return longest;
  }

  private static boolean isFunction(Kernel kernel) {
    return FUNCTIONS.contains(kernel.name())
        && kernel.arguments().size() == (kernel.name().equals("expt") ? 2 : 1)
        && kernel.arguments().get(0) instanceof Quotient;
  }

  BigComplex of(Quotient value) throws NoValue {
    return divide(of(value.numerator()), of(value.denominator()));
  }

  BigComplex of(Polynomial polynomial) throws NoValue {
    BigComplex sum = BigComplex.ZERO;
    BigDecimal largest = BigDecimal.ZERO;
    for (int term = 0; term < polynomial.size(); term++) {
      Interruption.check();
      BigComplex product = BigComplex.valueOf(new BigDecimal(polynomial.coefficient(term)));
      Monomial monomial = polynomial.monomial(term);
      for (int k = 0; k < monomial.size(); k++) {
        BigComplex power =
            BigComplexMath.pow(of(monomial.kernel(k)), monomial.exponent(k), context);
        product = product.multiply(power, context);
      }
      sum = sum.add(product, context);
      largest = largest.max(NumericRoots.size(product));
    }
    return cleaned(sum, largest);
  }

  private BigComplex of(Kernel kernel) throws NoValue {
    BigComplex value = known.get(kernel);
    if (value == null) {
      value = kernel.isName() ? constant(kernel.name()) : function(kernel);
      known.put(kernel, value);
    }
    return value;
  }

  private BigComplex constant(String name) throws NoValue {
    return switch (name) {
      case "i" -> BigComplex.I;
      case "e" -> BigComplex.valueOf(BigDecimalMath.e(context));
      case "pi" -> BigComplex.valueOf(BigDecimalMath.pi(context));
      default -> throw new NoValue(false);
    };
  }

  private BigComplex function(Kernel call) throws NoValue {
    if (!isFunction(call)) {
      throw new NoValue(false);
    }
    BigComplex z = of(call.argument(0));
    BigComplex one = BigComplex.ONE;
    BigComplex iz = timesI(z);
    return switch (call.name()) {
      case "expt" -> power(z, call.argument(1));
      case "log" -> log(z);
      case "log10" -> divide(log(z), log(BigComplex.valueOf(BigDecimal.TEN)));
      case "abs" -> BigComplex.valueOf(z.absSquare(context).sqrt(context));
      case "sin" -> overI(hyperbolic(iz, -1));
      case "cos" -> hyperbolic(iz, 1);
      case "tan" -> overI(divide(hyperbolic(iz, -1), hyperbolic(iz, 1)));
      case "cot" -> timesI(divide(hyperbolic(iz, 1), hyperbolic(iz, -1)));
      case "sec" -> divide(one, hyperbolic(iz, 1));
      case "csc" -> timesI(divide(one, hyperbolic(iz, -1)));
      case "sinh" -> hyperbolic(z, -1);
      case "cosh" -> hyperbolic(z, 1);
      case "tanh" -> divide(hyperbolic(z, -1), hyperbolic(z, 1));
      case "coth" -> divide(hyperbolic(z, 1), hyperbolic(z, -1));
      case "sech" -> divide(one, hyperbolic(z, 1));
      case "csch" -> divide(one, hyperbolic(z, -1));
      case "asin" -> overI(asinh(iz));
      case "acos" -> add(half(constant("pi")), timesI(asinh(iz)));
      case "atan" -> overI(atanh(iz));
      case "acot" -> add(half(constant("pi")), timesI(atanh(iz)));
      case "asinh" -> asinh(z);
      case "acosh" -> log(add(z, sqrt(add(z, one)).multiply(sqrt(add(z, one.negate())), context)));
      default -> atanh(z);
    };
  }

  private BigComplex power(BigComplex base, Quotient exponent) throws NoValue {
    BigComplex times = of(exponent);
    if (NumericRoots.isZero(base)) {
      if (times.re.signum() <= 0) {
        throw new NoValue(true);
      }
      return base;
    }
    // An odd root of a negative number is real, as it is when simplified.
    if (base.isReal()
        && base.re.signum() < 0
        && exponent.isNumber()
        && exponent.denominator().constant().testBit(0)) {
      BigComplex size = power(base.negate(), exponent);
      return exponent.numerator().constant().testBit(0) ? size.negate() : size;
    }
    return exp(log(base).multiply(times, context));
  }

  private BigComplex sqrt(BigComplex z) throws NoValue {
    return NumericRoots.isZero(z) ? z : exp(half(log(z)));
  }

  private BigComplex exp(BigComplex z) throws NoValue {
    if (z.re.abs().compareTo(LARGEST_EXPONENT) > 0
        || z.im.precision() - z.im.scale() > LARGEST_ANGLE_DIGITS) {
      throw new NoValue(false);
    }
    BigComplex value =
        z.isReal()
            ? BigComplex.valueOf(BigDecimalMath.exp(z.re, context))
            : BigComplexMath.exp(z, context);
    return cleaned(value, NumericRoots.size(value));
  }

  private BigComplex log(BigComplex z) throws NoValue {
    if (NumericRoots.isZero(z)) {
      throw new NoValue(true);
    }
    // The library's own logarithm and modulus fail outside the range of a double.
    BigDecimal size = NumericRoots.size(z);
    int scale = size.precision() - size.scale() - 1;
    BigComplex near = z.multiply(BigDecimal.ONE.scaleByPowerOfTen(-scale));
    BigComplex value =
        near.isReal() && near.re.signum() > 0
            ? BigComplex.valueOf(BigDecimalMath.log(near.re, context))
            : BigComplexMath.log(near, context);
    BigDecimal shift = BigDecimalMath.log(BigDecimal.TEN, context).multiply(new BigDecimal(scale));
    return cleaned(value.add(shift, context), BigDecimal.ONE);
  }

  /** The hyperbolic cosine for the sign 1, and the sine for -1. */
  private BigComplex hyperbolic(BigComplex z, int sign) throws NoValue {
    BigComplex up = exp(z);
    BigComplex down = up.reciprocal(context);
    return half(add(up, sign < 0 ? down.negate() : down));
  }

  private BigComplex asinh(BigComplex z) throws NoValue {
    return log(add(z, sqrt(add(z.multiply(z, context), BigComplex.ONE))));
  }

  private BigComplex atanh(BigComplex z) throws NoValue {
    return half(add(log(add(BigComplex.ONE, z)), log(add(BigComplex.ONE, z.negate())).negate()));
  }

  private BigComplex add(BigComplex a, BigComplex b) {
    return cleaned(a.add(b, context), NumericRoots.size(a));
  }

  private BigComplex divide(BigComplex a, BigComplex b) throws NoValue {
    if (NumericRoots.isZero(b)) {
      throw new NoValue(true);
    }
    BigComplex value = a.divide(b, context);
    return cleaned(value, NumericRoots.size(value));
  }

  private BigComplex half(BigComplex z) {
    return z.divide(BigDecimal.valueOf(2), context);
  }

  private static BigComplex timesI(BigComplex z) {
    return BigComplex.valueOf(z.im.negate(), z.re);
  }

  private static BigComplex overI(BigComplex z) {
    return timesI(z).negate();
  }

  private BigComplex cleaned(BigComplex z, BigDecimal scale) {
    return NumericRoots.above(z, scale.scaleByPowerOfTen(-digits));
  }
}

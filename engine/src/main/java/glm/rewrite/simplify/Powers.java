package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.print.OneLine;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Powers whose exponent is not an integer. Each is a product of integer powers of kernels {@code
 * expt(base,u/d)}, where u is 1 or a monomial over a primitive polynomial and d is an integer; a
 * kernel with d above 1 has a power below d and coprime to it.
 */
final class Powers {
  static final String EXPT = "expt";
  static final Quotient HALF = Quotient.cancelled(Polynomial.ONE, Polynomial.of(2));

  private Powers() {}

  /** The value of a call of {@code expt}, {@code sqrt} or {@code exp}; null if it is canonical. */
  static @Nullable Quotient value(Kernel call, Simplifier simplifier) {
    List<Value> arguments = call.arguments();
    boolean general = call.name().equals(EXPT);
    if (arguments.size() != (general ? 2 : 1)) {
      throw new GlmError(
          call.name()
              + (general ? " takes 2 arguments" : " takes 1 argument")
              + ", not "
              + arguments.size());
    }
    for (Value argument : arguments) {
      if (!(argument instanceof Quotient)) {
        throw new GlmError(call.name() + " needs a scalar, not " + argument.kind());
      }
    }
    if (general) {
      return power(call, simplifier);
    }
    Kernel e = simplifier.kernels().name("e");
    return call.name().equals("sqrt")
        ? simplifier.power(call.argument(0), HALF)
        : simplifier.power(e.value(), call.argument(0));
  }

  private static @Nullable Quotient power(Kernel call, Simplifier simplifier) {
    Quotient base = call.argument(0);
    Quotient exponent = call.argument(1);
    if (exponent.isInteger()) {
      return simplifier.power(base, exponent);
    }
    if (base.isZero() && exponent.isNumber() && exponent.signum() < 0) {
      throw new GlmError("division by zero: 0 to the power " + OneLine.of(exponent));
    }
    if (base.isZero() || base.isOne()) {
      return base;
    }
    Quotient numeric =
        simplifier.numbers().isRounded() ? simplifier.values().fromLibrary(call) : null;
    if (numeric != null) {
      return numeric;
    }
    if (order(exponent) == 0 || mixesBranches(base, exponent, simplifier)) {
      return null;
    }
    Monomial lone = base.asMonomial();
    if (lone != null && lone.size() == 1 && hidesSign(lone.kernel(0), lone.exponent(0))) {
      return ofPower(lone.kernel(0), lone.exponent(0), exponent, simplifier);
    }
    if (exponent.numerator().asMonomial() == null) {
      return byTerms(base, exponent, simplifier);
    }
    if (simplifier.numbers().isRounded()
        && base.numerator().size() > 1
        && base.hasNumericDenominator()
        && !base.isPolynomial()) {
      // Clearing decimals from under a root would leave integers with false digits.
      return null;
    }
    return exponent.isNumber()
        ? Roots.of(base, order(exponent), simplifier)
        : symbolic(base, exponent, simplifier);
  }

  /**
   * Whether a power of a negative constant must not be split by the terms of its exponent. An odd
   * root is real and an even one principal, so the two kinds do not multiply as exponents add.
   */
  private static boolean mixesBranches(Quotient base, Quotient exponent, Simplifier simplifier) {
    return exponent.numerator().size() > 1
        && isMixed(order(exponent))
        && simplifier.signOf(base) == Sign.NEGATIVE;
  }

  /** Whether a power is one such as {@code x^(2/3)}, which is the same at x and at -x. */
  private static boolean hidesSign(Kernel kernel, int power) {
    return power % 2 == 0 && rootOrder(kernel) % 2 == 1;
  }

  /** Whether an order has both an even and an odd factor. */
  private static boolean isMixed(int order) {
    return order % 2 == 0 && Integer.bitCount(order) > 1;
  }

  /** The d of an exponent; 0 if that is so large, as after rounding, that the power stays whole. */
  static int order(Quotient exponent) {
    BigInteger order = exponent.denominator().contentWith(BigInteger.ZERO);
    return order.bitLength() >= Integer.SIZE ? 0 : order.intValue();
  }

  /** Whether a kernel is the square root of a positive integer. */
  static boolean isSurd(Kernel kernel) {
    return kernel.isCallOf(EXPT)
        && kernel.argument(1).equals(HALF)
        && kernel.argument(0).isInteger()
        && kernel.argument(0).signum() > 0;
  }

  /** The d of a kernel that is a d-th root, or 0. */
  static int rootOrder(Kernel kernel) {
    return kernel.isCallOf(EXPT) && kernel.argument(1).isNumber() ? order(kernel.argument(1)) : 0;
  }

  private static @Nullable Quotient byTerms(
      Quotient base, Quotient exponent, Simplifier simplifier) {
    Arithmetic arithmetic = simplifier.arithmetic();
    Polynomial top = exponent.numerator();
    if (top.size() > 1 && (exponent.denominator().size() > 1 || !top.commutes())) {
      return null;
    }
    Quotient product = Quotient.ONE;
    for (int i = 0; i < top.size(); i++) {
      Quotient term = arithmetic.quotient(top.term(i), exponent.denominator());
      int order = order(term);
      if (isWholeTurns(base, term)) {
        continue;
      }
      BigInteger[] parts =
          term.numerator().coefficient(0).abs().divideAndRemainder(BigInteger.valueOf(order));
      Polynomial monomial = Polynomial.term(1, term.numerator().monomial(0));
      Quotient unit =
          Quotient.cancelled(monomial, term.denominator().over(BigInteger.valueOf(order)));
      Quotient fraction = Quotient.cancelled(monomial, term.denominator());
      Quotient factor =
          arithmetic.multiply(
              raised(base, unit, parts[0], simplifier),
              raised(base, fraction, parts[1], simplifier));
      product =
          top.signum(i) > 0
              ? arithmetic.multiply(product, factor)
              : arithmetic.divide(product, factor);
    }
    return simplifier.finish(product);
  }

  /** Whether a power is {@code e^(2*k*i*pi*arbint(n))}, as the results of {@code solve} hold. */
  private static boolean isWholeTurns(Quotient base, Quotient exponent) {
    Monomial factors = exponent.numerator().monomial(0);
    if (!isE(base)
        || !exponent.isPolynomial()
        || factors.size() != 3
        || exponent.numerator().coefficient(0).testBit(0)) {
      return false;
    }
    return namesIn(factors).equals(Set.of("i", "pi", "arbint"));
  }

  /** The names of the factors, with an empty one for any that is raised to a power. */
  private static Set<String> namesIn(Monomial factors) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < factors.size(); i++) {
      names.add(factors.exponent(i) == 1 ? factors.kernel(i).name() : "");
    }
    return names;
  }

  private static boolean isExponential(Kernel kernel) {
    return kernel.isCallOf(EXPT) && isE(kernel.argument(0));
  }

  static boolean isE(Value base) {
    Kernel lone = base instanceof Quotient scalar ? scalar.asKernel() : null;
    return lone != null && lone.isName() && lone.name().equals("e");
  }

  private static Quotient raised(
      Quotient base, Quotient unit, BigInteger times, Simplifier simplifier) {
    return times.signum() == 0
        ? Quotient.ONE
        : simplifier.rawPower(simplifier.rawPower(base, unit), Quotient.of(times));
  }

  private static @Nullable Quotient symbolic(
      Quotient base, Quotient exponent, Simplifier simplifier) {
    if (isE(base)) {
      return exponential(exponent, simplifier);
    }
    if (!base.isPolynomial()
        || base.isNumber()
        || base.numerator().size() > 1
        || base.signum() < 0) {
      return null;
    }
    Monomial monomial = base.numerator().monomial(0);
    if (base.asMonomial() == null) {
      Quotient number = Quotient.of(base.numerator().coefficient(0));
      return productOfPowers(number, Quotient.of(monomial), exponent, simplifier);
    }
    if (monomial.size() == 1) {
      return ofPower(monomial.kernel(0), monomial.exponent(0), exponent, simplifier);
    }
    for (int i = 0; i < monomial.size(); i++) {
      if (isPositive(monomial.kernel(i), simplifier) || isExponential(monomial.kernel(i))) {
        Quotient factor = Quotient.of(monomial.slice(i, i + 1));
        return productOfPowers(
            factor, Quotient.of(monomial.withExponent(i, 0)), exponent, simplifier);
      }
    }
    return null;
  }

  private static Quotient productOfPowers(
      Quotient a, Quotient b, Quotient exponent, Simplifier simplifier) {
    return simplifier.multiply(simplifier.rawPower(a, exponent), simplifier.rawPower(b, exponent));
  }

  /** {@code (kernel^power)^exponent}, or null if that is canonical. */
  static @Nullable Quotient ofPower(
      Kernel kernel, int power, Quotient exponent, Simplifier simplifier) {
    if (kernel.isCallOf(EXPT)) {
      return ofPowerOfPower(kernel, power, exponent, simplifier);
    }
    Sign sign = power == 1 || !kernel.commutes() ? null : simplifier.signOf(kernel.value());
    if (sign == null || sign == Sign.COMPLEX || sign == Sign.NEGATIVE && power % 2 == 1) {
      return null;
    }
    return simplifier.power(
        power % 2 == 0 ? size(kernel.value(), simplifier) : kernel.value(),
        simplifier.multiply(Quotient.of(power), exponent));
  }

  /**
   * Multiplies the exponents where that keeps the branch. As in Reduce, a base whose sign is not
   * known counts as positive, unless an even power has hidden that sign.
   */
  private static @Nullable Quotient ofPowerOfPower(
      Kernel kernel, int power, Quotient outer, Simplifier simplifier) {
    Quotient base = kernel.argument(0);
    Quotient inner = simplifier.multiply(kernel.argument(1), Quotient.of(power));
    Sign sign = simplifier.signOf(base);
    boolean realRoot = rootOrder(kernel) % 2 == 1 && sign != Sign.COMPLEX;
    boolean holds;
    if (simplifier.signOf(inner) == Sign.COMPLEX) {
      // (e^(i*x))^n is e^(i*n*x) only for a whole n, but that is what Reduce's users mean by n.
      holds = !outer.isNumber() && order(outer) == 1 || isE(base) && isPrincipalAngle(inner);
    } else if (realRoot && power % 2 == 0) {
      base = outer.isNumber() && order(outer) % 2 == 1 ? base : size(base, simplifier);
      holds = true;
    } else if (sign == Sign.NEGATIVE) {
      holds =
          outer.isNumber()
              ? inner.isNumber() && (!realRoot || order(outer) % 2 == 1)
              : order(outer) == 1;
    } else {
      holds = sign != Sign.COMPLEX || inner.isNumber() || !outer.isNumber() && order(outer) == 1;
    }
    return holds ? simplifier.power(base, simplifier.multiply(inner, outer)) : null;
  }

  /** Whether an exponent is {@code i*pi} times a fraction up to 1. */
  private static boolean isPrincipalAngle(Quotient exponent) {
    Polynomial top = exponent.numerator();
    return top.size() == 1
        && exponent.denominator().isConstant()
        && namesIn(top.monomial(0)).equals(Set.of("i", "pi"))
        && top.coefficient(0).abs().compareTo(exponent.denominator().constant()) < 0;
  }

  /** The absolute value, unless {@code off precise} waives it. */
  static Quotient size(Quotient value, Simplifier simplifier) {
    Kernel kernel = value.asKernel();
    boolean positive = kernel != null && (isPositive(kernel, simplifier) || kernel.isCallOf("abs"));
    return positive || !simplifier.isOn(Switch.PRECISE) ? value : simplifier.call("abs", value);
  }

  private static boolean isPositive(Kernel kernel, Simplifier simplifier) {
    return simplifier.signOf(kernel.value()) == Sign.POSITIVE;
  }

  /** {@code e^(n*log(x))} is {@code x^n}, and {@code e^(i*pi)} is -1. */
  private static @Nullable Quotient exponential(Quotient exponent, Simplifier simplifier) {
    Monomial factors = exponent.numerator().monomial(0);
    for (int i = 0; i < factors.size(); i++) {
      Kernel kernel = factors.kernel(i);
      if (kernel.isCallOf("log") && factors.exponent(i) == 1 && kernel.arguments().size() == 1) {
        Quotient base = kernel.argument(0);
        Quotient rest = simplifier.divide(exponent, kernel.value());
        boolean turns =
            order(rest) > 1 && order(rest) % 2 == 1 && simplifier.signOf(base) == Sign.NEGATIVE;
        return turns ? principalPower(base, rest, simplifier) : simplifier.power(base, rest);
      }
    }
    Kernel unit = simplifier.rewriter().imaginaryUnit;
    Monomial turn = Monomial.of(unit, 1).times(Monomial.of(simplifier.kernels().name("pi"), 1));
    if (!factors.equals(turn) || !exponent.denominator().isConstant()) {
      return null;
    }
    return order(exponent) == 1 ? Quotient.of(-1) : order(exponent) == 2 ? unit.value() : null;
  }

  static @Nullable Quotient derivative(Kernel power, Kernel variable, Simplifier simplifier) {
    if (!power.commutes()) {
      return null;
    }
    Quotient base = power.argument(0);
    Quotient exponent = power.argument(1);
    if (exponent.isNumber()) {
      Quotient lowered = simplifier.power(base, simplifier.subtract(exponent, Quotient.ONE));
      return simplifier.multiply(
          simplifier.multiply(exponent, simplifier.derivative(base, variable)), lowered);
    }
    Quotient rate =
        simplifier.divide(
            simplifier.multiply(exponent, simplifier.derivative(base, variable)), base);
    Quotient change = simplifier.derivative(exponent, variable);
    if (!change.isZero()) {
      rate = simplifier.add(rate, simplifier.multiply(change, simplifier.call("log", base)));
    }
    return simplifier.multiply(power.value(), rate);
  }

  /** A power of a negative constant on the principal branch, which an odd root would not be. */
  static Quotient principalPower(Quotient base, Quotient exponent, Simplifier simplifier) {
    Quotient halfTurn = simplifier.multiply(simplifier.name("i"), simplifier.name("pi"));
    Quotient e = simplifier.kernels().name("e").value();
    return simplifier.multiply(
        simplifier.power(base.negate(), exponent),
        simplifier.power(e, simplifier.multiply(halfTurn, exponent)));
  }
}

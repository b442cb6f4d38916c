package glm.rewrite.simplify;

import glm.algebra.number.Longs;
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
        simplifier.isOn(Switch.ROUNDED) ? simplifier.values().fromLibrary(call) : null;
    if (numeric != null) {
      return numeric;
    }
    if (order(exponent) == 0) {
      return null;
    }
    if (exponent.numerator().asMonomial() == null) {
      return byTerms(base, exponent, simplifier);
    }
    return exponent.isNumber()
        ? Roots.of(base, order(exponent), simplifier)
        : symbolic(base, exponent, simplifier);
  }

  /** The d of an exponent; 0 if that is so large, as after rounding, that the power stays whole. */
  private static int order(Quotient exponent) {
    BigInteger order = exponent.denominator().contentWith(BigInteger.ZERO);
    return order.bitLength() >= Integer.SIZE ? 0 : order.intValue();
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
    Set<String> names = new HashSet<>();
    for (int i = 0; i < factors.size(); i++) {
      names.add(factors.exponent(i) == 1 ? factors.kernel(i).name() : "");
    }
    return names.equals(Set.of("i", "pi", "arbint"));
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
      if (isPositive(monomial.kernel(i))) {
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
    Quotient total = simplifier.multiply(Quotient.of(power), exponent);
    if (kernel.isCallOf(EXPT)) {
      // (e^(i*x))^n is not e^(i*n*x) on the principal branch, but Reduce's users rely on it.
      return simplifier.power(kernel.argument(0), simplifier.multiply(kernel.argument(1), total));
    }
    if (power == 1 || !kernel.commutes()) {
      return null;
    }
    return simplifier.power(
        power % 2 == 0 ? size(kernel.value(), simplifier) : kernel.value(), total);
  }

  /** The absolute value, unless {@code off precise} waives it. */
  static Quotient size(Quotient value, Simplifier simplifier) {
    Kernel kernel = value.asKernel();
    boolean positive = kernel != null && (isPositive(kernel) || kernel.isCallOf("abs"));
    return positive || !simplifier.isOn(Switch.PRECISE) ? value : simplifier.call("abs", value);
  }

  static boolean isPositive(Kernel kernel) {
    if (kernel.isName()) {
      return kernel.name().equals("e") || kernel.name().equals("pi");
    }
    if (!kernel.isCallOf(EXPT)) {
      return false;
    }
    Quotient base = kernel.argument(0);
    Kernel inner = base.asKernel();
    return base.isNumber() ? base.signum() > 0 : inner != null && isPositive(inner);
  }

  /** {@code e^(n*log(x))} is {@code x^n}, and {@code e^(i*pi)} is -1. */
  private static @Nullable Quotient exponential(Quotient exponent, Simplifier simplifier) {
    Monomial factors = exponent.numerator().monomial(0);
    for (int i = 0; i < factors.size(); i++) {
      Kernel kernel = factors.kernel(i);
      if (kernel.isCallOf("log") && factors.exponent(i) == 1 && kernel.arguments().size() == 1) {
        return simplifier.power(kernel.argument(0), simplifier.divide(exponent, kernel.value()));
      }
    }
    Kernel unit = simplifier.rewriter().imaginaryUnit;
    Monomial turn = Monomial.of(unit, 1).times(Monomial.of(simplifier.kernels().name("pi"), 1));
    if (!factors.equals(turn) || !exponent.denominator().isConstant()) {
      return null;
    }
    return order(exponent) == 1 ? Quotient.of(-1) : order(exponent) == 2 ? unit.value() : null;
  }

  /** A product with its fractional powers of one base merged and reduced; null if they are. */
  static @Nullable Quotient merged(Monomial product, Simplifier simplifier) {
    Arithmetic arithmetic = simplifier.arithmetic();
    for (int i = 0; i < product.size(); i++) {
      Kernel first = product.kernel(i);
      int order = first.isCallOf(EXPT) && first.commutes() ? order(first.argument(1)) : 1;
      if (order <= 1) {
        continue;
      }
      int power = product.exponent(i);
      boolean reducible = power > order || Longs.gcd(power, order) > 1;
      Quotient total = arithmetic.multiply(first.argument(1), Quotient.of(power));
      Monomial rest = product.without(first);
      for (int j = i + 1; j < product.size(); j++) {
        Kernel other = product.kernel(j);
        if (sharesBaseAndUnit(first, other, arithmetic)) {
          total =
              arithmetic.add(
                  total, arithmetic.multiply(other.argument(1), Quotient.of(product.exponent(j))));
          rest = rest.without(other);
          reducible = true;
        }
      }
      if (reducible) {
        return arithmetic.multiply(
            simplifier.rawPower(first.argument(0), total), Quotient.of(rest));
      }
    }
    return null;
  }

  private static boolean sharesBaseAndUnit(Kernel first, Kernel other, Arithmetic arithmetic) {
    return other.isCallOf(EXPT)
        && other.argument(0).equals(first.argument(0))
        && order(other.argument(1)) > 1
        && arithmetic.divide(other.argument(1), first.argument(1)).isNumber();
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
}

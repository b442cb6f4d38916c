package glm.domain.function;

import static glm.domain.function.Traits.ALL_CODE;
import static glm.domain.function.Traits.REAL_CODE;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Logarithms to any base. */
enum Logarithm implements MathFunction {
  LOG(toFixedBase("log").latex("\\log").code(ALL_CODE)),
  LN(toFixedBase("ln").latex("\\ln")),
  LOG10(toFixedBase("log10").latex("\\log_{10}").code(REAL_CODE + " cmath")),
  /** Its base, which is the last argument, has the same cut as the first. */
  LOGB(Traits.of("logb", 2).cut(Cut.below(0)).poles(Traits.Poles.ONE));

  /** {@code on expandlogs} looks for prime factors below this bound. */
  private static final int TRIAL_DIVISORS = 100_000;

  private final Traits traits;

  Logarithm(Traits traits) {
    this.traits = traits;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  private static Traits toFixedBase(String name) {
    return Traits.of(name).cut(Cut.below(0)).poles(Traits.Poles.ZERO).rising();
  }

  @Override
  public Ball value(Ball... arguments) {
    Ball log = arguments[0].log();
    return switch (this) {
      case LOG, LN -> log;
      case LOG10 -> log.over(log.integer(10).log());
      case LOGB -> log.over(arguments[1].log());
    };
  }

  @Override
  public double value(double... arguments) {
    return switch (this) {
      case LOG, LN -> StrictMath.log(arguments[0]);
      case LOG10 -> Math.log10(arguments[0]);
      case LOGB -> Math.log(arguments[0]) / Math.log(arguments[1]);
    };
  }

  private static Quotient base(Kernel call, Algebra algebra) {
    return switch (call.name()) {
      case "logb" -> call.argument(1);
      case "log10" -> Quotient.of(10);
      default -> algebra.kernels().name("e").value();
    };
  }

  /** The same logarithm of another value. */
  private static Quotient logOf(Quotient x, Kernel call, Algebra algebra) {
    return call.isCallOf("logb")
        ? algebra.call("logb", x, call.argument(1))
        : algebra.call(call.name(), x);
  }

  @Override
  public @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    Quotient base = base(call, algebra);
    if (x.isZero() || base.isZero() || base.isOne()) {
      throw FormulaPieces.undefined(call);
    }
    if (call.isCallOf("logb") && base.equals(Quotient.of(10))) {
      return algebra.call("log10", x);
    }
    if (call.isCallOf("logb") && base.asKernel() == algebra.kernels().name("e")) {
      return algebra.call("log", x);
    }
    Quotient exponent = exponent(x, base, algebra);
    if (exponent != null) {
      return exponent;
    }
    Quotient bottom = Quotient.of(x.denominator());
    if (x.numerator().isOne()
        && FormulaPieces.isConstant(x)
        && algebra.call("sign", bottom).isOne()) {
      return logOf(bottom, call, algebra).negate();
    }
    boolean expands = x.isNumber() || !algebra.isOn(Switch.PRECISE);
    return expands && algebra.isOn(Switch.EXPANDLOGS) ? expanded(call, algebra) : null;
  }

  /** The exponent if x is plainly a real power of the base, or null. */
  private static @Nullable Quotient exponent(Quotient x, Quotient base, Algebra algebra) {
    if (x.equals(base)) {
      return Quotient.ONE;
    }
    if (x.isOne()) {
      return Quotient.ZERO;
    }
    if (FormulaPieces.holdsI(x) || base.isNumber() && base.signum() < 0) {
      return null;
    }
    if (x.isInteger() && base.isInteger()) {
      return wholeLogarithm(x.numerator().constant(), base.numerator().constant());
    }
    Monomial powers = x.asMonomial();
    if (powers == null) {
      return null;
    }
    Quotient total = Quotient.ZERO;
    for (int i = 0; i < powers.size(); i++) {
      Kernel kernel = powers.kernel(i);
      Quotient count = Quotient.of(powers.exponent(i));
      if (kernel.isCallOf("expt") && kernel.argument(0).equals(base)) {
        count = algebra.multiply(count, kernel.argument(1));
      } else if (kernel != base.asKernel()) {
        return null;
      }
      total = algebra.add(total, count);
    }
    return total;
  }

  private static @Nullable Quotient wholeLogarithm(BigInteger number, BigInteger base) {
    int count = 0;
    BigInteger power = BigInteger.ONE;
    for (; power.compareTo(number) < 0; count++) {
      Interruption.check();
      power = power.multiply(base);
    }
    return power.equals(number) ? Quotient.of(count) : null;
  }

  /** The logarithm of a quotient, product or power as a sum, or null if it is none of these. */
  private static @Nullable Quotient expanded(Kernel call, Algebra algebra) {
    Quotient x = call.argument(0);
    Polynomial top = x.numerator();
    if (!x.isPolynomial()) {
      return algebra.subtract(
          logOf(Quotient.of(top), call, algebra),
          logOf(Quotient.of(x.denominator()), call, algebra));
    }
    Kernel kernel = x.asKernel();
    if (kernel != null) {
      return kernel.isCallOf("expt")
          ? algebra.multiply(kernel.argument(1), logOf(kernel.argument(0), call, algebra))
          : null;
    }
    if (!x.isNumber() && FormulaPieces.leadsWithMinus(x, algebra)) {
      return null;
    }
    BigInteger number =
        x.isNumber() ? properFactor(top.constant().abs()) : top.contentWith(BigInteger.ZERO);
    Monomial common = top.commonMonomial();
    if (number.equals(BigInteger.ONE) && common.isOne()) {
      return null;
    }
    Quotient total = logOf(Quotient.of(top.over(number).over(common)), call, algebra);
    total = algebra.add(total, logOf(Quotient.of(number), call, algebra));
    for (int i = 0; i < common.size(); i++) {
      Quotient log = logOf(common.kernel(i).value(), call, algebra);
      total = algebra.add(total, algebra.multiply(Quotient.of(common.exponent(i)), log));
    }
    return total;
  }

  /** A small prime that properly divides the number, or else 1. */
  private static BigInteger properFactor(BigInteger number) {
    for (long trial = 2; trial < TRIAL_DIVISORS; trial++) {
      if (number.compareTo(BigInteger.valueOf(trial * trial)) < 0) {
        break;
      }
      if (number.mod(BigInteger.valueOf(trial)).signum() == 0) {
        return BigInteger.valueOf(trial);
      }
    }
    return BigInteger.ONE;
  }

  @Override
  public Quotient slope(Kernel call, int index, Algebra algebra) {
    Quotient top = index == 0 ? Quotient.ONE : call.value().negate();
    Quotient scale = algebra.call("log", base(call, algebra));
    return algebra.divide(top, algebra.multiply(call.argument(index), scale));
  }

  /** Numerator and denominator go separately, so that no common factor arises. */
  @Override
  public Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    Quotient rate = relativeRate(call.argument(0), variable, algebra);
    if (call.isCallOf("log") || call.isCallOf("ln")) {
      return rate;
    }
    Quotient base = base(call, algebra);
    Quotient drift = algebra.multiply(call.value(), relativeRate(base, variable, algebra));
    return algebra.divide(algebra.subtract(rate, drift), algebra.call("log", base));
  }

  private static Quotient relativeRate(Quotient x, Kernel variable, Algebra algebra) {
    Quotient top = Quotient.of(x.numerator());
    Quotient bottom = Quotient.of(x.denominator());
    return algebra.subtract(
        algebra.divide(algebra.derivative(top, variable), top),
        algebra.divide(algebra.derivative(bottom, variable), bottom));
  }
}

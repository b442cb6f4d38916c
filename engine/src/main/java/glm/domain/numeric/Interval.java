package glm.domain.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import java.util.Map;

/** Bounds on a real value, rounded outwards. They are NaN if it is not known to be real. */
public record Interval(double low, double high) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);
  private static final Interval ALL = new Interval(-INFINITY, INFINITY);
  private static final Interval ONE = at(1);

  public static Interval at(double value) {
    return new Interval(value, value);
  }

  /** Bounds on a value, given bounds on some kernels in it. */
  public static Interval of(Quotient value, Map<Kernel, Interval> given) {
    Interval top = of(value.numerator(), given);
    return value.isPolynomial() ? top : top.times(of(value.denominator(), given).reciprocal());
  }

  private static Interval of(Polynomial value, Map<Kernel, Interval> given) {
    Interval total = at(0);
    for (int term = 0; term < value.size(); term++) {
      double coefficient = value.coefficient(term).doubleValue();
      Interval product = Double.isInfinite(coefficient) ? ALL : around(coefficient, coefficient);
      Monomial monomial = value.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        product = product.times(of(monomial.kernel(i), given).pow(monomial.exponent(i)));
      }
      total = total.plus(product);
    }
    return total;
  }

  private static Interval of(Kernel kernel, Map<Kernel, Interval> given) {
    Interval known = given.get(kernel);
    if (known != null) {
      return known;
    }
    if (kernel.isName()) {
      return switch (kernel.name()) {
        case "e" -> around(Math.E, Math.E);
        case "pi" -> around(Math.PI, Math.PI);
        default -> UNKNOWN;
      };
    }
    if (kernel.isCallOf("expt")) {
      // Rounding alone can take a base that ends at zero just below it.
      Interval base = of(kernel.argument(0), given);
      base = base.low < 0 && base.high >= 0 ? new Interval(0, base.high) : base;
      return base.log().times(of(kernel.argument(1), given)).exp();
    }
    Interval argument = Kernels.isUnary(kernel) ? of(kernel.argument(0), given) : UNKNOWN;
    return argument.isReal() ? argument.apply(kernel.name()) : UNKNOWN;
  }

  private Interval apply(String function) {
    return switch (function) {
      case "log" -> log();
      case "sin" -> wave(Math.sin(low), Math.sin(high), Math.PI / 2);
      case "cos" -> wave(Math.cos(low), Math.cos(high), 0);
      case "tan" -> apply("sin").times(apply("sec"));
      case "cot" -> apply("cos").times(apply("csc"));
      case "sec" -> apply("cos").reciprocal();
      case "csc" -> apply("sin").reciprocal();
      case "sinh" -> around(Math.sinh(low), Math.sinh(high));
      case "cosh" -> around(Math.cosh(abs().low), Math.cosh(abs().high));
      case "tanh" -> around(Math.tanh(low), Math.tanh(high));
      case "coth" -> apply("tanh").reciprocal();
      case "sech" -> apply("cosh").reciprocal();
      case "csch" -> apply("sinh").reciprocal();
      case "asin" -> around(Math.asin(low), Math.asin(high));
      case "acos" -> around(Math.acos(high), Math.acos(low));
      case "atan" -> around(Math.atan(low), Math.atan(high));
      case "acot" -> around(Math.atan2(1, high), Math.atan2(1, low));
      case "asinh" -> plus(pow(2).plus(ONE).sqrt()).log();
      case "acosh" -> plus(pow(2).plus(at(-1)).sqrt()).log();
      case "atanh" -> plus(ONE).times(times(at(-1)).plus(ONE).reciprocal()).sqrt().log();
      case "abs" -> abs();
      case "sign" -> new Interval(Math.signum(low), Math.signum(high));
      default -> UNKNOWN;
    };
  }

  /** Whether a call has bounds wherever its arguments do. */
  public static boolean knows(Kernel call) {
    return call.isCallOf("expt") || Kernels.isUnary(call) && ONE.apply(call.name()) != UNKNOWN;
  }

  public boolean isReal() {
    return !Double.isNaN(low) && !Double.isNaN(high);
  }

  /** 1 or -1 if all of the interval has that sign, otherwise 0. */
  public int sign() {
    return !isReal() ? 0 : low > 0 ? 1 : high < 0 ? -1 : 0;
  }

  /** The middle, or some finite point if an end is infinite. */
  public double inner() {
    if (low == -INFINITY) {
      return high == INFINITY ? 0 : high - 1 - Math.abs(high);
    }
    return high == INFINITY ? low + 1 + Math.abs(low) : low / 2 + high / 2;
  }

  /** Widens by a relative margin, which leaves an exact zero and the sign of a bound alone. */
  private static Interval around(double low, double high) {
    double margin = 0x1p-50;
    return new Interval(
        low == INFINITY ? Double.MAX_VALUE : low - Math.abs(low) * margin,
        high == -INFINITY ? -Double.MAX_VALUE : high + Math.abs(high) * margin);
  }

  private Interval plus(Interval other) {
    return around(low + other.low, high + other.high);
  }

  private Interval times(Interval other) {
    if (!isReal() || !other.isReal()) {
      return UNKNOWN;
    }
    double least = INFINITY;
    double most = -INFINITY;
    for (double a : new double[] {low, high}) {
      for (double b : new double[] {other.low, other.high}) {
        double product = a == 0 || b == 0 ? 0 : a * b;
        least = Math.min(least, product);
        most = Math.max(most, product);
      }
    }
    return around(least, most);
  }

  private Interval reciprocal() {
    return !isReal() ? UNKNOWN : sign() == 0 ? ALL : around(1 / high, 1 / low);
  }

  private Interval abs() {
    double most = Math.max(Math.abs(low), Math.abs(high));
    return new Interval(sign() == 0 ? 0 : Math.min(Math.abs(low), Math.abs(high)), most);
  }

  private Interval pow(int exponent) {
    Interval base = exponent % 2 == 0 ? abs() : this;
    return around(Math.pow(base.low, exponent), Math.pow(base.high, exponent));
  }

  private Interval sqrt() {
    return around(Math.sqrt(low), Math.sqrt(high));
  }

  private Interval log() {
    return around(Math.log(low), Math.log(high));
  }

  private Interval exp() {
    return around(Math.exp(low), Math.exp(high));
  }

  /** A sine or cosine, from its values at both ends and the place of one of its crests. */
  private Interval wave(double first, double last, double crest) {
    double most = reaches(crest) ? 1 : Math.max(first, last);
    return around(reaches(crest + Math.PI) ? -1 : Math.min(first, last), most);
  }

  private boolean reaches(double phase) {
    double slack = 1e-12 * (1 + abs().high);
    double turn = 2 * Math.PI;
    return !(Math.ceil((low - slack - phase) / turn) > (high + slack - phase) / turn);
  }
}

package glm.domain.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.ball.RealBall;
import glm.domain.function.Cut;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.NamedConstant;
import glm.domain.function.Traits;
import glm.domain.function.Trig;
import java.util.List;
import java.util.Map;

/** Bounds on a real value, rounded outwards. They are NaN if it is not known to be real. */
public record Interval(double low, double high) {
  private static final int BITS = 96;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);
  private static final Interval ALL = new Interval(-INFINITY, INFINITY);
  private static final Interval ONE = at(1);

  public static Interval at(double value) {
    return new Interval(value, value);
  }

  /** Bounds on a value, given bounds on some kernels in it. */
  public static Interval of(Quotient value, Map<Kernel, Interval> given) {
    if (value.isInt()) {
      return at(value.intValue());
    }
    Interval top = of(value.numerator(), given);
    return value.isPolynomial() ? top : top.times(of(value.denominator(), given).reciprocal());
  }

  private static Interval of(Polynomial value, Map<Kernel, Interval> given) {
    Interval total = at(0);
    for (int term = 0; term < value.size(); term++) {
      double coefficient = value.coefficient(term).doubleValue();
      boolean exact = Math.abs(coefficient) < 0x1p53;
      Interval product = exact ? at(coefficient) : around(coefficient, coefficient);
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
      NamedConstant constant = NamedConstant.of(kernel);
      return constant == null ? UNKNOWN : of(constant.value(BITS));
    }
    if (kernel.isCallOf("expt")) {
      // Rounding alone can take a base that ends at zero just below it.
      Interval base = of(kernel.argument(0), given);
      base = base.low < 0 && base.high >= 0 ? new Interval(0, base.high) : base;
      return base.log().times(of(kernel.argument(1), given)).exp();
    }
    MathFunction function = FunctionTable.of(kernel);
    Interval[] arguments = new Interval[kernel.arguments().size()];
    for (int i = 0; i < arguments.length && function != null; i++) {
      arguments[i] = of(kernel.argument(i), given);
      function = arguments[i].isReal() ? function : null;
    }
    if (function == null || arguments[arguments.length - 1].meets(function.cuts(kernel))) {
      return UNKNOWN;
    }
    if (function instanceof Trig wave && !wave.isHyperbolic()) {
      return arguments[0].circular(wave);
    }
    Interval bounds = arguments.length == 1 ? arguments[0].byTrends(function) : UNKNOWN;
    return bounds.isReal() ? bounds : byBalls(function, kernel, arguments);
  }

  private static Interval of(Ball ball) {
    RealBall real = ball.re();
    return ball.isReal()
        ? around(real.lowest().doubleValue(), real.highest().doubleValue())
        : UNKNOWN;
  }

  /** Whether some of this lies within a cut on which a function is not real. */
  private boolean meets(List<Cut> cuts) {
    for (Cut cut : cuts) {
      if (cut.kind() == Cut.Kind.REAL_AXIS && low < cut.to() && high > cut.from()) {
        return true;
      }
    }
    return false;
  }

  private Interval circular(Trig function) {
    Interval sine = wave(Math.sin(low), Math.sin(high), Math.PI / 2);
    Interval cosine = wave(Math.cos(low), Math.cos(high), 0);
    Interval top = function.sinePower() > 0 ? sine : function.cosinePower() > 0 ? cosine : ONE;
    return function.isSineOrCosine()
        ? top
        : top.times((function.sinePower() < 0 ? sine : cosine).reciprocal());
  }

  /** From the values at the ends of each side of zero, if the function is monotonic there. */
  private Interval byTrends(MathFunction function) {
    if (low < 0 && high > 0) {
      Interval left = new Interval(low, 0).byTrends(function);
      Interval right = new Interval(0, high).byTrends(function);
      return new Interval(Math.min(left.low, right.low), Math.max(left.high, right.high));
    }
    Traits traits = function.traits();
    Traits.Trend trend = traits.trend(low >= 0);
    if (trend == Traits.Trend.VARIES) {
      return UNKNOWN;
    }
    // The sign of a zero tells from which side a pole is approached.
    double first = function.value(low + 0.0);
    double last = function.value(low < 0 && high == 0 ? -0.0 : high);
    double least = trend == Traits.Trend.RISES ? first : last;
    double most = trend == Traits.Trend.RISES ? last : first;
    return around(
        Double.isNaN(least) ? traits.least() : least,
        Double.isNaN(most) ? traits.greatest() : most);
  }

  private static Interval byBalls(MathFunction function, Kernel call, Interval[] arguments) {
    Interval range = around(function.traits().least(), function.traits().greatest());
    try {
      Ball[] balls = new Ball[arguments.length];
      for (int i = 0; i < balls.length; i++) {
        RealBall first = RealBall.ofDouble(arguments[i].low, BITS);
        balls[i] = Ball.of(first.union(RealBall.ofDouble(arguments[i].high, BITS)));
      }
      Interval bounds = of(function.value(balls));
      return new Interval(Math.max(bounds.low, range.low), Math.min(bounds.high, range.high));
    } catch (NoValue none) {
      return function.isRealOnReals(call) ? range : UNKNOWN;
    }
  }

  /** Whether a call has bounds wherever its arguments do. */
  public static boolean knows(Kernel call) {
    return FunctionTable.of(call) != null;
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

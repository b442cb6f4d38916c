package glm.library.calculus.definite;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Traits;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Interval;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Singularities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the points of an interval where a function may fail to be continuous: the zeros of its
 * denominators and of the arguments at which its functions branch. It finds them exactly, or proves
 * by interval arithmetic that there are none.
 */
final class CriticalPoints {
  private static final int MOST_POINTS = 200;
  private static final int MOST_BISECTIONS = 20_000;

  /** How near a known zero or pole the search for others goes, relative to the interval. */
  private static final double MARGIN = 1e-9;

  private final ExactField space;
  private final Kernel x;
  private final Set<Quotient> factors = new LinkedHashSet<>();
  private int bisections;

  CriticalPoints(ExactField space, Kernel x) {
    this.space = space;
    this.x = x;
  }

  /** The irreducible expressions whose zeros are the critical points. */
  Set<Quotient> factors() {
    return factors;
  }

  void addFunction(Quotient function) {
    addZeros(Quotient.of(function.denominator()));
    for (Kernel kernel : Kernels.within(function)) {
      if (kernel == x || !space.dependsOn(kernel, x)) {
        continue;
      }

      for (Value argument : kernel.arguments()) {
        if (argument instanceof Quotient scalar) {
          addZeros(Quotient.of(scalar.denominator()));
        }
      }
      Singularities.criticalValues(space, kernel).forEach(this::addZeros);
    }
  }

  private void addZeros(Quotient value) {
    if (!space.dependsOn(value, x)) {
      return;
    }
    for (Factorisation.Factor factor : space.factorise(value.numerator()).factors()) {
      Quotient base = Quotient.of(factor.base());
      Kernel kernel = base.asKernel();
      MathFunction row = kernel == null ? null : FunctionTable.of(kernel);
      if (kernel == null || row == null || !addZeros(kernel, row.traits())) {
        if (space.dependsOn(base, x)) {
          factors.add(base);
        }
      }
    }
  }

  /** Adds the real zeros of a call by what the table says of it; false if that does not tell. */
  private boolean addZeros(Kernel call, Traits traits) {
    // The zeros of these three are those of an argument, which are critical in their own right.
    if (traits.isPositive() || Set.of("expt", "abs", "sign").contains(call.name())) {
      return true;
    }
    Quotient argument = call.argument(0);
    Trig wave = Trig.named(call.name());
    boolean rises =
        traits.trend(false) == Traits.Trend.RISES && traits.trend(true) == Traits.Trend.RISES;
    if (call.isCallOf("log")) {
      addZeros(space.subtract(argument, Quotient.ONE));
    } else if (traits.parity() < 0 && rises && traits.breaks() == Traits.Breaks.NONE) {
      addZeros(argument);
    } else if (wave == null || wave.isSineOrCosine()) {
      return false;
    } else if (wave.isRatio()) {
      addZeros(space.call((wave.sinePower() > 0 ? wave.sine() : wave.cosine()).word(), argument));
    }
    return true;
  }

  /** The real zeros of a linear or quadratic factor, for some values of the parameters; or null. */
  @Nullable List<Quotient> roots(Quotient factor, Map<Kernel, Interval> sample) {
    if (!space.isRational(factor, x) || factor.numerator().degree(x) > 2) {
      return null;
    }
    QuotientPolynomial polynomial = QuotientPolynomial.of(space, factor, x);
    if (polynomial.degree() == 1) {
      return List.of(space.divide(polynomial.get(0), polynomial.get(1)).negate());
    }
    int sign = Interval.of(polynomial.discriminant(), sample).sign();
    if (sign <= 0) {
      return sign < 0 ? List.of() : null;
    }
    Quotient root = Surds.anyRoot(space, polynomial.discriminant(), 2);
    Quotient bottom = space.multiply(polynomial.leading(), -2);
    return List.of(
        space.divide(space.add(polynomial.get(1), root), bottom),
        space.divide(space.subtract(polynomial.get(1), root), bottom));
  }

  /**
   * The zeros of a sine or cosine of a linear form in or near an interval; null for other factors.
   */
  private @Nullable List<Quotient> nodes(
      Quotient factor, Interval range, Map<Kernel, Interval> sample) {
    Kernel wave = factor.asKernel();
    Quotient slope =
        wave != null && Kernels.isOneOf(wave, Set.of("sin", "cos"))
            ? space.slope(wave.argument(0), x)
            : null;
    if (wave == null || slope == null) {
      return null;
    }
    Interval angles = Interval.of(wave.argument(0), with(sample, range));
    if (!(angles.high() - angles.low() < MOST_POINTS)) {
      throw new Undecided("there are too many critical points");
    }
    Quotient start = space.replace(wave.argument(0), x, Quotient.ZERO);
    List<Quotient> nodes = new ArrayList<>();
    for (long k = (long) Math.floor(angles.low() / Math.PI) - 1;
        k <= angles.high() / Math.PI + 1;
        k++) {
      Quotient turns = Quotient.of(Rational.of(wave.isCallOf("sin") ? 2 * k : 2 * k + 1, 2));
      nodes.add(
          space.divide(space.subtract(space.multiply(turns, space.name("pi")), start), slope));
    }
    return nodes;
  }

  /**
   * The two ends with every critical point between them, in increasing order.
   *
   * @throws Undecided unless all of them are known exactly
   */
  List<Quotient> between(Quotient low, Quotient high, Map<Kernel, Interval> sample) {
    List<Quotient> points = new ArrayList<>(List.of(low, high));
    Interval range = new Interval(place(low, sample).low(), place(high, sample).high());
    List<Quotient> unsolved = new ArrayList<>();
    for (Quotient factor : factors) {
      List<Quotient> zeros = roots(factor, sample);
      zeros = zeros != null ? zeros : nodes(factor, range, sample);
      if (zeros == null) {
        unsolved.add(factor);
        continue;
      }
      for (Quotient zero : zeros) {
        insert(points, zero, sample);
      }
    }
    for (Quotient factor : unsolved) {
      for (int k = 1; k < points.size(); k++) {
        requireNoZero(factor, points.get(k - 1), points.get(k), sample);
      }
    }
    return points;
  }

  private void insert(List<Quotient> points, Quotient point, Map<Kernel, Interval> sample) {
    for (int k = 0; k < points.size(); k++) {
      int order = compare(point, points.get(k), sample);
      if (order < 0 && k > 0) {
        points.add(k, point);
      }
      if (order <= 0) {
        return;
      }
    }
  }

  int compare(Quotient a, Quotient b, Map<Kernel, Interval> sample) {
    if (!place(a, sample).isReal() || !place(b, sample).isReal()) {
      throw new Undecided("a point is not real");
    }
    if (Kernels.infinitySign(a) != 0 || Kernels.infinitySign(b) != 0) {
      return Integer.compare(Kernels.infinitySign(a), Kernels.infinitySign(b));
    }
    Quotient difference = space.subtract(a, b);
    int sign = Interval.of(difference, sample).sign();
    if (sign == 0 && !difference.isZero()) {
      throw new Undecided("two points are too close to tell apart");
    }
    return sign;
  }

  static Interval place(Quotient point, Map<Kernel, Interval> sample) {
    int infinite = Kernels.infinitySign(point);
    return infinite != 0
        ? Interval.at(infinite * Double.POSITIVE_INFINITY)
        : Interval.of(point, sample);
  }

  Map<Kernel, Interval> with(Map<Kernel, Interval> sample, Interval range) {
    Map<Kernel, Interval> given = new HashMap<>(sample);
    given.put(x, range);
    return given;
  }

  private void requireNoZero(
      Quotient factor, Quotient from, Quotient to, Map<Kernel, Interval> sample) {
    double low = place(from, sample).low();
    double high = place(to, sample).high();
    double margin = MARGIN * Math.min(high - low, 1);
    low += isCritical(factor, from) ? margin : 0;
    high -= isCritical(factor, to) ? margin : 0;
    if (space.isRational(factor, x)) {
      double bound = rootBound(QuotientPolynomial.of(space, factor, x), sample);
      low = Math.max(low, -bound);
      high = Math.min(high, bound);
    }
    bisections = 0;
    if (!(low > high)) {
      bisect(factor, new Interval(low, high), sample, 0);
    }
  }

  private boolean isCritical(Quotient factor, Quotient point) {
    if (Kernels.infinitySign(point) != 0) {
      return false;
    }
    Quotient value = space.at(factor, x, point);
    if (value == null || value.isZero()) {
      return true;
    }
    Interval bounds = Interval.of(value, Map.of());
    return Double.isInfinite(bounds.low()) || Double.isInfinite(bounds.high());
  }

  /** Cauchy's bound on the size of the roots. */
  private double rootBound(QuotientPolynomial polynomial, Map<Kernel, Interval> sample) {
    double bound = 0;
    for (int k = 0; k < polynomial.degree(); k++) {
      Interval ratio = Interval.of(space.divide(polynomial.get(k), polynomial.leading()), sample);
      bound = Math.max(bound, Math.max(Math.abs(ratio.low()), Math.abs(ratio.high())));
    }
    return 2 + 2 * bound;
  }

  private void bisect(Quotient factor, Interval range, Map<Kernel, Interval> sample, int depth) {
    Interruption.check();
    if (Interval.of(factor, with(sample, range)).sign() != 0) {
      return;
    }
    if (depth > 80 || ++bisections > MOST_BISECTIONS) {
      throw new Undecided("there may be a singularity that cannot be found exactly");
    }
    double middle = range.inner();
    bisect(factor, new Interval(range.low(), middle), sample, depth + 1);
    bisect(factor, new Interval(middle, range.high()), sample, depth + 1);
  }
}

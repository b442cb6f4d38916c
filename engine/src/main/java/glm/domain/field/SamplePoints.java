package glm.domain.field;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.domain.ball.NoValue;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Values for the parameters that meet the assumptions, at which a value may show itself not zero.
 */
final class SamplePoints {
  /** The greatest size of a coordinate at each point; functions have different ranges. */
  private static final int[] SIZES = {1, 10, 1, 10, 100, 100_000};

  /** Even, since an exponent with an odd denominator would give a real root of a negative base. */
  private static final int STEPS_IN_ONE = 64 * 15_641;

  private static final int DRAWS = 60;
  private static final int QUICK_BITS = 128;
  private static final int LONGEST_ASSUMPTION = 12;

  private final Assumptions signs;
  private final Random random = new Random(1);
  private final Map<Kernel, Quotient> firstPoint = new HashMap<>();

  /** The value of each kernel at the first point, or NaN unless it is real and accurate. */
  private final Map<Kernel, Double> enclosed = new HashMap<>();

  /** Has the kernels met so far worked out at the first point. */
  private Evaluator first = Evaluator.CONSTANTS;

  SamplePoints(Assumptions signs) {
    this.signs = signs;
  }

  /** A quick look at one point, with few digits. */
  boolean isClearlyNonZero(Polynomial value) {
    if (enclosed.isEmpty()) {
      firstPoint.putAll(point(1, false));
    }
    try {
      for (Kernel kernel : value.kernels()) {
        if (!enclosed.containsKey(kernel)) {
          extend(firstPoint, kernel.value(), 1, false);
          Ball ball = Evaluator.at(firstPoint).enclose(kernel.value(), QUICK_BITS);
          first = first.with(kernel, ball);
          enclosed.put(
              kernel, ball.isReal() && ball.isGoodTo(Double.SIZE) ? ball.realValue() : Double.NaN);
        }
      }
      return outweighsRounding(value) || !first.enclose(Quotient.of(value), QUICK_BITS).holdsZero();
    } catch (NoValue none) {
      return false;
    }
  }

  /** Spares the balls if a sum in doubles is far larger than all its rounding errors can be. */
  private boolean outweighsRounding(Polynomial value) {
    double[] sums = new double[2];
    double size = 0;
    long roundings = 0;
    for (int term = 0; term < value.size(); term++) {
      Monomial monomial = value.monomial(term);
      double product =
          value.isSmall() ? value.smallCoefficient(term) : value.coefficient(term).doubleValue();
      int turns = 0;
      for (int k = 0; k < monomial.size(); k++) {
        if (Kernels.isName(monomial.kernel(k), "i")) {
          turns = monomial.exponent(k) % 4;
        } else {
          double power =
              Math.pow(enclosed.getOrDefault(monomial.kernel(k), Double.NaN), monomial.exponent(k));
          product *= power;
          product =
              Math.min(Math.abs(power), Math.abs(product)) < Double.MIN_NORMAL
                  ? Double.NaN
                  : product;
        }
      }
      sums[turns % 2] += turns < 2 ? product : -product;
      size += Math.abs(product);
      roundings = Math.max(roundings, 4 * monomial.totalDegree());
    }
    return Math.hypot(sums[0], sums[1]) > size * (roundings + value.size() + 4) * 0x1p-50;
  }

  /** Unless the signs are to be mixed, a parameter of unknown sign is positive. */
  boolean isNonZeroSomewhere(Polynomial value, boolean mixedSigns) {
    Quotient quotient = Quotient.of(value);
    int count = Evaluator.isConstant(quotient) ? 1 : SIZES.length * (mixedSigns ? 3 : 1);
    for (int k = 0; k < count; k++) {
      int size = SIZES[k % SIZES.length];
      Map<Kernel, Quotient> point = point(size, mixedSigns);
      extend(point, quotient, size, mixedSigns);
      if (mixedSigns
          && Kernels.within(quotient).stream().anyMatch(SamplePoints::takesComplexPart)) {
        point.replaceAll((unknown, real) -> complex(real));
      }
      if (Evaluator.at(point).isNonZero(quotient)) {
        return true;
      }
    }
    return false;
  }

  /** With these a script shows that its names are not real. */
  private static boolean takesComplexPart(Kernel kernel) {
    return Kernels.isOneOf(kernel, Set.of("repart", "impart", "conj", "arg"));
  }

  private Quotient complex(Quotient real) {
    Algebra algebra = signs.algebra();
    Polynomial turn = algebra.kernels().name("i").value().numerator().times(1 + random.nextInt(99));
    return Arithmetic.exact(KernelOrder.DEFAULT)
        .multiply(real, Quotient.of(turn.plus(Polynomial.ONE)));
  }

  /** Values for the parameters of the assumptions, drawn until they meet them. */
  private Map<Kernel, Quotient> point(int size, boolean mixedSigns) {
    if (signs.assumesNothing()) {
      return new HashMap<>();
    }
    List<Quotient> assumed =
        signs.assumed().stream().filter(a -> a.numerator().size() <= LONGEST_ASSUMPTION).toList();
    Map<Kernel, Quotient> point = new HashMap<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      point.clear();
      for (Quotient positive : assumed) {
        extend(
            point,
            positive,
            draw == 0 ? size : SIZES[draw % SIZES.length],
            mixedSigns || draw > DRAWS / 2);
      }
      Evaluator there = Evaluator.at(point);
      if (assumed.stream().allMatch(positive -> there.sign(positive) > 0)) {
        break;
      }
    }
    return point;
  }

  private void extend(Map<Kernel, Quotient> point, Quotient value, int size, boolean mixedSigns) {
    for (Kernel unknown : Evaluator.unknowns(value)) {
      if (!point.containsKey(unknown)) {
        int sign = signs.of(unknown.value());
        sign = sign != 0 ? sign : mixedSigns && random.nextBoolean() ? -1 : 1;
        long steps = ((100_000L + random.nextInt(800_000)) * size | 1) * sign;
        point.put(
            unknown,
            unknown.isCallOf("arbint")
                ? Quotient.of(random.nextInt(20) - 10)
                : Quotient.of(Rational.of(steps, STEPS_IN_ONE)));
      }
    }
  }
}

package glm.domain.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.Bench;
import glm.domain.ball.Ball;
import glm.domain.numeric.Evaluator;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every row agrees with itself: its numbers, exact values, slopes, series and plain facts. */
class FunctionTableTest {
  private static final int DIGITS = 30;

  private final Bench bench = new Bench();
  private final Algebra algebra = bench.algebra();
  private final Kernel x = bench.name("x");
  private final Random random = new Random(11);

  /** A call that has not been simplified. */
  private record Sample(MathFunction row, Kernel call) {}

  /** Calls of every row on a last argument, after parameters of several kinds. */
  private List<Sample> samples(Quotient last) {
    List<Sample> samples = new ArrayList<>();
    for (MathFunction row : FunctionTable.rows()) {
      int arity = row.traits().arity() == Traits.ANY ? 2 : row.traits().arity();
      for (String first :
          arity == 1 ? List.of("0") : List.of("1", "2", "-3", "1/2", "-5/2", "7/2", "4/3")) {
        List<Value> arguments =
            new ArrayList<>(List.of(bench.value(first), Quotient.of(3)).subList(0, arity - 1));
        arguments.add(last);
        samples.add(
            new Sample(row, algebra.kernels().call(bench.name(row.traits().name()), arguments)));
      }
    }
    return samples;
  }

  private Ball complexPoint(double size) {
    return Ball.ofDoubles(size * random.nextGaussian(), size * random.nextGaussian(), 400);
  }

  private static void assertAgree(Ball expected, Ball actual, int bits, Object what) {
    long scale = Math.max(0, expected.magnitude());
    assertTrue(
        expected.minus(actual).magnitude() < scale - bits,
        what + ": " + expected + " but " + actual);
  }

  @Test
  void slopesAreTheLimitsOfDifferences() {
    int checked = 0;
    for (Sample sample : samples(x.value())) {
      Quotient slope = sample.row.derivative(sample.call, x, algebra);
      // The slopes of these are written for real arguments.
      boolean real =
          slope != null && slope.toString().contains("abs")
              || sample.row.traits().breaks() != Traits.Breaks.NONE;
      Ball point = real ? Ball.ofDoubles(-1.7, 0, 400) : complexPoint(0.4);
      Ball step = point.integer(1).scaled(-30);
      Ball ahead = Evaluator.CONSTANTS.with(x, point.plus(step)).value(sample.call.value(), DIGITS);
      Ball behind =
          Evaluator.CONSTANTS.with(x, point.minus(step)).value(sample.call.value(), DIGITS);
      if (slope != null && ahead != null && behind != null) {
        Ball value = Evaluator.CONSTANTS.with(x, point).require(slope, DIGITS);
        assertAgree(ahead.minus(behind).scaled(29), value, 40, sample);
        checked++;
      }
    }
    assertTrue(checked > 120, "only " + checked);
  }

  @Test
  void exactFormsHaveTheSameValues() {
    Evaluator point = Evaluator.CONSTANTS.with(x, -0.7, 0);
    for (String last : "0 1 -1 2 -2 1/2 -3/2 e -x x i*x pi/3".split(" ")) {
      for (Sample sample : samples(bench.value(last))) {
        Quotient exact;
        try {
          exact = sample.row.exact(sample.call, algebra);
        } catch (GlmError undefined) {
          Ball value = point.value(sample.call.value(), DIGITS);
          assertTrue(value == null || sample.row == Logarithm.LOGB, sample + " is " + value);
          continue;
        }
        Ball value = exact == null ? null : point.value(sample.call.value(), DIGITS);
        if (exact != null && value != null) {
          assertAgree(value, point.require(exact, DIGITS), 80, sample);
        }
      }
    }
  }

  @Test
  void seriesSumToTheValues() {
    Evaluator point = Evaluator.CONSTANTS.with(x, 0.3, 0.2);
    int checked = 0;
    for (Sample sample : samples(x.value())) {
      if (sample.row.coefficient(sample.call, 0, algebra) != null) {
        Quotient sum = Quotient.ZERO;
        for (int power = 25; power >= 0; power--) {
          Quotient coefficient = sample.row.coefficient(sample.call, power, algebra);
          sum = algebra.add(algebra.multiply(sum, x.value()), Objects.requireNonNull(coefficient));
        }
        assertAgree(
            point.require(sample.call.value(), DIGITS), point.require(sum, DIGITS), 80, sample);
        checked++;
      }
    }
    assertTrue(checked >= 6);
  }

  /** At this size, few bits take an asymptotic series and many a convergent one. */
  @Test
  void roughBallsHoldTheFineValues() {
    for (Sample sample : samples(x.value())) {
      boolean quadratic = sample.call.name().matches("erf.?|fresnel.*|airy.*");
      double size = quadratic ? 11 : 110;
      Ball point =
          switch (random.nextInt(3)) {
            case 0 -> complexPoint(size / 1.5);
            case 1 -> Ball.ofDoubles(size + 0.25, 0, 400);
            default -> Ball.ofDoubles(-size - 0.25, 0, 400);
          };
      Ball fine = Evaluator.CONSTANTS.with(x, point).value(sample.call.value(), 70);
      if (fine != null) {
        Ball rough = Evaluator.CONSTANTS.with(x, point).require(sample.call.value(), 6);
        assertTrue(rough.minus(fine).holdsZero(), sample + " at " + point);
        assertTrue(rough.isGoodTo(18), sample + " at " + point);
      }
    }
  }

  @Test
  void doublesAndPlainFactsAgreeWithTheBalls() {
    for (Sample sample : samples(x.value())) {
      Traits traits = sample.row.traits();
      double last = Double.NaN;
      for (double at : new double[] {-4.3, -1.6, -0.7, -0.2, 0.3, 0.8, 1.9, 5.1}) {
        Ball value = Evaluator.CONSTANTS.with(x, at, 0).value(sample.call.value(), 17);
        double real = value == null ? Double.NaN : value.realValue();
        String what = sample + " at " + at;
        if (traits.arity() == 1) {
          assertEquals(
              real, sample.row.value(at), Double.isNaN(real) ? 0 : 1e-13 * Math.abs(real), what);
          assertEquals(isOnCut(sample, at), Double.isNaN(real), what);
        }
        assertFalse(
            real < traits.least() || real > traits.greatest() || traits.isPositive() && real <= 0,
            what);
        if (at != 0.3 && traits.trend(at > 0) != Traits.Trend.VARIES) {
          assertFalse(traits.trend(at > 0) == Traits.Trend.RISES ? real < last : real > last, what);
        }
        if (traits.parity() != 0 && !Double.isNaN(real)) {
          assertEquals(traits.parity() * real, sample.row.value(-at), 1e-12, what);
        }
        last = real;
      }
    }
  }

  private Ball at(Sample sample, Ball point) {
    Ball value = Evaluator.CONSTANTS.with(x, point).value(sample.call.value(), 10);
    return Objects.requireNonNull(value, sample + " at " + point);
  }

  private static boolean isOnCut(Sample sample, double at) {
    return sample.row.cuts(sample.call).stream()
        .anyMatch(cut -> cut.kind() == Cut.Kind.REAL_AXIS && cut.from() < at && at < cut.to());
  }

  @Test
  void functionsJumpAcrossTheirCutsAndNowhereElseOnTheAxes() {
    for (Sample sample : samples(x.value())) {
      Traits traits = sample.row.traits();
      if (traits.arity() != 1 || traits.breaks() != Traits.Breaks.NONE) {
        continue;
      }
      for (double at : new double[] {-1.6, -0.2, 0.8, 1.9}) {
        for (boolean imaginary : new boolean[] {false, true}) {
          Ball point = Ball.ofDoubles(at, 1e-12, 100);
          Ball one = imaginary ? point.timesI() : point;
          Ball other = imaginary ? point.conjugate().timesI() : point.conjugate();
          boolean jumps = at(sample, one).minus(at(sample, other)).size() > 1e-6;
          boolean listed =
              sample.row.cuts(sample.call).stream()
                  .anyMatch(
                      cut ->
                          imaginary == (cut.kind() == Cut.Kind.IMAGINARY_AXIS)
                              && cut.from() < at
                              && at < cut.to());
          assertEquals(listed, jumps, sample + " at " + one);
        }
      }
    }
  }

  @Test
  void lambertsFunctionFindsItsBranchEverywhere() {
    for (int trial = 0; trial < 400; trial++) {
      Ball z = complexPoint(1.2).scaled(trial % 4 == 0 ? 3L * trial - 30 : 0).withBits(80);
      Ball w = LogarithmKin.LAMBERT_W.value(z);
      assertAgree(z.log(), w.plus(w.log()), 50, z);
    }
  }

  /** The Wronskians and the like tie separate algorithms to each other and to known constants. */
  @Test
  void classicalIdentitiesHold() {
    List<String> zeros =
        List.of(
            "besselj(n+1,x)*bessely(n,x)-besselj(n,x)*bessely(n+1,x)-2/(pi*x)",
            "besseli(n,x)*besselk(n+1,x)+besseli(n+1,x)*besselk(n,x)-1/x",
            "airy_ai(x)*airy_biprime(x)-airy_aiprime(x)*airy_bi(x)-1/pi",
            "ei(x)-chi(x)-shi(x)",
            "gamma(x)*gamma(x+1/2)-2^(1-2*x)*sqrt(pi)*gamma(2*x)",
            "psi(x+1)-psi(x)-1/x",
            "dilog(x)+dilog(1/x)+log(x)^2/2",
            "lambert_w(x)*exp(lambert_w(x))-x",
            "igamma(n+1,x)-igamma(n+2,x)-x^(n+1)*exp(-x)/gamma(n+2)",
            "zeta(1-x)/zeta(x)-2*cos(pi*x/2)*gamma(x)/exp(x*log(2*pi))");
    for (String zero : zeros) {
      for (Rational order : List.of(Rational.ZERO, Rational.of(2), Rational.of(1, 3))) {
        for (double size : new double[] {0.1, 4, 12}) {
          Evaluator point =
              Evaluator.CONSTANTS
                  .with(bench.name("n"), Quotient.of(order))
                  .with(x, size * (0.5 + random.nextDouble()), random.nextInt(2) * size * 0.6);
          Ball value = point.enclose(bench.value(zero), 500);
          assertTrue(value.holdsZero() && value.magnitude() < -100, zero + " is " + value);
        }
      }
    }
  }
}

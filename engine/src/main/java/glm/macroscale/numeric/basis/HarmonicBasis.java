package glm.macroscale.numeric.basis;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The constant, and then the cosine and sine of each harmonic of a period. Being real, they keep a
 * real problem real, and a symmetric one sparse. CoefficientSeries are series in the same
 * functions.
 */
public final class HarmonicBasis implements SpectralBasis {
  private final Quotient period;
  private final Ball length;
  private final Ball fundamental;
  private final int bits;

  public HarmonicBasis(Quotient period, Function<Quotient, Ball> number) {
    this.period = period;
    this.length = number.apply(period);
    this.bits = length.bits();
    this.fundamental = Ball.pi(bits).times(2).over(length).midpoint();
  }

  private static int harmonic(int function) {
    return (function + 1) / 2;
  }

  private static boolean isSine(int function) {
    return function > 0 && function % 2 == 0;
  }

  private static Ball part(Ball turn, int function) {
    return Ball.of(isSine(function) ? turn.im() : turn.re());
  }

  @Override
  public int size(int wanted) {
    return wanted | 1;
  }

  @Override
  public int limit() {
    return 1000;
  }

  @Override
  public Ball integral() {
    return length;
  }

  @Override
  public Ball[] derivative(Ball[] profile) {
    Ball[] slope = Balls.zeros(size(profile.length));
    for (int f = 1; f < profile.length; f++) {
      if (!profile[f].isZero()) {
        Ball rate = fundamental.times(isSine(f) ? harmonic(f) : -harmonic(f));
        Balls.addProduct(slope, isSine(f) ? f - 1 : f + 1, rate, profile[f]);
      }
    }
    return slope;
  }

  @Override
  public Ball[] values(Ball position, int count) {
    Ball step = fundamental.times(position).timesI().exp().midpoint();
    Ball turn = Ball.of(1, bits);
    Ball[] values = new Ball[count];
    for (int f = 0; f < count; f++) {
      turn = f % 2 == 1 ? turn.times(step).midpoint() : turn;
      values[f] = part(turn, f);
    }
    return values;
  }

  @Override
  public Ball[] nodes(int count) {
    Ball[] nodes = new Ball[count];
    Arrays.setAll(nodes, j -> length.times(j).over(count).midpoint());
    return nodes;
  }

  @Override
  public List<Ball[]> analysis(int count) {
    Ball[] turns = Balls.rootsOfUnity(count, bits);
    Arrays.setAll(turns, j -> turns[j].times(2).over(count).midpoint());
    List<Ball[]> rows = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      Ball[] row = new Ball[count];
      for (int j = 0; j < count; j++) {
        row[j] = f == 0 ? turns[0].half() : part(turns[harmonic(f) * j % count], f);
      }
      rows.add(row);
    }
    return rows;
  }

  @Override
  public List<Ball[]> multiples(Ball[] multiplier, int count) {
    List<Ball[]> products = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      Ball[] product = Balls.zeros(size(count) + size(multiplier.length));
      for (int m = 0; m < multiplier.length; m++) {
        if (!multiplier[m].isZero()) {
          boolean sine = isSine(f) != isSine(m);
          Ball half = multiplier[m].half();
          add(product, harmonic(f) + harmonic(m), sine, isSine(f) && !sine ? half.negate() : half);
          add(product, harmonic(f) - harmonic(m), sine, isSine(m) && sine ? half.negate() : half);
        }
      }
      products.add(product);
    }
    return products;
  }

  /** Adds a wave whose harmonic may be negative. */
  private static void add(Ball[] profile, int harmonic, boolean sine, Ball weight) {
    if (harmonic != 0 || !sine) {
      int at = Math.max(0, 2 * Math.abs(harmonic) - (sine ? 0 : 1));
      profile[at] = profile[at].plus(sine && harmonic < 0 ? weight.negate() : weight).midpoint();
    }
  }

  @Override
  public List<Quotient> formulas(Quotient variable, int count, Algebra algebra) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    Quotient half =
        exact.divide(exact.multiply(algebra.kernels().name("pi").value(), variable), period);
    List<Quotient> formulas = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      Quotient phase = exact.multiply(Quotient.of(2L * harmonic(f)), half);
      formulas.add(algebra.call(isSine(f) ? "sin" : "cos", phase));
    }
    return formulas;
  }
}

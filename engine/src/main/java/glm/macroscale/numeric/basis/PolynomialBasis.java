package glm.macroscale.numeric.basis;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Polynomials in {@code s = (y - centre)/scale} with the recurrence {@code s p(n) = up(n) p(n+1) +
 * down(n) p(n-1)}. CoefficientSeries are Chebyshev series over {@code |s| < reach}.
 */
abstract class PolynomialBasis implements SpectralBasis {
  /** A product is formed with up to this many functions beyond those that are kept. */
  private static final int PADDING = 24;

  final Ball centre;
  final Ball scale;
  final int bits;
  private final int reach;

  /** up(n) and down(n). */
  private final List<Ball[]> recurrence = new ArrayList<>();

  PolynomialBasis(Ball centre, Ball scale, int reach, int bits) {
    this.centre = centre;
    this.scale = scale;
    this.reach = reach;
    this.bits = bits;
  }

  abstract Ball[] upAndDown(int degree);

  final Ball up(int degree) {
    while (recurrence.size() <= degree) {
      recurrence.add(upAndDown(recurrence.size()));
    }
    return recurrence.get(degree)[0];
  }

  private Ball down(int degree) {
    up(degree);
    return recurrence.get(degree)[1];
  }

  @Override
  public Ball[] values(Ball position, int count) {
    Ball s = position.minus(centre).over(scale);
    Ball[] values = Balls.unit(count, 0, bits);
    for (int n = 0; n + 1 < count; n++) {
      Ball before = n == 0 ? Balls.ZERO : down(n).times(values[n - 1]);
      values[n + 1] = s.times(values[n]).minus(before).over(up(n)).midpoint();
    }
    return values;
  }

  @Override
  public final Ball[] nodes(int count) {
    Ball[] turns = Balls.rootsOfUnity(4 * count, bits);
    Ball[] nodes = new Ball[count];
    Ball radius = scale.times(reach);
    Arrays.setAll(nodes, j -> centre.plus(radius.times(turns[2 * j + 1].realPart())).midpoint());
    return nodes;
  }

  @Override
  public final List<Ball[]> analysis(int count) {
    Ball[] cosines = Balls.rootsOfUnity(4 * count, bits);
    Arrays.setAll(cosines, j -> cosines[j].realPart().times(2).over(count).midpoint());
    List<Ball[]> rows = new ArrayList<>();
    for (int m = 0; m < count; m++) {
      Ball[] row = new Ball[count];
      for (int j = 0; j < count; j++) {
        row[j] = m == 0 ? cosines[0].half() : cosines[m * (2 * j + 1) % cosines.length];
      }
      rows.add(row);
    }
    return rows;
  }

  /** Each product comes from the two before it, by the recurrence of the basis itself. */
  @Override
  public final List<Ball[]> multiples(Ball[] multiplier, int count) {
    int degree = multiplier.length - 1;
    int size = count + Math.min(degree, PADDING);
    List<Ball[]> products = new ArrayList<>();
    products.add(profile(multiplier, size));
    for (int n = 0; n + 1 < count; n++) {
      Interruption.check();
      Ball[] next = timesS(products.get(n), size);
      if (n > 0) {
        Balls.addMultiple(next, down(n).negate(), products.get(n - 1));
      }
      // Below the band there is only rounding.
      Arrays.fill(next, 0, Math.max(0, n + 1 - degree), Balls.ZERO);
      products.add(Balls.addMultiple(Balls.zeros(size), up(n).reciprocal(), next));
    }
    return products;
  }

  /** A multiplier times the first function, by Clenshaw's sum. */
  private Ball[] profile(Ball[] multiplier, int size) {
    Ball[] later = Balls.zeros(size);
    Ball[] latest = later;
    for (int m = multiplier.length - 1; m >= 0; m--) {
      Ball[] sum = Balls.resized(new Ball[] {multiplier[m]}, size);
      Balls.addMultiple(sum, Ball.of(m == 0 ? 1 : 2, bits).over(reach), timesS(latest, size));
      Balls.addMultiple(sum, Ball.of(-1, bits), later);
      later = latest;
      latest = sum;
    }
    return latest;
  }

  private Ball[] timesS(Ball[] profile, int size) {
    Ball[] product = Balls.zeros(size);
    for (int n = 0; n < size; n++) {
      if (n + 1 < size) {
        Balls.addProduct(product, n + 1, up(n), profile[n]);
      }
      if (n > 0) {
        Balls.addProduct(product, n - 1, down(n), profile[n]);
      }
    }
    return product;
  }
}

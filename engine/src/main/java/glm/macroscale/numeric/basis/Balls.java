package glm.macroscale.numeric.basis;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.linear.ComplexVector;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * Vectors of many digits. Only midpoints are kept: over a long recurrence the radii would swamp
 * them, and accuracy is judged by refinement instead.
 */
public final class Balls {
  public static final Ball ZERO = Ball.of(0, Double.SIZE);

  private Balls() {}

  public static Ball[] zeros(int size) {
    Ball[] zeros = new Ball[size];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }

  public static Ball[] unit(int size, int at, int bits) {
    Ball[] unit = zeros(size);
    unit[at] = Ball.of(1, bits);
    return unit;
  }

  /** Cut short, or padded with zeros. */
  public static Ball[] resized(Ball[] vector, int size) {
    Ball[] resized = zeros(size);
    System.arraycopy(vector, 0, resized, 0, Math.min(size, vector.length));
    return resized;
  }

  public static void addProduct(Ball[] sum, int at, Ball a, Ball b) {
    if (!a.isZero() && !b.isZero()) {
      sum[at] = (sum[at].isZero() ? a.times(b) : sum[at].plus(a.times(b))).midpoint();
    }
  }

  /** Adds a multiple of as much of a vector as there is room for, and gives the sum. */
  public static Ball[] addMultiple(Ball[] sum, Ball factor, Ball[] vector) {
    for (int i = 0; i < Math.min(sum.length, vector.length) && !factor.isZero(); i++) {
      addProduct(sum, i, factor, vector[i]);
    }
    return sum;
  }

  /** The sum of some vectors, each times its weight. */
  public static Ball[] combination(List<Ball[]> vectors, Ball[] weights) {
    Ball[] sum = zeros(vectors.get(0).length);
    for (int i = 0; i < vectors.size(); i++) {
      addMultiple(sum, weights[i], vectors.get(i));
    }
    return sum;
  }

  public static Ball[] plus(Ball[] a, Ball[] b) {
    return addMultiple(a.clone(), ZERO.integer(1), b);
  }

  public static Ball[] minus(Ball[] a, Ball[] b) {
    return addMultiple(a.clone(), ZERO.integer(-1), b);
  }

  /** The sum of the products of entries, as far as both vectors reach. */
  public static Ball dot(Ball[] a, Ball[] b) {
    Ball[] sum = zeros(1);
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      addProduct(sum, 0, a[i], b[i]);
    }
    return sum[0];
  }

  public static double largest(Ball[] vector) {
    return Arrays.stream(vector).filter(b -> !b.isZero()).mapToDouble(Ball::size).max().orElse(0);
  }

  public static Complex rough(Ball value) {
    return new Complex(value.re().doubleValue(), value.im().doubleValue());
  }

  public static ComplexVector rough(Ball[] vector) {
    ComplexVector rough = new ComplexVector(vector.length);
    for (int i = 0; i < vector.length; i++) {
      if (!vector[i].isZero()) {
        rough.set(i, rough(vector[i]));
      }
    }
    return rough;
  }

  public static Ball of(Complex value, int bits) {
    return Ball.ofDoubles(value.getReal(), value.getImaginary(), bits);
  }

  public static Ball[] of(ComplexVector vector, int bits) {
    Ball[] balls = new Ball[vector.size()];
    Arrays.setAll(balls, i -> Ball.ofDoubles(vector.re(i), vector.im(i), bits));
    return balls;
  }

  /** {@code exp(2*pi*i*j/count)} for each j below the count. */
  static Ball[] rootsOfUnity(int count, int bits) {
    Ball step = Ball.pi(bits).times(2).over(count).timesI().exp().midpoint();
    Ball[] roots = unit(count, 0, bits);
    for (int j = 1; j < count; j++) {
      addProduct(roots, j, roots[j - 1], step);
    }
    return roots;
  }
}

package glm.library.numeric;

import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Linear algebra at any precision. It works on midpoints: the iterations mend their own errors. */
final class Vectors {
  private Vectors() {}

  static Ball[] of(int size, IntFunction<Ball> entry) {
    Ball[] vector = new Ball[size];
    for (int i = 0; i < size; i++) {
      vector[i] = entry.apply(i).midpoint();
    }
    return vector;
  }

  /** The cosines of the multiples of {@code pi/steps} around the whole circle, for even steps. */
  static Ball[] cosines(int steps, int bits) {
    Ball[] quadrant = new Ball[steps / 2 + 1];
    quadrant[0] = Ball.of(1, bits);
    Ball first = Ball.pi(bits + 2 * Integer.SIZE).over(steps).cos().midpoint();
    for (int k = 1; k < quadrant.length; k++) {
      quadrant[k] =
          k == 1 ? first : first.times(quadrant[k - 1]).scaled(1).minus(quadrant[k - 2]).midpoint();
    }
    quadrant[steps / 2] = Ball.of(0, bits);
    return of(
        2 * steps,
        k -> {
          int folded = Math.min(k, 2 * steps - k);
          return (2 * folded > steps ? quadrant[steps - folded].negate() : quadrant[folded])
              .withBits(bits);
        });
  }

  /** {@code a+factor*b}. */
  static Ball[] along(Ball[] a, Ball factor, Ball[] b) {
    return of(a.length, i -> b[i].isZero() ? a[i] : a[i].plus(factor.times(b[i])));
  }

  /** The inner product, which conjugates the first vector. */
  static Ball dot(Ball[] a, Ball[] b) {
    Ball sum = a[0].integer(0);
    for (int i = 0; i < a.length; i++) {
      sum = a[i].isZero() || b[i].isZero() ? sum : sum.plus(a[i].conjugate().times(b[i]));
    }
    return sum.midpoint();
  }

  /** The inner products of some columns with each other. */
  static Ball[][] gram(Ball[][] columns) {
    Ball[][] products = new Ball[columns.length][];
    Arrays.setAll(products, i -> of(columns.length, j -> dot(columns[i], columns[j])));
    return products;
  }

  /** An n for which every entry is below {@code 2^n}. */
  static long magnitude(Ball[] vector) {
    return Arrays.stream(vector).mapToLong(Ball::magnitude).max().orElseThrow();
  }

  /**
   * Solves a Hermitian system, or gives null unless it is positive definite with no pivot more than
   * {@code lostBits} below the entry that it came from.
   */
  static Ball @Nullable [] solvePositive(Ball[][] matrix, Ball[] right, int lostBits) {
    int size = right.length;
    Ball[][] rows = matrix.clone();
    Ball[] solution = right.clone();
    for (int k = 0; k < size; k++) {
      Interruption.check();
      Ball pivot = rows[k][k].realPart();
      if (pivot.signum() <= 0 || pivot.magnitude() < matrix[k][k].magnitude() - lostBits) {
        return null;
      }
      for (int i = 0; i < size; i++) {
        if (i != k && !rows[i][k].isZero()) {
          Ball factor = rows[i][k].over(pivot).negate().midpoint();
          rows[i] = along(rows[i], factor, rows[k]);
          rows[i][k] = pivot.integer(0);
          solution[i] = solution[i].plus(factor.times(solution[k])).midpoint();
        }
      }
    }
    return of(size, k -> solution[k].over(rows[k][k].realPart()));
  }
}

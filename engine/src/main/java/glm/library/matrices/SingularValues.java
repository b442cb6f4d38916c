package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * {@code svd}, by Jacobi rotations that make the columns orthogonal. They use the arithmetic of
 * {@code on rounded}, and so work to any precision.
 */
final class SingularValues implements Library {
  /** Convergence is quadratic, so this is far more than is ever needed. */
  private static final int MOST_SWEEPS = 60;

  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  @Override
  public Value call(Call call) {
    call.expect(1);
    Algebra algebra = call.algebra();
    if (!algebra.numbers().isRounded()) {
      algebra.warn(
          "svd is numerical: its fractions are good to " + algebra.precision() + " digits");
    }
    Matrix given = call.matrix(0);
    return algebra.with(
        Switch.ROUNDED,
        true,
        () -> {
          Matrix a = (Matrix) algebra.simplify(given);
          if (!a.parts().stream().allMatch(entry -> ((Quotient) entry).isNumber())) {
            throw call.wrong(0, "a matrix of real numbers");
          }
          return new Jacobi(a, algebra).factors();
        });
  }

  private static final class Jacobi {
    private final Algebra algebra;
    private final boolean wide;
    private final int height;

    /**
     * The columns of the matrix, or of its transpose if it is wide, each above one of the identity.
     */
    private final List<Quotient[]> columns = new ArrayList<>();

    /** A product of two columns counts as 0 below this times their lengths, both squared. */
    private final Quotient tolerance;

    Jacobi(Matrix a, Algebra algebra) {
      this.algebra = algebra;
      wide = a.rows() < a.columns();
      Matrix tall = wide ? a.transpose() : a;
      height = tall.rows();
      tolerance = algebra.power(Quotient.of(100), Quotient.of(-algebra.precision() - 2L));
      for (int c = 0; c < tall.columns(); c++) {
        Quotient[] column = new Quotient[height + tall.columns()];
        for (int r = 0; r < column.length; r++) {
          column[r] = r < height ? tall.get(r, c) : Quotient.of(r - height == c ? 1 : 0);
        }
        columns.add(column);
      }
    }

    Value factors() {
      for (int sweep = 0; sweepChanges(); sweep++) {
        if (sweep == MOST_SWEEPS) {
          throw new GlmError("svd did not converge");
        }
      }
      columns.sort((p, q) -> dot(q, q).rational().compareTo(dot(p, p).rational()));
      int size = columns.size();
      Quotient[] values = new Quotient[size];
      Quotient largest = dot(columns.get(0), columns.get(0));
      for (int c = 0; c < size; c++) {
        if (isNegligible(dot(columns.get(c), columns.get(c)), largest)) {
          Arrays.fill(columns.get(c), 0, height, Quotient.ZERO);
        }
        values[c] = normalise(c);
      }
      Matrix upper = Grid.tabulate(height, size, (r, c) -> columns.get(c)[r]);
      Matrix lower = Grid.tabulate(size, size, (r, c) -> columns.get(c)[height + r]);
      Matrix diagonal = Grid.tabulate(size, size, (r, c) -> r == c ? values[r] : Quotient.ZERO);
      return ListValue.of(wide ? lower : upper, diagonal, wide ? upper : lower);
    }

    private boolean sweepChanges() {
      boolean changed = false;
      for (int p = 0; p < columns.size(); p++) {
        for (int q = p + 1; q < columns.size(); q++) {
          Interruption.check();
          changed |= rotate(columns.get(p), columns.get(q));
        }
      }
      return changed;
    }

    private boolean rotate(Quotient[] p, Quotient[] q) {
      Quotient first = dot(p, p);
      Quotient second = dot(q, q);
      Quotient mixed = dot(p, q);
      if (isNegligible(algebra.multiply(mixed, mixed), algebra.multiply(first, second))) {
        return false;
      }
      Quotient cotangent =
          algebra.divide(algebra.subtract(second, first), algebra.add(mixed, mixed));
      Quotient root = hypotenuse(cotangent);
      Quotient tangent =
          algebra.divide(
              Quotient.ONE, algebra.add(cotangent, cotangent.signum() < 0 ? root.negate() : root));
      Quotient cosine = algebra.divide(Quotient.ONE, hypotenuse(tangent));
      for (int r = 0; r < p.length; r++) {
        Quotient before = p[r];
        p[r] = algebra.multiply(cosine, algebra.subtract(before, algebra.multiply(tangent, q[r])));
        q[r] = algebra.multiply(cosine, algebra.add(q[r], algebra.multiply(tangent, before)));
      }
      return true;
    }

    private boolean isNegligible(Quotient square, Quotient scale) {
      return algebra.subtract(square, algebra.multiply(tolerance, scale)).signum() <= 0;
    }

    private Quotient hypotenuse(Quotient x) {
      return algebra.power(algebra.add(Quotient.ONE, algebra.multiply(x, x)), HALF);
    }

    private Quotient dot(Quotient[] p, Quotient[] q) {
      Quotient sum = Quotient.ZERO;
      for (int r = 0; r < height; r++) {
        sum = algebra.add(sum, algebra.multiply(p[r], q[r]));
      }
      return sum;
    }

    /**
     * Makes a column a unit vector and gives its length. As in Reduce, V's first row is negative.
     */
    private Quotient normalise(int index) {
      Quotient[] column = columns.get(index);
      Quotient length = algebra.power(dot(column, column), HALF);
      for (int axis = 0; length.isZero() && !isLong(column); axis++) {
        project(axis, index);
      }
      Quotient scale = algebra.power(dot(column, column), HALF);
      boolean flips = column[wide ? 0 : height].signum() > 0;
      for (int r = 0; r < column.length; r++) {
        Quotient entry = r < height ? algebra.divide(column[r], scale) : column[r];
        column[r] = flips ? entry.negate() : entry;
      }
      return length;
    }

    /** Some axis has at least this much outside the span of fewer than {@link #height} vectors. */
    private boolean isLong(Quotient[] column) {
      Quotient scaled = algebra.multiply(dot(column, column), Quotient.of(2L * height));
      return algebra.subtract(scaled, Quotient.ONE).signum() > 0;
    }

    /** Sets a column to the part of an axis that is orthogonal to the columns before it. */
    private void project(int axis, int index) {
      Quotient[] column = columns.get(index);
      for (int r = 0; r < height; r++) {
        column[r] = Quotient.of(r == axis ? 1 : 0);
        for (Quotient[] earlier : columns.subList(0, index)) {
          column[r] = algebra.subtract(column[r], algebra.multiply(earlier[axis], earlier[r]));
        }
      }
    }
  }
}

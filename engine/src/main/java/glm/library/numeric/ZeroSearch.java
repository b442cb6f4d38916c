package glm.library.numeric;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.ball.Ball;
import glm.domain.ball.RealBall;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code num_solve}: the least of the sum of squares, which is then checked to be a zero. */
final class ZeroSearch extends Descent {
  private final List<Sampler> residuals;
  private final boolean complex;

  /** Whether residuals get only the bits that the differences of a regular problem need. */
  private final boolean quick;

  /** The search asks about each point that it accepts several times running. */
  private Ball @Nullable [] lastPoint;

  private Ball @Nullable [] lastValues;
  private Ball @Nullable [] lastZero;

  /** Its last step and the check of the answer want the same Jacobian. */
  private Ball @Nullable [] pointOfColumns;

  private Ball @Nullable [][] lastColumns;

  private ZeroSearch(NumericCall call, List<Quotient> formulas, boolean quick) {
    super(call);
    this.quick = quick;
    Algebra algebra = call.algebra();
    this.residuals = formulas.stream().map(f -> new Sampler(f, call.variables(), algebra)).toList();
    this.complex =
        algebra.numbers().isComplex()
            || Stream.concat(formulas.stream(), call.variables().stream().map(call::setting))
                .anyMatch(value -> value != null && Kernels.holdsName(value, "i"));
  }

  static Value solve(NumericCall call) {
    List<Quotient> formulas = call.residuals();
    ZeroSearch search = new ZeroSearch(call, formulas, true);
    Ball[] zero = search.search();
    if (zero == null || !search.isZero(zero)) {
      // Only a flat residual, or a least that is not zero, needs all the bits.
      search = new ZeroSearch(call, formulas, false);
      zero = search.search();
    }
    if (zero == null) {
      throw call.error("found no solution: try another starting point, or more iterations");
    }
    if (!search.isZero(zero)) {
      call.algebra()
          .warn(
              "the equations have no common solution here, so num_solve gives the point of least squares");
    }
    call.call().session().assign("jacobian", jacobian(formulas, call));
    return search.equations(zero);
  }

  private static Matrix jacobian(List<Quotient> formulas, NumericCall call) {
    Quotient[] entries =
        formulas.stream()
            .flatMap(f -> call.variables().stream().map(x -> call.algebra().derivative(f, x)))
            .toArray(Quotient[]::new);
    return new Matrix(formulas.size(), call.variables().size(), entries);
  }

  private Ball @Nullable [] values(Ball[] point) {
    if (point != lastPoint) {
      Ball[] values = new Ball[residuals.size()];
      lastValues = sample(values, point, i -> true) ? values : null;
      lastPoint = point;
    }
    return lastValues;
  }

  /** Sets some of the residuals; false if one has no value. */
  private boolean sample(Ball[] values, Ball[] point, IntPredicate chosen) {
    for (int i = 0; i < values.length; i++) {
      if (chosen.test(i)) {
        Sampler residual = residuals.get(i);
        Ball value =
            quick ? residual.at(point, call.bits(), call.bits()) : residual.at(point, bits);
        if (value == null || !complex && !value.isReal()) {
          return false;
        }
        values[i] = value.midpoint();
      }
    }
    return true;
  }

  @Override
  @Nullable RealBall merit(Ball[] point) {
    Ball[] values = values(point);
    return values == null ? null : Vectors.dot(values, values).re();
  }

  /** The columns of the Jacobian, by differences to whichever side has values. */
  private Ball @Nullable [][] columns(Ball[] point, Ball[] values) {
    if (point != pointOfColumns) {
      lastColumns = differences(point, values);
      pointOfColumns = point;
    }
    return lastColumns;
  }

  private Ball @Nullable [][] differences(Ball[] point, Ball[] values) {
    Ball[][] columns = new Ball[point.length][];
    for (int j = 0; j < point.length; j++) {
      Ball[] column = difference(point, values, j, spacing(point[j]));
      column = column != null ? column : difference(point, values, j, spacing(point[j]).negate());
      if (column == null) {
        return null;
      }
      columns[j] = column;
    }
    return columns;
  }

  private Ball @Nullable [] difference(Ball[] point, Ball[] values, int variable, Ball step) {
    Ball[] ahead = values.clone();
    return sample(ahead, moved(point, variable, step), i -> residuals.get(i).mentions(variable))
        ? Vectors.of(values.length, i -> ahead[i].minus(values[i]).over(step))
        : null;
  }

  @Override
  @Nullable Model model(Ball[] point) {
    Ball[] values = Objects.requireNonNull(values(point));
    Ball[][] columns = columns(point, values);
    return columns == null
        ? null
        : new Model(
            Vectors.of(point.length, j -> Vectors.dot(columns[j], values)), Vectors.gram(columns));
  }

  @Override
  boolean isAnswer(Ball[] point) {
    return residuals.size() > point.length || isZero(point);
  }

  @Override
  boolean isLeast(Ball[] point) {
    return isZero(point);
  }

  /** Whether each residual is within what the error of the point would make it. */
  private boolean isZero(Ball[] point) {
    if (point == lastZero) {
      return true;
    }
    Ball[] values = Objects.requireNonNull(values(point));
    Ball[][] columns = columns(point, values);
    for (int i = 0; i < values.length; i++) {
      boolean small = values[i].isZero();
      for (int j = 0; j < point.length && columns != null; j++) {
        long error = Math.max(point[j].magnitude(), -call.bits()) - call.bits();
        small |= values[i].magnitude() <= columns[j][i].magnitude() + error + 4;
      }
      if (!small) {
        return false;
      }
    }
    lastZero = point;
    return true;
  }
}

package glm.library.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.ball.Ball;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code num_fit}: the combination of some functions that is nearest to given values. */
final class LeastSquares {
  private LeastSquares() {}

  static Value fit(NumericCall call) {
    List<Value> data = call.call().list(0).parts();
    List<Value> basis = call.call().list(1).parts();
    if (basis.isEmpty() || data.isEmpty() || !basis.stream().allMatch(Quotient.class::isInstance)) {
      throw call.error("needs a list of values and a list of functions");
    }
    int bits = 6 * call.bits();
    Ball[] values = Vectors.of(data.size(), i -> call.number(data.get(i), "a value"));
    Ball[][] points = points(call, data.size());
    Ball[][] columns = new Ball[basis.size()][];
    Arrays.setAll(columns, j -> column(call, (Quotient) basis.get(j), points, bits));
    Ball[] right = Vectors.of(columns.length, j -> Vectors.dot(columns[j], values));
    Ball[] weights = Vectors.solvePositive(Vectors.gram(columns), right, bits - 2 * call.bits());
    if (weights == null) {
      throw call.error("needs functions that are independent on the points");
    }
    Algebra algebra = call.algebra();
    List<Quotient> coefficients = new ArrayList<>();
    Quotient sum = Quotient.ZERO;
    for (int j = 0; j < weights.length; j++) {
      long noise = Vectors.magnitude(values) - Vectors.magnitude(columns[j]) - call.bits() / 2;
      coefficients.add(call.decimal(weights[j], Math.max(noise, weights[j].magnitude())));
      sum = algebra.add(sum, algebra.multiply(coefficients.get(j), (Quotient) basis.get(j)));
    }
    return ListValue.of(call.shown(sum), ListValue.of(coefficients));
  }

  private static Ball[][] points(NumericCall call, int count) {
    List<ListValue> coordinates = new ArrayList<>();
    for (Kernel variable : call.variables()) {
      if (!(call.setting(variable) instanceof ListValue list) || list.size() != count) {
        throw call.error(
            "needs a list of " + count + " points for " + OneLine.of(variable.value()));
      }
      coordinates.add(list);
    }
    Ball[][] points = new Ball[count][];
    Arrays.setAll(
        points,
        i ->
            Vectors.of(coordinates.size(), k -> call.number(coordinates.get(k).get(i), "a point")));
    return points;
  }

  private static Ball[] column(NumericCall call, Quotient function, Ball[][] points, int bits) {
    Sampler sampler = new Sampler(function, call.variables(), call.algebra());
    return Vectors.of(
        points.length,
        i -> {
          Ball value = sampler.at(points[i], bits);
          if (value == null) {
            throw call.error("finds no value of " + OneLine.of(function) + " at point " + (i + 1));
          }
          return value;
        });
  }
}

package glm.macroscale.numeric;

import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.basis.Balls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The model of a map, {@code log(1 + step*A)/step}, from the series A of its difference. */
record MapLogarithm(NumericalRecursion recursion, Ball step) {
  /** The coefficient of d^n. */
  List<Ball[]> get(MultiIndex n) {
    List<Ball[]> base = recursion.get(MultiIndex.zero(n.size())).rates();
    double noise = Math.pow(10, -recursion.discrete().accuracy().digits() / 2.0);
    if (base.size() > 1
        && base.stream().anyMatch(column -> Balls.largest(column) * step.size() > noise)) {
      throw new GlmError("a map with several slow modes needs the multiplier 1 for each");
    }
    Ball multiplier = base.get(0)[0].times(step).plus(1).midpoint();
    if (n.isZero()) {
      return base.size() > 1 ? base : List.<Ball[]>of(new Ball[] {multiplier.log().over(step)});
    }
    List<Ball[]> sum = base.stream().map(column -> Balls.zeros(column.length)).toList();
    Map<MultiIndex, List<Ball[]>> power = new HashMap<>();
    n.box().stream().filter(k -> !k.isZero()).forEach(k -> power.put(k, recursion.get(k).rates()));
    Map<MultiIndex, List<Ball[]>> term = power;
    for (int exponent = 1; term.containsKey(n); exponent++) {
      Ball weight = step.over(multiplier).negate().pow(exponent).over(step).over(-exponent);
      for (int j = 0; j < sum.size(); j++) {
        Balls.addMultiple(sum.get(j), weight, term.getOrDefault(n, sum).get(j));
      }
      term = product(term, power, n);
    }
    return sum;
  }

  private static Map<MultiIndex, List<Ball[]>> product(
      Map<MultiIndex, List<Ball[]>> a, Map<MultiIndex, List<Ball[]>> b, MultiIndex limit) {
    Map<MultiIndex, List<Ball[]>> product = new HashMap<>();
    a.forEach(
        (j, left) ->
            b.forEach(
                (k, right) -> {
                  if (j.plus(k).isAtMost(limit)) {
                    product.merge(j.plus(k), PreciseModes.product(left, right), PreciseModes::sum);
                  }
                }));
    return product;
  }
}

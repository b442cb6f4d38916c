package glm.library.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.ball.Ball;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code num_int}, over one variable within another. An inner range may use the outer variables.
 */
final class MultipleIntegral {
  private static final int MOST_PANELS = 1000;

  /** A lone integral starts from 8 pieces, so that a narrow feature is less easily missed. */
  private static final int FIRST_HALVINGS = 3;

  /** The end of a range: a formula, or else infinite with this sign. */
  private record End(@Nullable Sampler formula, int infinity) {}

  private final Sampler integrand;
  private final List<End[]> ranges = new ArrayList<>();
  private final Quadrature quadrature;

  private MultipleIntegral(NumericCall call) {
    List<Kernel> variables = call.variables();
    integrand = new Sampler(call.call().scalar(0), variables, call.algebra());
    quadrature = new Quadrature(call.bits(), MOST_PANELS + call.iterations(0));
    for (Kernel variable : variables) {
      Range range = call.range(variable);
      List<Kernel> outer = variables.subList(0, ranges.size());
      ranges.add(new End[] {end(range.from(), outer, call), end(range.to(), outer, call)});
    }
  }

  private static End end(Quotient end, List<Kernel> outer, NumericCall call) {
    int infinity = Kernels.infinitySign(end);
    if (infinity == 0 && Evaluator.isConstant(end)) {
      call.real(end, "the end of a range");
    }
    return new End(infinity == 0 ? new Sampler(end, outer, call.algebra()) : null, infinity);
  }

  static Value of(NumericCall call) {
    MultipleIntegral integral = new MultipleIntegral(call);
    Ball value = integral.isEndlessWave(call.call().scalar(0)) ? inClosedForm(call) : null;
    value = value != null ? value : integral.over(new Ball[0]);
    if (value == null) {
      throw call.error(
          "does not converge: the integrand is singular, undefined or oscillates too fast");
    }
    return call.decimal(value.snapped());
  }

  private boolean isEndlessWave(Quotient formula) {
    return ranges.stream().flatMap(Arrays::stream).anyMatch(end -> end.infinity != 0)
        && Kernels.within(formula).stream().anyMatch(k -> Kernels.isOneOf(k, Set.of("sin", "cos")));
  }

  /** Sampling cannot follow a wave that decays slowly, but {@code int} may know it. */
  private static @Nullable Ball inClosedForm(NumericCall call) {
    Algebra algebra = call.algebra();
    Quotient value = call.call().scalar(0);
    try {
      for (int i = call.variables().size() - 1; i >= 0; i--) {
        Range range = call.range(call.variables().get(i));
        Value[] arguments = {value, range.variable().value(), range.from(), range.to()};
        value = algebra.exactly(() -> algebra.call("int", arguments));
      }
    } catch (GlmError divergent) {
      return null;
    }
    return Evaluator.CONSTANTS.value(value, call.bits() / 3);
  }

  /** The integral over the variables that follow those with values. */
  private @Nullable Ball over(Ball[] outer) {
    Interruption.check();
    if (outer.length == ranges.size()) {
      return integrand.at(outer, quadrature.bits());
    }
    End[] ends = ranges.get(outer.length);
    Ball[] places = new Ball[2];
    for (int k = 0; k < 2; k++) {
      Sampler formula = ends[k].formula;
      Ball place =
          formula == null
              ? Ball.of(0, quadrature.placeBits())
              : formula.at(outer, quadrature.placeBits());
      if (place == null) {
        return null;
      }
      places[k] = place;
    }
    Quadrature.Integrand mapped = t -> mapped(outer, ends, places, t);
    int halvings = ranges.size() == 1 ? FIRST_HALVINGS : 0;
    Ball value = quadrature.of(mapped, halvings, outer.length == 0);
    return value == null || outer.length == 0 ? value : value.midpoint();
  }

  /** The integrand over (0,1). An infinite end is reached through {@code t/(1-t)} or its mirror. */
  private @Nullable Ball mapped(Ball[] outer, End[] ends, Ball[] places, Ball t) {
    boolean finite = ends[0].infinity == 0 && ends[1].infinity == 0;
    Ball slope = finite ? places[1].minus(places[0]) : t.integer(0);
    Ball place = finite ? places[0].plus(slope.times(t)) : places[0].plus(places[1]);
    for (int k = 0; k < 2; k++) {
      Ball distance = k == 0 ? t : t.oneMinus();
      if (ends[k].infinity != 0) {
        if (distance.isZero()) {
          return null;
        }
        Ball far = distance.reciprocal();
        place = place.plus(far.plus(-1).times(ends[k].infinity));
        slope = slope.plus(far.squared().times(k == 0 ? -ends[k].infinity : ends[k].infinity));
      }
    }
    Ball[] point = Arrays.copyOf(outer, outer.length + 1);
    point[outer.length] = place;
    Ball value = over(point);
    return value == null ? null : value.times(slope.withBits(quadrature.bits()));
  }
}

package glm.library.calculus.series;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.numeric.Interval;
import glm.library.calculus.base.Singularities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Decides whether a sum or an integral that stays can be expanded term by term in a parameter. */
final class SmoothBinder {
  private static final int PIECES = 64;

  private final ExactField space;
  private final Kernel variable;
  private final Quotient point;

  SmoothBinder(ExactField space, Kernel variable, Quotient point) {
    this.space = space;
    this.variable = variable;
    this.point = point;
  }

  /** Whether nothing that varies with the parameter is singular anywhere in a finite range. */
  boolean isSmooth(Kernel call, Kernel dummy) {
    Quotient body = call.argument(0);
    if (!space.dependsOn(body, variable) || dummy == variable) {
      return true;
    }
    if (Kernels.holdsName(call.value(), "infinity")
        || call.isCallOf("root_of")
        || call.name().startsWith("limit")) {
      return call.isCallOf("root_of");
    }
    List<Quotient> critical = new ArrayList<>();
    for (Factorisation.Factor factor : space.factorise(body.denominator()).factors()) {
      if (space.dependsOn(Quotient.of(factor.base()), variable)) {
        critical.add(Quotient.of(factor.base()));
      }
    }
    for (Kernel kernel : Kernels.within(body)) {
      if (!kernel.isName() && space.dependsOn(kernel, variable)) {
        critical.addAll(Singularities.criticalValues(space, kernel));
        for (Value argument : kernel.arguments()) {
          critical.add(
              argument instanceof Quotient scalar
                  ? Quotient.of(scalar.denominator())
                  : Quotient.ONE);
        }
      }
    }
    return critical.stream().allMatch(value -> hasNoZero(value, call, dummy));
  }

  private boolean hasNoZero(Quotient value, Kernel call, Kernel dummy) {
    Quotient there = space.at(value, variable, point);
    if (there == null || !space.dependsOn(there, dummy)) {
      return there != null && !space.isZero(there);
    }
    if (call.arguments().size() < 4) {
      return false;
    }
    double from = bound(call, 2);
    double step = (bound(call, 3) - from) / PIECES;
    for (int k = 0; k < PIECES; k++) {
      double middle = from + (k + 0.5) * step;
      Interval piece = new Interval(middle - 0.51 * Math.abs(step), middle + 0.51 * Math.abs(step));
      if (Double.isNaN(middle) || Interval.of(there, Map.of(dummy, piece)).sign() == 0) {
        return false;
      }
    }
    return true;
  }

  private double bound(Kernel call, int index) {
    Quotient bound = space.at(call.argument(index), variable, point);
    return bound == null ? Double.NaN : Evaluator.CONSTANTS.realValue(bound);
  }
}

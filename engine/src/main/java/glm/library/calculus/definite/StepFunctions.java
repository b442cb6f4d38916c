package glm.library.calculus.definite;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Piecewise;
import glm.domain.numeric.Evaluator;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.Singularities;
import org.jspecify.annotations.Nullable;

/**
 * Writes the functions that jump or have corners within a range with {@code sign} and {@code abs}.
 */
record StepFunctions(ExactField space, Kernel x, Quotient from, Quotient to) {
  private static final int MOST_STEPS = 60;

  /** A function that differs from the given one at isolated points at most. */
  Quotient bySigns(Quotient f) {
    return space.rewrite(f, kernel -> space.dependsOn(kernel, x) ? bySigns(kernel) : null);
  }

  private @Nullable Quotient bySigns(Kernel call) {
    MathFunction row = FunctionTable.of(call);
    if (row == null) {
      return space.algebra().byFloors(call);
    }
    if (row == Piecewise.MAX || row == Piecewise.MIN) {
      return call.arguments().stream()
          .map(Quotient.class::cast)
          .reduce((a, b) -> extreme(a, b, row == Piecewise.MAX))
          .orElseThrow();
    }
    if (row == Piecewise.ABS && ComplexSplit.isComplex(space, call.argument(0))) {
      Quotient square = ComplexSplit.of(space, call.argument(0)).squaredModulus(space);
      return space
          .algebra()
          .power(Identities.pythagoras(space, square), Quotient.of(Rational.of(1, 2)));
    }
    if (Singularities.rounds(call)) {
      return stairs(call);
    }
    return call.isCallOf("heaviside") ? step(call.argument(0)) : null;
  }

  private Quotient step(Quotient u) {
    return space.divide(space.add(space.call("sign", u), Quotient.ONE), 2);
  }

  private Quotient extreme(Quotient a, Quotient b, boolean greater) {
    Quotient gap = space.call("abs", space.subtract(a, b));
    return space.divide(space.add(space.add(a, b), greater ? gap : gap.negate()), 2);
  }

  /** For a linear argument over a known range. Every step lies at a multiple of a half. */
  private @Nullable Quotient stairs(Kernel call) {
    Quotient u = call.argument(0);
    if (space.slope(u, x) == null) {
      return null;
    }
    double first = 2 * Evaluator.CONSTANTS.realValue(space.replace(u, x, from));
    double last = 2 * Evaluator.CONSTANTS.realValue(space.replace(u, x, to));
    if (!(Math.abs(first - last) < MOST_STEPS && Math.abs(first) < 1e9)) {
      return null;
    }
    long lowest = (long) Math.floor(Math.min(first, last)) - 1;
    Quotient total = level(call, lowest);
    for (long half = lowest + 1; half < Math.max(first, last) + 1; half++) {
      Quotient rise = space.subtract(level(call, half), level(call, half - 1));
      if (!rise.isZero()) {
        total =
            space.add(
                total,
                space.multiply(rise, step(space.subtract(u, Quotient.of(Rational.of(half, 2))))));
      }
    }
    return total;
  }

  /** The value just above a multiple of a half. */
  private Quotient level(Kernel call, long half) {
    return space.call(call.name(), Quotient.of(Rational.of(2 * half + 1, 4)));
  }
}

package glm.library.plot;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.numeric.CompiledFunction;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The values of a variable: {@code (low .. high)/pieces}, with 0 pieces if none are given. */
record PlotRange(double low, double high, int pieces) {
  static final PlotRange DEFAULT = new PlotRange(-10, 10, 0);

  /** The range that a value is, or null if it is something else. */
  static @Nullable PlotRange of(Value value, Algebra algebra) {
    if (!(value instanceof Quotient scalar)) {
      return null;
    }
    for (Kernel kernel : scalar.kernels()) {
      if (kernel.isCallOf("*interval*")) {
        Quotient pieces = algebra.divide(kernel.value(), scalar);
        double first = end(kernel, 0, algebra);
        double second = end(kernel, 1, algebra);
        long count = pieces.isNumber() ? Math.round(pieces.rational().doubleValue()) : 0;
        if (count < 1 || count > Integer.MAX_VALUE || first == second) {
          throw new GlmError(
              "a range needs two different ends, as in (0 .. 1) or (0 .. 1)/20, but it is "
                  + OneLine.of(value));
        }
        return new PlotRange(
            Math.min(first, second), Math.max(first, second), count == 1 ? 0 : (int) count);
      }
    }
    return null;
  }

  private static double end(Kernel interval, int index, Algebra algebra) {
    Value end = interval.arguments().get(index);
    double number =
        end instanceof Quotient scalar ? CompiledFunction.valueOf(scalar, algebra) : Double.NaN;
    if (!Double.isFinite(4 * number)) {
      throw new GlmError("the end of a range must be a real number, not " + OneLine.of(end));
    }
    return number;
  }

  /** The point after {@code step} of so many equal steps. */
  double at(int step, int steps) {
    return step == steps ? high : low + (high - low) * step / steps;
  }
}

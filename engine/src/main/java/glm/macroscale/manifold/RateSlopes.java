package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The time derivatives of the amplitudes' jets under some terms of the model. Each is found once.
 */
final class RateSlopes {
  private final Approximation approximation;
  private final IntFunction<Scalar> terms;
  private final Map<Kernel, Scalar> known = new HashMap<>();

  /** From those terms of each amplitude's own rate. */
  RateSlopes(Approximation approximation, IntFunction<Scalar> terms) {
    this.approximation = approximation;
    this.terms = terms;
  }

  Scalar of(Kernel jet) {
    Jets jets = approximation.jets;
    int amplitude = jets.amplitudeOf(jet);
    Scalar own = terms.apply(amplitude);
    if (jet.isName() || own.isZero()) {
      return own;
    }
    Scalar rate = known.get(jet);
    if (rate == null) {
      Field field = approximation.field;
      List<Kernel> steps = Variables.of(jet);
      Kernel lower =
          approximation
              .problem
              .variables()
              .further(approximation.amplitudes.get(amplitude), steps.subList(1, steps.size()));
      Column before = field.scale(Column.unit(0), of(lower));
      rate = field.get(jets.derivative(jets.entryGradient(before), steps.get(0)), 0);
      known.put(jet, rate);
    }
    return rate;
  }
}

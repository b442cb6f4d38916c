package glm.domain.field;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Interval;
import glm.domain.sign.Assumptions;
import java.util.HashMap;
import java.util.Map;

/** Decides whether values vanish, and their signs, for general values of the parameters. */
public final class GenericSigns {
  private static final double[] SAMPLES = {0.6180339887, 2.2360679775};

  private GenericSigns() {}

  /**
   * Whether a value is identically zero.
   *
   * @throws Undecided if it seems so numerically, by an identity that is not known here
   */
  public static boolean isZero(ExactField space, Quotient value) {
    if (value.numerator().size() <= 1 || hasOnlyNames(value.numerator())) {
      return value.isZero();
    }
    Quotient top = Quotient.of(value.numerator());
    boolean real = false;
    for (double sample : SAMPLES) {
      Interval bounds = Interval.of(top, sample(top, sample));
      if (bounds.sign() != 0) {
        return false;
      }
      real |= bounds.isReal();
    }
    if (new NormalForm(space, new Assumptions(space.algebra())).of(top).isZero()) {
      return true;
    }
    if (real) {
      throw new Undecided("it is not known whether a coefficient is zero");
    }
    return false;
  }

  private static boolean hasOnlyNames(Polynomial value) {
    for (Kernel kernel : value.kernels()) {
      if (!kernel.isName()) {
        return false;
      }
    }
    return true;
  }

  private static Map<Kernel, Interval> sample(Quotient value, double start) {
    Map<Kernel, Interval> sample = new HashMap<>();
    for (Kernel kernel : Kernels.within(value)) {
      if (kernel.isName() && !Kernels.isConstant(kernel)) {
        sample.put(kernel, Interval.at(start / Math.sqrt(1 + 0.73 * sample.size())));
      }
    }
    return sample;
  }
}

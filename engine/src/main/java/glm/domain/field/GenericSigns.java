package glm.domain.field;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Interval;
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
    if (Identities.pythagoras(space, top).isZero()) {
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

  /** 1 or -1 if a value has that sign for all real parameters that do not make it zero; else 0. */
  public static int of(ExactField space, Quotient value) {
    if (value.isNumber()) {
      return value.signum();
    }
    int sign = Interval.of(value, Map.of()).sign();
    if (sign == 0) {
      sign = evident(space, value.numerator()) * evident(space, value.denominator());
    }
    return sign != 0 ? sign : declared(space, value);
  }

  /** The sign if it is known, otherwise that of the leading term, which picks a formula's form. */
  public static int apparent(ExactField space, Quotient value) {
    int sign = of(space, value);
    if (sign != 0 || value.isZero()) {
      return sign;
    }
    return space.arithmetic().order().isNegative(value.numerator()) ? -1 : 1;
  }

  private static int declared(ExactField space, Quotient value) {
    Quotient sign = space.call("sign", value);
    return sign.isNumber() ? sign.signum() : 0;
  }

  private static int evident(ExactField space, Polynomial value) {
    int common = 0;
    for (int term = 0; term < value.size(); term++) {
      int sign = value.signum(term);
      Monomial monomial = value.monomial(term);
      for (int i = 0; i < monomial.size(); i++) {
        Kernel kernel = monomial.kernel(i);
        if (monomial.exponent(i) % 2 == 1 || !kernel.isName()) {
          int factor = evident(space, kernel);
          sign *= monomial.exponent(i) % 2 == 1 ? factor : factor * factor;
        }
      }
      if (sign == 0 || common == -sign) {
        return 0;
      }
      common = sign;
    }
    return common;
  }

  private static int evident(ExactField space, Kernel kernel) {
    int sign = Interval.of(kernel.value(), Map.of()).sign();
    if (sign != 0 || Kernels.holdsName(kernel.value(), "i")) {
      return sign;
    }
    if (kernel.isCallOf("abs")
        || kernel.isCallOf("cosh")
        || kernel.isCallOf("expt") && of(space, kernel.argument(0)) > 0) {
      return 1;
    }
    return declared(space, kernel.value());
  }
}

package glm.library.calculus.base;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import java.util.Set;

/** The built-in functions that are not smooth everywhere, beyond the elementary ones. */
public final class Irregular {
  private static final Set<String> JUMPING =
      Set.of("floor", "ceiling", "round", "fix", "max", "min", "arg", "atan2", "mod", "hypot");
  private static final Set<String> POLES_AT_INTEGERS =
      Set.of("gamma", "factorial", "psi", "polygamma", "beta", "binomial", "pochhammer");
  private static final Set<String> BRANCHING =
      Set.of(
          "zeta", "dilog", "ei", "ci", "asec", "acsc", "acoth", "asech", "acsch", "log10", "logb");

  private Irregular() {}

  public static boolean jumps(Kernel kernel) {
    return !kernel.isName() && JUMPING.contains(kernel.name());
  }

  /** Whether a function has jumps or singularities anywhere. */
  public static boolean isIrregular(Kernel kernel) {
    return jumps(kernel) || mayBeSingular(kernel, Quotient.of(-1));
  }

  /** Whether a function may be singular where one of its arguments has some value. */
  public static boolean mayBeSingular(Kernel kernel, Quotient argument) {
    if (kernel.isName() || !argument.isInteger()) {
      return false;
    }
    if (POLES_AT_INTEGERS.contains(kernel.name())) {
      return argument.signum() < 0 || argument.isZero() && !kernel.isCallOf("factorial");
    }
    return BRANCHING.contains(kernel.name())
        && argument.rational().abs().compareTo(Rational.ONE) <= 0;
  }
}

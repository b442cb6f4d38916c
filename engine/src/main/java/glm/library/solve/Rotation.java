package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.Identities;
import java.util.Set;

/** The cosine and sine of an angle, which compose by the addition formulas. */
record Rotation(Quotient cos, Quotient sin) {
  static final Rotation NONE = new Rotation(Quotient.ONE, Quotient.ZERO);
  static final Set<String> INVERSES = Set.of("asin", "acos", "atan", "acot");

  static Rotation by(Quotient angle, SolveContext work) {
    return new Rotation(work.algebra.call("cos", angle), work.algebra.call("sin", angle));
  }

  /** By the value of one of the {@link #INVERSES}, up to a factor that is not zero. */
  static Rotation towards(Kernel inverse, SolveContext work) {
    Quotient x = inverse.argument(0);
    if (inverse.isCallOf("atan") || inverse.isCallOf("acot")) {
      return inverse.isCallOf("atan")
          ? new Rotation(Quotient.ONE, x)
          : new Rotation(x, Quotient.ONE);
    }
    Quotient other = work.root(work.subtract(Quotient.ONE, work.power(x, 2)), 2);
    return inverse.isCallOf("asin") ? new Rotation(other, x) : new Rotation(x, other);
  }

  /** Adds a whole multiple of another angle. */
  Rotation plus(int times, Rotation other, SolveContext work) {
    Quotient sine = times < 0 ? other.sin.negate() : other.sin;
    Rotation sum = this;
    for (int k = 0; k < Math.abs(times); k++) {
      sum =
          new Rotation(
              work.subtract(work.multiply(sum.cos, other.cos), work.multiply(sum.sin, sine)),
              work.add(work.multiply(sum.sin, other.cos), work.multiply(sum.cos, sine)));
    }
    return sum;
  }

  /** One of the six circular functions. */
  Quotient value(String function, SolveContext work) {
    return Identities.ratio(work.field, function, sin, cos);
  }
}

package glm.library.calculus.definite;

import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.ComplexWaves;
import java.util.Objects;

/** The pieces of the classical formulas. */
final class ClassicalValues {
  /** Thrown where a formula has a pole that may cancel against another term's. */
  static final class AtPole extends Undecided {
    private static final long serialVersionUID = 1;

    AtPole() {
      super("a formula has a pole");
    }
  }

  private ClassicalValues() {}

  static Quotient function(ExactField space, String name, Quotient... arguments) {
    Quotient value =
        Objects.requireNonNull(FunctionTable.named(name)).call(space.algebra(), arguments);
    if (value == null) {
      throw new Undecided("the script has taken the name " + name);
    }
    return value;
  }

  static Quotient gamma(ExactField space, Quotient argument) {
    if (argument.isInteger() && argument.signum() <= 0) {
      throw new AtPole();
    }
    return function(space, "gamma", argument);
  }

  /** Euler's beta function; by the reflection formula where the arguments add up to 1, 2, ... */
  static Quotient beta(ExactField space, Quotient a, Quotient b) {
    Quotient sum = space.add(a, b);
    if (sum.isInt() && sum.signum() > 0 && !a.isInteger()) {
      Quotient value =
          space.divide(space.name("pi"), space.call("sin", space.multiply(space.name("pi"), a)));
      for (int j = 1; j < sum.intValue(); j++) {
        value = space.multiply(value, space.divide(space.subtract(Quotient.of(j), a), j));
      }
      return value;
    }
    if (a.isInt() && !b.isInteger() && a.signum() > 0) {
      return beta(space, b, a);
    }
    if (b.isInt() && b.signum() > 0 && !a.isInteger()) {
      Quotient value = space.invert(a);
      for (int j = 1; j < b.intValue(); j++) {
        value = space.divide(space.multiply(value, j), space.add(a, Quotient.of(j)));
      }
      return value;
    }
    return space.divide(space.multiply(gamma(space, a), gamma(space, b)), gamma(space, sum));
  }

  /** The principal power of a value that is not on the negative axis, in polar form. */
  static Quotient power(ExactField space, Quotient base, Quotient exponent) {
    if (exponent.isInt()) {
      return space.power(
          Surds.rationalise(
              space, exponent.signum() < 0 ? space.invert(base) : base, space.kernels().name("i")),
          Math.abs(exponent.intValue()));
    }
    ComplexSplit parts = ComplexSplit.of(space, base);
    if (parts.im().isZero()) {
      Assumed.positive(space, base);
      return space.algebra().power(base, exponent);
    }
    Quotient modulus =
        parts.re().isZero()
            ? space.algebra().power(space.multiply(parts.im(), side(space, parts.im())), exponent)
            : space.algebra().power(parts.squaredModulus(space), space.divide(exponent, 2));
    Quotient turn = space.multiply(space.name("i"), space.multiply(exponent, angle(space, parts)));
    return space.multiply(modulus, ComplexWaves.wave(space, turn));
  }

  private static Quotient angle(ExactField space, ComplexSplit parts) {
    if (space.sign(parts.re()) > 0) {
      return space.call("atan", space.divide(parts.im(), parts.re()));
    }
    Quotient upright = space.divide(space.multiply(space.name("pi"), side(space, parts.im())), 2);
    return space.subtract(upright, space.call("atan", space.divide(parts.re(), parts.im())));
  }

  private static int side(ExactField space, Quotient value) {
    int sign = space.apparentSign(value);
    Assumed.positive(space, space.multiply(value, sign));
    return sign;
  }
}

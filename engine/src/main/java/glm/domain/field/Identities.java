package glm.domain.field;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import java.math.BigInteger;
import java.util.Set;

/** Identities between the elementary functions. */
public final class Identities {
  public static final Set<String> CIRCULAR = Trig.family(false);
  public static final Set<String> HYPERBOLIC = Trig.family(true);

  private Identities() {}

  /** A circular or hyperbolic function, from the sine and the cosine of the same kind. */
  public static Quotient ratio(ExactField space, String function, Quotient sine, Quotient cosine) {
    return switch (function.substring(0, 3)) {
      case "sin" -> sine;
      case "cos" -> cosine;
      case "tan" -> space.divide(sine, cosine);
      case "cot" -> space.divide(cosine, sine);
      case "sec" -> space.divide(Quotient.ONE, cosine);
      default -> space.divide(Quotient.ONE, sine);
    };
  }

  /** A hyperbolic function of x from {@code exp(x)}, or a circular one from {@code exp(i*x)}. */
  public static Quotient byExponential(ExactField space, String function, Quotient rising) {
    Quotient falling = space.divide(Quotient.ONE, rising);
    Quotient sine = space.divide(space.subtract(rising, falling), 2);
    if (CIRCULAR.contains(function)) {
      sine = space.multiply(sine, space.kernels().name("i").value().negate());
    }
    return ratio(space, function, sine, space.divide(space.add(rising, falling), 2));
  }

  /** Writes the hyperbolic functions that depend on a variable as exponentials. */
  public static Quotient exponentials(ExactField space, Quotient value, Kernel variable) {
    return space.rewrite(
        value,
        kernel -> {
          if (!Kernels.isOneOf(kernel, HYPERBOLIC) || !space.dependsOn(kernel, variable)) {
            return null;
          }
          return byExponential(space, kernel.name(), space.exp(kernel.argument(0)));
        });
  }

  /** Writes the outermost such functions with sines and cosines, and no square of a cosine. */
  public static Quotient pythagoras(ExactField space, Quotient value) {
    Quotient result = space.map(value, kernel -> bySineAndCosine(space, kernel));
    for (Kernel kernel : result.kernels()) {
      if (Kernels.isOneOf(kernel, Set.of("cos", "cosh"))) {
        boolean circular = kernel.isCallOf("cos");
        Quotient square = space.power(space.call(circular ? "sin" : "sinh", kernel.argument(0)), 2);
        Quotient replacement = space.add(Quotient.ONE, circular ? square.negate() : square);
        result = space.replacePower(result, kernel, 2, replacement);
      }
    }
    return result;
  }

  private static Quotient bySineAndCosine(ExactField space, Kernel kernel) {
    if (!Kernels.isOneOf(kernel, CIRCULAR) && !Kernels.isOneOf(kernel, HYPERBOLIC)) {
      return kernel.value();
    }
    String kind = kernel.name().substring(3);
    Quotient angle = kernel.argument(0);
    return ratio(
        space, kernel.name(), space.call("sin" + kind, angle), space.call("cos" + kind, angle));
  }

  /** The logarithm of a power, as its exponent times the logarithm of its base. */
  public static Quotient logarithm(ExactField space, Kernel power) {
    return space.multiply(power.argument(1), space.call("log", power.argument(0)));
  }

  /** The greatest number of which two rationals are both whole multiples. */
  public static Rational commonMeasure(Rational a, Rational b) {
    BigInteger top =
        a.numerator().multiply(b.denominator()).gcd(b.numerator().multiply(a.denominator()));
    return Rational.of(top, a.denominator().multiply(b.denominator()));
  }
}

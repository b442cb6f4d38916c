package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.library.calculus.definite.ContinuousIntegral;
import org.jspecify.annotations.Nullable;

/** Exponentials of integrals, in forms that hold along the whole of a solution. */
final class IntegratingFactors {
  private IntegratingFactors() {}

  /** A function whose logarithmic derivative is a given rate. */
  static Quotient growth(ExactField space, Quotient rate, Kernel x) {
    return exponential(space, ContinuousIntegral.of(space, rate, x), x);
  }

  /** An exponential up to a constant factor, with its logarithms turned into powers. */
  static Quotient exponential(ExactField space, Quotient value, Kernel x) {
    Quotient exponent = value;
    Quotient product = Quotient.ONE;
    for (Kernel kernel : value.kernels()) {
      Quotient weight = kernel.isCallOf("log") ? weight(space, exponent, kernel) : null;
      if (weight != null && !space.dependsOn(weight, x) && space.dependsOn(kernel, x)) {
        exponent = space.subtract(exponent, space.multiply(weight, kernel.value()));
        product = space.multiply(product, power(space, kernel.argument(0), weight));
      }
    }
    return space.multiply(product, space.exp(exponent));
  }

  /** The coefficient of a kernel in a value that is linear in it; otherwise null. */
  static @Nullable Quotient weight(ExactField space, Quotient value, Kernel kernel) {
    return value.denominator().contains(kernel) || value.numerator().degree(kernel) != 1
        ? null
        : space
            .arithmetic()
            .quotient(value.numerator().coefficientOf(kernel, 1), value.denominator());
  }

  /** The root of {@code 1+tan(u)^2} must be a secant: its modulus would have corners. */
  private static Quotient power(ExactField space, Quotient base, Quotient exponent) {
    Kernel[] kernels = base.kernels();
    if (kernels.length == 1
        && base.equals(space.add(space.power(kernels[0].value(), 2), Quotient.ONE))
        && (kernels[0].isCallOf("tan") || kernels[0].isCallOf("cot"))) {
      Quotient wave =
          space.call(kernels[0].isCallOf("tan") ? "cos" : "sin", kernels[0].argument(0));
      return space.algebra().power(wave, space.multiply(exponent, -2));
    }
    Kernel tangent = base.asKernel();
    if (tangent != null && (tangent.isCallOf("tan") || tangent.isCallOf("cot"))) {
      Quotient signed = tangent.isCallOf("tan") ? exponent : exponent.negate();
      return space.divide(
          space.algebra().power(space.call("sin", tangent.argument(0)), signed),
          space.algebra().power(space.call("cos", tangent.argument(0)), signed));
    }
    return space.algebra().power(base, exponent);
  }
}

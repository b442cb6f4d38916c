package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The integrals in solutions, in forms that hold along the whole of a solution. */
final class Quadratures {
  private Quadratures() {}

  /** An antiderivative without the jumps that the tangent of a half angle brings in. */
  static Quotient of(ExactField space, Quotient f, Kernel x) {
    Set<Kernel> given = Kernels.within(f);
    return space.rewrite(
        space.call("int", f, x.value()),
        kernel ->
            kernel.isCallOf("atan") && !given.contains(kernel)
                ? continuous(space, kernel, x)
                : null);
  }

  private static @Nullable Quotient continuous(ExactField space, Kernel arctangent, Kernel x) {
    Quotient argument = arctangent.argument(0);
    for (Kernel tangent : argument.kernels()) {
      if (tangent.isCallOf("tan") && space.dependsOn(tangent, x)) {
        Kernel t = space.dummy();
        Quotient line = space.replace(argument, tangent, t.value());
        Quotient slope = space.dependsOn(line, x) ? null : space.slope(line, t);
        if (slope != null) {
          return unwound(space, slope, space.replace(line, t, Quotient.ZERO), tangent.argument(0));
        }
        space
            .algebra()
            .warn("the solution holds only between the poles of " + OneLine.of(tangent.value()));
      }
    }
    return null;
  }

  /** {@code atan(a*tan(u)+b)} is the argument of a point that goes round an ellipse as u grows. */
  private static Quotient unwound(ExactField space, Quotient slope, Quotient offset, Quotient u) {
    Quotient sign =
        space.sign(slope) != 0 ? Quotient.of(space.sign(slope)) : space.call("sign", slope);
    Quotient a = sign.isNumber() ? space.multiply(slope, sign) : space.call("abs", slope);
    Quotient b = space.multiply(offset, sign);
    Quotient next = space.add(a, Quotient.ONE);
    Quotient p = space.add(space.subtract(Quotient.ONE, space.power(a, 2)), space.power(b, 2));
    Quotient q = space.multiply(space.multiply(a, b), 2);
    Quotient cosine = space.call("cos", space.multiply(u, 2));
    Quotient sine = space.call("sin", space.multiply(u, 2));
    Quotient top = space.subtract(space.multiply(q, cosine), space.multiply(p, sine));
    Quotient bottom =
        space.add(
            space.add(space.power(next, 2), space.power(b, 2)),
            space.add(space.multiply(p, cosine), space.multiply(q, sine)));
    Quotient wobble =
        space.add(
            space.call("atan", space.divide(top, bottom)),
            space.call("atan", space.divide(b, next)));
    return space.multiply(sign, space.add(u, wobble));
  }

  /** A function whose logarithmic derivative is a given rate. */
  static Quotient growth(ExactField space, Quotient rate, Kernel x) {
    return exponential(space, of(space, rate, x), x);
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

package glm.library.calculus.integral;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Singularities;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Integration by parts. */
public final class IntegrationByParts {
  private final Integrator integrator;
  private final ExactField space;
  private final Kernel x;

  IntegrationByParts(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  /**
   * Differentiates the highest power of a logarithm or another function that this makes simpler.
   */
  @Nullable Quotient ofInverse(Quotient f) {
    for (Kernel kernel : integrator.functionsIn(f)) {
      if (isSimplerDifferentiated(space, kernel, x) && !f.denominator().contains(kernel)) {
        Quotient integral = ofPower(f, kernel);
        if (integral != null) {
          return kernel.isCallOf("log") ? withOwnSign(integral, f, kernel) : integral;
        }
      }
    }
    return null;
  }

  /** Writes a new {@code log(-u)} as the integrand's {@code log(u)}: both have one derivative. */
  private Quotient withOwnSign(Quotient integral, Quotient f, Kernel logarithm) {
    Kernel opposite = space.algebra().kernels().call("log", logarithm.argument(0).negate());
    return Kernels.within(f).contains(opposite)
        ? integral
        : space.replace(integral, opposite, logarithm.value());
  }

  /** Differentiates the highest power of x. */
  @Nullable Quotient ofPolynomialFactor(Quotient f) {
    return f.contains(x) && !f.denominator().contains(x) ? ofPower(f, x) : null;
  }

  private @Nullable Quotient ofPower(Quotient f, Kernel kernel) {
    int degree = f.numerator().degree(kernel);
    Quotient coefficient =
        space.arithmetic().quotient(f.numerator().coefficientOf(kernel, degree), f.denominator());
    Quotient first = integrator.of(coefficient);
    if (first == null) {
      return null;
    }
    // A constant multiple of the kernel itself integrates to the next power.
    Quotient again = Quotient.ZERO;
    if (first.contains(kernel)) {
      again =
          space
              .arithmetic()
              .quotient(first.numerator().coefficientOf(kernel, 1), first.denominator());
      first = space.subtract(first, space.multiply(again, kernel.value()));
      if (space.dependsOn(again, x) || first.contains(kernel)) {
        return null;
      }
    }
    Quotient factor =
        space.add(first, space.divide(space.multiply(again, kernel.value()), degree + 1L));
    Quotient power = space.power(kernel.value(), degree);
    Quotient lower = space.subtract(f, space.multiply(coefficient, power));
    Quotient rest =
        integrator.of(space.subtract(lower, space.multiply(first, space.derivative(power, x))));
    return rest == null ? null : space.add(space.multiply(factor, power), rest);
  }

  /** Whether a function is itself an integral, as a logarithm, an inverse function or erf is. */
  public static boolean isSimplerDifferentiated(ExactField space, Kernel kernel, Kernel x) {
    MathFunction row =
        Kernels.isUnary(kernel) && space.dependsOn(kernel, x) ? FunctionTable.of(kernel) : null;
    Quotient slope =
        row == null || row instanceof Trig || Singularities.hasBreaks(kernel)
            ? null
            : row.slope(kernel, 0, space.algebra());
    return slope != null
        && !slope.contains(kernel)
        && Arrays.stream(slope.kernels())
            .allMatch(
                inner -> isElementary(inner) || Kernels.within(kernel.argument(0)).contains(inner));
  }

  private static boolean isElementary(Kernel kernel) {
    return kernel.isName()
        || FunctionTable.of(kernel) instanceof Trig
        || Set.of("expt", "log", "abs").contains(kernel.name());
  }
}

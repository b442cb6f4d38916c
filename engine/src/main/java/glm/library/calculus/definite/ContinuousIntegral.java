package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Singularities;
import glm.library.calculus.integral.Integrator;
import glm.library.calculus.series.Limits;
import glm.output.print.OneLine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Antiderivatives that do not jump, as the solution of a differential equation needs. */
public final class ContinuousIntegral {
  private ContinuousIntegral() {}

  /**
   * An antiderivative, which may hold calls of {@code int}. It warns of a jump that it cannot
   * remove.
   */
  public static Quotient of(ExactField space, Quotient f, Kernel x) {
    Set<Kernel> given = Kernels.within(f);
    Quotient integral =
        space.rewrite(
            withSteps(space, f, x),
            kernel ->
                kernel.isCallOf("atan") && !given.contains(kernel)
                    ? continuous(space, kernel, x)
                    : null);
    for (Quotient factor : suspects(space, integral, given, x)) {
      Quotient slope = space.slope(factor, x);
      if (slope != null) {
        integral = bridged(space, integral, space.divide(factor, slope), x);
      } else if (space.sign(factor) == 0
          && space.multiply(f, factor).denominator().equals(f.denominator())) {
        warnOfJump(space, factor);
      }
    }
    return integral;
  }

  /** A sign is written as {@code abs(u)/u}, whose derivative is zero. */
  private static Quotient withSteps(ExactField space, Quotient f, Kernel x) {
    Quotient plain = space.call("int", f, x.value());
    if (Kernels.within(plain).stream().noneMatch(kernel -> kernel.isCallOf("int"))) {
      return plain;
    }
    Quotient signed = new StepFunctions(space, x, x.value(), x.value()).bySigns(f);
    List<Kernel> steps =
        Kernels.within(signed).stream()
            .filter(kernel -> Singularities.hasBreaks(kernel) && space.dependsOn(kernel, x))
            .toList();
    if (steps.isEmpty()
        || steps.stream().anyMatch(step -> space.slope(step.argument(0), x) == null)) {
      return plain;
    }
    Integrator.Partial pieces = PiecewiseIntegral.byPieces(space, signed, x);
    return !pieces.left().isEmpty()
        ? plain
        : space.rewrite(
            pieces.done(),
            kernel ->
                kernel.isCallOf("sign") && space.dependsOn(kernel, x)
                    ? signOf(space, kernel.argument(0))
                    : null);
  }

  private static Quotient signOf(ExactField space, Quotient u) {
    return space.divide(space.call("abs", u), u);
  }

  /** The factors at whose zeros a modulus or an arctangent may jump. */
  private static Set<Quotient> suspects(
      ExactField space, Quotient integral, Set<Kernel> given, Kernel x) {
    Set<Quotient> factors = new LinkedHashSet<>();
    for (Kernel kernel : Kernels.within(integral)) {
      boolean turns = kernel.isCallOf("atan") && !given.contains(kernel);
      if (kernel.isCallOf("abs") && space.slope(kernel.argument(0), x) != null) {
        factors.add(kernel.argument(0));
      } else if (turns
          && Kernels.within(kernel.value()).stream()
              .noneMatch(inner -> FunctionTable.of(inner) instanceof Trig)) {
        space
            .factorise(kernel.argument(0).denominator())
            .factors()
            .forEach(factor -> factors.add(Quotient.of(factor.base())));
      }
    }
    factors.removeIf(factor -> !space.dependsOn(factor, x));
    return factors;
  }

  /** Takes out the jump where a distance changes sign, if it is finite. */
  private static Quotient bridged(
      ExactField space, Quotient integral, Quotient distance, Kernel x) {
    Quotient place = space.subtract(x.value(), distance);
    try {
      Quotient above = Limits.oneSided(space, integral, x, place, 1);
      Quotient below = Limits.oneSided(space, integral, x, place, -1);
      return Kernels.infinitySign(above) != 0 || Kernels.infinitySign(below) != 0
          ? integral
          : space.add(
              integral,
              space.multiply(
                  space.divide(space.subtract(below, above), 2), signOf(space, distance)));
    } catch (Undecided unknown) {
      warnOfJump(space, distance);
      return integral;
    }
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
        warnOfJump(space, space.call("cos", tangent.argument(0)));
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

  /** The place is named only if it is in the script's own variables. */
  private static void warnOfJump(ExactField space, Quotient zero) {
    String place = OneLine.of(zero).strip();
    space
        .algebra()
        .warn(
            "the solution may jump" + (place.contains("!") ? "" : " where " + place + " is zero"));
  }
}

package glm.library.calculus.transform;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.definite.DefiniteIntegral;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The integrals from 0 to infinity against {@code exp(-s*t)}, {@code sin(s*t)} and {@code
 * cos(s*t)}.
 */
final class ForwardTransform {
  private final ExactField space;
  private final Kernel t;
  private final Kernel s;

  /**
   * The variable s must occur nowhere else; it is taken to be positive, and as large as need be.
   */
  ForwardTransform(ExactField space, Kernel t, Kernel s) {
    this.space = space;
    this.t = t;
    this.s = s;
    Assumed.positive(space, s.value());
  }

  /** The factor that a transform puts into its integral: "exp", "sin" or "cos". */
  static Quotient kernel(ExactField space, String kind, Quotient product) {
    return kind.equals("exp") ? space.exp(product.negate()) : space.call(kind, product);
  }

  /** The transform of some kind, or null. */
  @Nullable Quotient of(Quotient f, String kind) {
    Quotient quick = kind.equals("exp") ? byDerivatives(f) : null;
    return quick != null ? quick : byIntegral(f, kind);
  }

  /** Each factor t differentiates a Laplace transform, which is quick if that is rational. */
  private @Nullable Quotient byDerivatives(Quotient f) {
    int power = f.numerator().commonMonomial().degree(t);
    Quotient transform =
        power < 2 || f.numerator().size() > 1 || f.denominator().size() > 1
            ? null
            : byIntegral(space.divide(f, space.power(t.value(), power)), "exp");
    if (transform == null
        || Arrays.stream(transform.kernels()).anyMatch(k -> k != s && space.dependsOn(k, s))) {
      return null;
    }
    for (int k = 0; k < power; k++) {
      transform = space.derivative(transform, s).negate();
    }
    return transform;
  }

  private @Nullable Quotient byIntegral(Quotient f, String kind) {
    return integral(
        space.multiply(f, kernel(space, kind, space.multiply(s.value(), t.value()))),
        Quotient.ZERO);
  }

  private @Nullable Quotient integral(Quotient f, Quotient from) {
    for (Kernel kernel : f.numerator().kernels()) {
      if (space.dependsOn(kernel, t) && (isStep(kernel) || impulse(kernel) != null)) {
        if (f.numerator().degree(kernel) > 1 || f.denominator().contains(kernel)) {
          return null;
        }
        Quotient factor =
            space.arithmetic().quotient(f.numerator().coefficientOf(kernel, 1), f.denominator());
        Quotient own =
            isStep(kernel)
                ? ofStep(kernel.argument(0), factor, from)
                : ofImpulse(kernel, factor, from);
        Quotient rest =
            own == null
                ? null
                : integral(space.subtract(f, space.multiply(factor, kernel.value())), from);
        return own == null || rest == null ? null : space.add(own, rest);
      }
    }
    try {
      Quotient moved = space.replace(f, t, space.add(t.value(), from));
      return new DefiniteIntegral(space, t, Quotient.ZERO, space.name("infinity")).of(moved);
    } catch (Undecided diverges) {
      return null;
    }
  }

  private static boolean isStep(Kernel kernel) {
    return Kernels.isOneOf(kernel, Set.of("one", "heaviside")) && !kernel.isTaken();
  }

  /** The call of delta of which a kernel is a derivative by t, of any order; or null. */
  private @Nullable Kernel impulse(Kernel kernel) {
    boolean derivative =
        kernel.isCallOf("df")
            && kernel.arguments().size() <= 3
            && kernel.argument(1).equals(t.value());
    Kernel delta = derivative ? kernel.argument(0).asKernel() : kernel;
    return delta != null && Kernels.isOneOf(delta, Set.of("delta")) && !delta.isTaken()
        ? delta
        : null;
  }

  /** Whether a place lies at or after the start of the range; a symbolic delay is taken to. */
  private boolean isReached(Quotient place, Quotient from) {
    Quotient delay = space.subtract(place, from);
    if (!delay.isZero() && space.apparentSign(delay) < 0) {
      Assumed.positive(space, delay.negate());
      return false;
    }
    if (!delay.isZero()) {
      Assumed.positive(space, delay);
    }
    return true;
  }

  private @Nullable Quotient ofStep(Quotient argument, Quotient factor, Quotient from) {
    Quotient slope = space.slope(argument, t);
    if (slope == null || space.sign(slope) == 0) {
      return null;
    }
    Quotient place = space.subtract(t.value(), space.divide(argument, slope));
    Quotient tail = integral(factor, isReached(place, from) ? place : from);
    if (tail == null || space.sign(slope) > 0) {
      return tail;
    }
    Quotient whole = integral(factor, from);
    return whole == null ? null : space.subtract(whole, tail);
  }

  private @Nullable Quotient ofImpulse(Kernel kernel, Quotient factor, Quotient from) {
    Quotient argument = Objects.requireNonNull(impulse(kernel)).argument(0);
    Quotient slope = space.slope(argument, t);
    Quotient order =
        !kernel.isCallOf("df")
            ? Quotient.ZERO
            : kernel.arguments().size() == 2 ? Quotient.ONE : kernel.argument(2);
    if (slope == null || !order.isInt()) {
      return null;
    }
    Quotient place = space.subtract(t.value(), space.divide(argument, slope));
    Quotient weight = factor;
    for (int k = 0; k < order.intValue(); k++) {
      weight = space.derivative(weight, t).negate();
    }
    return isReached(place, from)
        ? space.at(space.divide(weight, space.call("abs", slope)), t, place)
        : Quotient.ZERO;
  }

  /** Warns of the assumptions, but not that a frequency is positive or a Laplace variable large. */
  static void report(ExactField space, Kernel s, Quotient shown, String kind) {
    Assumed.report(
        space,
        "transform",
        space.assumptions().conditions().stream()
            .filter(
                value -> kind.equals("exp") ? !space.dependsOn(value, s) : value.asKernel() != s)
            .map(value -> space.replace(value, s, shown))
            .toList());
  }
}

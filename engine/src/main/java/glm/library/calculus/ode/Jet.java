package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.field.ZeroTest;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Independent dummies for the unknown functions of one variable and for their derivatives. */
final class Jet {
  private final ExactField space;
  private final Kernel x;
  private final Map<Kernel, List<Kernel>> dummies = new LinkedHashMap<>();

  Jet(ExactField space, Kernel x, List<Kernel> unknowns) {
    this.space = space;
    this.x = x;
    for (Kernel unknown : unknowns) {
      dummies.put(unknown, new ArrayList<>(List.of(space.dummy())));
    }
  }

  /** The dummies of an unknown and of its derivatives, as far as any have been met. */
  List<Kernel> of(Kernel unknown) {
    return Objects.requireNonNull(dummies.get(unknown));
  }

  /** The formal left side of an equation, without terms whose coefficients are zero in disguise. */
  Quotient equation(Quotient value) {
    Quotient formal = formal(value);
    Polynomial top =
        new ZeroTest(space.assumptions()).withoutZeroTerms(formal.numerator(), this::holdsUnknown);
    return space.divide(Quotient.of(top), Quotient.of(formal.denominator()));
  }

  private boolean holdsUnknown(Kernel kernel) {
    return dummies.values().stream()
        .flatMap(List::stream)
        .anyMatch(y -> Kernels.mentions(kernel, y));
  }

  /** A value with dummies in place of the unknowns. */
  Quotient formal(Quotient value) {
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    for (Kernel kernel : Kernels.within(value)) {
      dummies.forEach(
          (unknown, own) -> {
            int order = order(kernel, unknown);
            while (own.size() <= order) {
              own.add(space.dummy());
            }
            if (order >= 0) {
              images.put(kernel, own.get(order).value());
            } else if (!kernel.isName() && isOtherUse(kernel, unknown)) {
              throw new GlmError(
                  "odesolve cannot take "
                      + OneLine.of(kernel.value())
                      + ": only "
                      + OneLine.of(unknown.value())
                      + " and its derivatives by "
                      + OneLine.of(x.value())
                      + " may occur");
            }
          });
    }
    return space.replace(value, images);
  }

  /** Whether a call is a partial derivative, an integral or a value elsewhere of an unknown. */
  private boolean isOtherUse(Kernel call, Kernel unknown) {
    boolean operates =
        call.isCallOf("df")
            || call.isCallOf("sub")
            || call.arguments().lastIndexOf(x.value()) == 1 && call.isCallOf("int");
    return operates && Kernels.within(call.value()).contains(unknown)
        || call.head() == unknown.head() && !dummies.containsKey(call) && space.dependsOn(call, x);
  }

  /** The order of a kernel as a derivative of y; 0 for y itself, and -1 if it is neither. */
  private int order(Kernel kernel, Kernel y) {
    List<Value> arguments = kernel.arguments();
    if (!kernel.isCallOf("df") || !arguments.subList(0, 2).equals(List.of(y.value(), x.value()))) {
      return kernel == y ? 0 : -1;
    }
    if (arguments.size() == 2) {
      return 1;
    }
    return arguments.size() == 3 && kernel.argument(2).isInt() ? kernel.argument(2).intValue() : -1;
  }
}

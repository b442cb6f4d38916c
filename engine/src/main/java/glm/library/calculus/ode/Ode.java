package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A differential equation whose unknown and its derivatives are independent dummies.
 *
 * @param residual a polynomial in its kernels, which is zero on the solutions
 * @param derivatives the dummies, from the unknown itself up to at least the highest derivative
 */
record Ode(ExactField space, Quotient residual, Kernel x, List<Kernel> derivatives) {
  Ode {
    residual = Quotient.of(residual.numerator());
  }

  Ode with(Quotient other) {
    return new Ode(space, other, x, derivatives);
  }

  Kernel unknown() {
    return derivatives.get(0);
  }

  /** The highest derivative that occurs; -1 if not even the unknown does. */
  int order() {
    int order = derivatives.size() - 1;
    while (order >= 0 && !space.dependsOn(residual, derivatives.get(order))) {
      order--;
    }
    return order;
  }

  /** The highest derivative in terms of the others, or null if the equation is not linear in it. */
  @Nullable Quotient rate() {
    Kernel highest = derivatives.get(order());
    Quotient coefficient = space.slope(residual, highest);
    return coefficient == null
        ? null
        : space.subtract(highest.value(), space.divide(residual, coefficient));
  }

  /** The images of the dummies along a function of x. */
  Map<Kernel, Quotient> along(Quotient function) {
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    Quotient derivative = function;
    for (Kernel dummy : derivatives) {
      derivative = images.isEmpty() ? derivative : space.derivative(derivative, x);
      images.put(dummy, derivative);
    }
    return images;
  }
}

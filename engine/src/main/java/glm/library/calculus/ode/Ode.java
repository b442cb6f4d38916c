package glm.library.calculus.ode;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.library.calculus.integral.Integrator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A differential equation whose unknown and its derivatives are independent dummies.
 *
 * @param residual a polynomial in its kernels, which is zero on the solutions
 * @param derivatives the dummies, from the unknown itself up to the highest derivative
 */
record Ode(ExactField space, Quotient residual, Kernel x, List<Kernel> derivatives) {
  /** The equation, or null if it holds no derivative of y, or one that is not by x alone. */
  static @Nullable Ode of(ExactField space, Quotient residual, Kernel y, Kernel x) {
    List<Kernel> derivatives = new ArrayList<>();
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    for (Kernel kernel : Kernels.within(residual)) {
      int order = order(kernel, y, x);
      while (derivatives.size() <= order) {
        derivatives.add(space.dummy());
      }
      if (order >= 0) {
        images.put(kernel, derivatives.get(order).value());
      } else if (kernel.isCallOf("df") && Kernels.within(kernel.value()).contains(y)) {
        return null;
      }
    }
    Quotient formal = Quotient.of(space.replace(residual, images).numerator());
    return derivatives.size() < 2 ? null : new Ode(space, formal, x, derivatives);
  }

  /** The order of a kernel as a derivative of y by x; 0 for y itself, and -1 if it is neither. */
  static int order(Kernel kernel, Kernel y, Kernel x) {
    List<Value> arguments = kernel.arguments();
    if (!kernel.isCallOf("df") || !arguments.subList(0, 2).equals(List.of(y.value(), x.value()))) {
      return kernel == y ? 0 : -1;
    }
    if (arguments.size() == 2) {
      return 1;
    }
    return arguments.size() == 3 && kernel.argument(2).isInt() ? kernel.argument(2).intValue() : -1;
  }

  Kernel unknown() {
    return derivatives.get(0);
  }

  int order() {
    return derivatives.size() - 1;
  }

  /** For {@code y'=f(x)*g(y)}, a function of x and y that is constant on each solution; or null. */
  @Nullable Quotient separated() {
    Kernel first = derivatives.get(1);
    Quotient coefficient = order() == 1 ? space.slope(residual, first) : null;
    if (coefficient == null) {
      return null;
    }
    Quotient rate = space.subtract(first.value(), space.divide(residual, coefficient));
    Quotient ofY = Quotient.ONE;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (Factorisation.Factor factor :
          space.factorise(sign > 0 ? rate.numerator() : rate.denominator()).factors()) {
        Quotient base = Quotient.of(factor.base());
        if (space.dependsOn(base, unknown())) {
          ofY = space.multiply(ofY, space.power(base, sign * factor.multiplicity()));
        }
      }
    }
    if (space.dependsOn(ofY, x)) {
      return null;
    }
    ofY = space.apparentSign(space.divide(rate, ofY)) < 0 ? ofY.negate() : ofY;
    Quotient left = new Integrator(space, unknown()).of(space.divide(Quotient.ONE, ofY));
    return left == null
        ? null
        : space.subtract(left, space.call("int", space.divide(rate, ofY), x.value()));
  }
}

package glm.library.calculus.integral;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.function.FunctionTable;
import glm.library.calculus.base.Ansatz;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Integrals of powers of x times one or two Bessel functions of whole order, of one kind and one
 * argument. The recurrence leaves the orders 0 and 1, and the integral is sought in the same form.
 */
final class BesselIntegral {
  private static final int MOST_ORDER = 12;

  private final Integrator integrator;
  private final ExactField space;
  private final Kernel x;

  BesselIntegral(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  @Nullable Quotient of(Quotient f) {
    List<Kernel> functions = integrator.functionsIn(f);
    Kernel first = functions.get(0);
    if (!functions.stream()
            .allMatch(kernel -> isLike(kernel, first) && !f.denominator().contains(kernel))
        || space.dependsOn(space.divide(first.argument(1), x.value()), x)) {
      return null;
    }
    Quotient lowered = lowered(f);
    Quotient zeroth = space.call(first.name(), Quotient.ZERO, first.argument(1));
    Quotient next = space.call(first.name(), Quotient.ONE, first.argument(1));
    int lowest = -lowered.denominator().degree(x);
    int highest = lowered.numerator().degree(x) + lowest + 1;
    List<Quotient> basis = new ArrayList<>();
    for (int degree = 1; degree <= 2; degree++) {
      for (int k = 0; k <= degree; k++) {
        for (int power = lowest; power <= highest; power++) {
          Quotient product = space.multiply(space.power(zeroth, k), space.power(next, degree - k));
          basis.add(space.multiply(product, space.power(x.value(), power)));
        }
      }
    }
    List<Quotient> images = basis.stream().map(term -> lowered(space.derivative(term, x))).toList();
    Quotient[] weights =
        Ansatz.combination(space, images, lowered, kernel -> space.dependsOn(kernel, x));
    return weights == null
        ? null
        : IntStream.range(0, weights.length)
            .mapToObj(k -> space.multiply(weights[k], basis.get(k)))
            .reduce(Quotient.ZERO, space::add);
  }

  private static boolean isLike(Kernel kernel, Kernel first) {
    return kernel.name().startsWith("bessel")
        && FunctionTable.of(kernel) != null
        && kernel.head() == first.head()
        && kernel.argument(1).equals(first.argument(1))
        && kernel.argument(0).isInt()
        && kernel.argument(0).intValue() <= MOST_ORDER;
  }

  private Quotient lowered(Quotient value) {
    return space.map(
        value,
        kernel ->
            kernel.name().startsWith("bessel") && space.dependsOn(kernel, x)
                ? lowered(kernel)
                : kernel.value());
  }

  private Quotient lowered(Kernel call) {
    Quotient z = call.argument(1);
    Quotient lower = space.call(call.name(), Quotient.ZERO, z);
    Quotient upper = space.call(call.name(), Quotient.ONE, z);
    boolean modified = call.isCallOf("besseli") || call.isCallOf("besselk");
    for (int n = 1; n <= call.argument(0).intValue(); n++) {
      Quotient middle =
          space.divide(space.multiply(upper, call.isCallOf("besseli") ? -2L * n : 2L * n), z);
      Quotient next = space.add(middle, modified ? lower : lower.negate());
      lower = upper;
      upper = next;
    }
    return lower;
  }
}

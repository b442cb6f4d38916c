package glm.library.calculus.integral;

import glm.algebra.number.Longs;
import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes of variable. Each gives null if it does not lead to an integral. */
final class Substitutions {
  private final Integrator integrator;
  private final ExactField space;
  private final Kernel x;

  Substitutions(Integrator integrator) {
    this.integrator = integrator;
    this.space = integrator.space;
    this.x = integrator.x;
  }

  /** The kernels at any depth, other than x, that depend on x; the outermost come first. */
  private List<Kernel> candidates(Quotient f) {
    List<Kernel> kernels = new ArrayList<>(Kernels.within(f));
    kernels.removeIf(kernel -> kernel == x || !space.dependsOn(kernel, x));
    Collections.reverse(kernels);
    return kernels;
  }

  /** For {@code g(u)*u'}, where u is a kernel or the argument of one. */
  @Nullable Quotient innerFunction(Quotient f) {
    Kernel t = space.dummy();
    List<Kernel> kernels = candidates(f);
    for (Kernel kernel : kernels) {
      // Roots and exponentials of linear forms have methods that give tidier results.
      Quotient integral =
          isOfLinear(kernel) || kernel.isCallOf("coth")
              ? null
              : over(f, kernel.value(), Map.of(kernel, t.value()), t);
      if (integral != null) {
        return integral;
      }
    }
    Set<Value> tried = new HashSet<>();
    for (Kernel kernel : kernels) {
      for (Value argument : kernel.arguments()) {
        if (argument instanceof Quotient u && isInner(u) && tried.add(u)) {
          Quotient integral = over(f, u, functionsOf(u, kernels, t), t);
          if (integral != null) {
            return integral;
          }
        }
      }
    }
    return null;
  }

  private boolean isOfLinear(Kernel kernel) {
    return kernel.isCallOf("expt")
        && (space.slope(kernel.argument(0), x) != null && kernel.argument(1).isNumber()
            || space.slope(kernel.argument(1), x) != null
                && !space.dependsOn(kernel.argument(0), x));
  }

  private boolean isInner(Quotient u) {
    return space.dependsOn(u, x) && u.asKernel() == null && space.slope(u, x) == null;
  }

  /** The images of the kernels that have u as an argument, once it is called t. */
  private Map<Kernel, Quotient> functionsOf(Quotient u, List<Kernel> kernels, Kernel t) {
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    for (Kernel kernel : kernels) {
      List<Value> arguments = new ArrayList<>(kernel.arguments());
      if (Collections.replaceAll(arguments, u, t.value())) {
        images.put(
            kernel,
            kernel.isCallOf("expt")
                ? space.algebra().power((Quotient) arguments.get(0), (Quotient) arguments.get(1))
                : space.call(kernel.name(), arguments.toArray(new Value[0])));
      }
    }
    return images;
  }

  private @Nullable Quotient over(Quotient f, Quotient u, Map<Kernel, Quotient> images, Kernel t) {
    Quotient slope = space.derivative(u, x);
    if (slope.isZero()) {
      return null;
    }
    Quotient changed = space.replace(space.divide(f, slope), images);
    if (space.dependsOn(changed, x) && u.asKernel() == null) {
      changed = space.replace(space.multiply(space.divide(f, slope), u), images);
      changed = space.divide(changed, t.value());
    }
    Quotient integral = integrator.in(t, changed);
    return integral == null ? null : space.replace(integral, t, u);
  }

  /** For exponentials and waves of multiples of {@code 1/x}. */
  @Nullable Quotient reciprocal(Quotient f) {
    for (Kernel kernel : candidates(f)) {
      boolean wave = Kernels.isExponential(kernel) || FunctionTable.of(kernel) instanceof Trig;
      if (!wave
          || space.dependsOn(
              space.multiply(kernel.argument(kernel.arguments().size() - 1), x.value()), x)) {
        return null;
      }
    }
    Kernel t = space.dummy();
    Quotient changed =
        space.divide(space.replace(f, x, space.invert(t.value())), space.power(t.value(), 2));
    Quotient integral = integrator.in(t, changed.negate());
    return integral == null ? null : space.replace(integral, t, space.invert(x.value()));
  }

  /** For {@code g(x^k)/x}. */
  @Nullable Quotient power(Quotient f) {
    Quotient scaled = space.multiply(f, x.value());
    long step = commonExponent(scaled, 0);
    for (Kernel kernel : candidates(scaled)) {
      for (Value argument : kernel.arguments()) {
        step = argument instanceof Quotient scalar ? commonExponent(scalar, step) : 1;
      }
    }
    if (step < 2) {
      return null;
    }
    Kernel t = space.dummy();
    Quotient root = space.algebra().power(t.value(), Quotient.of(Rational.of(1, step)));
    Quotient changed =
        space.divide(space.replace(scaled, x, root), space.multiply(t.value(), step));
    Quotient integral = integrator.in(t, changed);
    return integral == null ? null : space.replace(integral, t, space.power(x.value(), (int) step));
  }

  private long commonExponent(Quotient value, long start) {
    long common = start;
    for (Polynomial part : List.of(value.numerator(), value.denominator())) {
      for (int term = 0; term < part.size(); term++) {
        common = Longs.gcd(common, part.monomial(term).degree(x));
      }
    }
    return common;
  }

  /** For functions of exponentials whose rates are rational multiples of one another. */
  @Nullable Quotient exponential(Quotient original) {
    Quotient f = Identities.exponentials(space, original, x);
    Map<Kernel, Rational> multiples = new LinkedHashMap<>();
    Quotient first = null;
    Rational step = Rational.ZERO;
    for (Kernel kernel : candidates(f)) {
      if (isOfLinear(kernel) && !kernel.argument(1).isNumber()) {
        Quotient rate = space.derivative(Identities.logarithm(space, kernel), x);
        first = first == null ? rate : first;
        Quotient multiple = space.divide(rate, first);
        if (!multiple.isNumber()) {
          return null;
        }
        multiples.put(kernel, multiple.rational());
        step = Identities.commonMeasure(step, multiple.rational());
      }
    }
    if (first == null) {
      return null;
    }
    Kernel t = space.dummy();
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    Quotient rate = space.multiply(first, Quotient.of(step));
    Quotient exponent = space.multiply(rate, x.value());
    Quotient meaning = space.exp(exponent);
    for (Map.Entry<Kernel, Rational> entry : multiples.entrySet()) {
      Quotient start = space.replace(entry.getKey().value(), x, Quotient.ZERO);
      int power = entry.getValue().over(step).numerator().intValue();
      images.put(entry.getKey(), space.multiply(start, space.power(t.value(), power)));
      meaning = power == 1 && start.isOne() ? entry.getKey().value() : meaning;
    }
    Quotient changed = space.divide(space.replace(f, images), space.multiply(rate, t.value()));
    Quotient integral = integrator.in(t, changed);
    if (integral == null) {
      return f.equals(original) || !space.dependsOn(changed, x) ? null : integrator.of(f);
    }
    Kernel logarithm = space.algebra().kernels().call("log", t.value());
    return space.replace(integral, Map.of(logarithm, exponent, t, meaning));
  }

  /**
   * Takes the logarithm of a linear form as the variable, where it is a divisor or inside another
   * function.
   */
  @Nullable Quotient logarithm(Quotient f) {
    for (Kernel kernel : candidates(f)) {
      Quotient slope = kernel.isCallOf("log") ? space.slope(kernel.argument(0), x) : null;
      if (slope != null && (!f.contains(kernel) || f.denominator().contains(kernel))) {
        Kernel t = space.dummy();
        Quotient growth = space.divide(space.exp(t.value()), slope);
        Quotient inverse =
            space.add(growth, space.subtract(x.value(), space.divide(kernel.argument(0), slope)));
        Quotient changed = space.replace(space.replace(f, kernel, t.value()), x, inverse);
        Quotient integral = integrator.in(t, space.multiply(changed, growth));
        return integral == null ? null : space.replace(integral, t, kernel.value());
      }
    }
    return null;
  }
}

package glm.library.calculus.tps;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.library.calculus.series.FormalFunction;
import glm.library.calculus.series.Laurent;
import glm.library.calculus.series.TaylorKernel;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A series of the tps package: a function with its variable and point, from which any term can be
 * found. Its kernel also holds the terms that are printed, and whether those are all there are.
 */
record PowerSeries(Quotient function, Kernel variable, Quotient point) {
  /** The hidden variable that {@code psexplim} sets. */
  static final String LIMIT = "psexplim*";

  private static final int DEFAULT_LIMIT = 6;

  static @Nullable PowerSeries of(Kernel kernel) {
    return kernel.isCallOf(Laurent.OPERATOR) && kernel.arguments().size() == 5
        ? new PowerSeries(
            kernel.argument(0), Kernels.variable("ps", kernel.argument(1)), kernel.argument(2))
        : null;
  }

  /** A value as one series, if all the series in it have one variable and point; otherwise null. */
  static @Nullable PowerSeries in(ExactField space, Quotient value) {
    List<PowerSeries> all = new ArrayList<>();
    for (Kernel kernel : Kernels.within(value)) {
      PowerSeries series = of(kernel);
      if (series != null) {
        all.add(series);
      }
    }
    return all.isEmpty()
            || all.stream()
                .anyMatch(
                    other ->
                        other.variable != all.get(0).variable
                            || !other.point.equals(all.get(0).point))
        ? null
        : about(space, value, all.get(0).variable, all.get(0).point);
  }

  /** The series of a value, in which integrals by the variable have no constant term. */
  static PowerSeries about(ExactField space, Quotient value, Kernel variable, Quotient point) {
    Quotient integrals =
        space.rewrite(
            value,
            kernel ->
                kernel.isCallOf("int")
                        && kernel.arguments().size() == 2
                        && kernel.argument(1).equals(variable.value())
                    ? FormalFunction.INTEGRAL.call(
                        space.algebra(), kernel.argument(0), variable, point, variable.value())
                    : null);
    return new PowerSeries(
        space.rewrite(integrals, kernel -> of(kernel) == null ? null : kernel.argument(0)),
        variable,
        point);
  }

  static int setting(Algebra algebra, String name, int otherwise) {
    Quotient value = algebra.name(name);
    return value.isInt() ? value.intValue() : otherwise;
  }

  static int limit(Algebra algebra) {
    return setting(algebra, LIMIT, DEFAULT_LIMIT);
  }

  /** Whether the kernel of this series has as many terms as are to be printed. */
  boolean isCurrent(Kernel kernel, Algebra algebra) {
    Kernel terms = kernel.argument(3).asKernel();
    return terms != null
        && algebra.dependsOn(function, variable)
        && TaylorKernel.of(terms).order() == limit(algebra);
  }

  PowerSeries with(Quotient other) {
    return new PowerSeries(other, variable, point);
  }

  Laurent expansion(ExactField space) {
    return new Laurent(space, function, variable, point);
  }

  Quotient value(ExactField space) {
    if (!space.dependsOn(function, variable)) {
      return function;
    }
    int limit = limit(space.algebra());
    boolean complete =
        space.isRational(function, variable) && expansion(space).sum(limit).equals(function);
    return space
        .kernels()
        .call(
            Laurent.OPERATOR,
            function,
            variable.value(),
            point,
            expansion(space).truncated(limit),
            Quotient.of(complete ? 1 : 0))
        .value();
  }
}

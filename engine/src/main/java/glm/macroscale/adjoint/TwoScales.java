package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ZeroTest;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.result.Closure;
import glm.rewrite.simplify.Algebra;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells fast variation from slow in some data. Along a periodic medium only layers, and functions
 * that have its period, are fast; there the variable is replaced by a phase of its own.
 */
public final class TwoScales {
  /**
   * Data as a sum of slow functions times shapes across the section, and a rest that is no such
   * sum.
   */
  record Separated(Map<Quotient, Quotient> slowByShape, Quotient rest) {}

  private final Problem problem;
  private final Algebra algebra;
  private final Arithmetic exact;

  /** What stands for each direction's variable where it is fast. */
  private final Map<Direction, Kernel> fast = new LinkedHashMap<>();

  public TwoScales(Problem problem) {
    this.problem = problem;
    this.algebra = problem.variables().algebra();
    this.exact = problem.variables().exact();
    for (Direction direction : problem.geometry().directions()) {
      Kernel variable = direction.variable();
      boolean across = direction.axis() == Direction.Axis.ACROSS;
      fast.put(direction, across ? variable : Closure.dummy(variable.name() + "_cell", problem));
    }
  }

  Kernel fastVariable(Direction direction) {
    return Objects.requireNonNull(fast.get(direction));
  }

  /** A formula of the cross-section alone, in the fast variables. */
  Quotient asFast(Quotient profile) {
    Map<Kernel, Quotient> names = new HashMap<>();
    fast.forEach((direction, name) -> names.put(direction.variable(), name.value()));
    return KernelReplacement.replacing(names, algebra).of(profile);
  }

  /** A shape, in the problem's own variables. */
  public Quotient asProfile(Quotient shape) {
    Map<Kernel, Quotient> names = new HashMap<>();
    fast.forEach((direction, name) -> names.put(name, direction.variable().value()));
    return KernelReplacement.replacing(names, algebra).of(shape);
  }

  Separated separated(Quotient data) {
    Quotient marked = marked(data);
    Polynomial bottom = marked.denominator();
    Quotient slowBottom =
        Quotient.of(Kernels.group(bottom, this::isFast).values().iterator().next());
    Quotient fastBottom = exact.divide(Quotient.of(bottom), slowBottom);
    Map<Quotient, Quotient> slowByShape = new LinkedHashMap<>();
    Sum rest = new Sum(exact);
    Kernels.group(marked.numerator(), this::isFast)
        .forEach(
            (factors, coefficient) -> {
              Quotient shape = exact.divide(Quotient.of(factors), fastBottom);
              Quotient slow = exact.divide(Quotient.of(coefficient), slowBottom);
              if (variesSlowly(shape, problem)) {
                rest.add(exact.multiply(slow, shape));
              } else {
                slowByShape.merge(shape, slow, exact::add);
              }
            });
    return new Separated(slowByShape, rest.total());
  }

  /** Whether data in the fast variables depend on space or time too. */
  static boolean variesSlowly(Quotient data, Problem problem) {
    Variables variables = problem.variables();
    return Stream.concat(variables.space().stream(), Stream.of(variables.time()))
        .anyMatch(large -> variables.algebra().dependsOn(data, large));
  }

  private boolean isFast(Kernel kernel) {
    return fast.values().stream().anyMatch(variable -> algebra.dependsOn(kernel, variable));
  }

  /** With the fast variables wherever the data vary fast. */
  public Quotient marked(Quotient data) {
    Quotient marked =
        new KernelReplacement(algebra) {
          @Override
          protected @Nullable Quotient replacement(Kernel kernel) {
            return kernel.isCallOf("layers") && !isIndicator(kernel)
                ? of(HeldCalls.byLayer(kernel, problem.variables()))
                : null;
          }
        }.of(data);
    for (Direction direction : problem.geometry().directions()) {
      marked = direction.axis() == Direction.Axis.SPACE ? marked(marked, direction) : marked;
    }
    return marked;
  }

  /** A factor that one period negates, as in {@code sin(x/2)^2}, is fast if it has a partner. */
  private Quotient marked(Quotient data, Direction direction) {
    KernelReplacement phase =
        KernelReplacement.replacing(
            Map.of(direction.variable(), fastVariable(direction).value()), algebra);
    Set<Kernel> negated =
        Arrays.stream(data.kernels())
            .filter(kernel -> becomes(kernel, kernel.value().negate(), direction))
            .collect(Collectors.toSet());
    Function<Monomial, Quotient> inPairs =
        factors ->
            IntStream.range(0, factors.size()).map(factors::exponent).sum() % 2 == 0
                ? phase.of(Quotient.of(factors))
                : Quotient.of(factors);
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        return repeats(kernel, direction) ? phase.of(kernel.value()) : null;
      }
    }.of(KernelMap.products(data, negated, inPairs, exact));
  }

  private static boolean isIndicator(Kernel layers) {
    return layers.arguments().stream()
        .skip(1)
        .map(layer -> (Quotient) ((ListValue) layer).get(1))
        .allMatch(value -> value.isZero() || value.isOne());
  }

  /**
   * Whether a kernel has a direction's period.
   *
   * @throws GlmError if it has layers that do not fit the period
   */
  private boolean repeats(Kernel kernel, Direction direction) {
    Kernel x = direction.variable();
    if (kernel.isCallOf("layers") || kernel.isCallOf("phase")) {
      boolean along = kernel.argument(0).asKernel() == x;
      if (along && !exact.divide(direction.upper(), period(kernel)).isInt()) {
        throw new GlmError(
            NamedArguments.brief(kernel.value())
                + " does not have the medium's period in "
                + x.name());
      }
      return along;
    }
    return becomes(kernel, kernel.value(), direction);
  }

  /** Whether a function of a direction's variable has some value one period further on. */
  private boolean becomes(Kernel kernel, Quotient value, Direction direction) {
    Kernel x = direction.variable();
    Quotient itself = kernel.value();
    if (!Kernels.mentions(kernel, x)
        || Kernels.dependsImplicitly(algebra, itself, x)
        || Stream.of("layers", "phase", "df").anyMatch(held -> Variables.hasCall(itself, held))) {
      return false;
    }
    Quotient further = exact.add(x.value(), direction.upper());
    Quotient shifted = KernelReplacement.replacing(Map.of(x, further), algebra).of(itself);
    Polynomial change = exact.subtract(shifted, value).numerator();
    return ZeroTest.under(algebra).of(change) == ZeroTest.Verdict.ZERO;
  }

  private Quotient period(Kernel call) {
    return call.isCallOf("phase")
        ? call.argument(1)
        : Layer.widths(call).stream().map(Quotient.class::cast).reduce(Quotient.ZERO, exact::add);
  }
}

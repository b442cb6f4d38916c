package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Composition;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns held expressions into series. What two expressions share becomes one series. */
final class SeriesReader {
  private final Approximation approximation;
  private final Problem problem;
  private final Variables variables;
  private final Microscale microscale;

  /** Inside a function's call, the series of its stand-ins; otherwise empty. */
  private final Map<Kernel, GradedSeries> arguments;

  private final Map<Quotient, GradedSeries> known = new HashMap<>();
  private final Map<Monomial, GradedSeries> products = new HashMap<>();
  private final Map<Map<Kernel, Quotient>, SeriesReader> calls = new HashMap<>();

  SeriesReader(Approximation approximation) {
    this(approximation, Map.of());
  }

  private SeriesReader(Approximation approximation, Map<Kernel, GradedSeries> arguments) {
    this.approximation = approximation;
    this.problem = approximation.problem;
    this.variables = problem.variables();
    this.microscale = approximation.microscale;
    this.arguments = arguments;
  }

  GradedSeries of(Quotient value) {
    GradedSeries series = known.get(value);
    if (series == null) {
      series = read(value);
      known.put(value, series);
    }
    return series;
  }

  private boolean isSeries(Kernel kernel) {
    return arguments.isEmpty()
        ? problem.scaling().varies(kernel) || variables.isDerivative(kernel)
        : arguments.keySet().stream().anyMatch(standIn -> Kernels.mentions(kernel, standIn));
  }

  private GradedSeries read(Quotient value) {
    Kernel alone = value.asKernel();
    if (alone != null && isSeries(alone)) {
      return of(Monomial.of(alone, 1));
    }
    Polynomial bottom = value.denominator();
    if (Arrays.stream(bottom.kernels()).anyMatch(this::isSeries)) {
      return value.numerator().isOne()
          ? new ArithmeticSeries.Reciprocal(of(Quotient.of(bottom)))
          : new ArithmeticSeries.Times(
              of(Quotient.of(value.numerator())),
              of(variables.exact().quotient(Polynomial.ONE, bottom)));
    }
    Map<GradedSeries, Column> terms = new LinkedHashMap<>();
    Kernels.group(value.numerator(), this::isSeries)
        .forEach(
            (product, coefficient) ->
                terms.merge(
                    of(product),
                    microscale.of(variables.exact().quotient(coefficient, bottom)),
                    approximation.field::add));
    return new ArithmeticSeries.Combination(approximation, terms);
  }

  private GradedSeries of(Monomial product) {
    GradedSeries series = products.get(product);
    if (series == null) {
      series = read(product);
      products.put(product, series);
    }
    return series;
  }

  private GradedSeries read(Monomial product) {
    if (product.isOne()) {
      return known(Quotient.ONE, 0);
    }
    Kernel first = product.kernel(0);
    int exponent = product.exponent(0);
    if (product.size() > 1) {
      return new ArithmeticSeries.Times(
          of(Monomial.of(first, exponent)), of(product.without(first)));
    }
    int part = exponent % 2 == 0 ? exponent / 2 : 1;
    return exponent == 1
        ? read(first)
        : new ArithmeticSeries.Times(
            of(Monomial.of(first, part)), of(Monomial.of(first, exponent - part)));
  }

  /** A value that is the same all over the cross-section. */
  GradedSeries known(Quotient value, int weight) {
    Field field = approximation.field;
    return new ArithmeticSeries.Known(
        approximation, field.scale(microscale.of(Quotient.ONE), field.of(value)), weight);
  }

  private GradedSeries read(Kernel kernel) {
    if (!arguments.isEmpty()) {
      GradedSeries argument = arguments.get(kernel);
      return argument != null
          ? argument
          : new ArithmeticSeries.Composed(approximation, kernel.value(), arguments, this::of);
    }
    if (problem.fields().numberOf(kernel) >= 0) {
      return new ArithmeticSeries.OfField(approximation, problem.fields().numberOf(kernel));
    }
    if (problem.scaling().isSmallParameter(kernel)) {
      return known(kernel.value(), problem.scaling().weight(kernel));
    }
    if (kernel.isCallOf("layers")) {
      return of(HeldCalls.byLayer(kernel, variables));
    }
    Quotient operand = HeldCalls.operand(kernel, variables);
    if (operand == null) {
      return function(Composition.of(kernel, problem));
    }
    if (kernel.isCallOf("df")) {
      return derivative(operand, Variables.of(kernel));
    }
    return kernel.isCallOf(KernelReplacement.SHIFT)
        ? shifted(of(operand), kernel)
        : new CalculusSeries.Measured(of(operand), problem.measurement(kernel));
  }

  private GradedSeries function(Composition call) {
    SeriesReader inside = calls.get(call.inner());
    if (inside == null) {
      Map<Kernel, GradedSeries> inner = new LinkedHashMap<>();
      call.inner().forEach((standIn, argument) -> inner.put(standIn, of(argument)));
      inside = new SeriesReader(approximation, inner);
      calls.put(call.inner(), inside);
    }
    return inside.of(call.outer());
  }

  /** One step at a time, so that a higher derivative shares the lower ones. */
  private GradedSeries derivative(Quotient operand, List<Kernel> steps) {
    if (steps.isEmpty()) {
      return of(operand);
    }
    Kernel last = steps.get(steps.size() - 1);
    for (int step = 0; step < approximation.jets.steps(last); step++) {
      steps.remove(last);
    }
    List<Value> arguments = new ArrayList<>(List.of(operand));
    steps.forEach(variable -> arguments.add(variable.value()));
    Quotient lower =
        steps.isEmpty()
            ? operand
            : approximation.field.kernels().call("df", arguments.toArray(Value[]::new)).value();
    if (last != variables.time()) {
      return new CalculusSeries.InSpace(of(lower), last);
    }
    GradedSeries rate = new CalculusSeries.InTime(of(lower));
    Quotient step = problem.timestep();
    return step == null
        ? rate
        : new CalculusSeries.Taylor(
            rate, CalculusSeries.InTime::new, order -> taylorFactor(step, order, order + 1));
  }

  private GradedSeries shifted(GradedSeries field, Kernel shift) {
    GradedSeries series = field;
    for (int direction = 0; direction < problem.dimensions(); direction++) {
      Kernel variable = variables.space().get(direction);
      Quotient distance = problem.geometry().distance(shift, direction, variables.exact());
      if (!distance.isZero()) {
        series =
            new CalculusSeries.Taylor(
                series,
                before -> new CalculusSeries.InSpace(before, variable),
                order -> taylorFactor(distance, order, order));
      }
    }
    return series;
  }

  private Scalar taylorFactor(Quotient step, int power, int factorial) {
    Field field = approximation.field;
    return field.multiply(field.power(field.of(step), power), field.overFactorial(factorial));
  }
}

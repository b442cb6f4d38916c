package glm.macroscale.verification;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Composition;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Scaling;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Products, derivatives and functions of whole expressions in a model's amplitudes, without the
 * terms that are too heavy. Space, time and the variables across are ordinary variables here.
 */
final class TruncatedCalculus {
  private record Step(Kernel kernel, Kernel variable) {}

  private final Candidate model;
  private final Field field;
  private final Variables variables;
  private final Scaling scaling;
  private final Map<Kernel, Integer> weights = new HashMap<>();
  private final Map<Step, Scalar> derivatives = new HashMap<>();
  private final int mostTerms;
  private Truncation.Bound bound;

  TruncatedCalculus(Problem problem, Field field, Candidate model) {
    this.model = model;
    this.field = field;
    this.variables = problem.variables();
    this.scaling = problem.scaling();
    this.mostTerms = problem.mostTaylorTerms(model.weight(), model.amplitudes().size());
    this.bound = new Truncation.Bound(weights, model.weight());
  }

  /**
   * Only a derivative in space adds to an amplitude's weight; one in time is a state of its own.
   */
  int weight(Kernel kernel) {
    Kernel root = variables.differentiated(kernel);
    boolean amplitude = model.amplitudes().contains(root);
    if (!amplitude && !scaling.givenFunctions().contains(root)) {
      return scaling.isSmallParameter(kernel) ? scaling.weight(kernel) : 0;
    }
    int weight = scaling.weight(root);
    for (Kernel variable : steps(kernel)) {
      weight += amplitude && variable == variables.time() ? 0 : scaling.weight(variable);
    }
    return weight;
  }

  private List<Kernel> steps(Kernel kernel) {
    return variables.isDerivative(kernel) ? Variables.of(kernel) : List.of();
  }

  /** An expression in which only polynomials hold what has a weight. */
  Scalar of(Quotient value) {
    int before = weights.size();
    for (Kernel kernel : value.numerator().kernels()) {
      if (!weights.containsKey(kernel) && weight(kernel) > 0) {
        weights.put(kernel, weight(kernel));
      }
    }
    if (weights.size() > before) {
      bound = new Truncation.Bound(weights, model.weight());
    }
    Scalar scalar = field.of(value);
    return field.withNumerator(scalar, Truncation.NONE.and(bound).apply(scalar.numerator()));
  }

  Scalar times(Scalar a, Scalar b) {
    return field.multiply(a, b, bound);
  }

  Scalar sum(List<Scalar> terms) {
    ColumnSum sum = new ColumnSum(field);
    terms.forEach(term -> sum.add(0, term));
    return field.get(sum.total(), 0);
  }

  /** The terms of weight 0. */
  Scalar base(Scalar value) {
    return field.withNumerator(
        value, Truncation.NONE.and(new Truncation.Bound(weights, 0)).apply(value.numerator()));
  }

  /** By the geometric series. */
  Scalar reciprocal(Scalar value) {
    Scalar first = field.invert(base(value));
    Scalar ratio = field.subtract(Scalar.ONE, times(value, first));
    return series(first, (term, n) -> times(term, ratio));
  }

  /** The sum of terms that each follow from the one before and their number, until one vanishes. */
  Scalar series(Scalar first, BiFunction<Scalar, Integer, Scalar> next) {
    List<Scalar> terms = new ArrayList<>();
    for (Scalar term = first; !term.isZero(); term = next.apply(term, terms.size())) {
      if (terms.size() > mostTerms) {
        throw new GlmError(
            "the model cannot be checked, since a step in time changes it by no small amount");
      }
      terms.add(term);
    }
    return sum(terms);
  }

  /** By Taylor's series in each argument in turn. */
  Scalar compose(Quotient function, Map<Kernel, Scalar> arguments) {
    Map<Kernel, Quotient> point = new LinkedHashMap<>();
    arguments.forEach((standIn, argument) -> point.put(standIn, field.value(base(argument))));
    return compose(function, List.copyOf(arguments.entrySet()), point);
  }

  private Scalar compose(
      Quotient function, List<Map.Entry<Kernel, Scalar>> open, Map<Kernel, Quotient> point) {
    if (open.isEmpty()) {
      return of(Composition.at(function, point, variables.algebra()));
    }
    Scalar departure = field.subtract(open.get(0).getValue(), base(open.get(0).getValue()));
    List<Scalar> terms = new ArrayList<>();
    Quotient derivative = function;
    for (Scalar power = Scalar.ONE; !power.isZero(); ) {
      terms.add(times(power, compose(derivative, open.subList(1, open.size()), point)));
      power = field.divide(times(power, departure), Scalar.of(terms.size()));
      derivative = variables.algebra().derivative(derivative, open.get(0).getKey());
    }
    return sum(terms);
  }

  /** By the chain rule, with the model for the highest time derivative of an amplitude. */
  Scalar derivative(Scalar value, Kernel variable) {
    List<Scalar> terms = new ArrayList<>();
    new ColumnCalculus(field)
        .partials(
            field.scale(Column.unit(0), value), kernel -> !derivative(kernel, variable).isZero())
        .forEach(
            (kernel, partial) -> {
              Scalar inner = derivative(kernel, variable);
              terms.add(times(field.get(partial, 0), inner));
            });
    return sum(terms);
  }

  private Scalar derivative(Kernel kernel, Kernel variable) {
    Scalar derivative = derivatives.get(new Step(kernel, variable));
    if (derivative == null) {
      derivative = differentiate(kernel, variable);
      derivatives.put(new Step(kernel, variable), derivative);
    }
    return derivative;
  }

  private Scalar differentiate(Kernel kernel, Kernel variable) {
    Kernel root = variables.differentiated(kernel);
    if (model.amplitudes().contains(root)) {
      return variables.across().contains(variable)
          ? Scalar.ZERO
          : ofAmplitude(kernel, root, variable);
    }
    if (scaling.givenFunctions().contains(root)) {
      return variables.variesSlowly(root, variable)
          ? of(variables.further(kernel, variable).value())
          : Scalar.ZERO;
    }
    List<Scalar> terms =
        new ArrayList<>(List.of(of(variables.derivative(kernel.value(), variable))));
    for (Kernel inner : scaling.slowCoefficients()) {
      if (Kernels.mentions(kernel, inner)) {
        Scalar slope = derivative(inner, variable);
        terms.add(times(of(variables.algebra().derivative(kernel.value(), inner)), slope));
      }
    }
    return sum(terms);
  }

  private Scalar ofAmplitude(Kernel kernel, Kernel amplitude, Kernel variable) {
    List<Kernel> steps = new ArrayList<>(steps(kernel));
    if (variable != variables.time()
        || Collections.frequency(steps, variable) + 1 < model.timeOrder()) {
      return of(variables.further(kernel, variable).value());
    }
    Kernel inSpace = steps.stream().filter(step -> step != variable).findFirst().orElse(null);
    if (inSpace == null) {
      return of(model.rates().get(model.amplitudes().indexOf(amplitude)));
    }
    steps.remove(inSpace);
    return derivative(derivative(variables.further(amplitude, steps), variable), inSpace);
  }
}

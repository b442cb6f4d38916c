package glm.macroscale.verification;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.manifold.Microscale;
import glm.macroscale.problem.Composition;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.ExactValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Puts a model back into the equations as they were typed. It works on the finished expressions,
 * one layer at a time, and shares no series, operator or solver with either derivation. It asks the
 * microscale only for measurements, and for the normal form in which a residual is seen to vanish.
 */
public final class Verification {
  private final Problem problem;
  private final Variables variables;
  private final Microscale microscale;
  private final Field field;
  private final Candidate model;
  private final TruncatedCalculus calculus;
  private final List<InLayer> layers = new ArrayList<>();

  public Verification(Problem problem, Microscale microscale, Candidate model) {
    this.problem = problem;
    this.variables = problem.variables();
    this.microscale = microscale;
    this.field = microscale.field();
    this.model = model;
    this.calculus = new TruncatedCalculus(problem, field, model);
    for (int layer = 0; layer < microscale.layers(); layer++) {
      layers.add(new InLayer(layer));
    }
  }

  /**
   * What is left of each equation and then of each boundary condition. Conditions that the user did
   * not write, at interfaces and on the amplitudes, are listed only if they fail.
   */
  public List<Quotient> residuals() {
    List<Quotient> residuals = new ArrayList<>();
    problem
        .typed()
        .equations()
        .forEach(equation -> residuals.add(shown(profile(layer -> layer.ofNumerator(equation)))));
    problem
        .typed()
        .conditions()
        .forEach(condition -> residuals.add(shown(profile(layer -> layer.of(condition)))));
    List<Column> implied = new ArrayList<>();
    for (Quotient continuous : problem.typed().continuous()) {
      Column profile = profile(layer -> layer.of(continuous));
      problem.geometry().jumps().forEach(jump -> implied.add(microscale.measure(profile, jump)));
    }
    for (int i = 0; i < model.amplitudes().size(); i++) {
      Quotient error =
          variables.exact().subtract(model.definitions().get(i), model.amplitudes().get(i).value());
      implied.add(profile(layer -> layer.of(error)));
    }
    implied.stream().filter(error -> !error.isZero()).forEach(error -> residuals.add(shown(error)));
    return residuals;
  }

  private Quotient shown(Column profile) {
    return profile.isZero() ? Quotient.ZERO : microscale.expression(profile);
  }

  /** The amplitudes and their derivatives are constants to the microscale. */
  private Column profile(Function<InLayer, Scalar> value) {
    ColumnSum sum = new ColumnSum(field);
    for (InLayer layer : layers) {
      new ColumnCalculus(field)
          .split(
              field.scale(Column.unit(0), value.apply(layer)),
              kernel -> calculus.weight(kernel) > 0)
          .forEach(
              (monomial, coefficient) -> {
                Column here =
                    microscale.inLayer(field.value(field.get(coefficient, 0)), layer.number);
                sum.add(here, field.of(Quotient.of(monomial)));
              });
    }
    return sum.total();
  }

  /** Evaluates held expressions inside one layer, or everywhere if there are no layers. */
  private final class InLayer {
    private final int number;
    private final Map<Kernel, Scalar> values = new HashMap<>();

    InLayer(int number) {
      this.number = number;
    }

    /** A divisor that is no number may not have a profile, and does not decide what vanishes. */
    Scalar ofNumerator(Quotient value) {
      return of(value.denominator().isConstant() ? value : problem.typed().cleared(value));
    }

    Scalar of(Quotient value) {
      Scalar top = of(value.numerator());
      return value.isPolynomial()
          ? top
          : calculus.times(top, calculus.reciprocal(of(value.denominator())));
    }

    private Scalar of(Polynomial polynomial) {
      List<Scalar> terms = new ArrayList<>();
      Kernels.group(polynomial, this::needsEvaluating)
          .forEach(
              (factors, coefficient) -> {
                Scalar term = calculus.of(Quotient.of(coefficient));
                for (int factor = 0; factor < factors.size(); factor++) {
                  for (int power = 0; power < factors.exponent(factor); power++) {
                    term = calculus.times(term, of(factors.kernel(factor)));
                  }
                }
                terms.add(term);
              });
      return calculus.sum(terms);
    }

    private boolean needsEvaluating(Kernel kernel) {
      return !kernel.isName() || problem.fields().numberOf(kernel) >= 0;
    }

    private Scalar of(Kernel kernel) {
      Scalar value = values.get(kernel);
      if (value == null) {
        value = evaluate(kernel);
        values.put(kernel, value);
      }
      return value;
    }

    private Scalar evaluate(Kernel kernel) {
      int unknown = problem.fields().numberOf(kernel);
      if (unknown >= 0) {
        return calculus.of(microscale.formula(model.fields().get(unknown), number));
      }
      if (kernel.isCallOf("layers")) {
        return of(problem.inLayer(kernel.value(), number));
      }
      Quotient operand = HeldCalls.operand(kernel, variables);
      if (operand == null) {
        return problem.scaling().varies(kernel)
            ? function(Composition.of(kernel, problem))
            : calculus.of(problem.inLayer(kernel.value(), number));
      }
      if (kernel.isCallOf("df")) {
        return derivative(of(operand), Variables.of(kernel));
      }
      return kernel.isCallOf(KernelReplacement.SHIFT)
          ? shifted(of(operand), kernel)
          : measured(operand, problem.measurement(kernel));
    }

    private Scalar function(Composition call) {
      Map<Kernel, Scalar> arguments = new LinkedHashMap<>();
      call.inner().forEach((standIn, argument) -> arguments.put(standIn, of(argument)));
      return calculus.compose(problem.inLayer(call.outer(), number), arguments);
    }

    private Scalar derivative(Scalar operand, List<Kernel> steps) {
      Quotient timestep = problem.timestep();
      Scalar value = operand;
      for (Kernel variable : steps) {
        value =
            timestep == null || variable != variables.time()
                ? calculus.derivative(value, variable)
                : field.divide(field.subtract(stepped(value, timestep), value), field.of(timestep));
      }
      return value;
    }

    private Scalar shifted(Scalar operand, Kernel shift) {
      Scalar value = operand;
      for (int direction = 0; direction < problem.dimensions(); direction++) {
        value =
            moved(
                value,
                variables.space().get(direction),
                problem.geometry().distance(shift, direction, variables.exact()));
      }
      return value;
    }

    /** Modes that grow at a rate have that factor taken out, so that the series ends. */
    private Scalar stepped(Scalar value, Quotient step) {
      Quotient rate =
          problem.request().options().scalars("eigenvalues").stream()
              .findFirst()
              .orElse(Quotient.ZERO);
      Scalar relative =
          calculus.series(
              value,
              (term, n) ->
                  calculus.times(
                      field.subtract(
                          calculus.derivative(term, variables.time()),
                          field.multiply(term, field.of(rate))),
                      field.divide(field.of(step), Scalar.of(n))));
      return field.multiply(
          relative, new ExactValues(field, variables).exp(variables.exact().multiply(rate, step)));
    }

    private Scalar moved(Scalar value, Kernel variable, Quotient distance) {
      return calculus.series(
          value,
          (term, n) ->
              calculus.times(
                  calculus.derivative(term, variable),
                  field.divide(field.of(distance), Scalar.of(n))));
    }

    private Scalar measured(Quotient operand, Measurement where) {
      Column measured = microscale.measure(profile(layer -> layer.of(operand)), where);
      return calculus.of(microscale.formula(microscale.expression(measured), number));
    }
  }
}

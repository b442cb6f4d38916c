package glm.macroscale.edge;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Operators along a wall: power series in the derivatives in time and in the directions of the
 * wall, which are the small parameters of one {@link Field}.
 */
final class WallOperators {
  final Field field;
  final Problem problem;

  /** The number of the variable of space that is normal to the wall. */
  final int normal;

  /** The symbol of each derivative along the wall, with its variable. */
  private final Map<Kernel, Kernel> variables = new LinkedHashMap<>();

  private final Map<Kernel, Kernel> symbols = new HashMap<>();
  private final int spaceWeight;
  private final int timeWeight;

  /** The model balances some derivatives in time against some along the normal. */
  WallOperators(Problem problem, Assumptions signs, int normal, int inTime, int alongNormal) {
    this.problem = problem;
    this.normal = normal;
    this.spaceWeight = inTime;
    this.timeWeight = alongNormal;
    List<Kernel> along = new ArrayList<>(problem.variables().space());
    along.set(normal, problem.variables().time());
    for (Kernel variable : along) {
      Kernel symbol = problem.variables().algebra().kernels().name("d/d " + variable.name());
      variables.put(symbol, variable);
      symbols.put(variable, symbol);
    }
    int degree = problem.order() * spaceWeight / Math.min(spaceWeight, timeWeight);
    this.field = new Field(signs, List.copyOf(variables.keySet()), degree);
  }

  Kernel normalVariable() {
    return problem.variables().space().get(normal);
  }

  /** Some derivatives in time and in space, without those along the normal. */
  Scalar derivative(int inTime, MultiIndex inSpace) {
    Scalar product = field.power(symbol(problem.variables().time()), inTime);
    for (int axis = 0; axis < inSpace.size(); axis++) {
      if (axis != normal) {
        product =
            field.multiply(
                product,
                field.power(symbol(problem.variables().space().get(axis)), inSpace.get(axis)));
      }
    }
    return product;
  }

  private Scalar symbol(Kernel variable) {
    return field.of(Objects.requireNonNull(symbols.get(variable)).value());
  }

  /** A term's coefficient and derivatives, and any shift of it along the wall. */
  Scalar alongWall(Derivative term, Quotient coefficient) {
    Scalar product = field.multiply(field.of(coefficient), derivative(term.time(), term.space()));
    for (int axis = 0; axis < problem.dimensions(); axis++) {
      if (axis != normal) {
        Scalar distance =
            field.of(problem.geometry().distance(term.shift(), axis, field.arithmetic()));
        product =
            field.multiply(
                product,
                exponential(field.degree())
                    .at(field.multiply(distance, symbol(problem.variables().space().get(axis)))));
      }
    }
    return product;
  }

  /** Its series, up to a degree. */
  ScalarPolynomial exponential(int degree) {
    return ScalarPolynomial.of(
        field,
        IntStream.rangeClosed(0, degree).mapToObj(field::overFactorial).toArray(Scalar[]::new));
  }

  /** With the derivatives along the wall at zero. */
  ScalarPolynomial leading(ScalarPolynomial polynomial) {
    return new ScalarPolynomial(field, field.leading(polynomial.coefficients()));
  }

  /**
   * The monic factor of a polynomial that continues one of its leading part, by Hensel's lifting.
   */
  ScalarPolynomial continued(ScalarPolynomial start, ScalarPolynomial whole) {
    if (start.degree() == 0) {
      return start;
    }
    ScalarPolynomial inverse =
        Objects.requireNonNull(leading(whole).over(start).inverseModulo(start));
    ScalarPolynomial factor = start;
    for (int degree = 0; degree < field.degree(); degree++) {
      Interruption.check();
      factor = factor.plus(whole.modulo(factor).times(inverse).modulo(start));
    }
    return factor;
  }

  /**
   * An operator applied to a value, without the terms that weigh more than the model's order.
   *
   * @param normalOrder how many derivatives along the normal come with the operator
   * @param derivative of the value, in some variables
   */
  Quotient applied(Scalar operator, int normalOrder, Function<List<Kernel>, Quotient> derivative) {
    Arithmetic exact = field.arithmetic();
    Quotient whole = field.value(operator);
    Sum sum = new Sum(exact);
    Kernels.group(whole.numerator(), variables::containsKey)
        .forEach(
            (derivatives, coefficient) -> {
              List<Kernel> steps =
                  new ArrayList<>(Collections.nCopies(normalOrder, normalVariable()));
              variables.forEach(
                  (symbol, variable) ->
                      steps.addAll(Collections.nCopies(derivatives.degree(symbol), variable)));
              int weight =
                  steps.stream()
                      .mapToInt(
                          step -> step == problem.variables().time() ? timeWeight : spaceWeight)
                      .sum();
              if (weight <= problem.order() * spaceWeight) {
                sum.add(
                    exact.multiply(
                        exact.quotient(coefficient, whole.denominator()), derivative.apply(steps)));
              }
            });
    return sum.total();
  }
}

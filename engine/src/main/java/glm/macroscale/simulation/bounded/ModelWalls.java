package glm.macroscale.simulation.bounded;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.kernel.KernelMap;
import glm.domain.numeric.Evaluator;
import glm.domain.numeric.NumericRoots;
import glm.macroscale.edge.EdgeConditions;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that a model takes at the ends of an interval. They are those of {@code edge}, in
 * forms of the same accuracy that let no mode at a wall grow.
 */
final class ModelWalls {
  /** How far inwards a wall may be moved, in depths of the mode that grows there. */
  private static final double[] MOVES = {0, 1.05, 1.5, 2, 3};

  private record Placed(Quotient position, List<Quotient> conditions) {}

  private final Scenario scenario;
  private final Problem problem;
  private final Variables variables;
  private final Arithmetic exact;
  private final BoundedInterval given;
  private final Quotient amplitude;

  /** The model's order across the walls. */
  private final int top;

  private ModelWalls(Scenario scenario, BoundedInterval given) {
    this.scenario = scenario;
    this.problem = scenario.problem();
    this.variables = problem.variables();
    this.exact = variables.exact();
    this.given = given;
    this.amplitude = scenario.model().derivation().amplitudes().names().get(0).value();
    this.top =
        IntStream.rangeClosed(0, problem.order())
            .filter(n -> !coefficient(across(n)).isZero())
            .max()
            .orElse(0);
  }

  /** The model's own interval, which may be a little shorter than the microscale one. */
  static BoundedInterval of(Scenario scenario, BoundedInterval given) {
    ModelWalls walls = new ModelWalls(scenario, given);
    Placed lower = walls.placed(1);
    Placed upper = walls.placed(-1);
    return new BoundedInterval(
        given.normal(), lower.position(), upper.position(), lower.conditions(), upper.conditions());
  }

  /** The model's equation, as an expression that must vanish. */
  static Quotient equation(Scenario scenario) {
    return difference(scenario.model().equations().get(0), scenario.problem().variables().exact());
  }

  private static Quotient difference(Equation equation, Arithmetic exact) {
    return exact.subtract((Quotient) equation.right(), (Quotient) equation.left());
  }

  private MultiIndex across(int order) {
    return MultiIndex.zero(problem.dimensions()).with(given.normal(), order);
  }

  private Quotient coefficient(MultiIndex orders) {
    return scenario.model().coefficient(orders).get(0, 0);
  }

  private Kernel jet(int time, int order) {
    return variables.derivative(amplitude, time, across(order)).kernels()[0];
  }

  /**
   * A slip length of the wrong sign makes a mode grow. It says that the wall acts from inside the
   * domain, so the condition is taken there.
   */
  private Placed placed(int side) {
    EdgeConditions edge =
        new EdgeConditions(scenario.model().derivation(), given.wall(side, problem));
    Function<Quotient, Stream<Quotient>> at =
        distance ->
            edge.of(given.conditions(side), distance).stream()
                .map(condition -> difference(condition, exact));
    return Stream.<UnaryOperator<Quotient>>of(this::stabilised, this::withPlainSlip)
        .map(form -> stable(distance -> at.apply(distance).map(form).toList(), side))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(
            () ->
                new Placed(
                    given.position(side), completed(at.apply(Quotient.ZERO).toList(), side)));
  }

  /**
   * From the conditions at each distance from a wall; null if a mode grows at all that are tried.
   */
  private @Nullable Placed stable(Function<Quotient, List<Quotient>> at, int side) {
    double depth = growingDepth(at.apply(Quotient.ZERO), side);
    double room = (given.end(-1) - given.end(1)) / 4;
    for (int i = 0; i < MOVES.length && MOVES[i] * depth < room; i++) {
      Quotient distance = SignificantDigits.of(side * MOVES[i] * depth, 3);
      List<Quotient> conditions = at.apply(distance);
      if (growingDepth(conditions, side) == 0) {
        return new Placed(exact.add(given.position(side), distance), completed(conditions, side));
      }
    }
    return null;
  }

  /** Without the time derivatives of the slope, which are of the third order or more. */
  private Quotient withPlainSlip(Quotient condition) {
    Set<Kernel> dropped =
        IntStream.rangeClosed(1, problem.order())
            .mapToObj(time -> jet(time, 1))
            .collect(Collectors.toSet());
    return KernelMap.outermost(
        condition, kernel -> dropped.contains(kernel) ? Quotient.ZERO : null, exact);
  }

  /**
   * How far the deepest growing mode of one condition reaches into the domain; 0 if there is none.
   * The mode is {@code exp(s*t + d*x)}, in the model's terms up to the second order.
   */
  private double growingDepth(List<Quotient> conditions, int side) {
    if (conditions.size() != 1 || top < 2) {
      return 0;
    }
    // The condition makes d the ratio of two polynomials in s.
    PolynomialFunction above = inTime(conditions.get(0), 0).negate();
    PolynomialFunction below = inTime(conditions.get(0), 1);
    PolynomialFunction dispersion =
        inTime(equation(scenario), 0)
            .multiply(below)
            .multiply(below)
            .add(inTime(equation(scenario), 1).multiply(above).multiply(below))
            .add(inTime(equation(scenario), 2).multiply(above).multiply(above));
    double[] coefficients =
        Arrays.stream(dispersion.getCoefficients()).dropWhile(c -> c == 0).toArray();
    if (coefficients.length < 2 || !Arrays.stream(coefficients).allMatch(Double::isFinite)) {
      return 0;
    }
    return NumericRoots.approximate(
            Arrays.stream(coefficients)
                .mapToObj(c -> Ball.ofDoubles(c, 0, 2 * Double.SIZE))
                .toList())
        .stream()
        .map(Balls::rough)
        .filter(rate -> rate.getReal() > 1e-9 * rate.norm())
        .map(rate -> above.value(rate).divide(below.value(rate)))
        .filter(slope -> side * slope.getReal() < 0)
        .mapToDouble(slope -> 1 / slope.norm())
        .max()
        .orElse(0);
  }

  /** What multiplies one derivative across the walls, as a polynomial in the time derivative. */
  private PolynomialFunction inTime(Quotient linear, int order) {
    return new PolynomialFunction(
        IntStream.rangeClosed(0, problem.order() + 2)
            .mapToObj(
                time ->
                    exact.quotient(
                        linear.numerator().coefficientOf(jet(time, order), 1),
                        linear.denominator()))
            .mapToDouble(Evaluator.CONSTANTS::realValue)
            .toArray());
  }

  /**
   * A condition with {@code (1 - b*d/dt) u_x}, for a positive b, makes a mode at the wall grow.
   * Times {@code 1 + b*d/dt} it does not, and it is the same to the fourth order.
   */
  private Quotient stabilised(Quotient condition) {
    Polynomial terms = condition.numerator();
    if (!terms.contains(jet(0, 1)) || terms.contains(jet(2, 1))) {
      return condition;
    }
    Quotient lag =
        exact
            .quotient(terms.coefficientOf(jet(1, 1), 1), terms.coefficientOf(jet(0, 1), 1))
            .negate();
    if (Evaluator.CONSTANTS.sign(lag) <= 0) {
      return condition;
    }
    Quotient rate = variables.algebra().derivative(condition, variables.time());
    Quotient product = exact.add(condition, exact.multiply(lag, rate));
    return exact.quotient(product.numerator().coefficientOf(jet(2, 1), 0), product.denominator());
  }

  /**
   * If the model's order needs more conditions, the model without its last terms holds at the wall,
   * and so do its derivatives, as they do for any slow solution to that accuracy.
   */
  private List<Quotient> completed(List<Quotient> derived, int side) {
    int sign = Evaluator.CONSTANTS.sign(coefficient(across(top))) * (top / 2 % 2 == 0 ? 1 : -1);
    if (top % 2 == 0 && sign >= 0) {
      throw new GlmError(
          "the model of order "
              + problem.order()
              + (sign == 0
                  ? " has no derivative across the walls"
                  : " is ill-posed, so it blows up on an interval; regularise gives a form that does not"));
    }
    // An odd order has one more condition at the end where its shortest waves come in.
    int needed = top / 2 + (top % 2 == 1 && sign * side < 0 ? 1 : 0);
    Quotient lower = equation(scenario);
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order())) {
      if (n.degree() >= top) {
        lower =
            exact.subtract(
                lower, exact.multiply(coefficient(n), variables.derivative(amplitude, 0, n)));
      }
    }
    List<Quotient> conditions = new ArrayList<>(derived);
    while (conditions.size() < needed) {
      conditions.add(lower);
      lower = variables.algebra().derivative(lower, variables.space().get(given.normal()));
    }
    return conditions;
  }
}

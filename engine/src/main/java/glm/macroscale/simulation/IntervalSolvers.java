package glm.macroscale.simulation;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.macroscale.edge.EdgeConditions;
import glm.macroscale.edge.Wall;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.SlowProjection;
import glm.macroscale.numeric.SlowSpace;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * For a bounded interval: the microscale system with its own conditions, and the model with those
 * that {@code edge} derives from them. The amplitude's history is in Legendre's polynomials.
 */
final class IntervalSolvers implements Solvers {
  private static final int FIRST_LEVEL = 3;
  private static final int MOST_UNKNOWNS = 1600;
  private static final double TOLERANCE = 1e-8;
  private static final int DIGITS = 16;

  private final Scenario scenario;
  private final Derivation derivation;
  private final Problem problem;
  private final Variables variables;
  private final Arithmetic exact;
  private final Times times;
  private final Kernel amplitude;
  private final InitialFields fields;
  private final IntervalSystem microscale;
  private final IntervalSystem model;
  private final Discretisation station;
  private final SlowProjection projection;

  IntervalSolvers(Scenario scenario, Times times) {
    this.scenario = scenario;
    this.derivation = scenario.model().derivation();
    this.problem = scenario.problem();
    this.variables = problem.variables();
    this.exact = variables.exact();
    this.times = times;
    if (problem.dimensions() != 1 || !problem.isPlainSystem()) {
      throw new GlmError(
          "simulate takes boundary= only for finitely many fields in one direction, with no lattice or cross-section");
    }
    amplitude = derivation.amplitudes().names().get(0);
    List<Quotient> ends = List.of(scenario.domain().from(0), scenario.domain().to(0));
    List<WallCondition> given = WallCondition.of(scenario.boundary(), ends, variables);
    List<WallCondition> derived = new ArrayList<>(edge(given, ends.get(0), 1));
    derived.addAll(edge(given, ends.get(1), -1));
    fields = new InitialFields(scenario);
    microscale =
        new IntervalSystem(
            scenario, problem.fields().kernels(), problem.typed().equations(), given);
    model =
        new IntervalSystem(
            scenario,
            List.of(amplitude),
            List.of(difference(scenario.model().equations().get(0))),
            derived);
    station =
        new Resolutions(derivation.system(), Accuracy.of(Evaluator.CONSTANTS, DIGITS)).coarsest();
    projection =
        new SlowProjection(
            station,
            derivation.amplitudes().probes(),
            SlowSpace.near(station, List.of(Complex.ZERO), null));
  }

  private Quotient difference(Equation equation) {
    return exact.subtract((Quotient) equation.right(), (Quotient) equation.left());
  }

  private Quotient coefficient(int order) {
    return scenario.model().expansions().coefficient(new MultiIndex(order)).get(0, 0);
  }

  /**
   * The model's conditions at one wall. If its order needs more, the model without its last term
   * holds there, and so do its derivatives, as they do for any slow solution to that accuracy.
   */
  private List<WallCondition> edge(List<WallCondition> given, Quotient position, int side) {
    List<Quotient> here =
        given.stream()
            .filter(c -> c.position().equals(position))
            .map(WallCondition::difference)
            .toList();
    List<WallCondition> conditions = new ArrayList<>();
    for (Equation condition :
        new EdgeConditions(derivation, new Wall(variables.space().get(0), side, position))
            .of(here)) {
      conditions.add(new WallCondition(position, stabilised(difference(condition))));
    }
    int top =
        IntStream.rangeClosed(0, problem.order())
            .filter(n -> !coefficient(n).isZero())
            .max()
            .orElse(0);
    int sign = Evaluator.CONSTANTS.sign(coefficient(top)) * (top / 2 % 2 == 0 ? 1 : -1);
    if (top % 2 == 0 && sign >= 0) {
      throw new GlmError(
          "the model of order "
              + problem.order()
              + (sign == 0
                  ? " has no derivative in space"
                  : " is ill-posed, so it blows up on an interval; regularise gives a form that does not"));
    }
    // An odd order has one more condition at the end where its shortest waves come in.
    int needed = top / 2 + (top % 2 == 1 && sign * side < 0 ? 1 : 0);
    Quotient highest = variables.derivative(amplitude.value(), 0, new MultiIndex(top));
    Quotient lower =
        exact.subtract(
            difference(scenario.model().equations().get(0)),
            exact.multiply(coefficient(top), highest));
    for (int order = 0; conditions.size() < needed; order++) {
      conditions.add(new WallCondition(position, slope(lower, order)));
    }
    return conditions;
  }

  /**
   * A condition with {@code (1 - b*d/dt) u_x}, for a positive b, makes a mode at the wall grow.
   * Times {@code 1 + b*d/dt} it does not, and it is the same to the fourth order.
   */
  private Quotient stabilised(Quotient condition) {
    List<Kernel> slopes =
        IntStream.range(0, 3)
            .mapToObj(
                time ->
                    variables.derivative(amplitude.value(), time, new MultiIndex(1)).kernels()[0])
            .toList();
    Polynomial top = condition.numerator();
    if (!top.contains(slopes.get(0)) || top.contains(slopes.get(2))) {
      return condition;
    }
    Quotient lag =
        exact
            .quotient(top.coefficientOf(slopes.get(1), 1), top.coefficientOf(slopes.get(0), 1))
            .negate();
    if (Evaluator.CONSTANTS.sign(lag) <= 0) {
      return condition;
    }
    Quotient rate = variables.algebra().derivative(condition, variables.time());
    Quotient product = exact.add(condition, exact.multiply(lag, rate));
    return exact.quotient(
        product.numerator().coefficientOf(slopes.get(2), 0), product.denominator());
  }

  private Quotient slope(Quotient formula, int order) {
    return order == 0
        ? formula
        : variables.algebra().derivative(slope(formula, order - 1), variables.space().get(0));
  }

  /** The model's initial amplitude, or a derivative of that in time. */
  private Quotient projected(int time) {
    Quotient sum = Quotient.ZERO;
    List<State> states = derivation.system().states();
    for (int order = 0; order <= problem.order(); order++) {
      if (time > 0 && !derivation.system().isPolynomialInTime()) {
        sum = exact.add(sum, exact.multiply(coefficient(order), slope(projected(time - 1), order)));
        continue;
      }
      for (int state = 0; state < states.size(); state++) {
        Complex weight = projection.row(new MultiIndex(order), 0).get(state);
        Quotient formula =
            fields.inSpace(new State(states.get(state).field(), states.get(state).time() + time));
        sum =
            exact.add(
                sum,
                exact.multiply(
                    Decimals.of(Balls.of(weight, Double.SIZE), DIGITS, variables.algebra()),
                    slope(formula, order)));
      }
    }
    return sum;
  }

  @Override
  public @Nullable Comparison at(int level) {
    Discretisation fine = microscale.level(FIRST_LEVEL + level);
    Discretisation coarse = model.level(FIRST_LEVEL + level);
    if (fine == null || coarse == null || fine.size() > MOST_UNKNOWNS) {
      return null;
    }
    double tolerance = TOLERANCE / Math.pow(3, level);
    IntFunction<State> own =
        state ->
            new State(
                problem.fields().numberOf(microscale.unknown(state)), microscale.timeOrder(state));
    ComplexVector measure = station.measure(derivation.amplitudes().probes()).rough().rows().get(0);
    History truth =
        history(
            microscale,
            fine,
            state -> fields.inSpace(own.apply(state)),
            tolerance,
            state ->
                derivation.system().states().contains(own.apply(state))
                    ? measure.get(derivation.system().states().indexOf(own.apply(state)))
                    : Complex.ZERO);
    truth.requireComplete(times);
    History modelled =
        history(
            model,
            coarse,
            state -> projected(model.timeOrder(state)),
            tolerance,
            state -> state == 0 ? Complex.ONE : Complex.ZERO);
    return new Comparison(
        truth, modelled, Map.of(), fine.counts()[0], fine.unknowns().size(), tolerance / 10, false);
  }

  /** The amplitude is a sum of the states, each with its weight. */
  private History history(
      IntervalSystem system,
      Discretisation discrete,
      IntFunction<Quotient> start,
      double tolerance,
      IntFunction<Complex> weight) {
    ComplexVector first = system.start(discrete, start);
    List<ComplexVector> states =
        new Radau(
                system.equations(discrete),
                first,
                times.duration(),
                tolerance,
                History.bound(first))
            .recorded(times, scenario.progress());
    Map<Harmonic, List<ComplexVector>> terms = new LinkedHashMap<>();
    for (Block block : discrete.unknowns()) {
      for (int degree = 0; degree < block.extents()[0]; degree++) {
        List<ComplexVector> term =
            terms.computeIfAbsent(
                new Harmonic(List.of(degree)),
                key -> states.stream().map(state -> new ComplexVector(1)).toList());
        Complex factor = weight.apply(block.owner()).divide(Math.sqrt(2 * degree + 1));
        for (int time = 0; time < states.size(); time++) {
          term.get(time)
              .add(
                  factor,
                  states.get(time).range(block.offset() + degree, block.offset() + degree + 1));
        }
      }
    }
    return new History(terms, states.size());
  }
}

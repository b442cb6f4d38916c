package glm.macroscale.simulation.bounded;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.numeric.discrete.Block;
import glm.macroscale.numeric.discrete.Coordinate.Piece;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.discrete.Resolutions;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.macroscale.simulation.scenario.SectionGrid;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Equations that are continuous across the interval, in polynomials on each of its layers. */
final class PolynomialStrip implements Strip {
  private final BoundedInterval interval;
  private final Discretisation discrete;
  private final SectionGrid grid;
  private final List<State> states;
  private final List<Datum> data = new ArrayList<>();

  /** Of the layers, from wall to wall. */
  private final double[] ends;

  /** By the numbers of a state and a layer. */
  private final Map<List<Integer>, Block> blocks = new HashMap<>();

  /**
   * Poses the equations as a problem whose cross-section is the interval, to be discretised as any
   * other.
   */
  static final class Posed {
    private static final int COEFFICIENT_DIGITS = 15;

    private final BoundedInterval interval;
    private final List<Kernel> unknowns;
    private final List<Quotient> data = new ArrayList<>();
    private final Resolutions resolutions;

    /**
     * @param equations each a held expression in the unknowns that must vanish
     */
    Posed(
        Variables variables,
        List<Kernel> unknowns,
        List<Quotient> equations,
        BoundedInterval interval) {
      this.interval = interval;
      this.unknowns = unknowns;
      Algebra algebra = variables.algebra();
      Quotient x = variables.space().get(interval.normal()).value();
      List<Value> boundary = new ArrayList<>();
      for (int side : BoundedInterval.SIDES) {
        for (Quotient condition : interval.conditions(side)) {
          data.add(interval.datum(condition, side, unknowns, variables));
          Quotient terms =
              variables
                  .exact()
                  .subtract(
                      condition, BoundedInterval.withoutUnknowns(condition, unknowns, variables));
          boundary.add(
              algebra
                  .kernels()
                  .call("at", new Equation(x, interval.position(side)), terms)
                  .value());
        }
      }
      Map<String, Value> options = new LinkedHashMap<>();
      options.put("time", variables.time().value());
      options.put(
          "space",
          ListValue.of(interval.along(variables.space()).stream().map(Kernel::value).toList()));
      options.put("across", ListValue.of(x, interval.from(), interval.to()));
      options.put("boundary", ListValue.of(boundary));
      List<Equation> written =
          equations.stream().map(equation -> new Equation(Quotient.ZERO, equation)).toList();
      Request request =
          new Request(
              written, equations, List.of(), List.of(), List.of(), new NamedArguments(options));
      resolutions =
          new Resolutions(
              FirstOrder.withStates(SectionKinds.pose(request, algebra, Set.of())),
              Accuracy.of(Evaluator.CONSTANTS, COEFFICIENT_DIGITS));
    }

    /** Null if it would be too large. */
    @Nullable PolynomialStrip level(int level) {
      Discretisation discrete = resolutions.level(level);
      return discrete == null ? null : new PolynomialStrip(this, discrete);
    }
  }

  private PolynomialStrip(Posed posed, Discretisation discrete) {
    this.interval = posed.interval;
    this.discrete = discrete;
    this.grid = new SectionGrid(discrete, 0.25);
    List<Kernel> fields = discrete.system().problem().fields().kernels();
    this.states =
        discrete.system().states().stream()
            .map(
                state -> new State(posed.unknowns.indexOf(fields.get(state.field())), state.time()))
            .toList();
    this.ends =
        Stream.concat(
                Stream.of(interval.from()),
                discrete.frame().coordinates().get(0).pieces().stream().map(Piece::end))
            .mapToDouble(Evaluator.CONSTANTS::realValue)
            .toArray();
    discrete.unknowns().forEach(block -> blocks.put(List.of(block.owner(), block.piece(0)), block));
    for (Block block : discrete.rows()) {
      int condition = block.owner() - states.size();
      if (condition >= 0 && condition < posed.data.size()) {
        data.add(new Datum(block.offset(), posed.data.get(condition)));
      }
    }
  }

  @Override
  public int size() {
    return discrete.size();
  }

  /** On each layer. */
  int polynomials() {
    return discrete.unknowns().get(0).extents()[0];
  }

  @Override
  public RoughPencil pencil(double[] wave) {
    return RoughPencil.of(discrete.forWave(wave, 1), discrete.order());
  }

  @Override
  public List<Datum> data() {
    return data;
  }

  @Override
  public ComplexVector unknowns(Start start, double[] along) {
    ComplexVector[] weights = new ComplexVector[size()];
    for (State state : states) {
      ComplexVector[] values = new ComplexVector[grid.size()];
      Arrays.setAll(
          values,
          point ->
              ComplexVector.unit(1, 0)
                  .times(start.at(state, interval.joined(grid.position(point)[0], along))));
      grid.weigh(discrete.unknowns(), states.indexOf(state), values, weights);
    }
    return ComplexVector.transposed(weights)[0];
  }

  /** With one layer, the weights of Legendre's polynomials in each state. */
  List<ComplexVector> byState(ComplexVector unknowns) {
    return discrete.unknowns().stream()
        .map(block -> unknowns.range(block.offset(), block.end()))
        .toList();
  }

  @Override
  public void addValue(State state, double position, Complex factor, SparseMatrix.Accumulator row) {
    int after = Arrays.binarySearch(ends, 1, ends.length - 1, position);
    int piece = after < 0 ? -after - 2 : after;
    Block block = Objects.requireNonNull(blocks.get(List.of(states.indexOf(state), piece)));
    double share = 2 * (position - ends[piece]) / (ends[piece + 1] - ends[piece]) - 1;
    double before = 0;
    double value = 1;
    for (int degree = 0; degree < block.end() - block.offset(); degree++) {
      row.add(block.offset() + degree, value * factor.getReal(), value * factor.getImaginary());
      double next = ((2 * degree + 1) * share * value - degree * before) / (degree + 1);
      before = value;
      value = next;
    }
  }
}

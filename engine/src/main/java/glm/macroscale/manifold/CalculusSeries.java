package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The series that derivatives, shifts and measurements across the section give. */
final class CalculusSeries {
  private CalculusSeries() {}

  /**
   * A derivative in space or across. Its fast part keeps the weight, and its slow part adds one.
   */
  static class InSpace extends GradedSeries {
    protected final GradedSeries operand;
    private final Kernel variable;

    InSpace(GradedSeries operand, Kernel variable) {
      super(operand.approximation);
      this.operand = operand;
      this.variable = variable;
    }

    @Override
    protected Column base() {
      return microscale.derivative(operand.part(0), variable);
    }

    @Override
    protected Column settled(int weight) {
      Problem problem = approximation.problem;
      int before = weight - problem.scaling().weight(variable) * approximation.jets.steps(variable);
      boolean hasSlowPart =
          variable == problem.variables().time()
              ? !problem.scaling().givenFunctions().isEmpty()
              : problem.variables().space().contains(variable);
      return before < 0 || !hasSlowPart
          ? Column.ZERO
          : approximation.jets.derivative(operand.gradient(before), variable);
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return microscale.derivative(stimulus.of(operand), variable);
    }
  }

  /** A derivative in time is one in space, plus the motion of the amplitudes under the model. */
  static final class InTime extends InSpace {
    InTime(GradedSeries operand) {
      super(operand, operand.approximation.problem.variables().time());
    }

    @Override
    protected Column settled(int weight) {
      ColumnSum sum = new ColumnSum(field).add(super.settled(weight));
      for (int lower = 1; lower < weight; lower++) {
        for (Map.Entry<Kernel, Column> partial : operand.gradient(lower).entrySet()) {
          int amplitude = approximation.jets.amplitudeOf(partial.getKey());
          if (amplitude >= 0 && approximation.weight(amplitude) < lower) {
            sum.add(
                partial.getValue(),
                approximation.rate(
                    partial.getKey(), weight - lower + approximation.weight(amplitude)));
          }
        }
      }
      return sum.total();
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return field.add(super.response(stimulus), stimulus.motion(operand));
    }
  }

  /**
   * Taylor's series: the sum of the repeated slow derivatives of an operand, each with a factor. It
   * gives a field at another site of a lattice, or at the next step of a map.
   */
  static final class Taylor extends GradedSeries {
    private final List<GradedSeries> derivatives = new ArrayList<>();
    private final UnaryOperator<GradedSeries> derivative;
    private final IntFunction<Scalar> factor;

    /** The factor of the operand itself is 1. */
    Taylor(
        GradedSeries operand, UnaryOperator<GradedSeries> derivative, IntFunction<Scalar> factor) {
      super(operand.approximation);
      this.derivatives.add(operand);
      this.derivative = derivative;
      this.factor = factor;
    }

    @Override
    protected Column base() {
      return derivatives.get(0).part(0);
    }

    @Override
    protected Column settled(int weight) {
      ColumnSum sum = new ColumnSum(field);
      for (int order = 1; reaches(derivatives.get(order - 1), weight); order++) {
        if (order
            > approximation.problem.mostTaylorTerms(weight, approximation.amplitudes.size())) {
          throw new GlmError(
              "a map that is nonlinear, forced or varying must leave its slow modes nearly unchanged in one step; make their growth or decay a parameter in weights=");
        }
        if (order == derivatives.size()) {
          derivatives.add(derivative.apply(derivatives.get(order - 1)));
        }
        sum.add(derivatives.get(order).part(weight), factor.apply(order));
      }
      return sum.total();
    }

    /** A derivative in time need not raise the weight, so the series ends only when a term does. */
    private static boolean reaches(GradedSeries term, int weight) {
      return IntStream.rangeClosed(0, weight).anyMatch(lower -> !term.part(lower).isZero());
    }

    @Override
    protected boolean settlesLate() {
      return derivatives.get(0) instanceof InTime;
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return stimulus.of(derivatives.get(0));
    }
  }

  static final class Measured extends GradedSeries {
    private final GradedSeries operand;
    private final Measurement where;

    Measured(GradedSeries operand, Measurement where) {
      super(operand.approximation);
      this.operand = operand;
      this.where = where;
    }

    @Override
    protected Column base() {
      return microscale.measure(operand.part(0), where);
    }

    @Override
    protected Column response(Stimulus stimulus) {
      return microscale.measure(stimulus.of(operand), where);
    }
  }
}

package glm.macroscale.manifold;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds fields {@code u = h(U)} and a model {@code U_t = g(U)} for which the equations as typed
 * hold up to a weight. At each weight it evaluates the residuals of the equations, the conditions
 * and the amplitudes' definitions, and cancels them by one linear solution.
 */
public final class ManifoldIteration {
  private final Problem problem;
  private final Field field;
  private final Approximation approximation;
  private final HomologicalSolver solver;
  private final List<Quotient> definitions;
  private int finished;

  /**
   * @param timeOrder of the model: 1, or more for {@link WaveEquations}
   * @param definitions of the amplitudes, in terms of the fields
   * @param modes for each amplitude, its column of V and of A_0
   */
  public ManifoldIteration(
      Problem problem,
      Microscale microscale,
      int timeOrder,
      List<Kernel> amplitudes,
      List<Quotient> definitions,
      List<Correction> modes) {
    this.problem = problem;
    this.field = microscale.field();
    this.definitions = definitions;
    this.approximation = new Approximation(problem, microscale, timeOrder, amplitudes);
    Correction linearTerms = Correction.none(problem.fields().kernels().size(), amplitudes.size());
    Correction none = linearTerms;
    for (int amplitude = 0; amplitude < amplitudes.size(); amplitude++) {
      if (approximation.weight(amplitude) > 0) {
        Scalar itself = field.of(amplitudes.get(amplitude).value());
        approximation.add(
            approximation.weight(amplitude), none.plus(modes.get(amplitude), itself, field));
        linearTerms = linearTerms.plus(modes.get(amplitude), itself, field);
      }
    }
    this.solver = new HomologicalSolver(approximation, residuals(), linearTerms);
    if (!solver.residual(0).isZero()) {
      throw new GlmError(
          "the base state is no equilibrium: it or its flux jumps between two layers");
    }
  }

  private List<GradedSeries> residuals() {
    SeriesReader reader = new SeriesReader(approximation);
    List<GradedSeries> residuals = new ArrayList<>();
    Microscale microscale = approximation.microscale;
    for (int amplitude = 0; amplitude < definitions.size(); amplitude++) {
      Map<GradedSeries, Column> terms = new LinkedHashMap<>();
      terms.put(reader.of(definitions.get(amplitude)), microscale.of(Quotient.ONE));
      terms.put(
          reader.known(
              approximation.amplitudes.get(amplitude).value(), approximation.weight(amplitude)),
          microscale.of(Quotient.of(-1)));
      residuals.add(new ArithmeticSeries.Combination(approximation, terms));
    }
    problem.typed().conditions().forEach(condition -> residuals.add(reader.of(condition)));
    for (Quotient continuous : problem.typed().continuous()) {
      for (Measurement jump : problem.geometry().jumps()) {
        residuals.add(new CalculusSeries.Measured(reader.of(continuous), jump));
      }
    }
    problem
        .typed()
        .equations()
        .forEach(equation -> residuals.add(reader.of(withoutFixedDivisor(equation))));
    return residuals;
  }

  /** A divisor such as a pipe's radius need not have a profile. */
  private Quotient withoutFixedDivisor(Quotient equation) {
    Quotient divisor = Quotient.of(equation.denominator());
    return problem.scaling().varies(divisor) ? equation : problem.typed().cleared(equation);
  }

  /** The greatest weight that the model keeps. */
  public int weight() {
    return problem.order() + problem.scaling().leastWeight();
  }

  /** Carries the iteration on to a weight, if it has not got there. */
  public void extend(int wanted) {
    for (; finished < wanted; finished++) {
      problem.variables().algebra().stage("weight " + (finished + 1) + " of " + wanted);
      try {
        correct(finished + 1);
      } catch (Unwinding stop) {
        solver.reset();
        throw stop;
      }
    }
  }

  /**
   * One correction is enough, unless there are small parameters or the model has a nonlinear term
   * that keeps the weight. Each further one then gains a degree, or follows such a term one step.
   */
  private void correct(int weight) {
    int passes = (field.degree() + 1) * (weight + 1) * approximation.amplitudes.size() + 1;
    for (Column residual = solver.residual(weight);
        !residual.isZero();
        residual = solver.residual(weight)) {
      if (passes-- == 0) {
        throw new GlmError(
            "the terms of weight "
                + weight
                + " never settle, so the weights do not order this problem; choose others");
      }
      approximation.add(weight, solver.correction(field.lowest(residual)));
    }
  }

  /** For each amplitude, the terms of its rate of change from one weight up to another. */
  public List<Quotient> rates(int least, int most) {
    extend(most);
    List<Quotient> rates = new ArrayList<>();
    for (int amplitude = 0; amplitude < approximation.amplitudes.size(); amplitude++) {
      ColumnSum sum = new ColumnSum(field);
      for (int weight = least; weight <= most; weight++) {
        sum.add(0, approximation.rate(amplitude, weight));
      }
      rates.add(field.value(field.get(sum.total(), 0)));
    }
    return rates;
  }

  /** Each field on the manifold. The monomials stand outside the functions of the cross-section. */
  public List<Quotient> fields() {
    extend(weight());
    List<Quotient> fields = new ArrayList<>();
    for (int number = 0; number < problem.fields().kernels().size(); number++) {
      ColumnSum profile = new ColumnSum(field);
      for (int weight = 0; weight <= weight(); weight++) {
        profile.add(approximation.field(number, weight));
      }
      fields.add(expression(profile.total()));
    }
    return fields;
  }

  private Quotient expression(Column profile) {
    if (problem.geometry().layered() == null) {
      return approximation.microscale.expression(profile);
    }
    Sum sum = new Sum(field.arithmetic());
    new ColumnCalculus(field)
        .split(profile, approximation.jets::hasWeight)
        .forEach(
            (monomial, part) ->
                sum.add(
                    field
                        .arithmetic()
                        .multiply(
                            Quotient.of(monomial), approximation.microscale.expression(part))));
    return sum.total();
  }

  /** The basis functions that the fields have. */
  public Set<Integer> functions() {
    Set<Integer> functions = new TreeSet<>();
    for (int number = 0; number < problem.fields().kernels().size(); number++) {
      for (int weight = 1; weight <= weight(); weight++) {
        functions.addAll(ColumnCalculus.rows(approximation.field(number, weight)));
      }
    }
    return functions;
  }

  /** Of the amplitudes, in terms of the fields. */
  public List<Quotient> definitions() {
    return definitions;
  }
}

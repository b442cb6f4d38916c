package glm.library.numeric;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.ball.Ball;
import glm.domain.kernel.Kernels;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code num_odesolve}: a table of the solution at evenly spaced times. */
final class InitialValueProblem {
  private static final int ROWS = 20;

  /** Each run is this many bits finer than the last, until two agree. */
  private static final int FINER = 12;

  private static final int MOST_RUNS = 4;

  private final NumericCall call;
  private final Range time;
  private final List<Kernel> unknowns;
  private final List<Sampler> slopes;
  private final Ball[] times;

  private InitialValueProblem(NumericCall call) {
    this.call = call;
    List<Kernel> given = call.variables();
    time =
        call.range(
            given.stream()
                .filter(v -> Range.of(v, call.setting(v)) != null)
                .findFirst()
                .orElse(given.get(given.size() - 1)));
    unknowns = given.stream().filter(variable -> variable != time.variable()).toList();
    List<Kernel> variables = Stream.concat(Stream.of(time.variable()), unknowns.stream()).toList();
    slopes =
        explicit().stream().map(slope -> new Sampler(slope, variables, call.algebra())).toList();
    Ball from = call.real(time.from(), "the end of a range");
    Ball span = call.real(time.to(), "the end of a range").minus(from);
    int rows = call.iterations(ROWS);
    times = Vectors.of(rows + 1, k -> from.plus(span.times(k).over(rows)).snapped());
  }

  static Value solve(NumericCall call) {
    return new InitialValueProblem(call).table();
  }

  /** Solves the equations for the first derivatives, in which they must be linear. */
  private List<Quotient> explicit() {
    Algebra algebra = call.algebra();
    List<Kernel> rates = unknowns.stream().map(this::rate).toList();
    List<Quotient> equations = call.residuals();
    int size = rates.size();
    if (equations.size() != size) {
      throw call.error("needs as many initial values as equations");
    }
    Quotient[] matrix = new Quotient[size * size];
    Quotient[] right = new Quotient[size];
    for (int i = 0; i < size; i++) {
      Polynomial rest = equations.get(i).numerator();
      for (int j = 0; j < size; j++) {
        matrix[i * size + j] = withoutDerivative(rest.derivative(rates.get(j)));
        rest = rest.coefficientOf(rates.get(j), 0);
      }
      right[i] = withoutDerivative(rest).negate();
    }
    Matrix system = new Matrix(size, size, matrix);
    if (algebra.matrices().rank(system) < size) {
      throw call.error("cannot solve the equations for the derivatives");
    }
    Matrix solution = algebra.matrices().solve(system, new Matrix(size, 1, right));
    return solution.parts().stream().map(slope -> algebra.simplify((Quotient) slope)).toList();
  }

  private Kernel rate(Kernel unknown) {
    Kernel rate = call.algebra().derivative(unknown.value(), time.variable()).asKernel();
    if (rate == null) {
      throw call.error(
          "needs the declaration depend " + unknown.name() + "," + time.variable().name());
    }
    return rate;
  }

  private Quotient withoutDerivative(Polynomial part) {
    for (Kernel kernel : Kernels.within(Quotient.of(part))) {
      if (kernel.isCallOf("df") && unknowns.contains(kernel.argument(0).asKernel())) {
        throw call.error("needs equations of first order that are linear in the derivatives");
      }
    }
    return Quotient.of(part);
  }

  private Value table() {
    List<Ball[]> coarse = run(call.bits());
    for (int runs = 1; runs <= MOST_RUNS; runs++) {
      List<Ball[]> fine = run(call.bits() + runs * runs * FINER);
      if (agree(coarse, fine)) {
        return listed(fine);
      }
      coarse = fine;
    }
    throw call.error("cannot reach the precision: the solution is too sensitive to rounding");
  }

  private List<Ball[]> run(int wanted) {
    Extrapolation method = new Extrapolation(slopes, wanted);
    List<Ball[]> states = new ArrayList<>();
    states.add(
        Vectors.of(
            unknowns.size(), i -> call.number(call.setting(unknowns.get(i)), "an initial value")));
    for (int k = 1; k < times.length; k++) {
      Ball[] next = method.across(times[k - 1], times[k], states.get(k - 1));
      if (next == null) {
        throw call.error(
            "cannot go on from "
                + time.variable().name()
                + "="
                + times[k - 1].re().decimal(6).stripTrailingZeros().toPlainString()
                + ": the solution is singular, or the system is too stiff");
      }
      states.add(next);
    }
    return states;
  }

  /** The size beside which a row's errors are judged, which at a zero comes from the slope. */
  private long scale(List<Ball[]> states, int row) {
    Ball[] state = states.get(row);
    Ball[] point = Vectors.of(state.length + 1, i -> i == 0 ? times[row] : state[i - 1]);
    Ball[] slope = Sampler.all(slopes, point, call.bits());
    long span = times[row].minus(times[0]).magnitude();
    long size = Vectors.magnitude(state);
    return slope == null ? size : Math.max(size, Vectors.magnitude(slope) + span);
  }

  private boolean agree(List<Ball[]> coarse, List<Ball[]> fine) {
    for (int k = 1; k < fine.size(); k++) {
      Ball[] gap = Vectors.along(fine.get(k), times[0].integer(-1), coarse.get(k));
      if (Vectors.magnitude(gap) > Math.max(scale(fine, k) - call.bits() + 4, Long.MIN_VALUE / 8)) {
        return false;
      }
    }
    return true;
  }

  private Value listed(List<Ball[]> states) {
    List<Value> rows = new ArrayList<>();
    rows.add(
        ListValue.of(
            Stream.concat(Stream.of(time.variable()), unknowns.stream())
                .map(Kernel::value)
                .toList()));
    for (int k = 0; k < times.length; k++) {
      List<Value> row = new ArrayList<>(List.of(call.decimal(times[k])));
      long scale = scale(states, k);
      for (Ball entry : states.get(k)) {
        row.add(k == 0 ? call.decimal(entry) : call.decimal(entry, scale));
      }
      rows.add(new ListValue(row));
    }
    return new ListValue(rows);
  }
}

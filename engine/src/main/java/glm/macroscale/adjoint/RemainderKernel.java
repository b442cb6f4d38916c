package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Closure;
import glm.macroscale.section.AdjointSection;
import glm.macroscale.section.CrossSection;
import glm.rewrite.simplify.Algebra;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The exact remainder of a model, as profiles. With s for d/dt, the rows F(s,d) solve {@code F (s B
 * - L) = (s - A) W} up to the model's order. Multiplying the equations by F then leaves {@code U_t
 * - A U} equal to the higher terms of {@code F (L - s B) u}, of which there are finitely many.
 */
public final class RemainderKernel {
  /** Beyond the order of any derivative in an equation. */
  private static final int EVERY_ORDER = Integer.MAX_VALUE;

  private final Derivation derivation;
  private final Problem problem;
  private final CrossSection section;
  private final AdjointSection adjoint;
  private final Field field;

  /** Stands for the root of s, which as a surd would be cleared from every denominator. */
  private final Kernel root;

  /** The problem's time operator, as a polynomial in s. */
  private final Scalar rate;

  private final AdjointSolver solver;
  private final List<Column> amplitudes;

  private RemainderKernel(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.section = derivation.section();
    this.adjoint = new AdjointSection(section);
    this.field = section.field();
    this.root = field.kernels().name("macroscale root");
    Scalar s = field.power(field.of(root.value()), 2);
    Scalar polynomial = Scalar.ZERO;
    List<Quotient> operator = derivation.system().timeOperator();
    for (int power = operator.size() - 1; power >= 0; power--) {
      polynomial = field.add(field.multiply(polynomial, s), field.of(operator.get(power)));
    }
    rate = polynomial;
    solver =
        new AdjointSolver(
            derivation, adjoint, List.of(field.scale(Column.unit(0), rate)), List.of());
    amplitudes = derivation.amplitudes().probes().stream().map(adjoint::amplitude).toList();
  }

  /** For each amplitude, the expression whose mean is the remainder. */
  public static List<Quotient> of(Derivation derivation) {
    String obstacle = obstacle(derivation);
    if (!obstacle.isEmpty()) {
      throw refusal(obstacle);
    }
    RemainderKernel kernel = new RemainderKernel(derivation);
    return IntStream.range(0, derivation.amplitudes().count()).mapToObj(kernel::remainder).toList();
  }

  private static String obstacle(Derivation derivation) {
    Problem problem = derivation.problem();
    String obstacle = Obstacles.toRemainder(derivation);
    for (Direction direction : problem.geometry().directions()) {
      if (obstacle.isEmpty() && problem.weight(direction).contains(direction.variable())) {
        return "that of a pipe needs Bessel functions";
      }
      if (obstacle.isEmpty()
          && direction.interfaces() > 0
          && direction.axis() == Direction.Axis.SPACE) {
        return "that of a laminate has point masses at the interfaces";
      }
    }
    return obstacle.isEmpty() ? AdjointSection.obstacle(problem) : obstacle;
  }

  private static GlmError refusal(String obstacle) {
    return new GlmError("the remainder has no kernel here, since " + obstacle);
  }

  private Quotient remainder(int mode) {
    Map<MultiIndex, Column> excess = new LinkedHashMap<>();
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order())) {
      Column residual = field.add(excess.getOrDefault(n, Column.ZERO), target(n, mode));
      excess.remove(n);
      Column row = solver.solve(List.of(residual), Column.ZERO).get(0);
      for (int time = 0; time < 2; time++) {
        for (MultiIndex k : section.orders(time, EVERY_ORDER)) {
          if (!k.isZero()) {
            Column term = field.scale(adjoint.apply(time, k, row), time == 0 ? Scalar.ONE : rate);
            excess.merge(n.plus(k), term, field::add);
          }
        }
      }
    }
    Sum sum = new Sum(field.arithmetic());
    excess.forEach((p, functional) -> sum.add(expression(p, functional)));
    Algebra algebra = problem.variables().algebra();
    Quotient surd = algebra.call("sqrt", Closure.dummy("ss", problem).value());
    return KernelReplacement.replacing(Map.of(root, surd), algebra).of(sum.total());
  }

  /** One row of the coefficient of d^n in {@code (s - A) W}. */
  private Column target(MultiIndex n, int mode) {
    ColumnSum sum = new ColumnSum(field).add(amplitudes.get(mode), n.isZero() ? rate : Scalar.ZERO);
    List<Column> rates = derivation.recursion().rates(n);
    for (int other = 0; other < rates.size(); other++) {
      sum.add(amplitudes.get(other), field.get(rates.get(other), mode).negate());
    }
    return sum.total();
  }

  /** A functional of one derivative of the states, as what {@code mean} acts on. */
  private Quotient expression(MultiIndex p, Column functional) {
    Arithmetic exact = field.arithmetic();
    Sum sum = new Sum(exact);
    for (int number = 0; number < section.states(); number++) {
      if (!adjoint.pointMasses(functional, number).isEmpty()) {
        throw refusal("it has a point mass at a wall or an interface");
      }
      FirstOrder.State state = section.system().states().get(number);
      Quotient own = problem.fields().kernels().get(state.field()).value();
      Quotient density =
          field.value(section.space().expression(adjoint.density(functional, number)));
      sum.add(exact.multiply(density, problem.variables().derivative(own, state.time(), p)));
    }
    return exact.divide(sum.total(), field.value(section.space().expression(adjoint.averaging())));
  }
}

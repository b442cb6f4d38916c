package glm.library.matrices;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Library;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * {@code simplex}: reads a linear programme. Inequalities are no values, so they are written out.
 */
final class LinearProgram implements Library {
  @Override
  public Value call(Call call) {
    call.expect(3, 4);
    String goal = call.written(0) instanceof Expr.Name name ? name.text() : "";
    if (!goal.equals("max") && !goal.equals("min")) {
      throw call.wrong(0, "max or min");
    }
    Constraints problem = new Constraints(call);
    for (int index = 2; index < call.count(); index++) {
      problem.read(index);
    }
    Quotient objective = call.scalar(1);
    return problem.solve(objective, goal.equals("max") ? objective.negate() : objective);
  }

  private static final class Constraints {
    private final Call call;
    private final Algebra algebra;

    /** Linear expressions that may not be positive. */
    private final List<Quotient> limits = new ArrayList<>();

    /** The variables that were given a lower bound in place of 0. */
    private final Set<Kernel> free = new HashSet<>();

    Constraints(Call call) {
      this.call = call;
      this.algebra = call.algebra();
    }

    void read(int index) {
      if (!(call.written(index) instanceof Expr.ListOf list)) {
        throw call.wrong(index, "a list of inequalities that is written out");
      }
      list.items().forEach(item -> relation(item, index == 3));
    }

    /** Gives the right side, with which a chain such as {@code 1<=x<=2} goes on. */
    private Quotient relation(Expr expr, boolean bound) {
      if (!(expr instanceof Expr.Binary binary && isRelation(binary))) {
        throw new GlmError(expr.place(), "simplex needs a relation with <=, = or >= here");
      }
      Quotient left =
          binary.left() instanceof Expr.Binary inner && isRelation(inner)
              ? relation(inner, bound)
              : scalar(binary.left());
      Quotient right = scalar(binary.right());
      if (binary.operator() != Infix.GREATER_OR_EQUAL) {
        atMost(left, right, bound);
      }
      if (binary.operator() != Infix.LESS_OR_EQUAL) {
        atMost(right, left, bound);
      }
      return right;
    }

    private static boolean isRelation(Expr.Binary binary) {
      return Set.of(Infix.LESS_OR_EQUAL, Infix.EQUAL, Infix.GREATER_OR_EQUAL)
          .contains(binary.operator());
    }

    private Quotient scalar(Expr expr) {
      if (call.evaluate(expr) instanceof Quotient scalar) {
        return scalar;
      }
      throw new GlmError(expr.place(), "simplex needs a scalar here");
    }

    private void atMost(Quotient small, Quotient large, boolean bound) {
      Kernel variable = large.asKernel();
      if (bound && variable != null) {
        free.add(variable);
      }
      if (Kernels.infinitySign(small) >= 0 && Kernels.infinitySign(large) <= 0) {
        limits.add(algebra.subtract(small, large));
      }
    }

    Value solve(Quotient objective, Quotient cost) {
      Set<Kernel> found = new HashSet<>(List.of(objective.kernels()));
      limits.forEach(limit -> found.addAll(List.of(limit.kernels())));
      List<Kernel> variables = List.of(KernelOrder.DEFAULT.sorted(found.toArray(new Kernel[0])));
      int width = 2 * variables.size();
      Tableau tableau =
          new Tableau(limits.stream().map(limit -> row(limit, variables)).toList(), width);
      if (!tableau.findVertex()) {
        throw new GlmError("simplex finds no point that meets all the constraints");
      }
      if (!tableau.minimise(Arrays.copyOf(row(cost, variables), width))) {
        throw new GlmError("simplex finds that the objective is unbounded");
      }
      Map<Kernel, Value> point = new HashMap<>();
      List<Value> equations = new ArrayList<>();
      for (int k = 0; k < variables.size(); k++) {
        Quotient value = Quotient.of(tableau.value(2 * k).minus(tableau.value(2 * k + 1)));
        point.put(variables.get(k), value);
        equations.add(new Equation(variables.get(k).value(), value));
      }
      return ListValue.of(algebra.substitute(objective, point), new ListValue(equations));
    }

    /** Two columns for each variable, its parts above and below 0, and then minus the constant. */
    private Rational[] row(Quotient linear, List<Kernel> variables) {
      Rational[] row = new Rational[2 * variables.size() + 1];
      Arrays.fill(row, Rational.ZERO);
      Polynomial top = linear.numerator();
      for (int i = 0; i < top.size(); i++) {
        Monomial monomial = top.monomial(i);
        if (monomial.totalDegree() > 1
            || !linear.denominator().isConstant()
            || !monomial.isOne() && Evaluator.isConstant(monomial.kernel(0).value())) {
          throw new GlmError(
              "simplex needs linear expressions with rational coefficients, not "
                  + OneLine.of(linear));
        }
        Rational number = Rational.of(top.coefficient(i), linear.denominator().constant());
        if (monomial.isOne()) {
          row[row.length - 1] = number.negate();
        } else {
          int column = 2 * variables.indexOf(monomial.kernel(0));
          row[column] = number;
          row[column + 1] = free.contains(monomial.kernel(0)) ? number.negate() : Rational.ZERO;
        }
      }
      return row;
    }
  }
}

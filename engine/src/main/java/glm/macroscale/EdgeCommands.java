package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.macroscale.edge.EdgeConditions;
import glm.macroscale.edge.Regularisation;
import glm.macroscale.edge.Wall;
import glm.macroscale.problem.EquationList;
import glm.macroscale.problem.Problem;
import glm.macroscale.result.Model;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.List;
import java.util.Set;

/** Reads the calls of {@code edge} and {@code regularise}. */
final class EdgeCommands {
  private EdgeCommands() {}

  static Value edge(Call call, Model model) {
    List<Equation> conditions =
        call.algebra()
            .exactly(
                () -> {
                  EdgeConditions edge =
                      new EdgeConditions(
                          model.derivation(), wall(call, model.derivation().problem()));
                  return call.count() == 2 ? edge.extra() : edge.of(conditions(call));
                });
    return model.deliver(ListValue.of(conditions));
  }

  /**
   * The inequality is read as it is written, since it has no truth value. On a lattice, {@code
   * j>=1} is {@code j>0}.
   */
  private static Wall wall(Call call, Problem problem) {
    if (call.written(1) instanceof Expr.Binary domain
        && call.evaluate(domain.left()) instanceof Quotient left
        && call.evaluate(domain.right()) instanceof Quotient right) {
      Infix relation = domain.operator();
      boolean closed = relation == Infix.GREATER_OR_EQUAL || relation == Infix.LESS_OR_EQUAL;
      boolean reversed =
          left.asKernel() == null
              || problem.variables().space().stream().anyMatch(x -> x.value().equals(right));
      Kernel variable = (reversed ? right : left).asKernel();
      if (variable != null && (closed || relation == Infix.GREATER || relation == Infix.LESS)) {
        boolean greater = relation == Infix.GREATER || relation == Infix.GREATER_OR_EQUAL;
        int side = greater == reversed ? -1 : 1;
        Quotient step = Quotient.of(closed && problem.geometry().isLattice() ? side : 0);
        return new Wall(
            variable, side, problem.variables().exact().subtract(reversed ? left : right, step));
      }
    }
    throw new GlmError(
        call.written(1).place(), "argument 2 of edge must be the domain, such as x>0 or x<1");
  }

  private static List<Quotient> conditions(Call call) {
    Value written = EquationList.evaluate(call, call.written(2), Set.of("df"));
    return written.equals(ListValue.EMPTY)
        ? List.of()
        : EquationList.differences(EquationList.of(written), call);
  }

  static Value regularise(Call call, Model model) {
    Regularisation forms = new Regularisation(model);
    return model.deliver(
        ListValue.of(forms.with(call.count() == 2 ? call.scalar(1) : forms.natural())));
  }
}

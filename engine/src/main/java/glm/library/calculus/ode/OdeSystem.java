package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Several equations. One that holds a single unknown is solved by itself; a linear system with
 * constant coefficients is first made triangular, by Euclid's algorithm on its operators.
 */
final class OdeSystem {
  private final ExactField space;
  private final Kernel x;
  private final List<List<Kernel>> unknowns;
  private final Map<Kernel, Quotient> known = new LinkedHashMap<>();
  private final List<Kernel> constants = new ArrayList<>();

  /** Each unknown is given as the dummies of its derivatives. */
  OdeSystem(ExactField space, Kernel x, List<List<Kernel>> unknowns) {
    this.space = space;
    this.x = x;
    this.unknowns = unknowns;
  }

  /**
   * One explicit branch for each unknown; null if there is no method, empty if the conditions fail.
   */
  @Nullable List<Branch> solve(List<Quotient> equations, List<Condition> conditions) {
    List<Quotient> left = new ArrayList<>(equations);
    List<List<Kernel>> open = new ArrayList<>(unknowns);
    while (!open.isEmpty()) {
      if (!solveOne(left, open) && !solveLinear(left, open)) {
        return null;
      }
    }
    for (Condition condition : conditions) {
      PointValue there = new PointValue(space, x, condition.point());
      there
          .unboundedIn(space.replace(condition.residual(), known), constants)
          .forEach(constant -> fix(Map.of(constant, Quotient.ZERO)));
    }
    for (Condition condition : conditions) {
      Quotient error =
          new PointValue(space, x, condition.point())
              .of(space.replace(condition.residual(), known));
      List<Map<Kernel, Quotient>> choices =
          error == null ? List.of() : Fitting.zeros(space, error, constants);
      if (choices.size() != 1) {
        return choices.isEmpty() ? List.of() : null;
      }
      fix(choices.get(0));
    }
    return unknowns.stream()
        .map(own -> Branch.explicit(own.get(0), valueOf(own), constants))
        .toList();
  }

  private Quotient valueOf(List<Kernel> unknown) {
    return Objects.requireNonNull(known.get(unknown.get(0)));
  }

  private void fix(Map<Kernel, Quotient> values) {
    known.replaceAll((dummy, value) -> space.replace(value, values));
  }

  private void accept(List<Kernel> unknown, Branch branch) {
    known.putAll(new Ode(space, Quotient.ZERO, x, unknown).along(branch.right()));
    constants.addAll(branch.constants());
  }

  private boolean solveOne(List<Quotient> left, List<List<Kernel>> open) {
    for (Quotient equation : left) {
      Quotient residual = space.replace(equation, known);
      List<List<Kernel>> held =
          open.stream()
              .filter(own -> !Collections.disjoint(Kernels.within(residual), own))
              .toList();
      Ode ode = held.size() == 1 ? new Ode(space, residual, x, held.get(0)) : null;
      List<Branch> branches =
          ode == null
                  || ode.order() == 0
                      && LinearOde.operatorOf(space, ode.residual(), held.get(0)) == null
              ? null
              : OdeSolver.all(
                  OdeSolver.solve(ode, List.of()),
                  branch -> new Isolation(ode).explicit(branch, List.of()));
      if (branches != null && branches.size() == 1) {
        accept(held.get(0), branches.get(0));
        left.remove(equation);
        return open.remove(held.get(0));
      }
    }
    return false;
  }

  /** One equation: an operator for each unknown, and what their results add up to. */
  private record Row(List<QuotientPolynomial> operators, Quotient forcing) {}

  private boolean solveLinear(List<Quotient> left, List<List<Kernel>> open) {
    List<Row> rows = new ArrayList<>();
    for (Quotient equation : left) {
      Row row = row(Quotient.of(space.replace(equation, known).numerator()), open);
      if (row == null) {
        return false;
      }
      rows.add(row);
    }
    for (int column = 0; column < rows.size(); column++) {
      for (int other = column + 1; other < rows.size(); other++) {
        while (!rows.get(other).operators().get(column).isZero()) {
          rows.set(column, reduced(rows.get(column), rows.get(other), column));
          Collections.swap(rows, column, other);
        }
      }
    }
    for (int column = rows.size() - 1; column >= 0; column--) {
      if (!substituteBack(rows.get(column), column, open)) {
        return false;
      }
    }
    open.clear();
    return true;
  }

  private @Nullable Row row(Quotient residual, List<List<Kernel>> open) {
    List<QuotientPolynomial> operators = new ArrayList<>();
    List<Kernel> dummies = open.stream().flatMap(List::stream).toList();
    QuotientPolynomial all = LinearOde.operatorOf(space, residual, dummies);
    if (all == null || all.isZero() || space.dependsOn(all.monic().at(space.dummy().value()), x)) {
      return null;
    }
    Quotient forcing = residual.negate();
    for (List<Kernel> unknown : open) {
      operators.add(
          Objects.requireNonNull(LinearOde.operatorOf(space, residual, unknown))
              .over(all.leading()));
      forcing = space.replace(forcing, new Ode(space, residual, x, unknown).along(Quotient.ZERO));
    }
    return new Row(operators, space.divide(forcing, all.leading()));
  }

  private Row reduced(Row row, Row divisor, int column) {
    QuotientPolynomial quotient = row.operators().get(column).over(divisor.operators().get(column));
    List<QuotientPolynomial> operators = new ArrayList<>();
    for (int k = 0; k < row.operators().size(); k++) {
      operators.add(row.operators().get(k).minus(quotient.times(divisor.operators().get(k))));
    }
    return new Row(
        operators, space.subtract(row.forcing(), LinearOde.apply(quotient, divisor.forcing(), x)));
  }

  private boolean substituteBack(Row row, int column, List<List<Kernel>> open) {
    Quotient forcing = row.forcing();
    for (int k = column + 1; k < open.size(); k++) {
      forcing =
          space.subtract(forcing, LinearOde.apply(row.operators().get(k), valueOf(open.get(k)), x));
    }
    QuotientPolynomial operator = row.operators().get(column);
    Branch branch =
        operator.isZero() ? null : LinearOde.general(operator, forcing, x, open.get(column).get(0));
    if (branch != null) {
      accept(open.get(column), branch);
    }
    return branch != null;
  }
}

package glm.macroscale.problem;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The equations in an argument of {@code macroscale}, evaluated with derivatives held. */
public final class EquationList {
  private EquationList() {}

  public static Value evaluate(Call call, Expr expr, Set<String> held) {
    return call.algebra().holding(Set.copyOf(held), () -> call.evaluate(expr));
  }

  /** The scalar equations in nested lists and between matrices. A lone expression equals zero. */
  public static List<Equation> of(Value value) {
    List<Equation> equations = new ArrayList<>();
    addEquations(value, equations);
    if (equations.isEmpty()) {
      throw new GlmError("macroscale needs at least one equation");
    }
    return equations;
  }

  private static void addEquations(Value value, List<Equation> equations) {
    if (value instanceof ListValue list) {
      for (Value item : list.parts()) {
        addEquations(item, equations);
      }
    } else if (value instanceof Equation equation && equation.left() instanceof Matrix left) {
      Value right =
          equation.right().equals(Quotient.ZERO)
              ? Matrix.zero(left.rows(), left.columns())
              : equation.right();
      if (!(right instanceof Matrix other) || !other.shape().equals(left.shape())) {
        throw new GlmError(
            "an equation has "
                + left.kind()
                + " on the left and "
                + right.kind()
                + " on the right");
      }
      for (int i = 0; i < left.parts().size(); i++) {
        equations.add(new Equation(left.parts().get(i), other.parts().get(i)));
      }
    } else if (value instanceof Equation equation
        && equation.left() instanceof Quotient
        && equation.right() instanceof Quotient) {
      equations.add(equation);
    } else if (value instanceof Quotient scalar && Variables.hasCall(scalar, "df")) {
      equations.add(new Equation(scalar, Quotient.ZERO));
    } else {
      throw new GlmError(
          "macroscale needs equations such as df(p,t)=df(p,x,2), but is given "
              + NamedArguments.brief(value));
    }
  }

  public static List<Quotient> differences(List<Equation> equations, Call call) {
    Arithmetic exact = Arithmetic.exact(call.algebra().arithmetic().order());
    List<Quotient> differences = new ArrayList<>();
    for (Equation equation : equations) {
      differences.add(exact.subtract((Quotient) equation.right(), (Quotient) equation.left()));
    }
    return differences;
  }
}

package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.List;

/** Initial and boundary conditions, written {@code {x=0,y=1,df(y,x)=0}} or as a list of those. */
final class OdeConditions {
  /** The derivative of some order has a value at a point. */
  record Condition(Quotient point, int order, Quotient value) {}

  private OdeConditions() {}

  static List<Condition> read(Value conditions, Ode ode, Kernel y) {
    if (!(conditions instanceof ListValue list)) {
      throw malformed();
    }
    List<Condition> found = new ArrayList<>();
    Quotient point = null;
    for (Value item : list.parts()) {
      if (item instanceof ListValue) {
        found.addAll(read(item, ode, y));
        continue;
      }
      if (!(item instanceof Equation equation
          && equation.left() instanceof Quotient left
          && equation.right() instanceof Quotient right)) {
        throw malformed();
      }
      Kernel kernel = left.asKernel();
      if (kernel == ode.x()) {
        point = right;
      } else if (point == null || kernel == null || Ode.order(kernel, y, ode.x()) < 0) {
        throw malformed();
      } else {
        found.add(new Condition(point, Ode.order(kernel, y, ode.x()), right));
      }
    }
    return found;
  }

  private static GlmError malformed() {
    return new GlmError("the conditions of odesolve must be lists such as {x=0,y=1,df(y,x)=0}");
  }

  private static GlmError unmet() {
    return new GlmError("odesolve finds no solution that meets the conditions");
  }

  /** The solution of a linear equation; the weights that the conditions leave open are kept. */
  static Quotient fit(
      Ode ode,
      Quotient particular,
      List<Quotient> basis,
      List<Quotient> weights,
      List<Condition> conditions) {
    ExactField space = ode.space();
    Quotient solution = particular;
    for (int k = 0; k < basis.size(); k++) {
      solution = space.add(solution, space.multiply(weights.get(k), basis.get(k)));
    }
    for (Condition condition : conditions) {
      Quotient derivative = solution;
      for (int k = 0; k < condition.order(); k++) {
        derivative = space.derivative(derivative, ode.x());
      }
      Quotient value = space.at(derivative, ode.x(), condition.point());
      if (value == null || Kernels.infinitySign(condition.point()) != 0) {
        throw unmet();
      }
      solution = impose(space, solution, space.subtract(value, condition.value()), weights);
    }
    return solution;
  }

  /** Fixes one of the weights so that a value which is linear in them vanishes. */
  private static Quotient impose(
      ExactField space, Quotient solution, Quotient error, List<Quotient> weights) {
    for (Quotient weight : weights) {
      Kernel kernel = Kernels.variable("odesolve", weight);
      Quotient slope = space.slope(error, kernel);
      if (slope != null && !space.isZero(slope)) {
        return space.replace(solution, kernel, space.subtract(weight, space.divide(error, slope)));
      }
    }
    if (!space.isZero(error)) {
      throw unmet();
    }
    return solution;
  }

  /** The value that the condition gives to an invariant of a first-order equation. */
  static Quotient level(Ode ode, Quotient invariant, List<Condition> conditions) {
    Condition condition = conditions.get(0);
    Quotient atValue = ode.space().at(invariant, ode.unknown(), condition.value());
    Quotient level = atValue == null ? null : ode.space().at(atValue, ode.x(), condition.point());
    if (level == null || conditions.size() > 1 || condition.order() > 0) {
      throw unmet();
    }
    return level;
  }
}

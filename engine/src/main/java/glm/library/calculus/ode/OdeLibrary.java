package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code odesolve}, for one linear or separable equation. */
public final class OdeLibrary implements Library {
  /** The last number given to {@code arbconst}. */
  private int constants;

  @Override
  public Value call(Call call) {
    call.expect(1, 4);
    // Each call numbers new constants, so its result must not be remembered.
    call.session().simplifier().tracker().sideEffect();
    Algebra algebra = call.algebra();
    Kernel y = call.count() > 1 ? call.kernel(1) : derivativeIn(call.value(0)).get(0);
    Kernel x = call.count() > 2 ? call.kernel(2) : derivativeIn(call.value(0)).get(1);
    if (!algebra.dependsOn(y, x)) {
      algebra.depend(y, x);
      algebra.warn(
          "odesolve declares that "
              + OneLine.of(y.value())
              + " depends on "
              + OneLine.of(x.value()));
    }
    Quotient residual = residual(algebra, call.value(0));
    List<Value> inputs = List.of(residual, call.count() > 3 ? call.value(3) : ListValue.EMPTY);
    Quotient relation =
        ExactField.compute(
            algebra, inputs, (space, in) -> solve(space, (Quotient) in.get(0), y, x, in.get(1)));
    if (relation == null) {
      throw new GlmError(
          "odesolve finds no solution; it solves linear equations of first order or with constant"
              + " coefficients, and separable equations");
    }
    Quotient explicit = algebra.subtract(y.value(), relation);
    return ListValue.of(
        Kernels.within(explicit).contains(y)
            ? new Equation(relation, Quotient.ZERO)
            : new Equation(y.value(), explicit));
  }

  private static Quotient residual(Algebra algebra, Value equation) {
    if (equation instanceof Equation sides
        && sides.left() instanceof Quotient left
        && sides.right() instanceof Quotient right) {
      return algebra.subtract(left, right);
    }
    if (equation instanceof ListValue list && list.size() == 1) {
      return residual(algebra, list.get(0));
    }
    if (equation instanceof Quotient scalar) {
      return scalar;
    }
    throw new GlmError("odesolve takes one scalar equation, not " + equation.kind());
  }

  /** The function and the variable of the derivatives in an equation. */
  private static List<Kernel> derivativeIn(Value equation) {
    Set<List<Kernel>> found = new HashSet<>();
    for (Kernel kernel : Kernels.within(equation)) {
      if (kernel.isCallOf("df")) {
        found.add(
            List.of(
                Kernels.variable("odesolve", kernel.argument(0)),
                Kernels.variable("odesolve", kernel.argument(1))));
      }
    }
    if (found.size() != 1) {
      throw new GlmError(
          "odesolve cannot tell the unknown and the variable; give them as arguments");
    }
    return found.iterator().next();
  }

  /** An expression that is zero on the solutions: y minus its value, if that is explicit. */
  private @Nullable Quotient solve(
      ExactField space, Quotient residual, Kernel y, Kernel x, Value conditions) {
    Ode ode = Ode.of(space, residual, y, x);
    if (ode == null) {
      return null;
    }
    List<OdeConditions.Condition> given = OdeConditions.read(conditions, ode, y);
    List<Quotient> basis = new ArrayList<>();
    Quotient particular = new LinearOde(ode).solve(basis);
    if (particular != null) {
      List<Quotient> weights = new ArrayList<>();
      for (int k = 0; k < basis.size(); k++) {
        weights.add(constant(space));
      }
      return space.subtract(y.value(), OdeConditions.fit(ode, particular, basis, weights, given));
    }
    Quotient invariant = ode.separated();
    if (invariant == null) {
      return null;
    }
    Quotient level = constant(space).negate();
    if (!given.isEmpty()) {
      level = OdeConditions.level(ode, invariant, given);
    }
    Quotient relation = Quotient.of(space.subtract(invariant, level).numerator());
    Quotient slope = given.isEmpty() ? null : space.slope(relation, ode.unknown());
    return space.replace(
        slope == null ? relation : space.divide(relation, slope), ode.unknown(), y.value());
  }

  private Quotient constant(ExactField space) {
    return space.call("arbconst", Quotient.of(++constants));
  }
}

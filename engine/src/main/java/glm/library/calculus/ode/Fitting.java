package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.library.solve.ExplicitRoots;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fixes the constants of a general solution by conditions; those that are left open stay. */
final class Fitting {
  private final Ode ode;
  private final ExactField space;
  private final List<Condition> conditions;

  Fitting(Ode ode, List<Condition> conditions) {
    this.ode = ode;
    this.space = ode.space();
    this.conditions = conditions;
  }

  /** The members of a family that meet the conditions. */
  List<Branch> of(Branch general) {
    if (conditions.isEmpty()) {
      return List.of(general);
    }
    Isolation isolation = new Isolation(ode);
    List<Branch> branches =
        List.of(withRealLogarithms(isolation.linear(isolation.withoutLogarithms(general))));
    for (Condition condition : conditions) {
      branches = branches.stream().map(branch -> regular(branch, condition)).toList();
    }
    for (Condition condition : conditions) {
      branches = branches.stream().flatMap(branch -> impose(branch, condition).stream()).toList();
    }
    return branches.stream().map(isolation::linear).distinct().toList();
  }

  /** A logarithm that an integration brought in may be that of either sign of its argument. */
  private Branch withRealLogarithms(Branch branch) {
    Quotient point = conditions.get(0).point();
    Quotient value = Condition.valueAt(ode, conditions, point, ode.unknown());
    Branch real = branch;
    for (Kernel kernel : Kernels.within(branch.relation(space))) {
      if (kernel.isCallOf("log")
          && space.dependsOn(kernel, ode.x()) != space.dependsOn(kernel, ode.unknown())
          && !Kernels.within(ode.residual()).contains(kernel)) {
        Quotient there = space.at(kernel.argument(0), ode.x(), point);
        there = there == null || value == null ? there : space.at(there, ode.unknown(), value);
        if (there != null && space.sign(there) < 0) {
          real = real.replace(space, kernel, space.call("log", kernel.argument(0).negate()));
        }
      }
    }
    return real;
  }

  /** Drops the modes that are unbounded at the point of a condition. */
  private Branch regular(Branch branch, Condition condition) {
    if (!branch.isExplicit(ode)) {
      return branch;
    }
    Branch result = branch;
    Quotient error = space.replace(condition.residual(), ode.along(branch.right()));
    for (Kernel constant :
        new PointValue(space, ode.x(), condition.point()).unboundedIn(error, branch.constants())) {
      result = result.replace(space, constant, Quotient.ZERO);
    }
    return result;
  }

  private List<Branch> impose(Branch branch, Condition condition) {
    Quotient error = error(branch, condition);
    if (error == null) {
      List<Branch> explicit =
          branch.isExplicit(ode) ? null : new Isolation(ode).explicit(branch, List.of());
      return explicit == null
          ? List.of()
          : explicit.stream().flatMap(each -> impose(each, condition).stream()).toList();
    }
    List<Branch> branches = new ArrayList<>();
    for (Map<Kernel, Quotient> choice : zeros(space, error, branch.constants())) {
      try {
        Branch fixed = branch;
        for (Map.Entry<Kernel, Quotient> constant : choice.entrySet()) {
          fixed = fixed.replace(space, constant.getKey(), constant.getValue());
        }
        branches.add(fixed);
      } catch (GlmError undefined) {
        // The formula for the family fails at this constant, so the choice gives no solution.
        Interruption.check();
      }
    }
    return branches;
  }

  /** The ways to make a value vanish, each by fixing at most one constant. */
  static List<Map<Kernel, Quotient>> zeros(
      ExactField space, Quotient error, List<Kernel> constants) {
    Quotient top = Quotient.of(error.numerator());
    if (space.isZero(top)) {
      return List.of(Map.of());
    }
    for (Kernel constant : constants) {
      Quotient slope = space.slope(top, constant);
      if (slope != null && !space.isZero(slope)) {
        return List.of(
            Map.of(constant, space.subtract(constant.value(), space.divide(top, slope))));
      }
    }
    for (int k = constants.size() - 1; k >= 0; k--) {
      Kernel constant = constants.get(k);
      if (space.dependsOn(top, constant) && space.slope(top, constant) == null) {
        List<Quotient> roots = ExplicitRoots.of(error, constant, space.algebra());
        if (roots == null) {
          throw new GlmError("odesolve cannot solve the conditions for the constants");
        }
        return roots.stream().map(root -> Map.of(constant, root)).toList();
      }
    }
    return List.of();
  }

  /** By how much a branch misses a condition, or null if that has no value. */
  @Nullable Quotient error(Branch branch, Condition condition) {
    PointValue there = new PointValue(space, ode.x(), condition.point());
    if (branch.isExplicit(ode)) {
      return there.of(space.replace(condition.residual(), ode.along(branch.right())));
    }
    Kernel y = ode.unknown();
    Quotient value = Condition.valueAt(ode, conditions, condition.point(), y);
    Quotient error = branch.relation(space);
    if (condition.valueOf(ode, y) == null) {
      error = space.replace(condition.residual(), implicitDerivatives(error));
    }
    error = value == null ? null : space.at(error, y, value);
    return error == null ? null : space.at(error, ode.x(), condition.point());
  }

  private Map<Kernel, Quotient> implicitDerivatives(Quotient relation) {
    Kernel y = ode.unknown();
    Quotient slope =
        space.divide(space.derivative(relation, ode.x()), space.derivative(relation, y)).negate();
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    Quotient derivative = y.value();
    for (Kernel dummy : ode.derivatives().subList(1, ode.derivatives().size())) {
      derivative =
          space.add(
              space.derivative(derivative, ode.x()),
              space.multiply(slope, space.derivative(derivative, y)));
      images.put(dummy, derivative);
    }
    return images;
  }

  boolean areMetBy(Branch branch) {
    return conditions.stream()
        .map(condition -> error(branch, condition))
        .allMatch(error -> error != null && space.isZero(error));
  }

  /** A constant solution that meets the conditions, which a general solution may miss; or null. */
  @Nullable Branch equilibrium() {
    for (Condition condition : conditions) {
      Quotient value = condition.valueOf(ode, ode.unknown());
      if (value != null) {
        Branch steady = Branch.explicit(ode.unknown(), value, List.of());
        Quotient residual = space.at(ode.residual(), ode.unknown(), value);
        return residual != null
                && space.isZero(space.replace(residual, ode.along(value)))
                && areMetBy(steady)
            ? steady
            : null;
      }
    }
    return null;
  }
}

package glm.library.calculus.ode;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.library.solve.ExplicitRoots;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Solves an implicit solution for the unknown. */
final class Isolation {
  private final Ode ode;
  private final ExactField space;
  private final Kernel y;

  Isolation(Ode ode) {
    this.ode = ode;
    this.space = ode.space();
    this.y = ode.unknown();
  }

  /** Isolates y in a relation that is linear in it; Bernoulli's {@code 1/y=...} keeps its form. */
  Branch linear(Branch branch) {
    Quotient slope = branch.right().isZero() ? space.slope(branch.left(), y) : null;
    return slope == null
        ? branch
        : Branch.explicit(
            y, space.subtract(y.value(), space.divide(branch.left(), slope)), branch.constants());
  }

  /** Where y is only in logarithms and a constant is added, takes the exponential. */
  Branch withoutLogarithms(Branch branch) {
    if (!branch.right().isZero() || branch.constants().isEmpty()) {
      return branch;
    }
    Kernel constant = branch.constants().get(branch.constants().size() - 1);
    Quotient rest = branch.left();
    Quotient unit = null;
    Map<Kernel, Rational> powers = new LinkedHashMap<>();
    for (Kernel kernel : branch.left().kernels()) {
      Quotient weight =
          kernel.isCallOf("log") && space.dependsOn(kernel, y)
              ? IntegratingFactors.weight(space, rest, kernel)
              : null;
      unit = unit == null ? weight : unit;
      if (weight != null && unit != null && space.divide(weight, unit).isNumber()) {
        powers.put(kernel, space.divide(weight, unit).rational());
        rest = space.subtract(rest, space.multiply(weight, kernel.value()));
      }
    }
    Quotient added = space.slope(rest, constant);
    if (unit == null
        || added == null
        || space.dependsOn(rest, y)
        || space.dependsOn(space.divide(added, unit), ode.x())
        || space.dependsOn(unit, y)) {
      return branch;
    }
    Rational step = powers.values().stream().reduce(Rational.ZERO, Identities::commonMeasure);
    Quotient product = Quotient.ONE;
    for (Map.Entry<Kernel, Rational> power : powers.entrySet()) {
      product =
          space.multiply(
              product,
              space.power(
                  power.getKey().argument(0), power.getValue().over(step).numerator().intValue()));
    }
    Quotient exponent =
        space.divide(
            space.replace(rest, constant, Quotient.ZERO), space.multiply(unit, Quotient.of(step)));
    Quotient growth = IntegratingFactors.exponential(space, exponent.negate(), ode.x());
    return Branch.implicit(
        space.subtract(product, space.multiply(constant.value(), growth)), branch.constants());
  }

  /** The explicit branches that meet some conditions, or null if they cannot all be found. */
  @Nullable List<Branch> explicit(Branch branch, List<Condition> conditions) {
    Branch simpler = linear(conditions.isEmpty() ? withoutLogarithms(branch) : branch);
    if (simpler.isExplicit(ode)) {
      return List.of(simpler);
    }
    List<Quotient> roots = ExplicitRoots.of(simpler.relation(space), y, space.algebra());
    if (roots == null) {
      return null;
    }
    List<Branch> branches =
        roots.stream()
            .map(root -> Branch.explicit(y, root, branch.constants()))
            .filter(new Fitting(ode, conditions)::areMetBy)
            .toList();
    return branches.isEmpty() ? null : branches;
  }
}

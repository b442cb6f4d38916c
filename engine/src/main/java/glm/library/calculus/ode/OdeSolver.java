package glm.library.calculus.ode;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.solve.ExplicitRoots;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the method for one equation. The result is null if no method applies, and empty if no
 * solution meets the conditions.
 */
final class OdeSolver {
  private OdeSolver() {}

  static @Nullable List<Branch> solve(Ode ode, List<Condition> conditions) {
    ExactField space = ode.space();
    QuotientPolynomial operator = LinearOde.operatorOf(space, ode.residual(), ode.derivatives());
    if (operator != null) {
      Quotient forcing = space.replace(ode.residual(), ode.along(Quotient.ZERO)).negate();
      Branch general = LinearOde.general(operator, forcing, ode.x(), ode.unknown());
      return general == null ? null : new Fitting(ode, conditions).of(general);
    }
    List<Branch> branches = byFactors(ode, conditions);
    Branch steady =
        branches == null || branches.stream().allMatch(branch -> holdsIntegral(branch, space))
            ? new Fitting(ode, conditions).equilibrium()
            : null;
    return steady == null ? branches : List.of(steady);
  }

  /** An integral that stays may diverge at an equilibrium, where it would hide the solution. */
  private static boolean holdsIntegral(Branch branch, ExactField space) {
    return Kernels.within(branch.relation(space)).stream().anyMatch(k -> k.isCallOf("int"));
  }

  private static @Nullable List<Branch> byFactors(Ode ode, List<Condition> conditions) {
    if (ode.order() == 1 && ode.rate() != null) {
      return ofFirstOrder(ode, conditions);
    }
    List<Ode> factors = new ArrayList<>();
    int count = 0;
    for (Factorisation.Factor factor :
        ode.space().factorise(ode.residual().numerator()).factors()) {
      Ode own = ode.with(Quotient.of(factor.base()));
      count += own.order() >= 0 ? factor.multiplicity() : 0;
      if (own.order() > 0) {
        factors.add(own);
      }
    }
    if (count > 1) {
      return all(factors, factor -> solve(factor, conditions));
    }
    return ode.order() == 1
        ? ofHigherDegree(ode, conditions)
        : new OrderReduction(ode, conditions).solve();
  }

  /** The branches that come from each of some cases, or null if any has no method. */
  static <T> @Nullable List<Branch> all(
      @Nullable List<T> cases, Function<T, @Nullable List<Branch>> method) {
    if (cases == null) {
      return null;
    }
    List<Branch> branches = new ArrayList<>();
    for (T each : cases) {
      List<Branch> own = method.apply(each);
      if (own == null) {
        return null;
      }
      branches.addAll(own);
    }
    return branches;
  }

  /** For an equation that gives y' as one function of x and y. */
  static @Nullable List<Branch> ofFirstOrder(Ode ode, List<Condition> conditions) {
    Branch general = general(ode, Objects.requireNonNull(ode.rate()));
    return general == null ? null : new Fitting(ode, conditions).of(general);
  }

  static @Nullable Branch general(Ode ode, Quotient rate) {
    ExactField space = ode.space();
    Kernel y = ode.unknown();
    Quotient slope = space.dependsOn(rate, y) ? space.slope(rate, y) : Quotient.ZERO;
    return slope == null
        ? new FirstOrderMethods(space, ode.x(), y, rate).general()
        : LinearOde.general(
            new QuotientPolynomial(space, slope.negate(), Quotient.ONE),
            space.replace(rate, y, Quotient.ZERO),
            ode.x(),
            y);
  }

  /** Clairaut's equation has lines and their envelope; any other is solved for y' first. */
  private static @Nullable List<Branch> ofHigherDegree(Ode ode, List<Condition> conditions) {
    ExactField space = ode.space();
    Quotient f = ode.residual();
    Kernel p = ode.derivatives().get(1);
    Fitting fitting = new Fitting(ode, conditions);
    if (!space
            .add(
                space.derivative(f, ode.x()),
                space.multiply(p.value(), space.derivative(f, ode.unknown())))
            .isZero()
        || !space.dependsOn(f, ode.unknown())) {
      return all(
          ExplicitRoots.of(f, p, space.algebra()),
          rate -> {
            Branch general = general(ode, rate);
            return general == null ? null : fitting.of(general);
          });
    }
    Kernel constant = space.dummy();
    List<Branch> branches =
        new ArrayList<>(
            List.of(Branch.implicit(space.replace(f, p, constant.value()), List.of(constant))));
    List<Quotient> tangents = ExplicitRoots.of(space.derivative(f, p), p, space.algebra());
    for (Quotient slope : tangents == null ? List.<Quotient>of() : tangents) {
      Quotient envelope = space.replace(f, p, slope);
      if (space.dependsOn(envelope, ode.unknown()) && space.dependsOn(envelope, ode.x())) {
        branches.add(Branch.implicit(envelope, List.of()));
      }
    }
    return all(branches, fitting::of);
  }
}

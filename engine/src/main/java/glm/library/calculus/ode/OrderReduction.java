package glm.library.calculus.ode;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A nonlinear equation without y is of lower order in y'; one without x is so in y' as a function
 * of y.
 */
final class OrderReduction {
  private final Ode ode;
  private final ExactField space;
  private final List<Condition> conditions;
  private final Kernel y;
  private final Kernel p;

  OrderReduction(Ode ode, List<Condition> conditions) {
    this.ode = ode;
    this.space = ode.space();
    this.conditions = conditions;
    this.y = ode.unknown();
    this.p = ode.derivatives().get(1);
  }

  @Nullable List<Branch> solve() {
    List<Branch> branches = null;
    if (!space.dependsOn(ode.residual(), y)) {
      List<Kernel> higher = ode.derivatives().subList(1, ode.derivatives().size());
      branches =
          through(
              new Ode(space, ode.residual(), ode.x(), higher),
              conditions.stream()
                  .filter(condition -> !space.dependsOn(condition.residual(), y))
                  .toList(),
              Quotient.ONE);
    }
    branches =
        branches != null || space.dependsOn(ode.residual(), ode.x()) ? branches : autonomous();
    return branches != null ? branches : homogeneous();
  }

  /** An equation that is unchanged when y is scaled is of lower order in {@code y'/y}. */
  private @Nullable List<Branch> homogeneous() {
    List<Kernel> rates = new ArrayList<>(List.of(space.dummy()));
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    Quotient ratio = rates.get(0).value();
    for (Kernel dummy : ode.derivatives().subList(1, ode.order() + 1)) {
      images.put(dummy, space.multiply(y.value(), ratio));
      rates.add(space.dummy());
      ratio = space.add(space.multiply(rates.get(0).value(), ratio), totalDerivative(ratio, rates));
    }
    Quotient scaled = space.replace(ode.residual(), images);
    Quotient residual = space.divide(scaled, space.power(y.value(), scaled.numerator().degree(y)));
    Ode inner = new Ode(space, residual, ode.x(), rates);
    return space.dependsOn(residual, y) || inner.order() < 1
        ? null
        : through(inner, List.of(), y.value());
  }

  /**
   * The derivative of a value in some dummies, each of which is the derivative of the one before.
   */
  private Quotient totalDerivative(Quotient value, List<Kernel> chain) {
    Quotient change = Quotient.ZERO;
    for (int k = 1; k < chain.size(); k++) {
      change =
          space.add(
              change,
              space.multiply(space.derivative(value, chain.get(k - 1)), chain.get(k).value()));
    }
    return change;
  }

  private @Nullable List<Branch> autonomous() {
    List<Kernel> byY = new ArrayList<>(List.of(p));
    Map<Kernel, Quotient> images = new LinkedHashMap<>();
    Quotient derivative = p.value();
    for (Kernel dummy : ode.derivatives().subList(2, ode.derivatives().size())) {
      byY.add(space.dummy());
      derivative = space.multiply(p.value(), totalDerivative(derivative, byY));
      images.put(dummy, derivative);
    }
    List<Condition> moved = new ArrayList<>();
    for (Condition condition : conditions) {
      Quotient place = Condition.valueAt(ode, conditions, condition.point(), y);
      if (place != null && condition.valueOf(ode, y) == null) {
        moved.add(
            new Condition(
                place,
                space.replace(
                    space.replace(condition.residual(), images), ode.x(), condition.point())));
      }
    }
    return through(
        new Ode(space, space.replace(ode.residual(), images), y, byY), moved, Quotient.ONE);
  }

  /** Solves an equation for y' over some factor, and then for y. */
  private @Nullable List<Branch> through(Ode inner, List<Condition> own, Quotient factor) {
    List<Branch> slopes =
        OdeSolver.all(
            OdeSolver.solve(inner, own), branch -> new Isolation(inner).explicit(branch, own));
    return OdeSolver.all(
        slopes,
        slope -> {
          Branch general = OdeSolver.general(ode, space.multiply(factor, slope.right()));
          return general == null ? null : new Fitting(ode, conditions).of(general.after(slope));
        });
  }
}

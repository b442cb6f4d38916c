package glm.macroscale.section.piecewise;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.Diffusion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Bounds the decay of diffusion along an interval or a period of layers, by Poincare's inequality.
 * With constant coefficients the modes are known, also with a drift or with absorbing walls.
 */
final class PoincareBound {
  /** What a wall does to the field. */
  private enum Wall {
    LEVELS,
    ABSORBS,
    /** Diffusion balances the drift. */
    REFLECTS,
    OTHER
  }

  private final Diffusion diffusion;
  private final Problem problem;
  private final Direction direction;
  private final Arithmetic exact;
  private final Derivative slope;
  private final Quotient length;
  private final List<Quotient> diffusivities = new ArrayList<>();

  PoincareBound(Diffusion diffusion, Problem problem, Direction direction) {
    this.diffusion = diffusion;
    this.problem = problem;
    this.direction = direction;
    this.exact = problem.variables().exact();
    this.slope = diffusion.along(direction);
    this.length = exact.subtract(direction.upper(), direction.lower());
  }

  boolean applies() {
    Quotient weight = problem.weight(direction);
    Quotient curvature =
        exact.divide(problem.variables().derivative(weight, direction.variable()), weight);
    Derivative second = diffusion.along(direction, direction);
    for (int layer = 0; layer < Math.max(1, direction.layers().size()); layer++) {
      Quotient diffusivity =
          direction.layers().isEmpty() ? diffusion.take(second) : diffusion.take(second, layer);
      diffusivities.add(diffusivity);
      if (!exact.equal(
          diffusion.coefficient(slope, layer), exact.multiply(diffusivity, curvature))) {
        if (!weight.isOne() || !direction.layers().isEmpty()) {
          return false;
        }
      } else if (!weight.isOne()) {
        diffusion.remove(slope, layer);
      }
    }
    if (diffusivities.stream().allMatch(Quotient::isZero)
        && diffusion.conditions(direction).isEmpty()) {
      diffusion.addStillDirection();
      return true;
    }
    if (diffusivities.contains(Quotient.ZERO)) {
      return false;
    }
    diffusivities.forEach(diffusion::requirePositive);
    return direction.layers().isEmpty() && weight.isOne()
        ? isUniform()
        : isSealed() && addLayerBounds();
  }

  /** The modes are sines and cosines, times an exponential if there is a drift. */
  private boolean isUniform() {
    Quotient diffusivity = diffusivities.get(0);
    Quotient drift =
        problem.equations().size() == 1 && !diffusion.vibrates()
            ? diffusion.takeVarying(slope)
            : Quotient.ZERO;
    if (!problem.variables().isConstant(drift)) {
      return false;
    }
    Quotient steepness = exact.divide(drift, diffusivity);
    Wall lower = wall(direction.lower(), steepness);
    Wall upper = wall(direction.upper(), steepness);
    if (lower == Wall.OTHER || upper == Wall.OTHER || lower != upper && !drift.isZero()) {
      return false;
    }
    Quotient sweep = exact.divide(exact.multiply(drift, steepness), Quotient.of(4));
    Quotient unit = exact.multiply(diffusivity, diffusion.wavenumberSquared(1, length));
    if (lower != Wall.ABSORBS && upper != Wall.ABSORBS) {
      diffusion.addBound(exact.add(sweep, unit), true);
    } else {
      diffusion.addLoss(exact.add(sweep, exact.divide(unit, Quotient.of(lower == upper ? 1 : 4))));
      diffusion.addBound(exact.multiply(unit, Quotient.of(lower == upper ? 3 : 2)), true);
    }
    return true;
  }

  /** Whether nothing passes the ends, and a radius keeps its sign. */
  private boolean isSealed() {
    if (direction.shape() == Direction.Shape.PERIOD) {
      return true;
    }
    Quotient weight = problem.weight(direction);
    for (Quotient end : List.of(direction.lower(), direction.upper())) {
      boolean axis =
          KernelReplacement.replacing(
                  Map.of(direction.variable(), end), problem.variables().algebra())
              .of(weight)
              .isZero();
      if (wall(end, Quotient.ZERO) != Wall.LEVELS && !(axis && conditionsAt(end).isEmpty())) {
        return false;
      }
    }
    return weight.isOne() || diffusion.signs().of(direction.lower()) >= 0;
  }

  /** Those that hold this field. */
  private List<Map<Derivative, Quotient>> conditionsAt(Quotient end) {
    List<Map<Derivative, Quotient>> conditions = new ArrayList<>();
    for (LinearFunctional condition : diffusion.conditions(direction)) {
      Map<Derivative, Quotient> terms = diffusion.atStation(condition.form(), 0);
      boolean own =
          terms.keySet().stream().anyMatch(derivative -> derivative.field() == diffusion.field());
      Measurement where = condition.where();
      boolean atEnd =
          where.kind() == Measurement.Kind.AT
              && List.of(direction.lower(), direction.upper()).contains(where.position());
      // A condition that is at neither end counts at both, and so spoils the bound.
      if (own
          && where.kind() != Measurement.Kind.JUMP
          && (!atEnd || where.position().equals(end))) {
        conditions.add(atEnd ? terms : Map.of());
      }
    }
    return conditions;
  }

  private Wall wall(Quotient end, Quotient steepness) {
    List<Map<Derivative, Quotient>> conditions = conditionsAt(end);
    Map<Derivative, Quotient> terms = conditions.size() == 1 ? conditions.get(0) : Map.of();
    Quotient ofValue = terms.get(diffusion.along());
    Quotient ofSlope = terms.get(slope);
    if (terms.size() == 1) {
      return ofSlope != null ? Wall.LEVELS : ofValue != null ? Wall.ABSORBS : Wall.OTHER;
    }
    return terms.size() == 2
            && ofValue != null
            && ofSlope != null
            && exact.equal(ofValue, exact.multiply(ofSlope, steepness))
        ? Wall.REFLECTS
        : Wall.OTHER;
  }

  /** The least conductivity over the greatest density. */
  private boolean addLayerBounds() {
    List<Quotient> conductivities = new ArrayList<>();
    for (int layer = 0; layer < diffusivities.size(); layer++) {
      conductivities.add(direction.interfaces() == 0 ? Quotient.ONE : conductivity(layer));
    }
    if (conductivities.contains(Quotient.ZERO)) {
      return false;
    }
    Quotient wavenumber =
        diffusion.wavenumberSquared(direction.shape() == Direction.Shape.PERIOD ? 2 : 1, length);
    for (Quotient conductivity : conductivities) {
      diffusion.requirePositive(exact.divide(conductivity, conductivities.get(0)));
      for (int j = 0; j < diffusivities.size(); j++) {
        Quotient density = exact.divide(conductivities.get(j), diffusivities.get(j));
        diffusion.addBound(exact.multiply(exact.divide(conductivity, density), wavenumber), false);
      }
    }
    return true;
  }

  /**
   * What multiplies the slope in the flux; zero unless just the field and its flux are continuous.
   */
  private Quotient conductivity(int layer) {
    Quotient conductivity = Quotient.ZERO;
    for (LinearFunctional condition : diffusion.conditions(direction)) {
      if (condition.where().kind() == Measurement.Kind.JUMP
          && condition.where().position().isZero()) {
        Map<Derivative, Quotient> continuous = diffusion.atStation(condition.form(), layer);
        if (continuous.size() > 1
            || continuous.containsKey(diffusion.along())
                && Variables.hasCall(condition.form().coefficient(diffusion.along()), "layers")) {
          return Quotient.ZERO;
        }
        conductivity = continuous.getOrDefault(slope, conductivity);
      }
    }
    Quotient perArea = exact.divide(conductivity, problem.weight(direction));
    return problem.variables().isConstant(conductivity)
        ? conductivity
        : problem.variables().isConstant(perArea) ? perArea : Quotient.ZERO;
  }
}

package glm.macroscale.section;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The equation of one field that diffuses, or vibrates, over its cross-section, with any small
 * parameters at zero. Each {@link Basis} takes its own terms from it and bounds the decay of the
 * modes along its directions. If no other term is left, the least of those bounds holds for all.
 */
public final class Diffusion {
  private final Problem problem;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final LinearForm equation;
  private final Derivative itself;
  private final int layers;

  /** In each layer, the terms not yet taken, divided by the density. */
  private final List<Map<Derivative, Quotient>> terms = new ArrayList<>();

  private final List<Quotient> positive = new ArrayList<>();
  private final List<Quotient> bounds = new ArrayList<>();
  private final Set<Quotient> dampings = new HashSet<>();
  private final Set<Quotient> decays = new HashSet<>();
  private Quotient loss = Quotient.ZERO;
  private boolean sharp = true;
  private boolean unbounded;
  private boolean still;
  private boolean drifts;
  private boolean exchanges;
  private boolean oneWay;

  private Diffusion(Problem problem, Assumptions signs, int number) {
    this.problem = problem;
    this.exact = problem.variables().exact();
    this.signs = signs;
    this.equation = problem.equations().get(number);
    this.itself = Derivative.of(number, problem.variables());
    Direction layered = problem.geometry().layered();
    this.layers = layered == null ? 1 : layered.layers().size();
  }

  /** One for each field that varies, or none if any of them does something else. */
  public static List<Diffusion> recognise(ProfileSpace space, Assumptions signs) {
    Problem problem = space.problem();
    for (List<LinearFunctional> condition : problem.conditions()) {
      if (condition.size() > 1
          || condition.get(0).where().direction() == null
          || !condition.get(0).form().nonlocal().isEmpty()) {
        return List.of();
      }
    }
    List<Diffusion> all = new ArrayList<>();
    for (int number = 0; number < problem.equations().size(); number++) {
      Diffusion diffusion = new Diffusion(problem, signs, number);
      if (!diffusion.isUniform(number)) {
        if (!diffusion.read(space.bases())) {
          return List.of();
        }
        all.add(diffusion);
      }
    }
    if (all.size() > 1 && all.size() == problem.equations().size() && feedOneWay(all)) {
      for (Diffusion diffusion : all) {
        diffusion.oneWay = true;
        diffusion.exchanges = !diffusion.terms.stream().allMatch(Map::isEmpty);
      }
      return all;
    }
    return all.stream().allMatch(one -> one.terms.stream().allMatch(one::isOnlyExchange))
        ? all
        : List.of();
  }

  /** Whether some field feeds another, and none is fed back, by terms of any kind or sign. */
  private static boolean feedOneWay(List<Diffusion> all) {
    Map<Integer, Set<Integer>> feeders = new HashMap<>();
    for (Diffusion one : all) {
      if (one.vibrates() || one.still || !one.equation.nonlocal().isEmpty()) {
        return false;
      }
      Set<Integer> own = new HashSet<>();
      one.terms.forEach(rest -> rest.keySet().forEach(term -> own.add(term.field())));
      feeders.put(one.field(), own);
    }
    boolean coupled = feeders.values().stream().anyMatch(own -> !own.isEmpty());
    for (int pass = 0; pass < all.size(); pass++) {
      Set<Integer> left = Set.copyOf(feeders.keySet());
      feeders.values().removeIf(own -> Collections.disjoint(own, left));
    }
    return coupled && feeders.isEmpty();
  }

  /** Whether the fields form a chain, so that the eigenvalues are those of each field alone. */
  public boolean isFedOneWay() {
    return oneWay;
  }

  private boolean isUniform(int field) {
    return problem.geometry().directions().stream()
        .allMatch(direction -> problem.isUniform(field, direction));
  }

  private boolean read(List<Basis> bases) {
    for (int layer = 0; layer < layers; layer++) {
      if (!divideByDensity(layer)) {
        return false;
      }
    }
    if (decays.size() > 1 || !bases.stream().allMatch(basis -> basis.bound(this))) {
      return false;
    }
    if (!isUndamped()) {
      positive.addAll(dampings);
    }
    if (still) {
      positive.add(slowest());
    }
    return !(still && slowest().isZero());
  }

  /** Also takes out the terms that have no derivative across. */
  private boolean divideByDensity(int layer) {
    Map<Derivative, Quotient> own = atStation(equation, layer);
    int order = equation.timeOrder();
    Quotient density = own.remove(itself.as(itself.field(), order));
    if (density == null || order == 0 || order > 2) {
      return false;
    }
    own.replaceAll((derivative, coefficient) -> exact.divide(coefficient, density.negate()));
    own.entrySet()
        .removeIf(
            term ->
                isUniform(term.getKey().field())
                    && problem.variables().isConstant(term.getValue()));
    terms.add(own);
    if (order == 2) {
      dampings.add(take(itself.as(itself.field(), 1), layer).negate());
    }
    decays.add(take(itself, layer).negate());
    return true;
  }

  /** Whether only exchange with other fields is left, at positive rates, which keeps the gap. */
  private boolean isOnlyExchange(Map<Derivative, Quotient> rest) {
    for (Map.Entry<Derivative, Quotient> term : rest.entrySet()) {
      if (!term.getKey().equals(itself.as(term.getKey().field(), 0))
          || !dampings.isEmpty()
          || still
          || !loss.isZero()
          || !problem.variables().isConstant(term.getValue())
          || signs.of(term.getValue()) <= 0) {
        return false;
      }
      unbounded = true;
      exchanges = true;
    }
    return true;
  }

  /** The terms of a form at one station, in one layer. */
  public Map<Derivative, Quotient> atStation(LinearForm form, int layer) {
    return StationTerms.of(form, layer, problem);
  }

  /** The number of the field, and of its equation. */
  public int field() {
    return itself.field();
  }

  /** The field, differentiated once along each of some directions. */
  public Derivative along(Direction... directions) {
    Derivative derivative = itself;
    for (Direction direction : directions) {
      derivative = direction.further(derivative, 1);
    }
    return derivative;
  }

  /** The coefficient of a term that has not been taken, in one layer. */
  public Quotient coefficient(Derivative derivative, int layer) {
    return terms.get(layer).getOrDefault(derivative, Quotient.ZERO);
  }

  /** Removes a term in one layer, whatever its coefficient. */
  public void remove(Derivative derivative, int layer) {
    terms.get(layer).remove(derivative);
  }

  /** Removes a term in one layer if its coefficient is constant, and gives that; otherwise zero. */
  public Quotient take(Derivative derivative, int layer) {
    Quotient value = coefficient(derivative, layer);
    if (!problem.variables().isConstant(value)) {
      return Quotient.ZERO;
    }
    remove(derivative, layer);
    return value;
  }

  /** Likewise, if its coefficient is the same in every layer. */
  public Quotient take(Derivative derivative) {
    Quotient value = coefficient(derivative, 0);
    for (int layer = 0; layer < layers; layer++) {
      if (!coefficient(derivative, layer).equals(value) || !problem.variables().isConstant(value)) {
        return Quotient.ZERO;
      }
    }
    terms.forEach(own -> own.remove(derivative));
    return value;
  }

  /** Removes a term that is alike in every layer, whatever its coefficient, and gives that. */
  public Quotient takeVarying(Derivative derivative) {
    Quotient value = coefficient(derivative, 0);
    if (terms.stream()
        .anyMatch(own -> !own.getOrDefault(derivative, Quotient.ZERO).equals(value))) {
      return Quotient.ZERO;
    }
    terms.forEach(own -> own.remove(derivative));
    drifts |= !value.isZero();
    return value;
  }

  /** Takes the second derivatives along some directions, as a symmetric matrix of diffusivities. */
  public Quotient[][] takeTensor(List<Direction> directions) {
    Quotient[][] tensor = new Quotient[directions.size()][directions.size()];
    for (int i = 0; i < tensor.length; i++) {
      for (int j = 0; j <= i; j++) {
        Quotient entry = take(along(directions.get(i), directions.get(j)));
        tensor[i][j] = i == j ? entry : exact.divide(entry, Quotient.of(2));
        tensor[j][i] = tensor[i][j];
        unbounded |= i != j && !entry.isZero();
      }
    }
    return tensor;
  }

  /** Requires a symmetric matrix to be positive definite; false if it is singular. */
  public boolean requireDefinite(Quotient[][] tensor) {
    for (int size = 1; size <= tensor.length; size++) {
      Quotient[] corner = new Quotient[size * size];
      for (int at = 0; at < corner.length; at++) {
        corner[at] = tensor[at / size][at % size];
      }
      requirePositive(new Matrices(exact).determinant(new Matrix(size, size, corner)));
    }
    return !positive.contains(Quotient.ZERO);
  }

  /** The conditions at the walls and interfaces of one direction. */
  public List<LinearFunctional> conditions(Direction direction) {
    List<LinearFunctional> conditions = new ArrayList<>();
    for (List<LinearFunctional> condition : problem.conditions()) {
      Direction own = condition.get(0).where().direction();
      if (own != null && own.variable() == direction.variable()) {
        conditions.add(condition.get(0));
      }
    }
    return conditions;
  }

  /** The square of the wavenumber that fits some half waves into a length. */
  public Quotient wavenumberSquared(int halfWaves, Quotient length) {
    Quotient pi = problem.variables().algebra().kernels().name("pi").value();
    return exact.power(exact.divide(exact.multiply(Quotient.of(halfWaves), pi), length), 2);
  }

  public void requirePositive(Quotient value) {
    positive.add(value);
  }

  /** Along one direction, the other modes decay faster than the smoothest by at least a rate. */
  public void addBound(Quotient rate, boolean attained) {
    bounds.add(rate);
    sharp &= attained;
  }

  /** They decay faster, but by no known rate. */
  public void addNoBound() {
    unbounded = true;
  }

  /** Nothing mixes along a direction, so its modes decay only as the smoothest does. */
  public void addStillDirection() {
    still = true;
    addBound(Quotient.ZERO, true);
  }

  /** Even the smoothest mode along a direction decays, as between absorbing walls. */
  public void addLoss(Quotient rate) {
    loss = exact.add(loss, rate);
  }

  public Assumptions signs() {
    return signs;
  }

  public List<Quotient> mustBePositive() {
    return positive;
  }

  /** Whether the equation is of second order in time. */
  public boolean vibrates() {
    return !dampings.isEmpty();
  }

  public boolean isUndamped() {
    return dampings.equals(Set.of(Quotient.ZERO));
  }

  /** The rate of the smoothest mode, without the measurements in the equation. */
  public Quotient slowest() {
    return exact.add(decays.iterator().next(), loss);
  }

  /** Whether the mean of the equation, as it is written, has no term with a derivative across. */
  public boolean keepsItsMean() {
    Quotient density = equation.coefficient(itself.as(field(), equation.timeOrder()));
    return !drifts
        && !hasLoss()
        && layers == 1
        && equation.nonlocal().isEmpty()
        && problem.variables().isConstant(density);
  }

  /** Whether no other field that varies feeds this one. */
  public boolean isAlone() {
    return !exchanges;
  }

  /** Whether it has a direction along which nothing mixes, and so must decay everywhere. */
  public boolean isStill() {
    return still;
  }

  public boolean hasLoss() {
    return !loss.isZero();
  }

  /** Every other mode decays faster by one of these; empty if nothing is known. */
  public List<Quotient> bounds() {
    return unbounded || dampings.size() > 1 ? List.of() : bounds;
  }

  /** Whether some mode attains the least of the bounds. */
  public boolean isSharp() {
    return sharp && (equation.nonlocal().isEmpty() || still);
  }

  /** Of an equation that {@link #vibrates}. */
  public Quotient damping() {
    return dampings.iterator().next();
  }
}

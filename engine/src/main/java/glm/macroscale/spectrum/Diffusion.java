package glm.macroscale.spectrum;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.ThinSection;
import glm.macroscale.spectrum.Gap.Precision;
import glm.macroscale.spectrum.Gap.Rate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One field that diffuses, or vibrates, across its cross-section with no flux through the walls.
 * Poincare's inequality then bounds its fast modes. Small parameters are taken at zero.
 */
final class Diffusion {
  private final Problem problem;
  private final Field field;
  private final Arithmetic exact;
  private final Assumptions signs;
  private final LinearForm equation;
  private final Derivative itself;
  private final List<Quotient> positive = new ArrayList<>();

  /** The slowest fast mode of the diffusion decays at least as fast as one of these. */
  private final List<Quotient> bounds = new ArrayList<>();

  private final Set<Quotient> dampings = new HashSet<>();
  private final Set<Quotient> decays = new HashSet<>();
  private boolean sharp = true;

  private Diffusion(Problem problem, Field field, Assumptions signs, int number) {
    this.problem = problem;
    this.field = field;
    this.exact = field.arithmetic();
    this.signs = signs;
    this.equation = problem.equations().get(number);
    this.itself = Derivative.of(number, problem.dimensions());
  }

  /** One for each field, or none if any field does something else. */
  static List<Diffusion> recognise(Problem problem, Field field, Assumptions signs) {
    List<Diffusion> all = new ArrayList<>();
    for (int number = 0; number < problem.equations().size(); number++) {
      Diffusion diffusion = new Diffusion(problem, field, signs, number);
      if (!diffusion.read()) {
        return List.of();
      }
      all.add(diffusion);
    }
    return all;
  }

  List<Quotient> mustBePositive() {
    return positive;
  }

  boolean isUndamped() {
    return dampings.equals(Set.of(Quotient.ZERO));
  }

  Rate rate(Rates rates) {
    if (bounds.isEmpty() || dampings.size() > 1 || decays.size() > 1) {
      return Rate.UNKNOWN;
    }
    Quotient least = exact.add(rates.extreme(bounds, true), decays.iterator().next());
    Rate rate = new Rate(sharp ? Precision.EXACT : Precision.AT_LEAST, least);
    return dampings.isEmpty() ? rate : rates.damped(rate, field.of(dampings.iterator().next()));
  }

  private boolean read() {
    Geometry geometry = problem.geometry();
    boolean recognised =
        geometry instanceof Geometry.Thin thin
            ? readThin(thin)
            : geometry instanceof Geometry.Laminate laminate
                ? readLaminate(laminate)
                : readCell((Geometry.Cell) geometry);
    if (!isUndamped()) {
      positive.addAll(dampings);
    }
    return recognised && decays.size() == 1;
  }

  /** The terms of a form at one station, with some values for layers. */
  private Map<Derivative, Quotient> atStation(LinearForm form, Map<Kernel, Quotient> layer) {
    Map<Kernel, Quotient> zeros = new HashMap<>();
    for (Kernel small : problem.small()) {
      zeros.put(small, Quotient.ZERO);
    }
    KernelReplacement inLayer = KernelReplacement.replacing(layer, problem.variables().algebra());
    KernelReplacement atZero = KernelReplacement.replacing(zeros, problem.variables().algebra());
    Map<Derivative, Quotient> terms = new HashMap<>();
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      boolean acts = true;
      for (int direction = 0; direction < problem.dimensions(); direction++) {
        acts &= term.getKey().space().get(direction) == 0 || problem.geometry().embeds(direction);
      }
      Quotient value = acts ? atZero.of(inLayer.of(term.getValue())) : Quotient.ZERO;
      if (!value.isZero()) {
        terms.put(term.getKey(), value);
      }
    }
    return terms;
  }

  /**
   * Divides the equation by its density and takes out the terms that have no derivative across.
   * Whatever is left over at the end is not recognised.
   */
  private Map<Derivative, Quotient> operator(Map<Kernel, Quotient> layer) {
    Map<Derivative, Quotient> terms = atStation(equation, layer);
    int order = equation.timeOrder();
    Quotient density = terms.remove(itself.as(itself.field(), order));
    if (density == null || order > 2) {
      return new HashMap<>();
    }
    for (Map.Entry<Derivative, Quotient> term : terms.entrySet()) {
      term.setValue(exact.divide(term.getValue(), density.negate()));
    }
    if (order == 2) {
      dampings.add(take(terms, itself.as(itself.field(), 1)).negate());
    }
    decays.add(take(terms, itself).negate());
    return terms;
  }

  /** Removes a term if its coefficient is constant, and gives that; otherwise zero. */
  private Quotient take(Map<Derivative, Quotient> terms, Derivative derivative) {
    Quotient value = terms.get(derivative);
    if (value == null || !problem.variables().isConstant(value)) {
      return Quotient.ZERO;
    }
    terms.remove(derivative);
    return value;
  }

  /** Whether only exchange with other fields is left, at positive rates, which keeps the gap. */
  private boolean isOnlyExchange(Map<Derivative, Quotient> terms) {
    for (Map.Entry<Derivative, Quotient> term : terms.entrySet()) {
      if (!term.getKey().equals(itself.as(term.getKey().field(), 0))
          || !dampings.isEmpty()
          || !problem.variables().isConstant(term.getValue())
          || signs.of(term.getValue()) <= 0) {
        return false;
      }
      bounds.clear();
    }
    return true;
  }

  private Derivative derivative(MultiIndex space, int across) {
    return new Derivative(itself.field(), 0, space, across, itself.shift());
  }

  private Quotient squared(int halfTurns, Quotient length) {
    Quotient angle = exact.multiply(Quotient.of(halfTurns), field.kernels().name("pi").value());
    return exact.power(exact.divide(angle, length), 2);
  }

  private boolean readThin(Geometry.Thin thin) {
    Map<Derivative, Quotient> terms = operator(Map.of());
    Quotient diffusivity = take(terms, derivative(itself.space(), 2));
    int weight = ThinSection.weight(problem, thin.variable());
    Quotient drift =
        exact.divide(exact.multiply(diffusivity, Quotient.of(weight)), thin.variable().value());
    terms.remove(derivative(itself.space(), 1), drift);
    Set<Quotient> closed =
        new HashSet<>(weight > 0 && thin.lower().isZero() ? List.of(thin.lower()) : List.of());
    for (List<LinearFunctional> condition : problem.conditions()) {
      LinearFunctional probe = condition.get(0);
      Set<Derivative> used = atStation(probe.form(), Map.of()).keySet();
      if (condition.size() > 1
          || probe.kind() != LinearFunctional.Kind.AT
          || used.size() != 1
          || used.iterator().next().across() != 1) {
        return false;
      }
      if (used.contains(derivative(itself.space(), 1))) {
        closed.add(probe.position());
      }
    }
    positive.add(diffusivity);
    bounds.add(exact.multiply(diffusivity, squared(1, exact.subtract(thin.upper(), thin.lower()))));
    sharp = weight == 0;
    return !diffusivity.isZero()
        && (weight == 0
            || !terms.containsKey(derivative(itself.space(), 1)) && signs.of(thin.lower()) >= 0)
        && closed.equals(new HashSet<>(List.of(thin.lower(), thin.upper())))
        && isOnlyExchange(terms);
  }

  private boolean readLaminate(Geometry.Laminate laminate) {
    List<Quotient> diffusivities = new ArrayList<>();
    List<Quotient> conductivities = new ArrayList<>();
    Derivative slope = derivative(itself.space().with(laminate.direction(), 1), 0);
    boolean coupled = false;
    for (Geometry.Layer layer : laminate.layers()) {
      Map<Derivative, Quotient> terms = operator(layer.values());
      Quotient diffusivity =
          take(terms, derivative(itself.space().with(laminate.direction(), 2), 0));
      Quotient conductivity = Quotient.ZERO;
      for (List<LinearFunctional> condition : problem.conditions()) {
        Map<Derivative, Quotient> continuous = atStation(condition.get(0).form(), layer.values());
        boolean weighted =
            continuous.containsKey(itself)
                && !problem.variables().isConstant(condition.get(0).form().coefficient(itself));
        if (continuous.size() > 1 || weighted) {
          return false;
        }
        conductivity = continuous.getOrDefault(slope, conductivity);
      }
      if (diffusivity.isZero() || conductivity.isZero() || !isOnlyExchange(terms)) {
        return false;
      }
      coupled |= !terms.isEmpty();
      diffusivities.add(diffusivity);
      conductivities.add(conductivity);
    }
    positive.addAll(diffusivities);
    for (Quotient conductivity : conductivities) {
      positive.add(exact.divide(conductivity, conductivities.get(0)));
      // The least conductivity over the greatest density.
      for (int j = 0; j < diffusivities.size() && !coupled; j++) {
        Quotient density = exact.divide(conductivities.get(j), diffusivities.get(j));
        bounds.add(
            exact.multiply(exact.divide(conductivity, density), squared(2, laminate.period())));
      }
    }
    sharp = false;
    return true;
  }

  private boolean readCell(Geometry.Cell cell) {
    Map<Derivative, Quotient> terms = operator(Map.of());
    List<Integer> directions = new ArrayList<>(cell.periods().keySet());
    int size = directions.size();
    Quotient[][] tensor = new Quotient[size][size];
    boolean diagonal = true;
    for (int i = 0; i < size; i++) {
      MultiIndex first = itself.space().with(directions.get(i), 1);
      if (dampings.isEmpty()) {
        take(terms, derivative(first, 0));
      }
      for (int j = 0; j <= i; j++) {
        Quotient entry =
            take(terms, derivative(first.plus(itself.space().with(directions.get(j), 1)), 0));
        tensor[i][j] = i == j ? entry : exact.divide(entry, Quotient.of(2));
        tensor[j][i] = tensor[i][j];
        diagonal &= i == j || entry.isZero();
      }
      Quotient[] corner = new Quotient[(i + 1) * (i + 1)];
      for (int at = 0; at < corner.length; at++) {
        corner[at] = tensor[at / (i + 1)][at % (i + 1)];
      }
      positive.add(new Matrices(exact).determinant(new Matrix(i + 1, i + 1, corner)));
      bounds.add(
          exact.multiply(
              tensor[i][i],
              squared(2, cell.periods().getOrDefault(directions.get(i), Quotient.ONE))));
    }
    if (!diagonal) {
      bounds.clear();
    }
    return !positive.contains(Quotient.ZERO) && isOnlyExchange(terms);
  }
}

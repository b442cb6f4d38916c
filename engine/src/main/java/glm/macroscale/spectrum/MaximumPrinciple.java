package glm.macroscale.spectrum;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.StationTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves a gap across one interval, where no bound gives its size. If the fields diffuse, and pass
 * one another only positive amounts, in the bulk or at a wall, then positive data stay positive. If
 * each field also reaches every other, then by Krein and Rutman a positive mode is the only one
 * that decays so slowly.
 */
final class MaximumPrinciple {
  /** A wall, and a field that has a condition there. */
  private record End(Quotient position, int field) {}

  private final Problem problem;
  private final Variables variables;
  private final Arithmetic exact;
  private final Direction direction;
  private final Assumptions signs;

  /** For each field, those that feed it. */
  private final List<BitSet> feeders = new ArrayList<>();

  private final Set<End> closed = new HashSet<>();

  /** The uniform field whose value another has at a wall. */
  private final Map<End, Integer> ties = new HashMap<>();

  private MaximumPrinciple(Problem problem, Assumptions signs) {
    this.problem = problem;
    this.variables = problem.variables();
    this.exact = variables.exact();
    this.direction = problem.geometry().directions().get(0);
    this.signs = signs;
    problem.equations().forEach(equation -> feeders.add(new BitSet()));
  }

  /** Whether every mode but a uniform one decays faster. Signs that are open become conditions. */
  static boolean provesGap(CrossSection section, Column mode, Assumptions signs) {
    Problem problem = section.system().problem();
    List<Direction> directions = problem.geometry().directions();
    int count = problem.equations().size();
    if (directions.size() != 1
        || directions.get(0).shape() != Direction.Shape.INTERVAL
        || !directions.get(0).layers().isEmpty()
        || section.states() != count
        || mode.size() != count
        || mode.lastRow() >= count) {
      return false;
    }
    MaximumPrinciple proof = new MaximumPrinciple(problem, signs.copy());
    Field field = section.field();
    boolean holds =
        problem.conditions().stream().allMatch(proof::readCondition)
            && IntStream.range(0, count).allMatch(proof::readEquation)
            && IntStream.range(0, count)
                .allMatch(
                    number ->
                        proof.isPositive(
                            field.value(
                                field.divide(field.entry(mode, number), field.entry(mode, 0)))))
            && proof.isConnected();
    if (holds) {
      proof.signs.conditions().forEach(signs::require);
    }
    return holds;
  }

  private boolean isPositive(Quotient value) {
    return variables.isConstant(value) && signs.require(value);
  }

  private boolean feeds(int from, int to, Quotient rate) {
    feeders.get(to).set(from);
    return isPositive(rate);
  }

  /** A coefficient of the slope at a wall, as one of the outward slope. */
  private Quotient outward(Quotient coefficient, Quotient position) {
    return position.equals(direction.upper()) ? coefficient : coefficient.negate();
  }

  private boolean readCondition(List<LinearFunctional> condition) {
    Set<Quotient> positions = new HashSet<>();
    Map<Derivative, Quotient> terms = new HashMap<>();
    for (LinearFunctional term : condition) {
      if (term.where().kind() == Measurement.Kind.AT) {
        positions.add(term.where().position());
      } else if (term.where().kind() != Measurement.Kind.PLAIN) {
        return false;
      }
      if (!term.form().nonlocal().isEmpty()) {
        return false;
      }
      StationTerms.of(term.form(), 0, problem)
          .forEach((derivative, value) -> terms.merge(derivative, value, exact::add));
    }
    terms.values().removeIf(Quotient::isZero);
    Quotient position = positions.size() == 1 ? positions.iterator().next() : null;
    if (position == null || !List.of(direction.lower(), direction.upper()).contains(position)) {
      return false;
    }
    List<Derivative> slopes =
        terms.keySet().stream().filter(derivative -> direction.order(derivative) > 0).toList();
    return slopes.isEmpty()
        ? readTie(terms, position)
        : slopes.size() == 1 && readFlux(terms, slopes.get(0), position);
  }

  /** What enters through a wall may grow with the other fields, and the wall may store some. */
  private boolean readFlux(Map<Derivative, Quotient> terms, Derivative slope, Quotient position) {
    int own = slope.field();
    Quotient scale = outward(Objects.requireNonNull(terms.remove(slope)), position).negate();
    for (Map.Entry<Derivative, Quotient> term : terms.entrySet()) {
      Derivative d = term.getKey();
      Quotient inflow = exact.divide(term.getValue(), scale);
      if (d.field() == own
          ? d.time() > 1 || d.time() == 1 && !isPositive(inflow.negate())
          : d.time() > 0 || !feeds(d.field(), own, inflow)) {
        return false;
      }
    }
    return direction.order(slope) == 1 && slope.time() == 0 && closed.add(new End(position, own));
  }

  private boolean readTie(Map<Derivative, Quotient> terms, Quotient position) {
    List<Derivative> pair =
        terms.keySet().stream()
            .sorted(Comparator.comparing(d -> problem.isUniform(d.field(), direction)))
            .toList();
    if (pair.size() != 2
        || pair.stream().anyMatch(d -> d.time() > 0)
        || problem.isUniform(pair.get(0).field(), direction)
        || !problem.isUniform(pair.get(1).field(), direction)) {
      return false;
    }
    End end = new End(position, pair.get(0).field());
    ties.put(end, pair.get(1).field());
    List<Quotient> weights = pair.stream().map(terms::get).toList();
    return closed.add(end)
        && feeds(
            pair.get(1).field(),
            end.field(),
            exact.divide(weights.get(1), weights.get(0)).negate());
  }

  private boolean readEquation(int own) {
    LinearForm equation = problem.equations().get(own);
    Map<Derivative, Quotient> terms = StationTerms.of(equation, 0, problem);
    Derivative itself = Derivative.of(own, variables);
    Quotient mass = terms.remove(itself.as(own, 1));
    if (mass == null) {
      return false;
    }
    terms.replaceAll((derivative, value) -> exact.divide(value, mass.negate()));
    Quotient diffusivity = terms.remove(direction.further(itself, 2));
    if (diffusivity != null
            && !diffuses(
                own,
                diffusivity,
                Objects.requireNonNullElse(
                    terms.remove(direction.further(itself, 1)), Quotient.ZERO))
        || diffusivity == null && closed.stream().anyMatch(end -> end.field() == own)) {
      return false;
    }
    for (Map.Entry<Derivative, Quotient> term : terms.entrySet()) {
      Derivative d = term.getKey();
      if (!d.equals(itself.as(d.field(), 0))
          || (d.field() == own
              ? !variables.isConstant(term.getValue())
              : !feeds(d.field(), own, term.getValue()))) {
        return false;
      }
    }
    return equation.nonlocal().stream()
        .allMatch(
            term ->
                readMeasured(
                    own,
                    term.functional(),
                    exact.divide(
                        StationTerms.leading(term.coefficient(), problem), mass.negate())));
  }

  /** A uniform field may also lose what flows out of it into one that is tied to it. */
  private boolean readMeasured(int own, LinearFunctional functional, Quotient factor) {
    Measurement where = functional.where();
    for (Map.Entry<Derivative, Quotient> term :
        StationTerms.of(functional.form(), 0, problem).entrySet()) {
      Derivative d = term.getKey();
      Quotient rate = exact.multiply(factor, term.getValue());
      boolean tied =
          where.kind() == Measurement.Kind.AT
              && Objects.equals(ties.get(new End(where.position(), d.field())), own);
      boolean drains = tied && direction.order(d) == 1;
      boolean itself = d.field() == own && problem.isUniform(own, direction);
      if (d.time() > 0
          || direction.order(d) > (drains ? 1 : 0)
          || !itself
              && !feeds(d.field(), own, drains ? outward(rate, where.position()).negate() : rate)) {
        return false;
      }
    }
    return functional.form().nonlocal().isEmpty();
  }

  /** In flux form, with a condition at each end unless the conductance vanishes there. */
  private boolean diffuses(int own, Quotient diffusivity, Quotient drift) {
    Kernel y = direction.variable();
    Quotient conductance = exact.multiply(problem.weight(direction), diffusivity);
    if (!exact.equal(
            exact.multiply(problem.weight(direction), drift), variables.derivative(conductance, y))
        || !isPositiveInside(diffusivity)) {
      return false;
    }
    return Stream.of(direction.lower(), direction.upper())
        .allMatch(end -> at(conductance, end).isZero() || closed.contains(new End(end, own)));
  }

  /**
   * Each factor must be linear. One that vanishes at an end twice would let the modes crowd there.
   */
  private boolean isPositiveInside(Quotient diffusivity) {
    Kernel y = direction.variable();
    Quotient middle = exact.divide(exact.add(direction.lower(), direction.upper()), Quotient.of(2));
    if (!variables.isConstant(Quotient.of(diffusivity.denominator()))
        || Arrays.stream(diffusivity.kernels())
            .anyMatch(kernel -> kernel != y && variables.dependsOn(kernel, y))) {
      return false;
    }
    for (Factorisation.Factor factor :
        Factorisation.of(diffusivity.numerator(), exact.order()).factors()) {
      Quotient base = Quotient.of(factor.base());
      Quotient ends = exact.multiply(at(base, direction.lower()), at(base, direction.upper()));
      if (factor.base().degree(y) > 1
          || (ends.isZero() ? factor.multiplicity() > 1 : !isPositive(ends))) {
        return false;
      }
    }
    return isPositive(at(diffusivity, middle))
        && (problem.weight(direction).isOne() || signs.of(direction.lower()) >= 0);
  }

  private Quotient at(Quotient value, Quotient position) {
    return KernelReplacement.replacing(Map.of(direction.variable(), position), variables.algebra())
        .of(value);
  }

  /** By Warshall's closure. A lone field that does not diffuse has no gap by this argument. */
  private boolean isConnected() {
    for (int via = 0; via < feeders.size(); via++) {
      for (BitSet own : feeders) {
        if (own.get(via)) {
          own.or(feeders.get(via));
        }
      }
    }
    boolean mixes =
        problem.equations().stream()
            .anyMatch(
                equation ->
                    StationTerms.of(equation, 0, problem).keySet().stream()
                        .anyMatch(d -> direction.order(d) == 2));
    return mixes
        && (feeders.size() == 1
            || feeders.stream().allMatch(own -> own.cardinality() == feeders.size()));
  }
}

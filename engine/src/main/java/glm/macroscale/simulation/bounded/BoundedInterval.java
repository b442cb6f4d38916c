package glm.macroscale.simulation.bounded;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.edge.LatticeWall;
import glm.macroscale.edge.Wall;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The one direction of a domain that is bounded, with the conditions at its two walls. Any other
 * directions are periodic.
 *
 * @param normal the number of its variable of space
 * @param lower the held expressions that must vanish at the first wall
 */
record BoundedInterval(
    int normal, Quotient from, Quotient to, List<Quotient> lower, List<Quotient> upper) {
  /** The side of each wall on which the domain lies. */
  static final List<Integer> SIDES = List.of(1, -1);

  /** From the items of the option {@code boundary}. */
  static BoundedInterval of(Scenario scenario) {
    List<WallCondition> conditions = WallCondition.of(scenario);
    int normal = conditions.get(0).normal();
    if (conditions.stream().anyMatch(condition -> condition.normal() != normal)) {
      throw new GlmError(
          "simulate can bound only one direction, since edge gives no conditions at a corner");
    }
    IntFunction<List<Quotient>> at =
        side ->
            conditions.stream()
                .filter(c -> c.side() == side)
                .map(WallCondition::difference)
                .toList();
    return new BoundedInterval(
        normal,
        scenario.domain().from(normal),
        scenario.domain().to(normal),
        at.apply(1),
        at.apply(-1));
  }

  Quotient position(int side) {
    return side > 0 ? from : to;
  }

  double end(int side) {
    return Evaluator.CONSTANTS.realValue(position(side));
  }

  List<Quotient> conditions(int side) {
    return side > 0 ? lower : upper;
  }

  /** As {@code edge} takes it, which on a lattice is by its site. */
  Wall wall(int side, Problem problem) {
    Kernel x = problem.variables().space().get(normal);
    if (!problem.geometry().isLattice()) {
      return new Wall(x, side, position(side));
    }
    Kernel index =
        LatticeWall.axes(problem).entrySet().stream()
            .filter(axis -> axis.getValue() == normal)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new GlmError(
                        "a wall needs a rectangular lattice with an index along " + x.name()));
    Quotient site =
        problem.variables().exact().divide(position(side), LatticeWall.spacing(problem, normal));
    if (!site.isInt()) {
      throw new GlmError(
          "the end "
              + x.name()
              + "="
              + NamedArguments.brief(position(side))
              + " of the domain is at no site of the lattice");
    }
    return new Wall(index, side, site);
  }

  /** Of some things that go with each direction, those along the walls. */
  <T> List<T> along(List<T> all) {
    return IntStream.range(0, all.size()).filter(i -> i != normal).mapToObj(all::get).toList();
  }

  /** A point or wave vector, from its part across the walls and those along them. */
  double[] joined(double across, double[] along) {
    return IntStream.rangeClosed(0, along.length)
        .mapToDouble(i -> i == normal ? across : along[i < normal ? i : i - 1])
        .toArray();
  }

  /** The terms of a condition that have no unknown, as they are on its wall. */
  Quotient datum(Quotient condition, int side, List<Kernel> unknowns, Variables variables) {
    return KernelReplacement.replacing(
            Map.of(variables.space().get(normal), position(side)), variables.algebra())
        .of(withoutUnknowns(condition, unknowns, variables));
  }

  static Quotient withoutUnknowns(Quotient condition, List<Kernel> unknowns, Variables variables) {
    return KernelMap.outermost(
        condition,
        kernel ->
            unknowns.stream().anyMatch(unknown -> Kernels.mentions(kernel, unknown))
                ? Quotient.ZERO
                : null,
        variables.exact());
  }
}

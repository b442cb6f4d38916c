package glm.macroscale.section.thin;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares the boundary conditions of an interval with the order of its equations. */
final class WallCount {
  private final Problem problem;
  private final Direction direction;

  /** Whether the order is the sum of those of the equations, each in its own field. */
  private boolean evident = true;

  /** Whether an end may need no condition, as the axis of a pipe needs none. */
  private boolean singular;

  private int order;

  WallCount(Problem problem, Direction direction) {
    this.problem = problem;
    this.direction = direction;
    for (int number = 0; number < problem.equations().size(); number++) {
      read(number);
    }
  }

  private void read(int number) {
    Map<Derivative, Quotient> terms = new HashMap<>(problem.equations().get(number).terms());
    terms.keySet().removeIf(derivative -> !derivative.space().isZero());
    int highest = terms.keySet().stream().mapToInt(direction::order).max().orElse(0);
    List<Derivative> leading =
        terms.keySet().stream()
            .filter(derivative -> direction.order(derivative) == highest)
            .toList();
    order += highest;
    if (highest > 0) {
      evident &= leading.size() == 1 && leading.get(0).field() == number;
      singular |=
          !problem.weight(direction).isOne()
              || terms.values().stream().anyMatch(value -> varies(Quotient.of(value.denominator())))
              || leading.stream()
                  .map(terms::get)
                  .anyMatch(
                      value -> varies(value) || problem.small().stream().anyMatch(value::contains));
    } else {
      evident &=
          leading.stream()
              .anyMatch(derivative -> derivative.field() == number && derivative.time() > 0);
    }
  }

  private boolean varies(Quotient value) {
    return problem.variables().dependsOn(value, direction.variable());
  }

  /**
   * Conditions beyond the order do no harm if they follow from the others, so they need a failure.
   */
  void check(boolean failed) {
    int written = problem.request().options().list("boundary").size();
    long given =
        problem.conditions().subList(0, written).stream()
            .filter(
                sum -> sum.stream().anyMatch(term -> term.removes(direction, problem.variables())))
            .count();
    if (evident && (given < order && !singular || given > order && failed)) {
      throw new GlmError(
          (given < order
                  ? "a boundary condition is missing"
                  : "there is a surplus boundary condition")
              + ": the equations have the order "
              + order
              + " in "
              + direction.variable().name()
              + ", but "
              + (given == 1 ? "1 condition is" : given + " conditions are")
              + " given"
              + (given == 0
                  ? "; a periodic direction needs none, and goes in the option period"
                  : ""));
    }
  }
}

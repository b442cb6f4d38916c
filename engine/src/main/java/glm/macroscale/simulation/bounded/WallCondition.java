package glm.macroscale.simulation.bounded;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.edge.LatticeWall;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * A held expression that must vanish at one end of the domain.
 *
 * @param normal the number of the variable of space that ends there
 * @param side 1 if the domain lies above that end, and -1 if below
 */
record WallCondition(int normal, int side, Quotient difference) {
  /** From the option {@code boundary}. */
  static List<WallCondition> of(Scenario scenario) {
    return scenario.boundary().stream().flatMap(item -> of(item, scenario)).toList();
  }

  private static Stream<WallCondition> of(Value item, Scenario scenario) {
    if (item instanceof ListValue list) {
      return list.parts().stream().flatMap(part -> of(part, scenario));
    }
    Kernel call = item instanceof Quotient scalar ? scalar.asKernel() : null;
    if (call == null
        || !call.isCallOf("at")
        || call.arguments().size() != 2
        || !(call.arguments().get(0) instanceof Equation place)) {
      throw malformed(item, scenario);
    }
    Value subject = call.arguments().get(1);
    return (subject instanceof ListValue list ? list.parts() : List.of(subject))
        .stream().map(part -> at(place, part, item, scenario));
  }

  private static WallCondition at(Equation place, Value condition, Value item, Scenario scenario) {
    Problem problem = scenario.problem();
    Arithmetic exact = problem.variables().exact();
    Quotient difference =
        Measurement.subject(
            problem.variables().algebra().kernels().call("at", place, condition), exact);
    Kernel variable = place.left() instanceof Quotient left ? left.asKernel() : null;
    Integer axis = variable == null ? null : LatticeWall.axes(problem).get(variable);
    int normal =
        axis != null ? axis : variable == null ? -1 : problem.variables().space().indexOf(variable);
    if (difference == null || normal < 0 || !(place.right() instanceof Quotient where)) {
      throw malformed(item, scenario);
    }
    Quotient position =
        axis == null ? where : exact.multiply(where, LatticeWall.spacing(problem, axis));
    Extents domain = scenario.domain();
    if (!position.equals(domain.from(normal)) && !position.equals(domain.to(normal))) {
      throw malformed(item, scenario);
    }
    return new WallCondition(normal, position.equals(domain.from(normal)) ? 1 : -1, difference);
  }

  private static GlmError malformed(Value item, Scenario scenario) {
    Problem problem = scenario.problem();
    if (problem.dimensions() == 0) {
      return new GlmError("this model has no variable of space, so simulate takes no boundary=");
    }
    return NamedArguments.wrong(
        "boundary",
        "a list of conditions like at(%s=%s, %s=1), at the ends of the domain"
            .formatted(
                problem.variables().space().get(0).name(),
                NamedArguments.brief(scenario.domain().from(0)),
                NamedArguments.brief(problem.fields().kernels().get(0).value())),
        item);
  }
}

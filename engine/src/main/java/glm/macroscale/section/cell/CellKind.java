package glm.macroscale.section.cell;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.Basis;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Periods with smooth coefficients: of a cell in space, of an angle, or in time. */
public final class CellKind implements SectionKind {
  /** A period of space or time in which nothing varies is dropped, unless that leaves nothing. */
  @Override
  public void read(GeometryDraft draft) {
    Variables variables = draft.variables();
    Map<Kernel, Quotient> periods = draft.periods();
    boolean alone =
        variables.across().isEmpty() && periods.keySet().stream().noneMatch(draft::variesAlong);
    for (Kernel variable : variables.all()) {
      Quotient period = periods.get(variable);
      boolean angle = period != null && variables.across().contains(variable);
      if (angle && !draft.mentions(variable)) {
        throw new GlmError(
            "the option period names "
                + variable.name()
                + ", which is not in space or sites, and which no equation has");
      }
      boolean wanted =
          angle || draft.variesAlong(variable) || alone && variable != variables.time();
      if (period != null && wanted && draft.layersAlong(variable).isEmpty()) {
        draft.add(variable, Direction.Shape.PERIOD, Quotient.ZERO, period, List.of());
      }
    }
  }

  private static List<Direction> own(Problem problem) {
    return problem.geometry().shaped(Direction.Shape.PERIOD).stream()
        .filter(direction -> direction.layers().isEmpty())
        .toList();
  }

  @Override
  public List<Basis> bases(Field field, Problem problem) {
    return own(problem).isEmpty()
        ? List.of()
        : List.of(new FourierBasis(field, problem.variables(), own(problem)));
  }

  @Override
  public String title(Problem problem) {
    return own(problem).stream()
        .map(
            direction ->
                switch (direction.axis()) {
                  case SPACE -> "a periodic cell";
                  case TIME -> "a period in time";
                  case ACROSS -> "the angle " + direction.variable().name();
                })
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  @Override
  public List<List<Value>> description(Problem problem) {
    List<Equation> periods =
        own(problem).stream()
            .map(direction -> new Equation(direction.variable().value(), direction.upper()))
            .toList();
    return periods.isEmpty() || problem.geometry().isLattice()
        ? List.of()
        : List.of(Sentences.sentence("Periods: ", ListValue.of(periods)));
  }
}

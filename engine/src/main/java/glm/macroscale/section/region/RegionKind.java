package glm.macroscale.section.region;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.AcrossEntry;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.Basis;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import java.util.ArrayList;
import java.util.List;

/** Two thin directions that fill the inside of some curves, as in a duct of elliptic section. */
public final class RegionKind implements SectionKind {
  @Override
  public void read(GeometryDraft draft) {
    List<AcrossEntry> entries =
        AcrossEntry.of(draft.options()).stream().filter(entry -> entry.ends().isEmpty()).toList();
    if (entries.size() > 1) {
      throw new GlmError("the option across may have only one region");
    }
    for (AcrossEntry entry : entries) {
      for (Kernel variable : entry.variables()) {
        draft.add(variable, Direction.Shape.REGION, Quotient.ZERO, Quotient.ZERO, List.of());
      }
      draft.addWalls(walls(entry.variables(), draft));
    }
  }

  /** The distinct curves at which the boundary conditions are taken. */
  private static List<Quotient> walls(List<Kernel> plane, GeometryDraft draft) {
    Variables variables = draft.variables();
    Arithmetic exact = variables.exact();
    List<Kernel> calls = new ArrayList<>();
    Variables.addCalls(ListValue.of(draft.options().list("boundary")), "at", calls);
    List<Quotient> walls = new ArrayList<>();
    for (Kernel call : calls) {
      if (!call.arguments().isEmpty()
          && call.arguments().get(0) instanceof Equation place
          && place.left() instanceof Quotient left
          && place.right() instanceof Quotient right) {
        Quotient curve = exact.subtract(left, right);
        if (plane.stream().anyMatch(variable -> variables.dependsOn(curve, variable))
            && walls.stream().noneMatch(wall -> variables.isConstant(exact.divide(curve, wall)))) {
          walls.add(curve);
        }
      }
    }
    if (walls.isEmpty()) {
      String y = plane.get(0).name();
      String z = plane.get(1).name();
      throw new GlmError(
          "across={%s,%s} is the region inside the curves of the option boundary, such as at(%s^2+%s^2=1, ...), but there is none; an interval needs both its ends, as in across={%s,-1,1}"
              .formatted(y, z, y, z, y));
    }
    return walls;
  }

  private static List<Direction> own(Problem problem) {
    return problem.geometry().shaped(Direction.Shape.REGION);
  }

  @Override
  public List<Basis> bases(Field field, Problem problem) {
    return own(problem).isEmpty()
        ? List.of()
        : List.of(new RegionBasis(field, problem, own(problem)));
  }

  @Override
  public String title(Problem problem) {
    return own(problem).isEmpty() ? "" : "a duct";
  }

  @Override
  public List<List<Value>> description(Problem problem) {
    List<Equation> walls =
        problem.geometry().walls().stream().map(wall -> new Equation(wall, Quotient.ZERO)).toList();
    return walls.isEmpty()
        ? List.of()
        : List.of(
            Sentences.sentence("The cross-section is the region inside ", ListValue.of(walls)));
  }
}

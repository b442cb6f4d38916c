package glm.macroscale.section.thin;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.AcrossEntry;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.piecewise.LayerReader;
import java.util.List;

/** Intervals across a channel, pipe, plate or rectangular duct, which may have layers. */
public final class ThinKind implements SectionKind {
  @Override
  public void read(GeometryDraft draft) {
    for (AcrossEntry extent : AcrossEntry.of(draft.options())) {
      if (!extent.ends().isEmpty() && extent.infiniteEnds() == 0) {
        Kernel y = extent.variables().get(0);
        Quotient lower = extent.ends().get(0);
        Quotient upper = extent.ends().get(1);
        Quotient width =
            draft.length(
                draft.variables().exact().subtract(upper, lower), "the width of the cross-section");
        LayerReader reader = new LayerReader(draft);
        List<Kernel> calls = draft.layersAlong(y);
        for (Kernel call : calls) {
          Quotient thickness = reader.thickness(call, true);
          if (thickness.equals(width) && !draft.variables().exact().divide(lower, width).isInt()) {
            draft.warn(
                "layers start at "
                    + y.name()
                    + "=0 and repeat, so the first does not begin at the end "
                    + y.name()
                    + "="
                    + NamedArguments.brief(lower));
          }
        }
        draft.add(
            y,
            Direction.Shape.INTERVAL,
            lower,
            upper,
            calls.isEmpty() ? List.of() : reader.layers(calls, lower, upper));
      }
    }
  }

  @Override
  public List<Basis> bases(Field field, Problem problem) {
    return problem.geometry().shaped(Direction.Shape.INTERVAL).stream()
        .<Basis>map(direction -> new ThinBasis(field, problem, direction))
        .toList();
  }

  @Override
  public String title(Problem problem) {
    List<Direction> own = problem.geometry().shaped(Direction.Shape.INTERVAL);
    int layers = own.stream().mapToInt(direction -> direction.layers().size()).sum();
    return own.isEmpty() ? "" : "a thin domain" + (layers > 1 ? " of " + layers + " layers" : "");
  }

  @Override
  public List<List<Value>> description(Problem problem) {
    return problem.geometry().shaped(Direction.Shape.INTERVAL).stream()
        .map(
            y ->
                Sentences.sentence(
                    "The cross-section has ",
                    Sentences.between(y.lower(), y.variable(), y.upper(), problem.variables())))
        .toList();
  }
}

package glm.macroscale.section.gaussian;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.AcrossEntry;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import java.util.List;

/** Unbounded directions, such as the velocities of a kinetic equation, along which fields decay. */
public final class GaussianKind implements SectionKind {
  @Override
  public void read(GeometryDraft draft) {
    for (AcrossEntry entry : AcrossEntry.of(draft.options())) {
      if (entry.infiniteEnds() > 0) {
        Kernel v = entry.variables().get(0);
        if (Kernels.infinitySign(entry.ends().get(0)) >= 0
            || Kernels.infinitySign(entry.ends().get(1)) <= 0) {
          throw new GlmError(
              "the cross-section is unbounded, but is no whole line, so its spectrum need have no gap; give"
                  + " finite ends, which may be symbolic, or across={"
                  + v.name()
                  + ",-infinity,infinity}");
        }
        draft.add(v, Direction.Shape.LINE, entry.ends().get(0), entry.ends().get(1), List.of());
      }
    }
  }

  private static List<Direction> own(Problem problem) {
    return problem.geometry().shaped(Direction.Shape.LINE);
  }

  @Override
  public List<Basis> bases(Field field, Problem problem) {
    return own(problem).isEmpty()
        ? List.of()
        : List.of(new GaussianBasis(field, problem, own(problem)));
  }

  @Override
  public String title(Problem problem) {
    return own(problem).isEmpty() ? "" : "an unbounded cross-section";
  }

  @Override
  public List<List<Value>> description(Problem problem) {
    ListValue names =
        ListValue.of(own(problem).stream().map(direction -> direction.variable().value()).toList());
    return names.size() == 0
        ? List.of()
        : List.of(
            Sentences.sentence(
                "The cross-section is unbounded in ",
                names,
                ", over which a mean is the integral"));
  }
}

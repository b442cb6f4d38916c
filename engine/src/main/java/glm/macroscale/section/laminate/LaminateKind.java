package glm.macroscale.section.laminate;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.piecewise.LayerReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Layers that repeat along a variable of space, or round an angle. */
public final class LaminateKind implements SectionKind {
  @Override
  public void read(GeometryDraft draft) {
    Set<Kernel> periodic = new LinkedHashSet<>(draft.variables().space());
    draft.periods().keySet().stream()
        .filter(draft.variables().across()::contains)
        .forEach(periodic::add);
    for (Kernel x : periodic) {
      List<Kernel> calls = draft.layersAlong(x);
      if (!calls.isEmpty()) {
        LayerReader reader = new LayerReader(draft);
        Quotient period = draft.periods().get(x);
        if (period == null) {
          throw new GlmError(
              "layers need a period, here period={"
                  + x.name()
                  + "="
                  + NamedArguments.brief(reader.thickness(calls.get(0), false))
                  + "}");
        }
        for (Kernel call : calls) {
          requireFit(call, reader.thickness(call, false), period, draft.variables().exact());
        }
        draft.add(
            x,
            Direction.Shape.PERIOD,
            Quotient.ZERO,
            period,
            reader.layers(calls, Quotient.ZERO, period));
      }
    }
  }

  private static void requireFit(
      Kernel call, Quotient thickness, Quotient period, Arithmetic exact) {
    Quotient repeats = thickness.isZero() ? Quotient.ZERO : exact.divide(period, thickness);
    if (!repeats.isInt()
        || repeats.intValue() < 1
        || repeats.intValue() > LayerReader.MOST_REPEATS) {
      throw new GlmError(
          "the period "
              + NamedArguments.brief(period)
              + " does not fit "
              + NamedArguments.brief(call.value())
              + ", whose widths add up to "
              + NamedArguments.brief(thickness)
              + "; make that the period");
    }
  }

  private static List<Direction> own(Problem problem) {
    return problem.geometry().shaped(Direction.Shape.PERIOD).stream()
        .filter(direction -> !direction.layers().isEmpty())
        .toList();
  }

  @Override
  public List<Basis> bases(Field field, Problem problem) {
    return own(problem).stream()
        .<Basis>map(direction -> new LaminateBasis(field, problem, direction))
        .toList();
  }

  @Override
  public String title(Problem problem) {
    return own(problem).isEmpty()
        ? ""
        : "a laminate of " + Sentences.plural(own(problem).get(0).layers().size(), "layer");
  }

  @Override
  public List<List<Value>> description(Problem problem) {
    return own(problem).stream()
        .map(
            direction ->
                Sentences.sentence(
                    "The layers repeat with the period ",
                    direction.upper(),
                    ". The field and its flux are continuous"))
        .toList();
  }
}

package glm.macroscale.section.lattice;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sites along variables of space. {@link LatticeReader} has already made a field of each site in a
 * period, so only their spacing is left to read, and there are no functions.
 */
public final class LatticeKind implements SectionKind {
  @Override
  public void read(GeometryDraft draft) {
    NamedArguments options = draft.options();
    if (!options.has("sites")) {
      return;
    }
    List<Quotient> spacing = new ArrayList<>();
    Map<Kernel, Quotient> sites = options.pairs("sites", "{j=x}");
    List<Value> given = options.list("spacing");
    boolean named = !given.isEmpty() && given.get(0) instanceof Equation;
    Map<Kernel, Quotient> byName = named ? options.pairs("spacing", "{j=h}") : new HashMap<>();
    List<Quotient> inOrder = named ? List.of() : options.scalars("spacing");
    int index = 0;
    for (Map.Entry<Kernel, Quotient> site : sites.entrySet()) {
      Kernel x = site.getValue().asKernel();
      Quotient step = byName.containsKey(x) ? byName.remove(x) : byName.remove(site.getKey());
      if (!inOrder.isEmpty()) {
        step = inOrder.get(Math.min(index++, inOrder.size() - 1));
      }
      spacing.add(step == null ? Quotient.ONE : draft.length(step, "a spacing"));
    }
    if (!byName.isEmpty() || inOrder.size() > 1 && inOrder.size() != sites.size()) {
      throw new GlmError("the option spacing must be one length, or one for each of the sites");
    }
    draft.addSteps(new LatticeFrame(options).steps(spacing));
  }

  @Override
  public List<Basis> bases(Field field, Problem problem) {
    return List.of();
  }

  @Override
  public String title(Problem problem) {
    return problem.geometry().isLattice()
        ? "a lattice with "
            + Sentences.plural(problem.fields().kernels().size(), "unknown")
            + " in a period"
        : "";
  }

  @Override
  public List<List<Value>> description(Problem problem) {
    NamedArguments options = problem.request().options();
    List<List<Value>> sentences = new ArrayList<>();
    for (List<String> label :
        List.of(
            List.of("sites", "Sites and their directions: "),
            List.of("spacing", "Spacing: "),
            List.of("positions", "Positions in a cell, as fractions of the axes: "),
            List.of("period", "Periods: "))) {
      if (problem.geometry().isLattice() && options.has(label.get(0))) {
        sentences.add(Sentences.sentence(label.get(1), ListValue.of(options.list(label.get(0)))));
      }
    }
    return sentences;
  }
}

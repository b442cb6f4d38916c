package glm.macroscale.section.catalogue;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.macroscale.section.Basis;
import glm.macroscale.section.ProfileSpace;
import glm.macroscale.section.SectionKind;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.cell.CellKind;
import glm.macroscale.section.gaussian.GaussianKind;
import glm.macroscale.section.laminate.LaminateKind;
import glm.macroscale.section.lattice.LatticeKind;
import glm.macroscale.section.region.RegionKind;
import glm.macroscale.section.thin.ThinKind;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Every kind of cross-section. A further kind is a package of its own and an entry here. */
public final class SectionKinds {
  /**
   * Those that may have layers come last, so that a profile prints as one call of {@code layers}.
   */
  private static final List<SectionKind> KINDS =
      List.of(
          new LatticeKind(),
          new CellKind(),
          new GaussianKind(),
          new RegionKind(),
          new ThinKind(),
          new LaminateKind());

  private SectionKinds() {}

  /** Reads a request. See {@link Variables} for the earlier unknowns. */
  public static Problem pose(Request request, Algebra algebra, Set<Kernel> earlierUnknowns) {
    return new Problem(request, algebra, earlierUnknowns, KINDS);
  }

  /** The functions over the cross-section of a problem. */
  public static ProfileSpace space(Field field, Problem problem) {
    List<Basis> bases = new ArrayList<>();
    for (SectionKind kind : KINDS) {
      bases.addAll(kind.bases(field, problem));
    }
    return new ProfileSpace(field, problem, bases);
  }

  /** What a model is of, such as "a thin domain" or "3 fields". */
  public static String title(Problem problem) {
    String title =
        KINDS.stream()
            .map(kind -> kind.title(problem))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" and "));
    return title.isEmpty() ? Sentences.plural(problem.fields().kernels().size(), "field") : title;
  }

  /** Sentences that describe the cross-section in a report. */
  public static List<List<Value>> description(Problem problem) {
    return KINDS.stream().flatMap(kind -> kind.description(problem).stream()).toList();
  }
}

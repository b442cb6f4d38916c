package glm.macroscale.section;

import glm.algebra.term.Value;
import glm.macroscale.exact.Field;
import glm.macroscale.problem.GeometryReader;
import glm.macroscale.problem.Problem;
import java.util.List;

/**
 * One kind of direction that a cross-section may have: how a call asks for it, its functions, and
 * the words for it. A cross-section is the product of whatever its kinds find, so each kind knows
 * nothing of the others.
 */
public interface SectionKind extends GeometryReader {
  /** The functions along those directions of a problem that are of this kind. */
  List<Basis> bases(Field field, Problem problem);

  /** What a problem has of this kind, such as "a thin domain"; empty if it has nothing. */
  String title(Problem problem);

  /** Sentences of text and formulas that describe it in a report. */
  List<List<Value>> description(Problem problem);
}

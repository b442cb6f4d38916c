package glm.macroscale.spectrum;

import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.Scalar;
import glm.macroscale.section.CrossSection;
import java.util.ArrayList;
import java.util.List;

/**
 * The dynamics at one station, with any small parameters at zero, on the largest invariant space
 * that the first few basis functions span. For finitely many fields that is the whole space.
 *
 * @param basis profiles that meet the boundary conditions and span the space
 * @param matrix the time derivative of each, in that basis
 */
public record Restriction(List<Column> basis, List<Column> matrix) {
  static Restriction of(CrossSection section, int functions) {
    Field field = section.field();
    List<Column> basis = new ArrayList<>();
    for (int row = 0; row < functions * section.states(); row++) {
      basis.add(Column.unit(row));
    }
    while (true) {
      GrowingElimination span = new GrowingElimination(field);
      int size = basis.size();
      for (int j = 0; j < size; j++) {
        if (span.add(
                j, field.scale(field.leading(section.apply(1, basis.get(j))), Scalar.MINUS_ONE))
            != null) {
          throw new GlmError(
              "the equations do not determine the time derivative of every field: one is missing or"
                  + " doubled, or has its time derivative only under one in space");
        }
      }
      // Keep the combinations whose images lie in the span, until that is all of them.
      List<Column> kept = new ArrayList<>();
      List<Column> matrix = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        Column weights = span.add(size + j, field.leading(section.apply(0, basis.get(j))));
        if (weights != null) {
          kept.add(field.apply(basis, weights.gather(1, size, size)));
          matrix.add(field.scale(weights.gather(1, 0, size), Scalar.MINUS_ONE));
        }
      }
      if (kept.size() == size) {
        return new Restriction(basis, matrix);
      }
      basis = kept;
    }
  }
}

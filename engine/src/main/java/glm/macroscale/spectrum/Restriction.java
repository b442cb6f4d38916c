package glm.macroscale.spectrum;

import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.section.CrossSection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The dynamics at one station, with any small parameters at zero, on the largest invariant space
 * that some rows of a profile span. Its members meet the boundary conditions and the constraints.
 *
 * @param basis profiles that span the space
 * @param matrix the time derivative of each, in that basis
 * @param isWhole whether the space is all that the rows span
 */
public record Restriction(List<Column> basis, List<Column> matrix, boolean isWhole) {
  static Restriction of(CrossSection section, Collection<Integer> rows) {
    Field field = section.field();
    return of(
        field,
        rows,
        profile -> field.leading(section.apply(0, profile)),
        profile -> field.scale(field.leading(section.apply(1, profile)), Scalar.MINUS_ONE));
  }

  /** Of {@code B u_t = L u}, where B may be singular. */
  private static Restriction of(
      Field field,
      Collection<Integer> rows,
      UnaryOperator<Column> operator,
      UnaryOperator<Column> mass) {
    List<Column> basis = rows.stream().map(Column::unit).toList();
    while (true) {
      GrowingElimination span = new GrowingElimination(field);
      int size = basis.size();
      boolean determined = true;
      for (int j = 0; j < size; j++) {
        determined &= span.add(j, mass.apply(basis.get(j))) == null;
      }
      // Keep the combinations whose images lie in the span, until that is all of them.
      List<Column> kept = new ArrayList<>();
      List<Column> matrix = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        Column weights = span.add(size + j, operator.apply(basis.get(j)));
        if (weights != null) {
          kept.add(field.apply(basis, weights.gather(1, size, size)));
          matrix.add(field.scale(weights.gather(1, 0, size), Scalar.MINUS_ONE));
        }
      }
      if (kept.size() == size && !determined) {
        throw new GlmError(
            "the equations do not determine the time derivative of every field: an equation or a"
                + " boundary condition is missing or doubled, or a field such as a pressure is fixed"
                + " only by its gradient in space, which leaves no local model");
      }
      if (kept.size() == size) {
        return new Restriction(basis, matrix, size == rows.size());
      }
      basis = kept;
    }
  }

  /**
   * For finitely many fields with constraints, the weights of the states in what evolves by the
   * slow eigenvalues alone: B^T Z for the slow modes Z of the transposed equations.
   */
  static List<Column> adjointModes(CrossSection section, ScalarPolynomial slow) {
    Field field = section.field();
    Set<Integer> rows = section.rows(Set.of(0));
    List<List<Column>> transposed = new ArrayList<>();
    for (int time = 0; time < 2; time++) {
      List<Column> columns = new ArrayList<>();
      for (int row : rows) {
        columns.add(
            field.scale(
                field.leading(section.apply(time, Column.unit(row))), Scalar.of(1 - 2 * time)));
      }
      transposed.add(Operators.transpose(field, columns, rows.size()));
    }
    Restriction adjoint =
        of(
            field,
            rows,
            z -> field.apply(transposed.get(0), z),
            z -> field.apply(transposed.get(1), z));
    return Operators.kernel(slow, adjoint.matrix()).stream()
        .map(weights -> field.apply(transposed.get(1), field.apply(adjoint.basis(), weights)))
        .toList();
  }
}

package glm.library.matrices;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;

/** Determinants, transposes, traces, ranks and null spaces. */
final class MatrixBasics implements Library {
  @Override
  public Value call(Call call) {
    Matrices matrices = call.algebra().matrices();
    if (call.name().equals("cofactor")) {
      call.expect(3);
      return matrices.cofactor(call.matrix(0), call.integer(1) - 1, call.integer(2) - 1);
    }
    call.expect(1);
    return switch (call.name()) {
      case "rank" -> Quotient.of(matrices.rank(matrixOrRows(call)));
      case "nullspace" -> nullspace(call);
      default -> ofEach(call, call.value(0));
    };
  }

  private static Value ofEach(Call call, Value value) {
    if (value instanceof ListValue list) {
      List<Value> results = new ArrayList<>();
      for (Value item : list.parts()) {
        results.add(ofEach(call, item));
      }
      return new ListValue(results);
    }
    if (value instanceof Matrix matrix) {
      Algebra algebra = call.algebra();
      return switch (call.name()) {
        case "tp" -> matrix.transpose();
        case "det" -> algebra.matrices().determinant(matrix);
        default -> algebra.simplify(algebra.matrices().trace(matrix));
      };
    }
    // A lone name is far more likely a matrix that was never set than a scalar.
    if (value instanceof Quotient scalar
        && scalar.asKernel() == null
        && !call.name().equals("tp")) {
      return scalar;
    }
    throw call.wrong(0, "a matrix");
  }

  private static Value nullspace(Call call) {
    List<Value> basis = new ArrayList<>();
    for (Matrix vector : call.algebra().matrices().nullspace(matrixOrRows(call))) {
      basis.add(call.value(0) instanceof ListValue ? ListValue.of(vector.parts()) : vector);
    }
    return new ListValue(basis);
  }

  private static Matrix matrixOrRows(Call call) {
    if (!(call.value(0) instanceof ListValue rows)) {
      return call.matrix(0);
    }
    int columns = rows.size() > 0 && rows.get(0) instanceof ListValue first ? first.size() : 0;
    List<Value> entries = new ArrayList<>();
    for (Value row : rows.parts()) {
      if (row instanceof ListValue list && list.size() == columns) {
        entries.addAll(list.parts());
      }
    }
    if (columns == 0 || entries.size() != rows.size() * columns) {
      throw call.wrong(0, "a matrix or a list of rows of one length");
    }
    return Matrix.zero(rows.size(), columns).withParts(entries);
  }
}

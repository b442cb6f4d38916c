package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.SpatialVector;
import org.jspecify.annotations.Nullable;

/** Sums and multiples of vectors. Each gives null for operands that it cannot combine. */
final class VectorOperations {
  private VectorOperations() {}

  static @Nullable Value add(Value a, Value b, Operations operations) {
    if (a instanceof SpatialVector x && b instanceof SpatialVector y) {
      return SpatialVector.of(k -> operations.finish(operations.add(x.get(k), y.get(k))));
    }
    return Quotient.ZERO.equals(a) ? b : Quotient.ZERO.equals(b) ? a : null;
  }

  static @Nullable Value multiply(Value a, Value b, Operations operations) {
    if (a instanceof SpatialVector x && b instanceof Quotient) {
      return SpatialVector.of(k -> operations.finish(operations.multiply(x.get(k), b)));
    }
    if (b instanceof SpatialVector y && a instanceof Quotient) {
      return SpatialVector.of(k -> operations.finish(operations.multiply(a, y.get(k))));
    }
    if (b instanceof SpatialVector y && a instanceof Matrix m && m.rows() == SpatialVector.SIZE) {
      Matrix column = Matrix.zero(SpatialVector.SIZE, 1).withParts(y.parts());
      return y.withParts(((Matrix) operations.multiply(m, column)).parts());
    }
    return null;
  }
}

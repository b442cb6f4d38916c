package glm.library.vectors;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.SpatialVector;
import glm.base.error.GlmError;
import glm.eval.Session;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.function.IntFunction;

/** The differential operators of the orthogonal coordinates that are in force. */
final class Curvilinear {
  private final Algebra algebra;
  private final Kernel[] coordinates = new Kernel[SpatialVector.SIZE];
  private final SpatialVector factors;

  Curvilinear(Session session) {
    algebra = session.algebra();
    factors = CoordinateSystems.variable(CoordinateSystems.FACTORS, session);
    SpatialVector names = CoordinateSystems.variable(CoordinateSystems.NAMES, session);
    for (int k = 0; k < coordinates.length; k++) {
      Kernel name = names.get(k).asKernel();
      if (name == null) {
        throw new GlmError(
            "coordinate " + k + " has been given the value " + OneLine.of(names.get(k)));
      }
      coordinates[k] = name;
    }
  }

  Kernel coordinate(int index) {
    return coordinates[index];
  }

  /** A scale factor; the index counts round. */
  Quotient factor(int index) {
    return factors.get(index % SpatialVector.SIZE);
  }

  Quotient volume() {
    return algebra.multiply(factor(0), area(0));
  }

  /** The element of area across one direction. */
  private Quotient area(int index) {
    return algebra.multiply(factor(index + 1), factor(index + 2));
  }

  private Quotient slope(Quotient value, int index) {
    return algebra.derivative(value, coordinates[index % SpatialVector.SIZE]);
  }

  SpatialVector gradient(Quotient scalar) {
    return SpatialVector.of(k -> algebra.divide(slope(scalar, k), factor(k)));
  }

  Quotient divergence(SpatialVector field) {
    return algebra.divide(
        VectorAlgebra.sum(k -> slope(algebra.multiply(area(k), field.get(k)), k), algebra),
        volume());
  }

  SpatialVector curl(SpatialVector field) {
    IntFunction<Quotient> along =
        k -> algebra.multiply(factor(k), field.get(k % SpatialVector.SIZE));
    return SpatialVector.of(
        k ->
            algebra.divide(
                algebra.subtract(
                    slope(along.apply(k + 2), k + 1), slope(along.apply(k + 1), k + 2)),
                area(k)));
  }

  SpatialVector laplacian(SpatialVector field) {
    SpatialVector first = gradient(divergence(field));
    SpatialVector second = curl(curl(field));
    return SpatialVector.of(k -> algebra.subtract(first.get(k), second.get(k)));
  }
}

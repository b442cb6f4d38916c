package glm.macroscale.numeric;

import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/**
 * Profiles V and rates A in doubles: a solution of {@code L V = M V A}, or a term or step of one.
 */
public record Modes(List<ComplexVector> profiles, FieldMatrix<Complex> rates) {
  Modes plus(double factor, Modes other) {
    return new Modes(
        IntStream.range(0, profiles.size())
            .mapToObj(j -> profiles.get(j).copy().add(factor, other.profiles.get(j)))
            .toList(),
        rates.add(other.rates.scalarMultiply(new Complex(factor))));
  }

  /** The same subspace, in the basis on which some rows give the identity. */
  Modes normalised(List<ComplexVector> rows) {
    FieldMatrix<Complex> measured = DenseMatrices.products(rows, profiles);
    FieldMatrix<Complex> inverse = DenseMatrices.inverse(measured);
    return new Modes(
        DenseMatrices.times(profiles, inverse), measured.multiply(rates).multiply(inverse));
  }

  /** The rows that normalise this subspace best: those of an orthonormal basis. */
  List<ComplexVector> gauge() {
    return ComplexVector.orthonormal(profiles).stream().map(ComplexVector::conjugate).toList();
  }

  double profileSize() {
    return profiles.stream().mapToDouble(ComplexVector::norm).max().orElseThrow();
  }
}

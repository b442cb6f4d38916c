package glm.macroscale.numeric;

import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.SparseLu;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/**
 * The cell problem in doubles, which is both an order of the recursion and a step of Newton's
 * method:
 *
 * <pre>  L V - M (V A_0 + V^0 A) + R = 0,    W V + S = 0.</pre>
 *
 * In Schur's basis for A_0 the columns follow one from another, and equal eigenvalues share their
 * factors.
 */
final class BorderedSolver {
  private final RoughPencil pencil;
  private final DenseMatrices.Schur schur;
  private final List<SparseLu> factors = new ArrayList<>();

  BorderedSolver(RoughPencil pencil, Modes about, List<ComplexVector> rows) {
    this.pencil = pencil;
    this.schur = DenseMatrices.schur(about.rates());
    List<ComplexVector> border =
        about.profiles().stream().map(profile -> pencil.mass().times(profile).times(-1)).toList();
    for (int j = 0; j < rows.size(); j++) {
      Complex value = schur.triangle().getEntry(j, j);
      int same = 0;
      while (!schur.triangle().getEntry(same, same).equals(value)) {
        same++;
      }
      factors.add(
          same < j
              ? factors.get(same)
              : new SparseLu(pencil.shifted(value).bordered(border, rows), pencil.order()));
    }
  }

  /** The V and A for the columns of R and the matrix S. */
  Modes cancelling(List<ComplexVector> residuals, FieldMatrix<Complex> errors) {
    int modes = residuals.size();
    int size = residuals.get(0).size();
    List<ComplexVector> turned = DenseMatrices.times(residuals, schur.vectors());
    FieldMatrix<Complex> turnedErrors = errors.multiply(schur.vectors());
    List<ComplexVector> profiles = new ArrayList<>();
    FieldMatrix<Complex> rates = DenseMatrices.zero(modes);
    for (int j = 0; j < modes; j++) {
      ComplexVector target = new ComplexVector(size + modes).add(-1, turned.get(j));
      if (j > 0) {
        ComplexVector earlier = ComplexVector.combination(profiles, schur.triangle().getColumn(j));
        target.add(1, pencil.mass().times(earlier));
      }
      for (int i = 0; i < modes; i++) {
        target.set(size + i, turnedErrors.getEntry(i, j).negate());
      }
      ComplexVector solution = factors.get(j).solve(target);
      profiles.add(solution.range(0, size));
      for (int i = 0; i < modes; i++) {
        rates.setEntry(i, j, solution.get(size + i));
      }
    }
    FieldMatrix<Complex> back = DenseMatrices.adjoint(schur.vectors());
    return new Modes(DenseMatrices.times(profiles, back), rates.multiply(back));
  }
}

package glm.macroscale.numeric;

import glm.macroscale.numeric.discrete.Pencil;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.DenseMatrices;
import glm.macroscale.numeric.linear.SparseLu;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.numeric.linear.Unsolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/**
 * A pencil in doubles, and the search for its invariant subspaces. No eigenvector is ever formed,
 * so a Jordan block or a repeated eigenvalue is nothing special.
 *
 * @param order in which to eliminate the unknowns
 */
public record RoughPencil(SparseMatrix stiffness, SparseMatrix mass, int[] order) {
  private static final int SWEEPS = 6;
  private static final int NEWTON_STEPS = 8;

  /** A step that is not this much shorter than the last shows a guess too far off to trust. */
  private static final double CONTRACTION = 0.3;

  private static final double SETTLED = 1e-13;

  /** Below this, steps that stop shrinking have met rounding errors. */
  private static final double NOISE = 1e-8;

  public static RoughPencil of(Pencil pencil, int[] order) {
    return new RoughPencil(pencil.stiffness().rough(), pencil.mass().rough(), order);
  }

  RoughPencil transpose() {
    return new RoughPencil(stiffness.transpose(), mass.transpose(), order);
  }

  /** {@code L - value*M}. */
  public SparseMatrix shifted(Complex value) {
    return stiffness.plus(value.negate(), mass);
  }

  /**
   * The subspace of some eigenvalues that are roughly known.
   *
   * @param separation their distance from the others
   */
  Modes around(List<Complex> eigenvalues, double separation) {
    double offset = separation / 200;
    List<Complex> centres = new ArrayList<>();
    for (Complex value : eigenvalues) {
      if (centres.stream().allMatch(centre -> centre.subtract(value).norm() > offset / 2)) {
        centres.add(value);
      }
    }
    List<SparseLu> filters =
        centres.stream().map(centre -> new SparseLu(shifted(centre.add(offset)), order)).toList();
    Random random = new Random(1);
    List<ComplexVector> basis =
        eigenvalues.stream().map(value -> ComplexVector.random(mass.width(), random)).toList();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      basis = ComplexVector.orthonormal(basis.stream().map(v -> filtered(filters, v)).toList());
    }
    Modes modes = new Modes(basis, leastSquares(basis));
    List<ComplexVector> gauge = modes.gauge();
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Modes change = step(new BorderedSolver(this, modes, gauge), modes, gauge);
      modes = modes.plus(1, change);
      if (change.profileSize() < NOISE) {
        return modes;
      }
    }
    throw new Unsolved(Unsolved.Reason.DIVERGED);
  }

  private ComplexVector filtered(List<SparseLu> filters, ComplexVector vector) {
    ComplexVector sum = new ComplexVector(vector.size());
    filters.forEach(filter -> sum.add(1, filter.solve(mass.times(vector))));
    return sum;
  }

  private FieldMatrix<Complex> leastSquares(List<ComplexVector> basis) {
    List<ComplexVector> masses = basis.stream().map(mass::times).toList();
    List<ComplexVector> tests =
        ComplexVector.orthonormal(masses).stream().map(ComplexVector::conjugate).toList();
    return DenseMatrices.inverse(DenseMatrices.products(tests, masses))
        .multiply(DenseMatrices.products(tests, basis.stream().map(stiffness::times).toList()));
  }

  /**
   * The subspace beside a guess, by steps with the guess's own solver.
   *
   * @throws Unsolved if the guess is not much nearer to one subspace than to any other
   */
  Modes beside(Modes guess, BorderedSolver solver, List<ComplexVector> gauge) {
    Modes modes = guess;
    for (double last = 1; last > SETTLED; ) {
      Modes change = step(solver, modes, gauge);
      double size = change.profileSize();
      if (!(size < CONTRACTION * last || size < NOISE)) {
        throw new Unsolved(Unsolved.Reason.DIVERGED);
      }
      modes = modes.plus(1, change);
      last = size < CONTRACTION * last ? size : 0;
    }
    return modes;
  }

  /** {@code L*profiles - M*motion}. */
  List<ComplexVector> residuals(List<ComplexVector> profiles, List<ComplexVector> motion) {
    return IntStream.range(0, motion.size())
        .mapToObj(j -> stiffness.times(profiles.get(j)).add(-1, mass.times(motion.get(j))))
        .toList();
  }

  private Modes step(BorderedSolver solver, Modes modes, List<ComplexVector> gauge) {
    List<ComplexVector> motion = DenseMatrices.times(modes.profiles(), modes.rates());
    return solver.cancelling(
        residuals(modes.profiles(), motion),
        DenseMatrices.products(gauge, modes.profiles())
            .subtract(DenseMatrices.identity(motion.size())));
  }
}
